package org.siegert.task.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.spi.Journal;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.Indices;
import org.siegert.numerics.support.NumericalException;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.modes.tuning.Designs;
import org.siegert.task.modes.tuning.TunedMode;

/**
 * What the second order in one parameter's error does to one mode. With H the Hessian in units of
 * the spreads, it adds H_pp/2 to the mean and Σ_q H_pq²/2 to the variance. A design that is off by
 * the signs s changes the slopes by Hs, so designs with orthogonal signs give both. They are NaN if
 * the mode is lost.
 *
 * @param loss what it adds to the mean of −Im ω
 */
record Curvature(
    double wavelengthShift, double wavelengthVariance, double loss, double lossVariance) {
  /**
   * With up to so many parameters the signs are orthogonal, and there is no error from sampling.
   */
  private static final int ORTHOGONAL = 8;

  /** One for each parameter. */
  static List<Curvature> of(Designs designs, Map<String, Double> spreads, Mode mode, int level) {
    Bounds bounds = designs.bounds();
    int count = Math.min(ORTHOGONAL, Integer.highestOneBit(2 * bounds.size() - 1));
    List<double[]> signs = Indices.list(count, design -> signs(design, count, bounds.size()));
    try {
      TunedMode tuned = new TunedMode(designs, bounds.start(), mode, level, Journal.NONE, "");
      // Opposite designs cancel the third order.
      List<List<TunedMode.State>> pairs =
          signs.stream()
              .map(
                  own ->
                      Stream.of(1, -1)
                          .map(
                              side ->
                                  tuned.at(
                                      Indices.list(
                                          own.length,
                                          p ->
                                              bounds.start().get(p)
                                                  + side
                                                      * own[p]
                                                      * spreads.getOrDefault(
                                                          bounds.names().get(p), 0.0))))
                          .toList())
              .toList();
      return Indices.list(
          bounds.size(),
          p -> of(pairs, signs, p, spreads.getOrDefault(bounds.names().get(p), 0.0)));
    } catch (NumericalException lost) {
      return Collections.nCopies(
          bounds.size(), new Curvature(Double.NaN, Double.NaN, Double.NaN, Double.NaN));
    } catch (RefusalException invalid) {
      throw new RefusalException(
          "spread",
          "a design that is off by one spread is not valid: " + invalid.getMessage(),
          "Give a smaller spread, or move the design off that limit.");
    }
  }

  /** A row of Hadamard's matrix, and beyond its size seeded signs. */
  private static double[] signs(int design, int count, int parameters) {
    SplittableRandom random = new SplittableRandom(design);
    return Indices.array(
        parameters,
        p -> (p < count ? Integer.bitCount(design & p) % 2 == 0 : random.nextBoolean()) ? 1 : -1);
  }

  private static Curvature of(
      List<List<TunedMode.State>> pairs, List<double[]> signs, int p, double spread) {
    Function<ToDoubleFunction<TunedMode.State>, double[]> changes =
        slope ->
            Indices.array(
                pairs.size(),
                i ->
                    signs.get(i)[p]
                        * spread
                        * (slope.applyAsDouble(pairs.get(i).get(0))
                            - slope.applyAsDouble(pairs.get(i).get(1)))
                        / 2);
    double[] ofWavelength =
        changes.apply(
            state -> -2 * Math.PI * state.slopes().get(p).re() / Math.pow(state.omega().re(), 2));
    double[] ofLoss = changes.apply(state -> -state.slopes().get(p).im());
    return new Curvature(
        halfMean(ofWavelength, 1),
        halfMean(ofWavelength, 2),
        halfMean(ofLoss, 1),
        halfMean(ofLoss, 2));
  }

  private static double halfMean(double[] values, int power) {
    return Arrays.stream(values).map(value -> Math.pow(value, power)).average().orElseThrow() / 2;
  }
}
