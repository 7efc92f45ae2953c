package org.siegert.numerics.internal;

import org.siegert.numerics.Complex;

/**
 * The even and odd solutions of u″ + q²u = 0 at one height, both entire in q². They are divided by
 * exp(|Im qz|), so that a layer of any thickness stays in range.
 *
 * @param cos cos(qz), scaled
 * @param sinOverQ sin(qz)/q, scaled
 * @param logScale the logarithm of the factor that was taken out
 */
public record StandingWave(Complex cos, Complex sinOverQ, double logScale) {
  public static StandingWave at(Complex qSquared, double z) {
    Complex q = qSquared.sqrt();
    Complex phase = q.times(z);
    double growth = Math.abs(phase.im());
    double sinh = -Math.expm1(-2 * growth) / 2;
    double cosh = 1 - sinh;
    double signedSinh = Math.copySign(sinh, phase.im());
    double cos = Math.cos(phase.re());
    double sin = Math.sin(phase.re());
    Complex sinOverQ =
        q.abs() == 0 ? Complex.of(z) : new Complex(sin * cosh, cos * signedSinh).dividedBy(q);
    return new StandingWave(new Complex(cos * cosh, -sin * signedSinh), sinOverQ, growth);
  }

  /** At a share of the way to a face, but scaled as at the face. */
  public static StandingWave inside(Complex qSquared, double face, double share) {
    StandingWave atFace = at(qSquared, face);
    if (share == 1) {
      return atFace;
    }
    StandingWave here = at(qSquared, share * face);
    double factor = Math.exp(here.logScale - atFace.logScale);
    return new StandingWave(here.cos.times(factor), here.sinOverQ.times(factor), atFace.logScale);
  }

  /** The same solutions at their true size. */
  public StandingWave unscaled() {
    double factor = Math.exp(logScale);
    return new StandingWave(cos.times(factor), sinOverQ.times(factor), 0);
  }
}
