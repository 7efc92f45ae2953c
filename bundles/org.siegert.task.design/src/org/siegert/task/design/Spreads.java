package org.siegert.task.design;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.siegert.core.model.Mode;
import org.siegert.fields.gradients.Disorder;
import org.siegert.numerics.Complex;

/**
 * What errors of fabrication do to one mode.
 *
 * @param place the mode's in its table
 * @param effects one for each parameter, and for each kind of disorder
 */
record Spreads(int place, Mode mode, List<Effect> effects, Optional<Disorder> disorder) {
  /** A loss below this share of the frequency is rounding. */
  private static final double LOSSLESS = 1e-14;

  /** So many give the mean of Q to about a percent. */
  private static final int SAMPLES = 4000;

  /**
   * What one cause does.
   *
   * @param wavelength its part of the wavelength's variance
   * @param shift what it adds to the mean wavelength
   * @param loss what it adds to the mean of −Im ω
   * @param variance its part of the variance of −Im ω at a fixed Re ω, which is that of 1/Q
   */
  record Effect(String cause, double wavelength, double shift, double loss, double variance) {
    /** Takes a parameter's slope times its spread. */
    static Effect of(String parameter, Complex omega, Complex change, Curvature curvature) {
      return new Effect(
          parameter,
          Math.pow(inWavelength(omega, change), 2) + curvature.wavelengthVariance(),
          curvature.wavelengthShift(),
          curvature.loss(),
          Math.pow(inLoss(omega, change), 2) + curvature.lossVariance());
    }

    static Effect of(Disorder.Kind kind, Complex omega, Disorder disorder) {
      Disorder.Part part = disorder.part(kind);
      return new Effect(
          "disorder." + kind.name().toLowerCase(Locale.ROOT),
          part.variance(change -> inWavelength(omega, change)),
          0,
          part.loss(),
          part.variance(change -> inLoss(omega, change)) + disorder.lossVariance(kind));
    }
  }

  static double inWavelength(Complex omega, Complex change) {
    return -2 * Math.PI * change.re() / Math.pow(omega.re(), 2);
  }

  private static double inLoss(Complex omega, Complex change) {
    return omega.im() * change.re() / omega.re() - change.im();
  }

  double sum(ToDoubleFunction<Effect> part) {
    return effects.stream().mapToDouble(part).sum();
  }

  String largest(ToDoubleFunction<Effect> part) {
    return effects.stream().max(Comparator.comparingDouble(part)).map(Effect::cause).orElse("");
  }

  private double decay() {
    return Math.abs(sum(Effect::loss) - mode.omega().im());
  }

  /** The Q of the mean loss. */
  double typical() {
    return decay() < LOSSLESS * mode.omega().re()
        ? Double.POSITIVE_INFINITY
        : mode.omega().re() / (2 * decay());
  }

  /** That of Q, as the spread of the loss gives it in first order. */
  double spread() {
    return Double.isInfinite(typical())
        ? 0
        : typical() * Math.sqrt(sum(Effect::variance)) / decay();
  }

  /** The relative error of what disorder has added to the loss, as a share of the whole loss. */
  double error() {
    return disorder.map(own -> own.error() * own.loss() / decay()).orElse(0.0);
  }

  /**
   * The Q of many cavities, each with its own disorder and with the mean loss that the parameters
   * add.
   */
  double[] samples() {
    return disorder
        .map(
            own ->
                Arrays.stream(own.sample(SAMPLES, new Random(1)))
                    .map(loss -> mode.omega().re() / (2 * Math.abs(decay() - own.loss() + loss)))
                    .sorted()
                    .toArray())
        .orElse(new double[] {Double.NaN});
  }
}
