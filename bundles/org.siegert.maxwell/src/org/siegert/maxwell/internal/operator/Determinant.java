package org.siegert.maxwell.internal.operator;

import org.siegert.maxwell.internal.sector.Sheet;
import org.siegert.numerics.Complex;

/** An analytic function of frequency whose zeros are the modes of one sector. Thread-safe. */
@FunctionalInterface
public interface Determinant {
  /** Its logarithm, on any branch. */
  Complex log(Complex omega, Sheet sheet);
}
