package org.siegert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * The limit of values on ever finer grids, as weights on those values.
 *
 * <p>A blurred wall leaves an error in h², and its edges one that falls a little more slowly, for
 * which h² ln h stands. So three grids give the limit. Its error is the largest of a few
 * deviations: its distances from the last value, from the limit without the logarithm, and from the
 * two limits before it. Their shares were chosen on seeded lattices, against much finer grids.
 *
 * @param limit a weight for each value
 * @param deviations the same for each estimate of the error; there are none with too few values
 */
public record Extrapolation(double[] limit, List<double[]> deviations) {
  /** The error falls at least as this power of the harmonics. */
  public static final double RATE = 2;

  /** Once the limit has an error, that has fallen at about this power on seeded lattices. */
  public static final double RATE_OF_THE_LIMIT = 3;

  public static final int FEWEST_GRIDS = 3;

  /** Each grid costs a slope a solve, and more than these would not make its error any smaller. */
  public static final int MOST_GRIDS_OF_A_SLOPE = 4;

  /** That of one value, which is its own limit. */
  static final Extrapolation NONE = new Extrapolation(new double[] {1}, List.of(new double[] {0}));

  /** The shares of the deviations with three grids, with four, and with more. */
  private static final double[][] SHARES = {{0.35, 1.2}, {0.1, 1.2, 0.9}, {0.02, 0.5, 1.1, 0.2}};

  /** Takes the rising harmonics of one or more grids. */
  public static Extrapolation of(double[] harmonics) {
    int count = harmonics.length;
    double[] limit = weights(harmonics, count, Math.min(count, FEWEST_GRIDS), 0);
    List<double[]> deviations = new ArrayList<>();
    double[] shares =
        count < FEWEST_GRIDS
            ? new double[0]
            : SHARES[Math.min(count - FEWEST_GRIDS, SHARES.length - 1)];
    for (int i = 0; i < shares.length; i++) {
      double[] other =
          weights(harmonics, count - Math.max(0, i - 1), Math.min(i + 1, FEWEST_GRIDS), 0);
      double share = shares[i];
      deviations.add(
          IntStream.range(0, count).mapToDouble(j -> share * (limit[j] - other[j])).toArray());
    }
    return new Extrapolation(limit, deviations);
  }

  /** With two grids, a deviation that is too rough for an error but serves for a guard band. */
  List<double[]> roughDeviations() {
    return limit.length == 2
        ? List.of(new double[] {SHARES[0][0] * limit[0], -SHARES[0][0] * limit[0]})
        : deviations;
  }

  /** Those that foretell the value on one more grid. */
  static double[] foretelling(double[] harmonics, double next) {
    return harmonics.length == 0
        ? harmonics
        : weights(
            harmonics,
            harmonics.length,
            Math.min(harmonics.length, FEWEST_GRIDS),
            harmonics[harmonics.length - 1] / next);
  }

  /**
   * Those of the fit to so many values before an end, with as many of the terms 1, h² and h² ln h,
   * at a step h that is a share of the last.
   */
  private static double[] weights(double[] harmonics, int end, int terms, double step) {
    ComplexMatrix solved =
        ComplexMatrix.of(
                terms,
                terms,
                (term, i) -> termOf(term, harmonics[end - 1] / harmonics[end - terms + i]))
            .lu()
            .solve(ComplexMatrix.of(terms, 1, (term, any) -> termOf(term, step)));
    double[] weights = new double[harmonics.length];
    IntStream.range(0, terms).forEach(i -> weights[end - terms + i] = solved.get(i, 0).re());
    return weights;
  }

  private static Complex termOf(int term, double step) {
    return Complex.of(term == 0 ? 1 : step * step * (term == 1 || step == 0 ? 1 : Math.log(step)));
  }

  public Complex limitOf(List<Complex> values) {
    return sum(limit, values);
  }

  /** It is infinite with too few values. */
  public double errorOf(List<Complex> values, ToDoubleFunction<Complex> norm) {
    return deviations.stream()
        .mapToDouble(deviation -> norm.applyAsDouble(sum(deviation, values)))
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  static Complex sum(double[] weights, List<Complex> values) {
    return IntStream.range(0, weights.length)
        .mapToObj(i -> values.get(i).times(weights[i]))
        .reduce(Complex.ZERO, Complex::plus);
  }
}
