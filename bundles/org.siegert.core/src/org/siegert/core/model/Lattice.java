package org.siegert.core.model;

/** How a structure repeats in its plane. */
public sealed interface Lattice {
  /**
   * Periodic along x and unchanging along y.
   *
   * @param period the length of the cell
   */
  record Grating(double period) implements Lattice {
    /** Checks that the period is positive. */
    public Grating {
      if (!(period > 0) || Double.isInfinite(period)) {
        throw new IllegalArgumentException("the period must be positive");
      }
    }
  }

  /**
   * Periodic in two directions.
   *
   * @param a the first lattice vector
   * @param b the second
   */
  record Planar(Point a, Point b) implements Lattice {
    /** Checks that the vectors span the plane. */
    public Planar {
      if (!(Math.abs(a.cross(b)) > 1e-3 * Math.hypot(a.x(), a.y()) * Math.hypot(b.x(), b.y()))) {
        throw new IllegalArgumentException("the lattice vectors are parallel, or nearly so");
      }
    }
  }

  /** The period, or the length of the first lattice vector. */
  default double period() {
    Point a = ((Planar) this).a();
    return Math.hypot(a.x(), a.y());
  }
}
