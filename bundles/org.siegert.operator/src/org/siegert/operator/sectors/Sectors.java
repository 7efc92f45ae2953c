package org.siegert.operator.sectors;

import java.util.List;
import java.util.function.Predicate;
import org.siegert.core.model.Direction;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.geometry.GratingSymmetries;
import org.siegert.geometry.LatticeSymmetries;
import org.siegert.geometry.Symmetries;
import org.siegert.numerics.Complex;

/**
 * Divides the orders of a truncation into the blocks that the structure's symmetries do not couple.
 */
public abstract sealed class Sectors permits GratingSectors, LatticeSectors {
  private final ModeProblem problem;

  Sectors(ModeProblem problem) {
    this.problem = problem;
  }

  public static Sectors of(ModeProblem problem, Symmetries symmetries) {
    return symmetries instanceof LatticeSymmetries planar
        ? new LatticeSectors(problem, planar)
        : new GratingSectors(problem, (GratingSymmetries) symmetries);
  }

  ModeProblem problem() {
    return problem;
  }

  /** The order whose momentum is k as it was given. */
  public abstract Harmonic incidentOrder();

  /** The length of the shortest reciprocal vector. */
  public abstract double reciprocal();

  /** An order's reciprocal vector G. */
  public abstract Point vectorOf(Harmonic order);

  /** k + G, where k is fixed. */
  abstract PlaneWave.Vector nominal(Harmonic order);

  /** The orders of a truncation. */
  public abstract List<Harmonic> orders(int harmonics);

  /** About how many orders have a momentum below a limit. */
  public abstract double ordersBelow(double momentum);

  /** The blocks of a truncation, less the orders whose momentum exceeds a limit. */
  public List<Sector> at(int harmonics, double largestMomentum) {
    return all(harmonics, largestMomentum).stream()
        .filter(sector -> problem.symmetry().admits(sector.label().symmetry()))
        .toList();
  }

  /** The same with those of the symmetries that the problem does not ask for. */
  public abstract List<Sector> all(int harmonics, double largestMomentum);

  /** One block of a truncation, which must have it. */
  public Sector of(int harmonics, Sector.Label label) {
    return at(harmonics).stream()
        .filter(sector -> sector.label().equals(label))
        .findFirst()
        .orElseThrow();
  }

  public List<Sector> at(int harmonics) {
    return at(harmonics, Double.POSITIVE_INFINITY);
  }

  /** The least truncation that has an order. */
  public int harmonicsOf(Harmonic order) {
    return (int) Math.ceil(vectorOf(order).length() / reciprocal() - 1e-9);
  }

  /** k + G at a frequency. */
  public PlaneWave.Vector wavevector(Harmonic order, Complex omega) {
    if (problem.direction().isEmpty()) {
      return nominal(order);
    }
    Direction direction = problem.direction().get();
    Complex wavenumber = direction.wavenumber(problem.structure(), omega);
    Complex x = wavenumber.times(direction.sines().x());
    return shifted(new PlaneWave.Vector(x, wavenumber.times(direction.sines().y())), order);
  }

  private PlaneWave.Vector shifted(PlaneWave.Vector k, Harmonic order) {
    Point g = vectorOf(order);
    return new PlaneWave.Vector(k.x().plus(g.x()), k.y().plus(g.y()));
  }

  /** A block with the momenta that it has at a frequency. */
  public Sector moved(Sector sector, Complex omega) {
    if (problem.direction().isEmpty()) {
      return sector;
    }
    PlaneWave.Vector k = wavevector(Harmonic.ZERO, omega);
    List<PlaneWave> waves =
        sector.waves().stream()
            .map(
                wave ->
                    new PlaneWave(
                        wave.order(), shifted(k, wave.order()), wave.field(), wave.heading()))
            .toList();
    return new Sector(
        sector.label(),
        waves,
        sector.channels().stream()
            .map(channel -> Sector.Channel.of(waves, channel.shares()))
            .toList());
  }

  /** The block here whose momenta are the opposites of those of a block at −k. */
  public Sector reciprocalOf(Sector other, int harmonics) {
    PlaneWave.Vector theirs = other.waves().get(0).wavevector();
    Predicate<PlaneWave> opposite =
        wave -> {
          PlaneWave.Vector own = wave.wavevector();
          return own.x().plus(theirs.x()).abs() + own.y().plus(theirs.y()).abs()
              < 1e-6 * reciprocal();
        };
    return at(harmonics).stream()
        .filter(
            sector ->
                sector.label().symmetry().equals(other.label().symmetry())
                    && sector.label().partner() == other.label().partner()
                    && sector.waves().stream().anyMatch(opposite))
        .findFirst()
        .orElseThrow();
  }

  static List<Parity> parities(boolean mirrored) {
    return mirrored ? List.of(Parity.EVEN, Parity.ODD) : List.of(Parity.NONE);
  }
}
