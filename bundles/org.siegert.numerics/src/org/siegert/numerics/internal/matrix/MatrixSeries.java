package org.siegert.numerics.internal.matrix;

import java.util.List;

/** Matrices of one size, kept so that their linear combinations are quick: the loops vectorise. */
public final class MatrixSeries {
  private final int rows;
  private final int columns;
  private final double[][] real;
  private final double[][] imaginary;

  public MatrixSeries(List<ComplexMatrix> terms) {
    rows = terms.get(0).rows();
    columns = terms.get(0).columns();
    real = new double[terms.size()][rows * columns];
    imaginary = new double[terms.size()][rows * columns];
    for (int term = 0; term < real.length; term++) {
      double[] data = terms.get(term).data();
      for (int i = 0; i < rows * columns; i++) {
        real[term][i] = data[2 * i];
        imaginary[term][i] = data[2 * i + 1];
      }
    }
  }

  /** Takes a factor for each term, as its real and its imaginary part. */
  public ComplexMatrix sum(double[] factors) {
    double[] re = new double[rows * columns];
    double[] im = new double[rows * columns];
    for (int term = 0; term < real.length; term++) {
      add(re, factors[2 * term], real[term], -factors[2 * term + 1], imaginary[term]);
      add(im, factors[2 * term], imaginary[term], factors[2 * term + 1], real[term]);
    }
    double[] data = new double[2 * re.length];
    for (int i = 0; i < re.length; i++) {
      data[2 * i] = re[i];
      data[2 * i + 1] = im[i];
    }
    return new ComplexMatrix(rows, columns, data);
  }

  private static void add(double[] sum, double a, double[] x, double b, double[] y) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * x[i] + b * y[i];
    }
  }
}
