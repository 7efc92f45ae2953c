package org.siegert.numerics.matrix;

import java.util.function.UnaryOperator;

/** The costly operations, which have a native and a pure-Java form. None changes its input. */
interface DenseRoutines {
  ComplexMatrix multiply(ComplexMatrix a, ComplexMatrix b);

  /** Overwrites the image. */
  void apply(StagedMap map, double[] vector, double[] image);

  Lu factorise(ComplexMatrix a);

  Eigensystem eigen(ComplexMatrix a, boolean withVectors);

  /** For many products of one matrix with single columns. */
  default UnaryOperator<ComplexMatrix> multiplier(ComplexMatrix a) {
    return a::times;
  }

  /** Room for so many real and imaginary parts. */
  Singles singles(int parts);
}
