package org.siegert.task.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.siegert.geometry.PlaneLattice;
import org.siegert.numerics.Complex;

/**
 * Finds where two modes meet. Each frequency has a branch point there, but the square of their
 * difference is smooth in the parameters and has a simple zero, which Newton's method finds. Places
 * are x + iy, with each as a share of its bounds.
 *
 * @param pairs the two modes at a place, given about where they are; or nothing if they are lost
 * @param closest the least distance at which they can be told apart
 */
record Coalescence(BiFunction<Complex, Pair, Optional<Pair>> pairs, double closest) {
  /** Two frequencies, with the absolute error of each. */
  record Pair(Complex first, Complex second, double error) {
    Complex middle() {
      return first.plus(second).times(0.5);
    }

    Complex square() {
      return first.minus(second).squared();
    }

    Pair moved(Complex change) {
      return new Pair(first.plus(change), second.plus(change), error);
    }
  }

  /** An exceptional point, with the error of each coordinate. */
  record Root(Complex place, Complex omega, Complex error) {}

  /**
   * What four pairs round a place say of it: Newton's step, how far noise may move that, and the
   * pair's middle there.
   */
  private record Step(Complex move, Complex uncertainty, Pair pair) {}

  private static final double WIDEST = 0.02;
  private static final double LONGEST = 0.2;
  private static final int MOST_STEPS = 30;

  /** Nothing, if the search leaves the bounds or loses the pair. */
  Optional<Root> from(Complex start, Pair guess) {
    Complex place = start;
    Pair pair = guess;
    double reach = Math.max(closest, WIDEST / 10);
    int stuck = 0;
    for (int i = 0; i < MOST_STEPS && stuck < 3; i++) {
      Optional<Step> step = stepAt(place, pair, reach);
      if (step.isEmpty()) {
        return Optional.empty();
      }
      Complex move = step.get().move();
      Complex target = place.plus(move.times(Math.min(1, LONGEST / move.abs())));
      Complex inside =
          new Complex(Math.max(0, Math.min(1, target.re())), Math.max(0, Math.min(1, target.im())));
      stuck += inside.equals(target) ? 0 : 1;
      pair = step.get().pair();
      if (reach == closest && move.abs() < closest / 4 + step.get().uncertainty().abs()) {
        // A wider cross shows what the curvature leaves.
        Complex uncertainty = step.get().uncertainty();
        Complex omega = pair.middle();
        return stepAt(inside, pair, 2 * reach)
            .filter(any -> inside.equals(target))
            .map(
                wider ->
                    new Root(
                        inside,
                        omega,
                        new Complex(
                            Math.abs(wider.move().re()) + uncertainty.re(),
                            Math.abs(wider.move().im()) + uncertainty.im())));
      }
      place = inside;
      reach = Math.max(closest, Math.min(WIDEST / 10, move.abs() / 30));
    }
    return Optional.empty();
  }

  private Optional<Step> stepAt(Complex place, Pair guess, double reach) {
    List<Pair> cross =
        Stream.of(Complex.ONE, Complex.ONE.negate(), Complex.I, Complex.I.negate())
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
    Complex square = mean.apply(Pair::square);
    Complex inX = slope.apply(Pair::square, 0);
    Complex inY = slope.apply(Pair::square, 1);
    double area = PlaneLattice.cross(inX, inY);
    Complex move =
        new Complex(PlaneLattice.cross(inY, square), PlaneLattice.cross(square, inX))
            .times(1 / area);
    double noise =
        cross.stream()
            .mapToDouble(
                one ->
                    4 * one.error() * one.first().distanceTo(one.second())
                        + 1e-17 * one.middle().squared().abs())
            .average()
            .orElseThrow();
    Complex taken = move.times(Math.min(1, LONGEST / move.abs()));
    Complex middle =
        mean.apply(Pair::middle)
            .plus(slope.apply(Pair::middle, 0).times(taken.re()))
            .plus(slope.apply(Pair::middle, 1).times(taken.im()));
    return move.isFinite()
        ? Optional.of(
            new Step(
                move,
                new Complex(inY.abs(), inX.abs()).times(noise / Math.abs(area)),
                cross.get(0).moved(middle.minus(cross.get(0).middle()))))
        : Optional.empty();
  }

  /**
   * The pairs on a circle round a root, from its start back to it, with each mode continued from
   * the point before. It ends early if they are lost.
   */
  List<Pair> loop(Root root, double radius, int points) {
    List<Pair> loop = new ArrayList<>();
    Pair guess = new Pair(root.omega(), root.omega(), 0);
    for (int i = 0; i <= points; i++) {
      Optional<Pair> found =
          pairs.apply(
              root.place().plus(Complex.phase(2 * Math.PI * i / points).times(radius)), guess);
      if (found.isEmpty()) {
        break;
      }
      Pair now = found.get();
      boolean swapped =
          i > 0
              && PlaneLattice.dot(
                      now.first().minus(now.second()), guess.first().minus(guess.second()))
                  < 0;
      guess = swapped ? new Pair(now.second(), now.first(), now.error()) : now;
      loop.add(guess);
    }
    return loop;
  }

  /** Whether each mode has come back as the other. */
  static boolean exchanges(List<Pair> loop, int points) {
    return loop.size() > points
        && PlaneLattice.dot(
                loop.get(0).first().minus(loop.get(0).second()),
                loop.get(points).first().minus(loop.get(points).second()))
            < 0;
  }
}
