package org.siegert.geometry;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * The coefficients of f(r) = Σ f_G exp(iG·r), for |m| and |n| up to some bounds, and zero beyond.
 * On a grating n is 0.
 */
public final class FourierSeries {
  /** A coefficient below this share of the largest is rounding. */
  private static final double ROUNDING = 2e-15;

  private static final int POINTS_AT_ONCE = 2048;

  /** The waves between come by products, whose rounding adds up. */
  private static final int EXACT_EVERY = 6;

  private final Harmonic bounds;
  private final ComplexMatrix coefficients;

  FourierSeries(ComplexMatrix coefficients) {
    this.bounds = new Harmonic(coefficients.rows() / 2, coefficients.columns() / 2);
    this.coefficients = coefficients;
  }

  static FourierSeries of(Harmonic bounds, Function<Harmonic, Complex> coefficient) {
    return new FourierSeries(
        ComplexMatrix.of(
            2 * bounds.m() + 1,
            2 * bounds.n() + 1,
            (i, j) -> coefficient.apply(new Harmonic(i - bounds.m(), j - bounds.n()))));
  }

  static FourierSeries constant(Complex value) {
    return of(Harmonic.ZERO, order -> value);
  }

  /** Of weighted delta functions, whose places are given in the lattice's coordinates. */
  static FourierSeries ofPoints(Harmonic bounds, List<Point> places, IntFunction<Complex> weights) {
    ComplexMatrix sum = new ComplexMatrix(2 * bounds.m() + 1, 2 * bounds.n() + 1);
    for (int start = 0; start < places.size(); start += POINTS_AT_ONCE) {
      int first = start;
      int count = Math.min(POINTS_AT_ONCE, places.size() - first);
      ComplexMatrix along = waves(bounds.m(), count, i -> places.get(first + i).x(), -1);
      ComplexMatrix across = waves(bounds.n(), count, i -> places.get(first + i).y(), -1);
      sum.addBlock(
          0,
          0,
          Complex.ONE,
          along.scaleColumns(i -> weights.apply(first + i)).times(across.transpose()));
    }
    return new FourierSeries(sum);
  }

  /** Of values on an even grid over the cell, which begins at the origin. */
  static FourierSeries ofGrid(ComplexMatrix values) {
    return new FourierSeries(
        grid((values.rows() - 1) / 2, values.rows(), -1)
            .times(values)
            .times(grid((values.columns() - 1) / 2, values.columns(), -1).transpose())
            .times(Complex.of(1.0 / values.rows() / values.columns())));
  }

  ComplexMatrix onGrid(int rows, int columns) {
    return grid(bounds.m(), rows, 1)
        .transpose()
        .times(coefficients)
        .times(grid(bounds.n(), columns, 1));
  }

  private static ComplexMatrix grid(int bound, int points, int sign) {
    return waves(bound, points, i -> (double) i / points, sign);
  }

  private static ComplexMatrix waves(int bound, int points, IntToDoubleFunction place, int sign) {
    ComplexMatrix waves = new ComplexMatrix(2 * bound + 1, points);
    for (int i = 0; i < points; i++) {
      double turns = sign * place.applyAsDouble(i);
      Complex step = phaseOf(turns);
      Complex wave = Complex.ONE;
      for (int m = 0; m <= bound; m++) {
        wave = m % EXACT_EVERY == 0 ? phaseOf(m * turns) : wave.times(step);
        waves.set(bound - m, i, wave.conjugate());
        waves.set(bound + m, i, wave);
      }
    }
    return waves;
  }

  private static Complex phaseOf(double turns) {
    return Complex.phase(2 * Math.PI * (turns - Math.rint(turns)));
  }

  /** The bounds that hold every difference of two orders. */
  public static Harmonic boundsFor(List<Harmonic> orders) {
    IntSummaryStatistics m = orders.stream().mapToInt(Harmonic::m).summaryStatistics();
    IntSummaryStatistics n = orders.stream().mapToInt(Harmonic::n).summaryStatistics();
    return new Harmonic(m.getMax() - m.getMin(), n.getMax() - n.getMin());
  }

  Harmonic bounds() {
    return bounds;
  }

  public Complex at(Harmonic order) {
    return at(order.m(), order.n());
  }

  Complex at(int m, int n) {
    return Math.abs(m) > bounds.m() || Math.abs(n) > bounds.n()
        ? Complex.ZERO
        : coefficients.get(m + bounds.m(), n + bounds.n());
  }

  /** The largest difference from a series with the same bounds. */
  double distanceTo(FourierSeries other) {
    return coefficients.minus(other.coefficients).largestEntry();
  }

  double largest() {
    return coefficients.largestEntry();
  }

  /** The orders whose coefficients exceed a share of the largest. */
  List<Harmonic> above(double share) {
    double floor = share * largest();
    return IntStream.rangeClosed(-bounds.m(), bounds.m())
        .boxed()
        .flatMap(
            m -> IntStream.rangeClosed(-bounds.n(), bounds.n()).mapToObj(n -> new Harmonic(m, n)))
        .filter(order -> at(order).abs() > floor)
        .toList();
  }

  /** The bounds of those that are more than rounding. */
  Harmonic extent() {
    return above(ROUNDING).stream()
        .reduce(
            Harmonic.ZERO,
            (a, b) ->
                new Harmonic(Math.max(a.m(), Math.abs(b.m())), Math.max(a.n(), Math.abs(b.n()))));
  }

  /** The product with a function whose series is known far enough beyond the given bounds. */
  FourierSeries times(FourierSeries other, Harmonic within) {
    List<Harmonic> terms = above(ROUNDING);
    return of(
        within,
        order -> {
          Complex sum = Complex.ZERO;
          for (Harmonic term : terms) {
            sum = sum.plus(at(term).times(other.at(order.minus(term))));
          }
          return sum;
        });
  }

  /** The matrix that multiplies a field by f, between the given orders. */
  public ComplexMatrix toeplitz(List<Harmonic> orders) {
    return ComplexMatrix.of(
        orders.size(),
        orders.size(),
        (i, j) -> at(orders.get(i).m() - orders.get(j).m(), orders.get(i).n() - orders.get(j).n()));
  }
}
