package org.siegert.numerics.internal.matrix;

import java.util.function.IntFunction;
import org.siegert.numerics.Complex;

/**
 * The LU factors of a square matrix A. A singular matrix is no error: root finding aims at one. Its
 * determinant's logarithm is then very negative, and solutions very large.
 */
public abstract class Lu {
  /** Stands in for a pivot that is exactly zero, as a share of the matrix's largest entry. */
  static final double ZERO_PIVOT = 1e-30;

  /** A⁻¹ B. */
  public abstract ComplexMatrix solve(ComplexMatrix b);

  /** B A⁻¹. */
  public abstract ComplexMatrix divide(ComplexMatrix b);

  /** A logarithm of det A, on no particular branch. */
  public abstract Complex logDeterminant();

  static Complex logProduct(int count, IntFunction<Complex> pivots, boolean negated) {
    Complex product = Complex.of(negated ? -1 : 1);
    long exponent = 0;
    for (int i = 0; i < count; i++) {
      product = product.times(pivots.apply(i));
      int shift = Math.getExponent(Math.abs(product.re()) + Math.abs(product.im()));
      product = product.times(Math.scalb(1.0, -shift));
      exponent += shift;
    }
    return product.log().plus(exponent * Math.log(2));
  }

  static double zeroPivotOf(ComplexMatrix matrix) {
    double largest = matrix.largestEntry();
    return ZERO_PIVOT * (largest > 0 ? largest : 1);
  }
}
