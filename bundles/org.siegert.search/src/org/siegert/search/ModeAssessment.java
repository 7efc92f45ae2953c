package org.siegert.search;

import java.util.function.Supplier;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeKind;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.Sector;

/** Turns the zeros of one sector into modes: their error, their quality factor and their kind. */
public final class ModeAssessment {
  /** However loose the tolerance, Q is converged to this share. */
  public static final double QUALITY_TOLERANCE = 0.05;

  /** Below this share of ω an imaginary part is lost in rounding. */
  private static final double SMALLEST_LINEWIDTH = 1e-13;

  private final Scene scene;
  private final Sector sector;

  private final Aim aim;
  private final boolean extrapolated;

  /** Takes whether the frequencies are extrapolated, and not the zeros of any one operator. */
  ModeAssessment(Scene scene, Sector sector, Aim aim, boolean extrapolated) {
    this.extrapolated = extrapolated;
    this.aim = aim;
    this.scene = scene;
    this.sector = sector;
  }

  /**
   * A zero's error over the error that is allowed. Finer levels have nothing to do once that is 1,
   * as it is when rounding is what is left.
   */
  double excess(Estimate zero) {
    double allowed =
        Math.max(
            scene.problem().tolerance() * zero.omega().abs() - zero.rounding(), zero.rounding());
    return Math.max(zero.error() / allowed, linewidthExcess(zero));
  }

  /** The linewidth's error over the error that is allowed. */
  private double linewidthExcess(Estimate zero) {
    return aim == Aim.FREQUENCIES || isBound(zero)
        ? 0
        : zero.linewidthError()
            / Math.max(QUALITY_TOLERANCE * Math.abs(zero.omega().im()), noise(zero));
  }

  private double noise(Estimate zero) {
    return Math.max(zero.rounding(), QUALITY_TOLERANCE * SMALLEST_LINEWIDTH * zero.omega().abs());
  }

  /**
   * With no loss and no open channel in its sector, a mode's frequency is real: a theorem, not a
   * threshold. On grids the limit may be off the axis by its error.
   */
  private boolean isBound(Estimate zero) {
    Complex omega = zero.omega();
    double allowed =
        Math.max(
            Math.max(10 * zero.rounding(), 1e-9 * omega.abs()), extrapolated ? zero.error() : 0);
    return isClosedAt(omega) && Math.abs(omega.im()) <= allowed;
  }

  /** Whether nothing can absorb or radiate at a frequency. */
  boolean isClosedAt(Complex omega) {
    return scene.isLossless() && !radiates(omega);
  }

  private boolean radiates(Complex omega) {
    return sector.channels().stream().anyMatch(channel -> scene.isOpen(channel, omega.re()));
  }

  /** Takes its field on the coarsest level, which is good enough to tell its kind. */
  Mode mode(Estimate zero, Supplier<Solution> field) {
    Complex omega = zero.omega();
    double error = (zero.error() + zero.rounding()) / omega.abs();
    Mode.Quality quality = Mode.Quality.of(omega);
    if (isBound(zero)) {
      omega = Complex.of(omega.re());
      quality = Mode.Quality.of(omega);
    } else if (QUALITY_TOLERANCE * Math.abs(omega.im()) < noise(zero)) {
      quality =
          new Mode.Quality(
              omega.re() / (2 * (Math.abs(omega.im()) + noise(zero) + zero.linewidthError())),
              true);
      omega = scene.isPassive() && omega.im() > 0 ? Complex.of(omega.re()) : omega;
    }
    boolean converged = error <= scene.problem().tolerance() && linewidthExcess(zero) <= 1;
    return new Mode(
        omega, error, quality, kind(zero.omega(), field), sector.label().symmetry(), converged);
  }

  private ModeKind kind(Complex omega, Supplier<Solution> field) {
    if (!radiates(omega)) {
      return sector.waves().stream().anyMatch(wave -> scene.isOpen(wave.order(), omega.re()))
          ? ModeKind.BIC
          : ModeKind.GUIDED;
    }
    return Trapping.holdsMostOf(field.get(), scene, omega.re())
        ? ModeKind.QUASI_GUIDED
        : ModeKind.FABRY_PEROT;
  }
}
