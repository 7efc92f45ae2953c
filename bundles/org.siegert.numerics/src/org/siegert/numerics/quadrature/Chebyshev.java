package org.siegert.numerics.quadrature;

import java.util.List;
import java.util.stream.IntStream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * Series of the polynomials Tₙ(x) = cos(n arccos x), from values at the zeros of the first that is
 * left out.
 */
public final class Chebyshev {
  private Chebyshev() {}

  /** One of so many nodes, which fall from near 1 to near −1. */
  public static double node(int place, int nodes) {
    return atNode(1, place, nodes);
  }

  /**
   * T of a degree there. The angle is reduced as a whole number, so that high degrees keep their
   * digits.
   */
  public static double atNode(int degree, int place, int nodes) {
    return Math.cos(Math.PI * ((2 * place + 1) * degree % (4 * nodes)) / (2 * nodes));
  }

  /** The weight of the value at a node in the coefficient of a degree. */
  public static double weight(int degree, int place, int nodes) {
    return atNode(degree, place, nodes) * (degree == 0 ? 1 : 2) / nodes;
  }

  /** T of the first so many degrees at a place. */
  public static double[] at(double x, int terms) {
    double[] values = new double[terms];
    for (int n = 0; n < terms; n++) {
      values[n] = n == 0 ? 1 : n == 1 ? x : 2 * x * values[n - 1] - values[n - 2];
    }
    return values;
  }

  /** The same at a complex place, as a column. */
  public static ComplexMatrix at(Complex x, int terms) {
    ComplexMatrix values = new ComplexMatrix(terms, 1);
    for (int n = 0; n < terms; n++) {
      values.set(
          n,
          0,
          n == 0
              ? Complex.ONE
              : n == 1 ? x : x.times(values.get(n - 1, 0)).times(2).minus(values.get(n - 2, 0)));
    }
    return values;
  }

  /** The coefficients of a matrix, from its values at the nodes. */
  public static List<ComplexMatrix> terms(List<ComplexMatrix> values) {
    return IntStream.range(0, values.size())
        .mapToObj(degree -> ComplexMatrix.sum(values, i -> weight(degree, i, values.size())))
        .toList();
  }

  /**
   * Bernstein's parameter, which is 1 from −1 to 1. The terms of a series fall by this factor for a
   * singularity there, and the polynomials grow by it.
   */
  public static double remoteness(Complex x) {
    double major = (x.plus(1).abs() + x.plus(-1).abs()) / 2;
    return major + Math.sqrt(Math.max(0, major * major - 1));
  }

  /** That of T from −1 to 1. */
  public static double integral(int degree) {
    return degree % 2 == 1 ? 0 : 2.0 / (1 - degree * degree);
  }
}
