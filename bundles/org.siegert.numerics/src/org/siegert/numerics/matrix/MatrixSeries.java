package org.siegert.numerics.matrix;

import java.util.List;
import java.util.function.UnaryOperator;

/** Matrices of one size, kept so that their linear combinations are quick. */
public final class MatrixSeries {
  private final int rows;
  private final int columns;
  private final int count;
  private final UnaryOperator<ComplexMatrix> product;

  public MatrixSeries(List<ComplexMatrix> terms) {
    rows = terms.get(0).rows();
    columns = terms.get(0).columns();
    count = terms.size();
    product =
        Algebra.routines()
            .multiplier(ComplexMatrix.beside(rows, terms).reshape(rows * columns, terms.size()));
  }

  /** Takes a factor for each term, as its real and its imaginary part. */
  public ComplexMatrix sum(double[] factors) {
    return product.apply(new ComplexMatrix(factors.length / 2, 1, factors)).reshape(rows, columns);
  }

  public int terms() {
    return count;
  }
}
