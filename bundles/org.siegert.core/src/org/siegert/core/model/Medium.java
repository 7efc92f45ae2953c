package org.siegert.core.model;

import java.util.Optional;
import org.siegert.numerics.Complex;

/**
 * An isotropic medium. One that absorbs has a positive imaginary part.
 *
 * @param eps the relative permittivity; with dispersion, that in the middle of a problem's window
 * @param mu the relative permeability
 * @param dispersion how ε depends on frequency, if it does
 */
public record Medium(Complex eps, Complex mu, Optional<Dispersion> dispersion) {
  public static final Medium VACUUM = dielectric(1);

  /** Checks the values, and drops the sign of a zero, so that equal media compare equal. */
  public Medium {
    if (!eps.isFinite() || !mu.isFinite() || eps.abs() == 0 || mu.abs() == 0) {
      throw new IllegalArgumentException("eps and mu must be finite and not zero");
    }
    eps = eps.plus(Complex.ZERO);
    mu = mu.plus(Complex.ZERO);
  }

  /** A medium with no dispersion. */
  public Medium(Complex eps, Complex mu) {
    this(eps, mu, Optional.empty());
  }

  /** This medium at one frequency, with no dispersion. */
  public Medium at(Complex omega) {
    return dispersion.isEmpty() ? this : new Medium(dispersion.get().permittivity(omega), mu);
  }

  /** The refractive index, continued from the real axis. */
  public Complex indexAt(Complex omega) {
    return dispersion.isEmpty() ? index() : passiveRoot(at(omega).eps()).times(mu.sqrt());
  }

  /**
   * The square root that is smooth round both halves of the real axis, as ε is below the real ω
   * axis.
   */
  public static Complex passiveRoot(Complex value) {
    Complex root = value.sqrt();
    return root.re() + root.im() < 0 ? root.negate() : root;
  }

  /** A lossless medium that is not magnetic. */
  public static Medium dielectric(double eps) {
    return new Medium(Complex.of(eps), Complex.ONE);
  }

  /** The refractive index √ε √μ, whose imaginary part is not negative in a passive medium. */
  public Complex index() {
    return eps.sqrt().times(mu.sqrt());
  }

  /** Whether the medium neither absorbs nor amplifies. */
  public boolean isLossless() {
    return eps.im() == 0 && mu.im() == 0;
  }

  /** The medium with ε and μ exchanged for TM, in which the formulas for TE hold for H. */
  public Medium seenBy(Polarization polarization) {
    return polarization == Polarization.TM ? new Medium(mu, eps) : this;
  }
}
