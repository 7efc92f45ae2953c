package org.siegert.maxwell.internal.operator;

import org.siegert.maxwell.internal.sector.Sheet;
import org.siegert.numerics.internal.zeros.LogFunction;

/** An analytic function of frequency whose zeros are the modes of one sector. Thread-safe. */
@FunctionalInterface
public interface Determinant {
  /** Its logarithm on a sheet, on any branch. */
  LogFunction on(Sheet sheet);
}
