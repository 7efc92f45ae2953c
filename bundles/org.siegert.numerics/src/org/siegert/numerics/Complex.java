package org.siegert.numerics;

import org.jspecify.annotations.Nullable;

/**
 * A complex number. Roots and logarithms take the principal branch.
 *
 * @param re the real part
 * @param im the imaginary part
 */
public record Complex(double re, double im) {
  public static final Complex ZERO = new Complex(0, 0);
  public static final Complex ONE = new Complex(1, 0);
  public static final Complex I = new Complex(0, 1);

  /** A real number. */
  public static Complex of(double re) {
    return new Complex(re, 0);
  }

  /** The number exp(i angle). */
  public static Complex phase(double angle) {
    return new Complex(Math.cos(angle), Math.sin(angle));
  }

  /** The sum. */
  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  /** The sum. */
  public Complex plus(double other) {
    return new Complex(re + other, im);
  }

  /** The difference. */
  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  /** The product. */
  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  /** The product. */
  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  /** The product with i. */
  public Complex timesI() {
    return new Complex(-im, re);
  }

  /** The quotient, scaled (Smith, 1962) so that it overflows only where the result does. */
  public Complex dividedBy(Complex other) {
    if (Math.abs(other.re) >= Math.abs(other.im)) {
      double ratio = other.im / other.re;
      double size = other.re + other.im * ratio;
      return new Complex((re + im * ratio) / size, (im - re * ratio) / size);
    }
    double ratio = other.re / other.im;
    double size = other.im + other.re * ratio;
    return new Complex((re * ratio + im) / size, (im * ratio - re) / size);
  }

  /** One over this number. */
  public Complex inverse() {
    return ONE.dividedBy(this);
  }

  /** Minus this number. */
  public Complex negate() {
    return new Complex(-re, -im);
  }

  /** The complex conjugate. */
  public Complex conjugate() {
    return new Complex(re, -im);
  }

  /** The square. */
  public Complex squared() {
    return times(this);
  }

  /** The modulus. */
  public double abs() {
    double square = re * re + im * im;
    return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(re, im);
  }

  /** The argument, from −π to π. */
  public double arg() {
    return Math.atan2(im, re);
  }

  /** The modulus of the difference. */
  public double distanceTo(Complex other) {
    return minus(other).abs();
  }

  /** The square root with a real part that is not negative; +i on the negative real axis. */
  public Complex sqrt() {
    double larger = Math.sqrt((abs() + Math.abs(re)) / 2);
    if (larger == 0) {
      return ZERO;
    }
    double smaller = im / (2 * larger);
    return re >= 0
        ? new Complex(larger, smaller)
        : new Complex(Math.abs(smaller), im < 0 ? -larger : larger);
  }

  /** The exponential. */
  public Complex exp() {
    return phase(im).times(Math.exp(re));
  }

  /** The natural logarithm. */
  public Complex log() {
    return new Complex(Math.log(abs()), arg());
  }

  /** Whether neither part is infinite or NaN. */
  public boolean isFinite() {
    return Double.isFinite(re) && Double.isFinite(im);
  }

  @Override
  public String toString() {
    return re + (im < 0 ? "-" : "+") + Math.abs(im) + "i";
  }

  // Written out, as the generated ones are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Complex z
        && Double.compare(re, z.re) == 0
        && Double.compare(im, z.im) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(re) + Double.hashCode(im);
  }
}
