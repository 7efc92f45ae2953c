package org.siegert.fields;

import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.Stack;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.Scene;
import org.siegert.search.Resonance;

/**
 * How tightly a mode on a lattice is held.
 *
 * @param volume ∫ε|E|² over a cell, over the largest ε|E|²
 * @param reducedVolume that in (λ/n)³, with the n of the place where ε|E|² is largest
 * @param error the relative one of both; NaN with no grids
 * @param defectShare the share of the layers' ε|E|² that is near the defects; NaN in a small cell
 */
public record Confinement(double volume, double reducedVolume, double error, double defectShare) {
  /** Near is within so many wavelengths in the densest medium. */
  private static final double NEAR = 1.5;

  /** What the search for the peak between planes leaves. */
  private static final double OF_THE_PEAK = 0.005;

  /**
   * The grids' error falls as h² if the peak is off the walls, and as h if it is on one. The limit
   * takes the first, and its error covers the second.
   */
  public static Confinement of(Resonance pole) {
    Confinement fine = on(pole);
    Resonance coarser = pole.history(2).map(history -> history.steps().get(0)).orElse(pole);
    if (coarser.level().equals(pole.level())) {
      return fine;
    }
    double growth = (double) pole.level().harmonics() / coarser.level().harmonics();
    double change = 1 - on(coarser).volume / fine.volume;
    double factor = 1 + change / (growth * growth - 1);
    return new Confinement(
        factor * fine.volume,
        factor * fine.reducedVolume,
        Math.abs(1 + change / (growth - 1) - factor) + OF_THE_PEAK,
        fine.defectShare);
  }

  private static Confinement on(Resonance pole) {
    Scene scene = pole.scene();
    FieldSeries field = pole.field();
    PlaneLattice lattice = scene.stack().planeLattice().orElseThrow();
    EnergyDensity density = new EnergyDensity(scene, field);
    EnergyDensity.Peak peak = density.peak();
    double volume = new Energy(scene, field).electric() * lattice.area() / peak.value();
    double wavelength = 2 * Math.PI / pole.limit().re();
    double reach =
        NEAR
            * wavelength
            / scene.stack().sublayers().stream().mapToDouble(Stack::peakIndex).max().orElseThrow();
    List<Point> defects =
        scene.problem().structure().crystal().stream()
            .flatMap(crystal -> crystal.defects().stream())
            .toList();
    boolean small = defects.isEmpty() && lattice.reduced().b().length() < 4 * reach;
    return new Confinement(
        volume,
        volume * Math.pow(peak.index() / wavelength, 3),
        Double.NaN,
        small
            ? Double.NaN
            : density.shareNear(defects.isEmpty() ? List.of(peak.place()) : defects, reach));
  }
}
