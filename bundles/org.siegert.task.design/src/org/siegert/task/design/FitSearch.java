package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.ValueAndJacobianFunction;
import org.hipparchus.random.SobolSequenceGenerator;
import org.hipparchus.util.Pair;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.TaskContext;
import org.siegert.numerics.support.NumericalException;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.spectrum.Powers;

/**
 * Finds the least squares of a fit, by Hipparchus's Levenberg-Marquardt method. It searches in a
 * rough truncation, from the project's values and from the best of a scan over the bounds. The
 * converged spectrum then corrects the rough one.
 */
final class FitSearch {
  /** A local minimum, with the root mean square of its residuals. */
  record Minimum(List<Double> values, double rms) {}

  /**
   * The best fit.
   *
   * @param correction what the converged spectrum adds to the rough one
   * @param others the other minima, each with its residual less the best's, as mean squares
   * @param resolved whether the instrument's nodes resolve the spectrum's lines
   */
  record Outcome(
      List<Double> values,
      FitModel.Converged spectrum,
      List<double[]> slopes,
      double[] correction,
      List<Minimum> others,
      boolean settled,
      boolean resolved) {}

  private static final int SCANNED_FOR_A_START = 6;

  /** The first steps of a search see the residuals blurred over this share of the points. */
  private static final int BLURRED_STEPS = 3;

  private static final double BLUR = 0.04;

  private static final int MOST_STEPS = 40;
  private static final int MOST_CORRECTIONS = 6;
  private static final int DENSEST = 64;

  /**
   * A correction that is larger than this no longer holds for the designs round it, and a finer
   * truncation is taken.
   */
  private static final double SMALL_CORRECTION = 0.03;

  /** The spectrum is converged to this share of the residual, within limits. */
  private static final double SHARE_OF_RESIDUAL = 0.2;

  static final double FINEST = 1e-4;
  private static final double COARSEST = 1e-2;

  private final Bounds bounds;
  private final MeasuredSpectrum data;
  private final TaskContext context;
  private FitModel model;

  /** What the converged spectrum adds to the rough one. */
  private double[] correction;

  FitSearch(FitModel model, TaskContext context) {
    this.model = model;
    this.bounds = model.bounds();
    this.data = model.data();
    this.context = context;
    this.correction = new double[data.values().length];
  }

  Outcome from(int starts) {
    context.report("searching from " + starts + " starts");

    List<Minimum> minima = minimaFrom(starts(starts));
    Minimum best =
        minima.stream()
            .findFirst()
            .orElseGet(() -> new Minimum(bounds.start(), data.rms(model.at(bounds.start()))));
    List<Minimum> others =
        minima.stream()
            .skip(1)
            .map(
                one ->
                    new Minimum(
                        one.values(),
                        Math.sqrt(
                            Math.max(
                                0,
                                one.rms() * one.rms()
                                    - minima.get(0).rms() * minima.get(0).rms()))))
            .toList();
    for (int round = 0; ; round++) {
      context.report("converging the spectrum of the best fit");
      double tolerance = Math.max(FINEST, Math.min(COARSEST, SHARE_OF_RESIDUAL * best.rms()));
      boolean resolved = resolve(best.values(), tolerance);
      FitModel.Converged exact = model.converged(best.values(), tolerance);
      int needed = new Powers(model.spectrumAt(best.values()), context).levelOf(exact.result());
      List<double[]> rough = model.withSlopes(best.values());
      while (model.level() < needed
          && largest(less(exact.values(), rough.get(0))) > SMALL_CORRECTION) {
        model = model.on(model.level() + 1, model.density());
        rough = model.withSlopes(best.values());
      }
      correction = less(exact.values(), rough.get(0));
      Minimum next =
          descend(best.values(), residuals -> residuals, 1e-3, (step, now) -> false).orElse(best);
      // A move that gains less than a tenth of one point's variance is a third of an uncertainty.
      double before = data.rms(exact.values());
      double floor = Math.max(before, FINEST);
      boolean settled =
          data.values().length * (before * before - next.rms() * next.rms()) < 0.1 * floor * floor
              && tolerance < 2 * Math.max(FINEST, SHARE_OF_RESIDUAL * before);
      if (settled || round == MOST_CORRECTIONS) {
        return new Outcome(
            best.values(),
            exact,
            rough.subList(1, rough.size()),
            correction,
            others,
            settled,
            resolved);
      }
      best = next;
    }
  }

  /**
   * The lowest first. A search that stays far above the best so far, or comes to it again, is cut
   * short.
   */
  private List<Minimum> minimaFrom(List<List<Double>> starts) {
    List<Minimum> minima = new ArrayList<>();
    for (List<Double> start : starts) {
      double rival =
          minima.stream().mapToDouble(Minimum::rms).min().orElse(Double.POSITIVE_INFINITY);
      // Lines that lie beside the measured ones pull on them only if both are blurred.
      descend(start, this::blurred, 0.2, (step, now) -> step >= BLURRED_STEPS)
          .flatMap(
              rough ->
                  descend(
                      rough.values(),
                      residuals -> residuals,
                      1e-2,
                      (step, now) ->
                          now > 3 * rival && step >= 2
                              || now < 1.1 * rival
                                  && minima.stream()
                                      .anyMatch(
                                          known ->
                                              bounds.distance(known.values(), rough.values())
                                                  < 0.1)))
          .ifPresent(minima::add);
    }
    minima.sort(Comparator.comparingDouble(Minimum::rms));
    return minima;
  }

  /** Doubles the instrument's nodes until that changes nothing. */
  private boolean resolve(List<Double> values, double tolerance) {
    while (Instrument.of(model.run()).linewidth() > 0) {
      FitModel denser = model.on(model.level(), 2 * model.density());
      if (largest(less(denser.at(values), model.at(values))) < tolerance) {
        return true;
      }
      if (model.density() >= DENSEST) {
        return false;
      }
      model = denser;
    }
    return true;
  }

  private static double[] less(double[] one, double[] other) {
    return new ArrayRealVector(one).subtract(new ArrayRealVector(other)).toArray();
  }

  private static double largest(double[] values) {
    return new ArrayRealVector(values).getLInfNorm();
  }

  private List<List<Double>> starts(int count) {
    SobolSequenceGenerator sequence = new SobolSequenceGenerator(Math.min(1000, bounds.size()));
    List<List<Double>> scan =
        Stream.generate(sequence::nextVector)
            .skip(1)
            .limit((long) SCANNED_FOR_A_START * (count - 1))
            .map(
                shares ->
                    bounds.valuesAt(
                        Arrays.stream(shares).map(share -> Math.asin(2 * share - 1)).toArray()))
            .toList();
    Function<List<Double>, Minimum> scored =
        values -> {
          try {
            return new Minimum(
                values,
                new ArrayRealVector(blurred(less(model.at(values), data.values()))).getNorm());
          } catch (RefusalException | NumericalException invalid) {
            return new Minimum(values, Double.POSITIVE_INFINITY);
          }
        };
    return Stream.concat(
            Stream.of(scored.apply(bounds.start())),
            context.inParallel(scan, scored).stream()
                .sorted(Comparator.comparingDouble(Minimum::rms))
                .limit(count - 1))
        .sorted(Comparator.comparingDouble(Minimum::rms))
        .map(Minimum::values)
        .toList();
  }

  /** A mean with weights that fall off exponentially to either side. */
  private double[] blurred(double[] values) {
    double keep = Math.exp(-1 / (BLUR * values.length));
    double[] sums = values.clone();
    for (int i = 1; i < sums.length; i++) {
      sums[i] += keep * sums[i - 1];
    }
    for (int i = sums.length - 2; i >= 0; i--) {
      sums[i] += keep * sums[i + 1];
    }
    return sums;
  }

  /**
   * Nothing, if the start is not valid.
   *
   * @param view a linear map of the residuals, whose square is minimised
   * @param gain the share of the cost below which a step's gain ends the search
   * @param enough takes the number of steps, and the residual
   */
  private Optional<Minimum> descend(
      List<Double> start,
      UnaryOperator<double[]> view,
      double gain,
      BiPredicate<Integer, Double> enough) {
    List<Minimum> tried = new ArrayList<>();
    ValueAndJacobianFunction function =
        new ValueAndJacobianFunction() {
          @Override
          public RealVector computeValue(double[] angles) {
            context.checkCancelled();
            RealVector residuals =
                new ArrayRealVector(
                    view.apply(
                        less(model.at(bounds.valuesAt(angles)), less(data.values(), correction))));
            tried.add(
                new Minimum(
                    bounds.valuesAt(angles), residuals.getNorm() / Math.sqrt(correction.length)));
            return residuals;
          }

          @Override
          public RealMatrix computeJacobian(double[] angles) {
            List<double[]> all =
                model.withSlopes(bounds.valuesAt(angles)).stream().skip(1).map(view).toList();
            return new Array2DRowRealMatrix(
                IntStream.range(0, correction.length)
                    .mapToObj(
                        i ->
                            bounds.inAngles(
                                all.stream().mapToDouble(slopes -> slopes[i]).toArray(), angles))
                    .toArray(double[][]::new));
          }

          @Override
          public Pair<RealVector, RealMatrix> value(RealVector angles) {
            return new Pair<>(computeValue(angles.toArray()), computeJacobian(angles.toArray()));
          }
        };
    try {
      // A whole turn on, since the first step is a share of the start's size, which may be zero.
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(0.1)
          .withCostRelativeTolerance(gain)
          .withParameterRelativeTolerance(1e-9)
          .optimize(
              new LeastSquaresBuilder()
                  .start(
                      Arrays.stream(bounds.anglesOf(start))
                          .map(angle -> 2 * Math.PI + angle)
                          .toArray())
                  .target(new double[correction.length])
                  .model(function)
                  .lazyEvaluation(true)
                  .checker((step, before, now) -> enough.test(step, now.getRMS()))
                  .maxEvaluations(MOST_STEPS)
                  .maxIterations(MOST_STEPS)
                  .build());
    } catch (MathIllegalStateException | NumericalException | RefusalException stopped) {
      context.checkCancelled();
    }
    return tried.stream().min(Comparator.comparingDouble(Minimum::rms));
  }
}
