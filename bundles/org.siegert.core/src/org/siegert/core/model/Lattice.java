package org.siegert.core.model;

/** How a structure repeats in its plane. More kinds may be added. */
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
}
