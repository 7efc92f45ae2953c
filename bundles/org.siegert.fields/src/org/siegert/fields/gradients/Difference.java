package org.siegert.fields.gradients;

import java.util.List;
import org.siegert.numerics.Complex;
import org.siegert.search.Extrapolation;
import org.siegert.search.History;

/**
 * A central difference.
 *
 * @param error from the curvature or the kink between the two sides, and from rounding
 * @param settled whether it has four digits, or is zero
 * @param faint whether the step was too small to tell
 */
record Difference(Complex slope, double error, boolean settled, boolean faint) {
  private static final double DIGITS = 1e-4;

  /**
   * As shares of the value: what rounding leaves, and a change that is of second order at the most.
   */
  private static final double ROUNDING = 1e-15;

  private static final double NOTHING = 1e-10;

  /**
   * Likewise, what rounding leaves of a zero that is found again, and a shift that stands well
   * above that.
   */
  private static final double ROUNDING_OF_A_ZERO = 1e-14;

  private static final double CLEAR = 1e-8;

  /** Takes the changes of a value of some size, a step to either side. */
  static Difference of(Complex before, Complex after, double step, double size) {
    double odd = after.minus(before).abs();
    double even = after.plus(before).abs();
    // A smooth curve's error is of second order in the bend, and a kink's of first.
    double miss = (even == 0 ? 0 : even * even / (odd + even)) + ROUNDING * size;
    return new Difference(
        after.minus(before).times(0.5 / step),
        Double.isNaN(miss) ? Double.POSITIVE_INFINITY : miss / (2 * step),
        miss <= DIGITS * odd + NOTHING * size,
        miss > DIGITS * odd && even < 100 * ROUNDING * size);
  }

  /**
   * Takes the changes of a value at −1, 1 and 2 steps. Their third difference shows a kink, noise
   * and the formula's own error alike.
   */
  static Difference across(List<Complex> changes, double step, double size) {
    return judged(
        changes.get(1).minus(changes.get(0)).times(0.5),
        changes.get(2).minus(changes.get(1).times(3)).minus(changes.get(0)).abs(),
        changes,
        step,
        size);
  }

  /**
   * The same at 1, 2 and 3 steps, for a branch of a degenerate mode, whose rank is reversed on the
   * other side.
   */
  static Difference forward(List<Complex> changes, double step, double size) {
    return judged(
        changes
            .get(0)
            .times(3)
            .minus(changes.get(1).times(1.5))
            .plus(changes.get(2).times(1.0 / 3)),
        changes.get(2).minus(changes.get(1).times(3)).plus(changes.get(0).times(3)).abs(),
        changes,
        step,
        size);
  }

  private static Difference judged(
      Complex change, double third, List<Complex> changes, double step, double size) {
    double miss = third + ROUNDING_OF_A_ZERO * size;
    return new Difference(
        change.times(1 / step),
        miss / step,
        miss <= DIGITS * change.abs() || change.abs() + third <= NOTHING * size,
        miss > DIGITS * change.abs() && changes.stream().allMatch(one -> one.abs() < CLEAR * size));
  }

  boolean hasItsDigits() {
    return error <= DIGITS * slope.abs();
  }

  /** Takes the slopes at an offset to either side, and gives the second derivative. */
  static Difference curvature(List<Difference> sides, double offset) {
    return new Difference(
        sides.get(1).slope.minus(sides.get(0).slope).times(0.5 / offset),
        (sides.get(0).error + sides.get(1).error) / (2 * offset),
        sides.stream().allMatch(Difference::settled),
        false);
  }

  /**
   * Takes the same, and the size of a slope that is not small. They must agree, unless both are
   * nothing.
   */
  static Difference between(List<Difference> sides, double size) {
    Complex mean = sides.get(0).slope.plus(sides.get(1).slope).times(0.5);
    double kink = sides.get(0).slope.distanceTo(mean);
    double nothing = 2 * DIGITS * size;
    return new Difference(
        mean,
        kink + Math.max(sides.get(0).error, sides.get(1).error),
        mean.abs() + kink < nothing
            || sides.stream().allMatch(Difference::settled)
                && kink < 2 * DIGITS * mean.abs() + nothing,
        false);
  }

  /** The limit of the slopes on some levels. */
  static Difference limitOf(History<Difference> history) {
    List<Difference> slopes = history.steps();
    Extrapolation fit = history.fit();
    List<Complex> values = slopes.stream().map(Difference::slope).toList();
    return new Difference(
        fit.limitOf(values),
        slopes.get(slopes.size() - 1).error() + fit.errorOf(values, Complex::abs),
        slopes.stream().allMatch(Difference::settled),
        slopes.stream().anyMatch(Difference::faint));
  }

  /**
   * With the error of its truncation, from the slope on the level before. That may fall as slowly
   * as the first power of the harmonics.
   */
  Difference beside(Complex coarser) {
    return new Difference(slope, error + 2 * slope.distanceTo(coarser), settled, faint);
  }
}
