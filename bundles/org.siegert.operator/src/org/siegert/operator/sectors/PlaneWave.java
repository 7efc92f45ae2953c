package org.siegert.operator.sectors;

import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;

/**
 * One polarisation of one diffraction order. Its axes are p along the in-plane wave vector, s = z ×
 * p, and z. Its unknown u is E_s for TE, and iH_s for TM.
 *
 * @param order its diffraction order
 * @param wavevector k + mG, which is complex where k follows a complex frequency
 * @param field TE or TM
 * @param heading its p, if it has no momentum
 */
public record PlaneWave(Harmonic order, Vector wavevector, Polarization field, Point heading) {
  /**
   * A vector in the plane of the layers.
   *
   * @param x along the period
   * @param y along the grooves
   */
  public record Vector(Complex x, Complex y) {
    public static final Vector ZERO = new Vector(Complex.ZERO, Complex.ZERO);

    public static Vector of(Point real) {
      return new Vector(Complex.of(real.x()), Complex.of(real.y()));
    }

    public Point real() {
      return new Point(x.re(), y.re());
    }

    /** With no conjugate, so that it is analytic. */
    public Complex dot(Vector other) {
      return x.times(other.x).plus(y.times(other.y));
    }
  }

  /** exp(i(k + G)·r). */
  public Complex phaseAt(Point place) {
    return wavevector.dot(Vector.of(place)).timesI().exp();
  }

  /** The in-plane momentum P. */
  public Complex momentum() {
    if (wavevector.y().abs() == 0) {
      return wavevector.x().re() < 0 ? wavevector.x().negate() : wavevector.x();
    }
    return wavevector.dot(wavevector).sqrt();
  }

  /** The unit vector p. */
  public Vector along() {
    if (wavevector.x().abs() == 0 && wavevector.y().abs() == 0) {
      return Vector.of(heading);
    }
    if (wavevector.y().abs() == 0) {
      return new Vector(Complex.of(wavevector.x().re() < 0 ? -1 : 1), Complex.ZERO);
    }
    return new Vector(wavevector.x().dividedBy(momentum()), wavevector.y().dividedBy(momentum()));
  }

  /** The unit vector s. */
  public Vector across() {
    Vector along = along();
    return new Vector(along.y().negate(), along.x());
  }

  /** The sign with which the mirror x → −x turns this wave's u into its image's; H is axial. */
  double mirrorSign(PlaneWave image) {
    double overlap =
        across().y().times(image.across().y()).minus(across().x().times(image.across().x())).re();
    return Math.signum(overlap) * (field == Polarization.TE ? 1 : -1);
  }
}
