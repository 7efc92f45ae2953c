package org.siegert.core.model;

/**
 * A place or a displacement in the plane of the layers.
 *
 * @param x in the project's length unit
 * @param y likewise
 */
public record Point(double x, double y) {
  public static final Point ORIGIN = new Point(0, 0);
}
