package org.siegert.task.modes;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Crystal;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;
import org.siegert.core.model.SymmetryClass;
import org.siegert.core.model.WaveVector;
import org.siegert.core.model.Window;
import org.siegert.core.spi.SolveContext;
import org.siegert.geometry.LatticeSymmetries;
import org.siegert.geometry.PlaneLattice;
import org.siegert.maxwell.ExactModes;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;

/**
 * The bands of a waveguide's crystal, projected onto the waveguide's direction. They are for the
 * eye, and right to about a percent.
 */
final class CrystalBands {
  /** Values of k across the rows, in half of the zone. */
  private static final int STEPS = 4;

  private static final double TOLERANCE = 0.01;

  /** They are given so far beyond the window, as a share of its frequencies. */
  private static final double MARGIN = 0.12;

  private CrystalBands() {}

  /**
   * The two edges of each band from the lowest on, below the light line. Only a supercell of one
   * column has them.
   */
  static List<Double> edges(ModeProblem problem, SolveContext context) {
    Optional<Structure> crystal =
        problem
            .structure()
            .crystal()
            .map(Crystal::perfect)
            .filter(
                perfect ->
                    problem.structure().lattice().period() < 1.5 * perfect.lattice().period());
    Complex centre = Complex.of(problem.window().centre());
    if (crystal.isEmpty() || Scenes.of(problem).hasMetal()) {
      return List.of();
    }
    Structure lossless =
        crystal
            .get()
            .withMedia(
                medium ->
                    medium.anisotropy().isPresent()
                        ? medium.at(centre)
                        : new Medium(
                            Complex.of(medium.at(centre).eps().re()),
                            Complex.of(medium.mu().re())));
    PlaneLattice lattice = PlaneLattice.of((Lattice.Planar) lossless.lattice());
    double along = alongTheRows(problem.k(), lattice);
    double top =
        Math.min(
            (1 + MARGIN) * problem.window().omegaMax(),
            0.99 * along / Math.max(lossless.above().index().re(), lossless.below().index().re()));
    double bottom = along * problem.window().omegaMax() / Scenes.of(problem).propagatingMomentum();
    if (top < Math.max(1.01 * bottom, (1 - MARGIN) * problem.window().omegaMin())) {
      return List.of();
    }
    SymmetryClass parity =
        new SymmetryClass(problem.symmetry().zParity(), Parity.NONE, Parity.NONE, "");
    IntFunction<ModeProblem> at =
        step -> {
          Point k =
              new Point(along, Math.PI * lattice.a().length() / lattice.area() * step / STEPS)
                  .turnedBy(lattice.heading());
          return new ModeProblem(
              lossless,
              WaveVector.of(k),
              Optional.empty(),
              problem.polarizations(),
              new Window(bottom, top, 1e-3 * top, 0),
              TOLERANCE,
              OptionalInt.empty(),
              problem.factorization(),
              parity);
        };
    boolean mirrored = isMirroredAcrossTheRows(at.apply(0), lattice);
    List<List<Mode>> columns =
        IntStream.rangeClosed(mirrored ? 0 : 1 - STEPS, STEPS)
            .mapToObj(step -> ExactModes.from(at.apply(step), List.of(), context).modes())
            .toList();
    return IntStream.range(0, columns.stream().mapToInt(List::size).max().orElseThrow())
        .mapToObj(
            band ->
                columns.stream()
                    .mapToDouble(modes -> band < modes.size() ? modes.get(band).omega().re() : top)
                    .summaryStatistics())
        .flatMap(range -> Stream.of(range.getMin(), range.getMax()))
        .toList();
  }

  private static double alongTheRows(WaveVector k, PlaneLattice lattice) {
    return Math.abs(
        Math.IEEEremainder(k.vector().dot(lattice.heading()), 2 * Math.PI / lattice.a().length()));
  }

  private static boolean isMirroredAcrossTheRows(ModeProblem problem, PlaneLattice lattice) {
    return ((LatticeSymmetries) Scenes.of(problem).symmetries())
        .group().stream()
            .anyMatch(
                one ->
                    one.mirrors()
                        && one.apply(lattice.heading()).distanceTo(lattice.heading()) < 1e-9);
  }
}
