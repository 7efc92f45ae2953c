package org.siegert.numerics.quadrature;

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

  /** That of T from −1 to 1. */
  public static double integral(int degree) {
    return degree % 2 == 1 ? 0 : 2.0 / (1 - degree * degree);
  }
}
