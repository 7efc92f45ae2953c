package org.siegert.numerics.matrix;

/** What solves with a square matrix A, exactly or roughly. */
public interface Inverse {
  /** A⁻¹ B. */
  ComplexMatrix solve(ComplexMatrix b);

  /** B A⁻¹. */
  ComplexMatrix divide(ComplexMatrix b);
}
