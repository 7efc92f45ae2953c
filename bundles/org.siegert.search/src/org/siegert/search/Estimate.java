package org.siegert.search;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * A mode's frequency, as far as the levels have brought it. Every error that a level leaves in a
 * mode is made here, by the rule for the evidence at hand, and {@link ModeAssessment} holds it
 * against the tolerance.
 *
 * @param error the absolute one that the truncation leaves
 * @param linewidthError the same for its imaginary part alone
 * @param rounding how far that may have moved it
 */
public record Estimate(Complex omega, double error, double linewidthError, double rounding) {
  /**
   * With one change to go by, an error is so many times that, since it may fall as slowly as the
   * first power of the harmonics.
   */
  private static final double OF_ONE_CHANGE = 2;

  /** Below this share of the frequency a linewidth from grids is the iterations' noise. */
  private static final double NOISE_ON_GRIDS = 5e-14;

  /**
   * A vector's residual moves its frequency as if Q were no higher than half the inverse of this.
   */
  private static final double LEAST_LEAK = 1e-4;

  /** An error, given the way to measure a change of the frequency. */
  @FunctionalInterface
  private interface Rule {
    double errorIn(ToDoubleFunction<Complex> size);
  }

  private static Estimate by(Rule rule, Complex omega, double rounding) {
    return new Estimate(
        omega, rule.errorIn(Complex::abs), rule.errorIn(change -> Math.abs(change.im())), rounding);
  }

  /** A zero that is wanted on its own level alone. */
  static Estimate exact(Complex omega) {
    return new Estimate(omega, 0, 0, 0);
  }

  /** That of a mode which a search has assessed. */
  static Estimate of(Mode mode) {
    double error = mode.error() * mode.omega().abs();
    return new Estimate(mode.omega(), error, error, 0);
  }

  /** From a zero on ever more Fourier modes, by the law of their {@link Convergence}. */
  static Estimate ofTruncations(Track track, TruncationLadder ladder) {
    return by(size -> track.approach(ladder, size).error(), track.latest(), track.rounding());
  }

  /** From a zero on one truncation, and its change from the one before. */
  static Estimate ofOneChange(Complex omega, Complex change) {
    return by(size -> OF_ONE_CHANGE * size.applyAsDouble(change), omega, 0);
  }

  /**
   * From a zero that was followed over the grids, by their {@link Extrapolation}.
   *
   * @param values its place on each, in any variable
   * @param omegaAt the frequency at a value of that variable
   */
  static Estimate ofGrids(Extrapolation fit, List<Complex> values, UnaryOperator<Complex> omegaAt) {
    Complex limit = fit.limitOf(values);
    Complex omega = omegaAt.apply(limit);
    return by(
        size ->
            fit.errorOf(
                values,
                change -> size.applyAsDouble(omegaAt.apply(limit.plus(change)).minus(omega))),
        omega,
        NOISE_ON_GRIDS * omega.abs());
  }

  /**
   * The same for a narrow mode, given the amplitudes that it radiates on each grid. A grid errs in
   * those, and the loss is their square. So they are extrapolated in its place, which matters once
   * a grid's error radiates as much as the mode does.
   */
  static Estimate ofAmplitudes(
      Extrapolation fit, List<Complex> values, List<ComplexMatrix> radiated) {
    Function<double[], Complex> limit =
        weights ->
            Extrapolation.sum(weights, values)
                .plus(
                    new Complex(
                        0,
                        Indices.sum(
                                weights.length,
                                i -> weights[i] * Math.pow(radiated.get(i).norm(), 2))
                            - Math.pow(ComplexMatrix.sum(radiated, i -> weights[i]).norm(), 2)));
    Complex omega = limit.apply(fit.limit());
    List<Complex> changes =
        fit.deviations().stream()
            .flatMap(
                deviation ->
                    Stream.of(1, -1)
                        .map(
                            sign ->
                                Indices.array(
                                    deviation.length, i -> fit.limit()[i] + sign * deviation[i])))
            .map(weights -> limit.apply(weights).minus(omega))
            .toList();
    return by(
        size -> changes.stream().mapToDouble(size).max().orElse(Double.POSITIVE_INFINITY),
        omega,
        NOISE_ON_GRIDS * omega.abs());
  }

  /**
   * The same with what an iteration has left, which is its residual times the distance between the
   * left and the right vector.
   */
  Estimate withResidual(double residual) {
    double leak = Math.max(Math.abs(omega.im()) / omega.abs(), LEAST_LEAK);
    return new Estimate(
        omega, error + 2 * residual * omega.abs() * Math.sqrt(leak), linewidthError, rounding);
  }

  /** The same, if something else may have moved it by so much. */
  Estimate offBy(Complex miss) {
    return new Estimate(omega, error + miss.abs(), linewidthError + Math.abs(miss.im()), rounding);
  }

  /**
   * From a zero of the limit of condensed grids. Each deviation of their {@link Extrapolation} is
   * an operator, and so is the series with a further term. The largest move by the first kind adds
   * to the move by the second.
   *
   * @param ofTheSeries where the longer series has the zero
   * @param ofTheGrids where the others have it
   */
  static Estimate ofWitnesses(Complex omega, Complex ofTheSeries, List<Complex> ofTheGrids) {
    return by(
        size ->
            size.applyAsDouble(ofTheSeries.minus(omega))
                + ofTheGrids.stream()
                    .mapToDouble(other -> size.applyAsDouble(other.minus(omega)))
                    .max()
                    .orElse(Double.POSITIVE_INFINITY),
        omega,
        NOISE_ON_GRIDS * omega.abs());
  }
}
