package org.siegert.numerics.internal.zeros;

import java.util.List;
import org.siegert.numerics.Complex;

/** An analytic function, given by its logarithm so that a large determinant stays in range. */
@FunctionalInterface
public interface LogFunction {
  /** The logarithm of the function at a point, on any branch. */
  Complex logAt(Complex z);

  /** This function divided by (z − zero) for each of the given zeros. */
  default LogFunction deflatedBy(List<Complex> zeros) {
    List<Complex> divisors = List.copyOf(zeros);
    return z -> {
      Complex log = logAt(z);
      Complex product = Complex.ONE;
      for (Complex zero : divisors) {
        product = product.times(z.minus(zero));
        double size = Math.abs(product.re()) + Math.abs(product.im());
        if (size > 1e100 || size < 1e-100) {
          log = log.minus(product.log());
          product = Complex.ONE;
        }
      }
      return log.minus(product.log());
    };
  }
}
