package org.siegert.core.model;

import org.siegert.numerics.Complex;

/**
 * An isotropic medium. One that absorbs has a positive imaginary part.
 *
 * @param eps the relative permittivity
 * @param mu the relative permeability
 */
public record Medium(Complex eps, Complex mu) {
  public static final Medium VACUUM = dielectric(1);

  /** Checks the values, and drops the sign of a zero, so that equal media compare equal. */
  public Medium {
    if (!eps.isFinite() || !mu.isFinite() || eps.abs() == 0 || mu.abs() == 0) {
      throw new IllegalArgumentException("eps and mu must be finite and not zero");
    }
    eps = eps.plus(Complex.ZERO);
    mu = mu.plus(Complex.ZERO);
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
