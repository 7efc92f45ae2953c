package org.siegert.task.bics;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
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

  /** The way to a paraboloid's vertex, and its least second difference. */
  private record Move(Point way, double bend) {}

  /** A second difference must be this share of the frequency, to stand well above rounding. */
  private static final double CLEAR = 3e-13;

  /** The least step of the differences, as a share of the region. */
  private static final double FINEST = 1e-4;

  private static final int MOST_STEPS = 25;

  /** How far outside the region the iteration may go. */
  private static final double MARGIN = 0.05;

  private final Function<Point, ModeProblem> problems;
  private final boolean plane;
  private final Mode.Symmetry symmetry;
  private final Level level;
  private final Map<Point, Complex> known = new HashMap<>();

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

  private Complex omegaAt(Point place) {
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

  private double decayAt(Point place) {
    return -omegaAt(place).im();
  }

  /**
   * The zero of the decay that Newton's method finds from a place, if the minimum there is one.
   *
   * @param reach about how far that may be
   * @throws NumericalException if the mode is lost on the way
   */
  Optional<Settled.Spot> bottom(Point start, Complex guess, double reach) {
    known.put(start, guess);
    Point place = start;
    double longest = Math.max(FINEST, reach / 8);
    double step = longest;
    for (int i = 0; i < MOST_STEPS; i++) {
      Complex omega = omegaAt(place);
      Move move = move(place, -omega.im(), step, reach);
      double length = move.way().length();
      place = place.plus(move.way());
      if (Math.max(Math.abs(place.x() - 0.5), plane ? Math.abs(place.y() - 0.5) : 0)
          > 0.5 + MARGIN) {
        return Optional.empty();
      }
      double shortest =
          Math.min(longest, Math.max(FINEST, step * Math.sqrt(CLEAR * omega.re() / move.bend())));
      if (length < 0.2 * step) {
        Complex there = omegaAt(place);
        if (BoundStateSearch.isBound(there) && step < 2 * shortest && length < 0.02 * step) {
          return Optional.of(new Settled.Spot(0, place, there.re(), length + step * step));
        }
        if (!BoundStateSearch.isBound(there)
            && there.im() < 0.9 * omega.im()
            && (step < 2 * shortest
                || -there.im() > 0.1 * decayAt(place.plus(new Point(step, 0))))) {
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
  private Move move(Point place, double here, double step, double reach) {
    DoubleBinaryOperator decay = (x, y) -> decayAt(place.plus(new Point(x, y)));
    double[] east = {decay.applyAsDouble(step, 0), decay.applyAsDouble(-step, 0)};
    double[] north =
        plane
            ? new double[] {decay.applyAsDouble(0, step), decay.applyAsDouble(0, -step)}
            : new double[] {here, here};
    double xx = east[0] + east[1] - 2 * here;
    double yy = plane ? north[0] + north[1] - 2 * here : xx;
    double xy =
        plane
            ? (decay.applyAsDouble(step, step)
                    + decay.applyAsDouble(-step, -step)
                    - 2 * here
                    - xx
                    - yy)
                / 2
            : 0;
    Point slope = new Point(east[0] - east[1], north[0] - north[1]).times(0.5);
    Point axis = Point.direction(Math.atan2(2 * xy, xx - yy) / 2);
    double spread = Math.hypot((xx - yy) / 2, xy);
    Point turned = slope.relativeTo(axis);
    double mean = (xx + yy) / 2;
    Point move =
        new Point(turned.x() / Math.abs(mean + spread), turned.y() / Math.abs(mean - spread))
            .turnedBy(axis)
            .times(-step);
    return new Move(
        move.isFinite() ? move.times(Math.min(1, reach / move.length())) : Point.ORIGIN,
        Math.abs(Math.abs(xx + yy) / 2 - spread));
  }
}
