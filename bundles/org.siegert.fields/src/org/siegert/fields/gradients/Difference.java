package org.siegert.fields.gradients;

import java.util.List;
import org.siegert.numerics.Complex;
import org.siegert.search.Extrapolation;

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

  /** The limit of the slopes on some levels, from the coarsest on. */
  static Difference limitOf(List<Difference> slopes, Extrapolation fit) {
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
