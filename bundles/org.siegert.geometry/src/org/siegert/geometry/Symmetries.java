package org.siegert.geometry;

import org.siegert.core.model.Lattice;
import org.siegert.core.model.Point;

/**
 * The symmetries of a stack, read from its Fourier coefficients, so that they are found however it
 * was drawn.
 */
public sealed interface Symmetries permits GratingSymmetries, LatticeSymmetries {
  static Symmetries of(Stack stack) {
    return stack.lattice() instanceof Lattice.Planar planar
        ? LatticeSymmetries.of(stack, PlaneLattice.of(planar))
        : GratingSymmetries.of(stack);
  }

  /** Whether the middle plane is a mirror. */
  boolean zMirror();

  /** The origin of all Fourier series. */
  Point origin();

  /** Whether any two orders are coupled. */
  boolean isPatterned();

  /** The harmonics of the highest Fourier order that stands out above those before it. */
  int leadingOrder();
}
