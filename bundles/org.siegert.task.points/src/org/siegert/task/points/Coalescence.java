package org.siegert.task.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;

/**
 * Finds where two modes meet. Each frequency has a branch point there, but the square of their
 * difference is smooth in the parameters and has a simple zero, which Newton's method finds. Places
 * are in shares of the bounds.
 *
 * @param pairs the two modes at a place, given about where they are; or nothing if they are lost
 * @param closest the least distance at which they can be told apart
 */
record Coalescence(BiFunction<Point, Pair, Optional<Pair>> pairs, double closest) {
  /** Two frequencies, with the absolute error of each. */
  record Pair(Complex first, Complex second, double error) {
    Complex middle() {
      return first.plus(second).times(0.5);
    }

    Complex square() {
      return first.minus(second).squared();
    }

    boolean opposes(Pair other) {
      return Point.of(first.minus(second)).dot(Point.of(other.first.minus(other.second))) < 0;
    }

    Pair moved(Complex change) {
      return new Pair(first.plus(change), second.plus(change), error);
    }
  }

  /** An exceptional point, with the error of each coordinate. */
  record Root(Point place, Complex omega, Point error) {
    boolean repeats(Root other) {
      return other.mark().distanceTo(mark()) < 1e-4 + error.length();
    }

    Pair pair() {
      return new Pair(omega, omega, 0);
    }

    private Point mark() {
      return Point.of(omega).plus(place);
    }
  }

  /**
   * What four pairs round a place say of it: Newton's step, how far noise may move that, and the
   * pair's middle there.
   */
  private record Step(Point move, Point uncertainty, Pair pair) {}

  private static final double WIDEST = 0.02;
  private static final double LONGEST = 0.2;
  private static final int MOST_STEPS = 30;

  /** Nothing, if the search leaves the bounds or loses the pair. */
  Optional<Root> from(Point start, Pair guess) {
    Point place = start;
    Pair pair = guess;
    double reach = Math.max(closest, WIDEST / 10);
    int stuck = 0;
    for (int i = 0; i < MOST_STEPS && stuck < 3; i++) {
      Optional<Step> step = stepAt(place, pair, reach);
      if (step.isEmpty()) {
        return Optional.empty();
      }
      Point move = step.get().move();
      Point target = place.plus(move.times(Math.min(1, LONGEST / move.length())));
      Point inside =
          new Point(Math.max(0, Math.min(1, target.x())), Math.max(0, Math.min(1, target.y())));
      stuck += inside.equals(target) ? 0 : 1;
      pair = step.get().pair();
      if (reach == closest && move.length() < closest / 4 + step.get().uncertainty().length()) {
        // A wider cross shows what the curvature leaves.
        Optional<Step> wider = stepAt(inside, pair, 2 * reach);
        if (wider.isEmpty() || !inside.equals(target)) {
          return Optional.empty();
        }
        Point left = new Point(Math.abs(wider.get().move().x()), Math.abs(wider.get().move().y()));
        return Optional.of(new Root(inside, pair.middle(), left.plus(step.get().uncertainty())));
      }
      place = inside;
      reach = Math.max(closest, Math.min(WIDEST / 10, move.length() / 30));
    }
    return Optional.empty();
  }

  private Optional<Step> stepAt(Point place, Pair guess, double reach) {
    List<Pair> cross =
        Stream.of(Point.ALONG_X, Point.ALONG_X.negate(), Point.ALONG_Y, Point.ALONG_Y.negate())
            .map(way -> pairs.apply(place.plus(way.times(reach)), guess))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow)
            .toList();
    if (cross.size() < 4) {
      return Optional.empty();
    }
    Function<Function<Pair, Complex>, Complex> mean =
        part -> cross.stream().map(part).reduce(Complex.ZERO, Complex::plus).times(0.25);
    BiFunction<Function<Pair, Complex>, Integer, Complex> slope =
        (part, axis) ->
            part.apply(cross.get(2 * axis))
                .minus(part.apply(cross.get(2 * axis + 1)))
                .times(0.5 / reach);
    Point square = Point.of(mean.apply(Pair::square));
    Point inX = Point.of(slope.apply(Pair::square, 0));
    Point inY = Point.of(slope.apply(Pair::square, 1));
    double area = inX.cross(inY);
    Point move = new Point(inY.cross(square), square.cross(inX)).times(1 / area);
    double noise =
        cross.stream()
            .mapToDouble(
                one ->
                    4 * one.error() * one.first().distanceTo(one.second())
                        + 1e-17 * one.middle().squared().abs())
            .average()
            .orElseThrow();
    Point taken = move.times(Math.min(1, LONGEST / move.length()));
    Complex middle =
        mean.apply(Pair::middle)
            .plus(slope.apply(Pair::middle, 0).times(taken.x()))
            .plus(slope.apply(Pair::middle, 1).times(taken.y()));
    return move.isFinite()
        ? Optional.of(
            new Step(
                move,
                new Point(inY.length(), inX.length()).times(noise / Math.abs(area)),
                cross.get(0).moved(middle.minus(cross.get(0).middle()))))
        : Optional.empty();
  }

  /**
   * The pairs on a circle round a root, from its start back to it, with each mode continued from
   * the point before. It ends early if they are lost.
   */
  List<Pair> loop(Root root, double radius, int points) {
    List<Pair> loop = new ArrayList<>();
    Pair guess = root.pair();
    for (int i = 0; i <= points; i++) {
      Optional<Pair> found =
          pairs.apply(
              root.place().plus(Point.direction(2 * Math.PI * i / points).times(radius)), guess);
      if (found.isEmpty()) {
        break;
      }
      Pair now = found.get();
      boolean swapped = i > 0 && now.opposes(guess);
      guess = swapped ? new Pair(now.second(), now.first(), now.error()) : now;
      loop.add(guess);
    }
    return loop;
  }

  /** Whether each mode has come back as the other. */
  static boolean exchanges(List<Pair> loop, int points) {
    return loop.size() > points && loop.get(0).opposes(loop.get(points));
  }
}
