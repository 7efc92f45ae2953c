package org.siegert.core.model;

/**
 * A wave vector in the plane of the layers, in radians per length unit.
 *
 * @param x along the period
 * @param y along the grooves
 */
public record WaveVector(double x, double y) {
  /** The modulus. */
  public double length() {
    return Math.hypot(x, y);
  }
}
