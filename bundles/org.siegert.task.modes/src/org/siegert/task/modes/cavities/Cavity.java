package org.siegert.task.modes.cavities;

import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Mode;
import org.siegert.core.support.Indices;
import org.siegert.core.support.Words;
import org.siegert.fields.gradients.Disorder;
import org.siegert.geometry.PlaneLattice;
import org.siegert.numerics.Complex;
import org.siegert.search.ModeAssessment;

/**
 * One mode of one cavity, and how well it is known.
 *
 * @param place that of its mode among those at k = 0
 * @param tolerance of its frequency
 * @param disorder what the run's disorder does to it, if it has any, and that is known
 * @param doubt why that does not hold
 */
public record Cavity(
    int place,
    Mode mode,
    ZoneAverage zone,
    double tolerance,
    Optional<Disorder> disorder,
    Optional<String> doubt) {
  /** A line in a true lattice may vary over the zone by this share of its width. */
  private static final double OF_ITS_WIDTH = 0.2;

  /** A supercell that is proposed has this share of the coupling that would just do. */
  private static final double MARGIN = 0.5;

  /** Where the coupling does not tell, one is proposed that is larger by this factor. */
  private static final double LARGER = 1.3;

  public Complex omega() {
    return zone.omega();
  }

  /** The finest that any k has needed. */
  public int grid() {
    return zone.samples().stream().mapToInt(sample -> sample.pole().number()).max().orElse(0);
  }

  public double quality() {
    return Mode.Quality.of(zone.omega()).value();
  }

  public double qualityError() {
    return zone.isWhole() ? zone.qualityError() : 1;
  }

  /** What disorder adds to the mean of −Im ω. */
  public double scattered() {
    return disorder.map(Disorder::loss).orElse(0.0);
  }

  /** The Q of the mean loss with disorder. */
  public double disorderedQuality() {
    return doubt.isPresent()
        ? Double.NaN
        : Mode.Quality.of(zone.omega().minus(new Complex(0, scattered()))).value();
  }

  public double disorderedQualityError() {
    double share = disorderedQuality() / quality();
    return share * qualityError() + (1 - share) * disorder.map(Disorder::error).orElse(0.0);
  }

  public double error() {
    return mode.error() + zone.frequencyError();
  }

  /**
   * Whether it is one line, and no band. In a true lattice it must be narrower over the zone than
   * its own width. A supercell's copies are not meant, and need only be far from carrying light as
   * a guide does.
   */
  public boolean isHeld(boolean inASupercell) {
    return zone.isWhole()
        && zone.coupling() < (inASupercell ? ZoneAverage.FLAT : 0) + OF_ITS_WIDTH / quality();
  }

  public boolean isConverged() {
    return mode.converged() && doubt.isEmpty() && shortfalls().isEmpty();
  }

  List<String> shortfalls() {
    double allowed = ModeAssessment.QUALITY_TOLERANCE;
    if (!zone.isWhole()) {
      return List.of(
          Words.format(
              "Mode %d mixes with other modes at some k, so its Q is only that at k = 0. %s",
              place + 1, cellOf(new double[] {LARGER, LARGER}, "may")));
    }
    if (qualityError() <= allowed && zone.frequencyError() <= tolerance) {
      return List.of();
    }
    if (zone.coupling() >= ZoneAverage.FLAT
        || zone.ofTheTails() > allowed / 2
        || zone.shiftOfTheTails() > tolerance / 2) {
      return List.of(
          Words.format(
              "Light tunnels to the cavity's copies, which spreads mode %d over %.0e of its frequency. %s",
              place + 1, zone.coupling(), largerCell()));
    }
    return List.of(
        Words.format(
            "The grids leave the Q of mode %d uncertain by %.1f%%, and the cavity's copies by %.1f%%, with %d by %d values of k. They leave %.0e in its frequency. %s",
            place + 1,
            100 * zone.ofTheGrids(),
            100 * Math.hypot(zone.ofTheCopies(), zone.ofTheTails()),
            zone.grid().along(),
            zone.grid().across(),
            zone.frequencyError(),
            zone.isOverBudget()
                ? "Give a larger 'budget'."
                : cellOf(new double[] {LARGER, LARGER}, "may")));
  }

  /**
   * The coupling falls exponentially, from about the distance to the next mode where cavities
   * touch.
   */
  private String largerCell() {
    double needed =
        MARGIN
            * zone.coupling()
            * Math.sqrt(
                Math.min(
                    ModeAssessment.QUALITY_TOLERANCE / 2 / zone.ofTheTails(),
                    tolerance / 2 / zone.shiftOfTheTails()));
    double[] factors =
        Indices.array(
            2,
            side ->
                Math.max(
                    1,
                    Math.log(needed / 2 / ZoneAverage.TO_THE_NEXT_MODE)
                        / Math.min(
                            -1,
                            Math.log(
                                zone.couplingAlong(side == 0) / ZoneAverage.TO_THE_NEXT_MODE))));
    return cellOf(factors, "should");
  }

  private String cellOf(double[] factors, String surety) {
    PlaneLattice cell = zone.grid().lattice();
    return zone.grid()
        .scene()
        .problem()
        .structure()
        .crystal()
        .map(crystal -> PlaneLattice.of((Lattice.Planar) crystal.perfect().lattice()))
        .map(
            unit -> {
              double columns = cell.a().length() / unit.a().length();
              return Words.format(
                  "A supercell of [%d, %d] %s do.",
                  evenAbove(factors[0] * columns),
                  evenAbove(factors[1] * cell.area() / unit.area() / columns),
                  surety);
            })
        .orElse(
            Words.format(
                "A cell that is %.1f times as long and %.1f times as wide %s do.",
                factors[0], factors[1], surety));
  }

  private static long evenAbove(double count) {
    return 2 * (long) Math.ceil(count / 2 - 1e-6);
  }
}
