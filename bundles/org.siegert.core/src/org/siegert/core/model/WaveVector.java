package org.siegert.core.model;

/**
 * A wave vector in the plane of the layers, in radians per length unit.
 *
 * @param x along the period
 * @param y along the grooves
 */
public record WaveVector(double x, double y) {
  /** The wave vector with these components. */
  public static WaveVector of(Point k) {
    return new WaveVector(k.x(), k.y());
  }

  /** As a vector to calculate with. */
  public Point vector() {
    return new Point(x, y);
  }

  /** The modulus. */
  public double length() {
    return Math.hypot(x, y);
  }
}
