package org.siegert.task.emission;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.siegert.numerics.Complex;
import org.siegert.numerics.quadrature.Chebyshev;

/**
 * Integrates powers whose poles are known, as a polynomial and a line of Fano's shape for each
 * pole, by least squares.
 */
final class PeakFit {
  private PeakFit() {}

  /**
   * Takes the values between −1 and 1, and the half width below which a peak has been taken out of
   * them, all but its odd part.
   */
  static Power integral(
      SortedMap<Double, Power> samples, List<RationalFit.Term> terms, double sharp) {
    List<DoubleUnaryOperator> shapes = new ArrayList<>();
    List<Double> integrals = new ArrayList<>();
    for (RationalFit.Term term : terms) {
      RationalFit.Term unit = new RationalFit.Term(term.place(), Complex.ONE);
      shapes.add(t -> unit.at(t).re());
      integrals.add(unit.integral().re());
      if (!term.isSharperThan(sharp)) {
        shapes.add(t -> unit.at(t).im());
        integrals.add(unit.integral().im());
      }
    }
    int polynomials = Math.max(1, (int) Math.ceil(0.8 * (samples.size() - shapes.size())));
    for (int n = 0; n < polynomials; n++) {
      int degree = n;
      shapes.add(t -> Chebyshev.at(t, degree + 1)[degree]);
      integrals.add(Chebyshev.integral(n));
    }
    RealMatrix matrix = MatrixUtils.createRealMatrix(samples.size(), shapes.size());
    RealMatrix values = MatrixUtils.createRealMatrix(samples.size(), 2);
    int row = 0;
    for (Map.Entry<Double, Power> sample : samples.entrySet()) {
      RealVector own =
          MatrixUtils.createRealVector(
              shapes.stream().mapToDouble(shape -> shape.applyAsDouble(sample.getKey())).toArray());
      // A value on a peak is large, and must not outweigh the others.
      double weight = 1 / own.getNorm();
      matrix.setRowVector(row, own.mapMultiply(weight));
      values.setRow(
          row++, new double[] {weight * sample.getValue().up(), weight * sample.getValue().down()});
    }
    double[] sums =
        new SingularValueDecomposition(matrix)
            .getSolver()
            .solve(values)
            .preMultiply(integrals.stream().mapToDouble(x -> x).toArray());
    return new Power(sums[0] + sums[1], sums[0], sums[1], 0);
  }
}
