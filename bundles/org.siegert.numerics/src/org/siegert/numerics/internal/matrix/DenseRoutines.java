package org.siegert.numerics.internal.matrix;

/**
 * The three costly operations, which have a native and a pure-Java form. None changes its input.
 */
interface DenseRoutines {
  ComplexMatrix multiply(ComplexMatrix a, ComplexMatrix b);

  Lu factorise(ComplexMatrix a);

  Eigensystem eigen(ComplexMatrix a, boolean withVectors);
}
