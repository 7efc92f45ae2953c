package org.siegert.numerics.matrix;

import org.siegert.numerics.Complex;
import org.siegert.numerics.support.LogProduct;

/**
 * The LU factors of a square matrix A. A singular matrix is no error: root finding aims at one. Its
 * determinant's logarithm is then very negative, and solutions very large.
 */
public abstract class Lu implements Inverse {
  /** Stands in for a pivot that is exactly zero, as a share of the matrix's largest entry. */
  static final double ZERO_PIVOT = 1e-30;

  /** A logarithm of det A, on no particular branch. */
  public abstract Complex logDeterminant();

  static Complex logProduct(ComplexMatrix factors, boolean negated) {
    LogProduct product = new LogProduct();
    product.multiply(negated ? -1 : 1, 0);
    double[] data = factors.data();
    for (int at = 0; at < data.length; at += 2 * factors.rows() + 2) {
      product.multiply(data[at], data[at + 1]);
    }
    return product.log();
  }

  static double zeroPivotOf(ComplexMatrix matrix) {
    double largest = matrix.largestEntry();
    return ZERO_PIVOT * (largest > 0 ? largest : 1);
  }
}
