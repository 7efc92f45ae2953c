package org.siegert.task.bics;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.spi.TaskContext;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.search.Level;
import org.siegert.search.Resonance;

/**
 * One mode's decay over a region, in one truncation and at one value of the parameter. It remembers
 * where it has been.
 */
final class Basin {
  /** A bound state, with the error of its place. */
  record Bottom(Complex place, double omega, double error) {}

  /** The way to a paraboloid's vertex, and its least second difference. */
  private record Move(Complex way, double bend) {}

  /** A second difference must be this share of the frequency, to stand well above rounding. */
  private static final double CLEAR = 3e-13;

  /** The least step of the differences, as a share of the region. */
  private static final double FINEST = 1e-4;

  private static final int MOST_STEPS = 25;

  /** How far outside the region the iteration may go. */
  private static final double MARGIN = 0.05;

  private final Function<Complex, ModeProblem> problems;
  private final boolean plane;
  private final Mode.Symmetry symmetry;
  private final Level level;
  private final Map<Complex, Complex> known = new HashMap<>();

  Basin(Region region, double parameter, Mode.Symmetry symmetry, Level level, TaskContext context) {
    this.problems =
        place -> {
          context.checkCancelled();
          return context.problem(region.sweep().at(region.valuesAt(parameter, place)));
        };
    this.plane = region.isAPlane();
    this.symmetry = symmetry;
    this.level = level;
  }

  private Complex omegaAt(Complex place) {
    Complex guess =
        Collections.min(
                known.entrySet(), Comparator.comparingDouble(one -> one.getKey().distanceTo(place)))
            .getValue();
    Complex omega =
        Resonance.nearest(Scenes.of(problems.apply(place)), level, symmetry, guess)
            .orElseThrow(() -> new NumericalException("the mode was lost"))
            .omega();
    known.put(place, omega);
    return omega;
  }

  private double decayAt(Complex place) {
    return -omegaAt(place).im();
  }

  /**
   * The zero of the decay that Newton's method finds from a place, if the minimum there is one.
   *
   * @param reach about how far that may be
   * @throws NumericalException if the mode is lost on the way
   */
  Optional<Bottom> bottom(Complex start, Complex guess, double reach) {
    known.put(start, guess);
    Complex place = start;
    double longest = Math.max(FINEST, reach / 8);
    double step = longest;
    for (int i = 0; i < MOST_STEPS; i++) {
      Complex omega = omegaAt(place);
      Move move = move(place, -omega.im(), step, reach);
      double length = move.way().abs();
      place = place.plus(move.way());
      if (Math.max(Math.abs(place.re() - 0.5), plane ? Math.abs(place.im() - 0.5) : 0)
          > 0.5 + MARGIN) {
        return Optional.empty();
      }
      double shortest =
          Math.min(longest, Math.max(FINEST, step * Math.sqrt(CLEAR * omega.re() / move.bend())));
      if (length < 0.2 * step) {
        Complex there = omegaAt(place);
        if (BoundStateSearch.isBound(there) && step < 2 * shortest && length < 0.02 * step) {
          return Optional.of(new Bottom(place, there.re(), length + step * step));
        }
        if (!BoundStateSearch.isBound(there)
            && there.im() < 0.9 * omega.im()
            && (step < 2 * shortest || -there.im() > 0.1 * decayAt(place.plus(step)))) {
          return Optional.empty();
        }
      }
      step = Math.max(shortest, Math.min(step, length / 4));
    }
    throw new NumericalException("the decay has no clear minimum");
  }

  /**
   * To the vertex of the decay's paraboloid, with a curvature that is not positive taken by its
   * size.
   */
  private Move move(Complex place, double here, double step, double reach) {
    double[] east = {decayAt(place.plus(step)), decayAt(place.plus(-step))};
    double[] north =
        plane
            ? new double[] {
              decayAt(place.plus(new Complex(0, step))), decayAt(place.plus(new Complex(0, -step)))
            }
            : new double[] {here, here};
    double xx = east[0] + east[1] - 2 * here;
    double yy = plane ? north[0] + north[1] - 2 * here : xx;
    double xy =
        plane
            ? (decayAt(place.plus(new Complex(step, step)))
                    + decayAt(place.plus(new Complex(-step, -step)))
                    - 2 * here
                    - xx
                    - yy)
                / 2
            : 0;
    Complex slope = new Complex(east[0] - east[1], north[0] - north[1]).times(0.5);
    Complex axis = Complex.phase(Math.atan2(2 * xy, xx - yy) / 2);
    double spread = Math.hypot((xx - yy) / 2, xy);
    Complex turned = slope.dividedBy(axis);
    Complex move =
        new Complex(
                turned.re() / Math.abs((xx + yy) / 2 + spread),
                turned.im() / Math.abs((xx + yy) / 2 - spread))
            .times(axis)
            .times(-step);
    return new Move(
        move.isFinite() ? move.times(Math.min(1, reach / move.abs())) : Complex.ZERO,
        Math.abs(Math.abs(xx + yy) / 2 - spread));
  }
}
