package org.siegert.task.bics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.core.spi.SolveContext;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.search.Level;
import org.siegert.search.Study;

/**
 * A place that has been found on ever finer levels, until it stays put.
 *
 * @param limit what it tends to
 * @param last what the finest level has
 * @param error as a share of each range, and of the frequency
 */
record Settled(Spot limit, Spot last, Level level, double error, boolean converged) {
  /**
   * A bound state in one truncation.
   *
   * @param parameter as a share of its range
   * @param error what the search itself leaves
   */
  record Spot(double parameter, Point place, double omega, double error) {

    private Study.Reading reading(double frequency) {
      return new Study.Reading(
          List.of(Complex.of(parameter), place.complex(), Complex.of(omega / frequency)),
          new double[] {error, error, error});
    }
  }

  /** Finds the spot on a level, from that on the level before. */
  @FunctionalInterface
  interface Finder {
    Optional<Spot> on(Level level, Spot before);
  }

  /** Nothing, if a level does not have it. */
  static Optional<Settled> of(
      ModeProblem problem,
      double allowed,
      int harmonics,
      Polarization field,
      Spot start,
      Finder finder,
      SolveContext context) {
    Study study = Study.of(Scenes.of(problem), context);
    int first = study.ladder().firstFor(harmonics);
    Deque<Spot> spots = new ArrayDeque<>(List.of(start));
    IntFunction<Optional<Study.Reading>> onLevel =
        level -> {
          Optional<Spot> spot = finder.on(study.ladder().level(level), spots.getLast());
          spot.ifPresent(spots::add);
          return spot.map(own -> own.reading(start.omega()));
        };
    return study
        .converge(first, field, allowed, onLevel)
        .filter(found -> !found.lost())
        .map(
            found ->
                new Settled(
                    new Spot(
                        found.limits().get(0).re(),
                        Point.of(found.limits().get(1)),
                        found.limits().get(2).re() * start.omega(),
                        found.error()),
                    spots.getLast(),
                    study.ladder().level(found.reached()),
                    found.error(),
                    found.error() <= allowed));
  }

  /** Its limit, as a mode that does not decay. */
  Mode mode(Mode.Symmetry symmetry) {
    Complex omega = Complex.of(limit.omega());
    return new Mode(
        omega, error, Mode.Quality.of(omega), ModeKind.QUASI_GUIDED, symmetry, converged);
  }
}
