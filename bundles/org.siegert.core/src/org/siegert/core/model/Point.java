package org.siegert.core.model;

import org.jspecify.annotations.Nullable;
import org.siegert.numerics.Complex;

/**
 * A vector in a plane: a place, a displacement or a direction.
 *
 * @param x in the project's length unit, if it is a place in a structure
 * @param y likewise
 */
public record Point(double x, double y) {
  public static final Point ORIGIN = new Point(0, 0);
  public static final Point ALONG_X = new Point(1, 0);
  public static final Point ALONG_Y = new Point(0, 1);

  /** The unit vector at an angle from x, in radians. */
  public static Point direction(double angle) {
    return new Point(Math.cos(angle), Math.sin(angle));
  }

  /** Where a number lies in the complex plane. */
  public static Point of(Complex number) {
    return new Point(number.re(), number.im());
  }

  /** The number that lies here in the complex plane. */
  public Complex complex() {
    return new Complex(x, y);
  }

  /** The sum. */
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  /** The difference. */
  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  /** The multiple. */
  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** The opposite vector. */
  public Point negate() {
    return new Point(-x, -y);
  }

  /** The scalar product. */
  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  /** The scalar product with a field that has these components. */
  public Complex dot(Complex alongX, Complex alongY) {
    return alongX.times(x).plus(alongY.times(y));
  }

  /** The signed area that the two span, positive if the other lies to the left. */
  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  /** The length. */
  public double length() {
    double square = x * x + y * y;
    return square > 1e-290 && square < 1e290 ? Math.sqrt(square) : Math.hypot(x, y);
  }

  /** The length of the difference. */
  public double distanceTo(Point other) {
    return minus(other).length();
  }

  /** The vector of length 1 along it. */
  public Point unit() {
    return times(1 / length());
  }

  /** The angle from x, from −π to π. */
  public double angle() {
    return Math.atan2(y, x);
  }

  /** Turned anticlockwise by a right angle. */
  public Point quarterTurn() {
    return new Point(-y, x);
  }

  /** Turned by the angle of a direction, and stretched by its length. */
  public Point turnedBy(Point direction) {
    return new Point(x * direction.x - y * direction.y, x * direction.y + y * direction.x);
  }

  /** Undoes {@link #turnedBy}. For a unit vector that gives the parts along it and to its left. */
  public Point relativeTo(Point direction) {
    return of(complex().dividedBy(direction.complex()));
  }

  /** The image in the x axis. */
  public Point mirrored() {
    return new Point(x, -y);
  }

  /** Whether neither part is infinite or NaN. */
  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }

  // Written out, as the generated ones are slow to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Point point
        && Double.compare(x, point.x) == 0
        && Double.compare(y, point.y) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(x) + Double.hashCode(y);
  }
}
