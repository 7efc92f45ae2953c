package org.siegert.task.emission;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.GaussRule;

/**
 * The rational function through an odd number of values between −1 and 1, in the barycentric form
 * of Antoulas and Anderson, IMA J. Math. Control Inf. 3, 61 (1986).
 */
final class RationalFit {
  /** A term residue/(t − place). */
  record Term(Complex place, Complex residue) {
    Complex at(double t) {
      return residue.dividedBy(place.negate().plus(t));
    }

    /** Over the whole range. */
    Complex integral() {
      return residue.times(place.plus(-1).dividedBy(place.plus(1)).log());
    }

    /** Whether it is a peak in the range, with at most a given half width. */
    boolean isSharperThan(double width) {
      return Math.abs(place.re()) < 1 && Math.abs(place.im()) < width;
    }

    /**
     * The sum of the axes of the ellipse through it whose foci are the range's ends, which is 1 on
     * the range.
     */
    double remoteness() {
      double major = (place.plus(1).abs() + place.plus(-1).abs()) / 2;
      return major + Math.sqrt(Math.max(0, major * major - 1));
    }
  }

  /** Gauss's rule takes the terms that are more remote than this. */
  private static final double REMOTE = 2;

  private static final List<GaussRule.Sample> RULE = GaussRule.on(-1, 1, 24);

  /** The poles are found as 1/(t − this), so that none is infinite. */
  private static final Complex SHIFT = new Complex(0.3, 3);

  private final double[] nodes;
  private final Complex[] values;
  private final Complex[] weights;
  private final List<Term> terms;

  /** Every other value is a node of the form, and the rest fix its weights. */
  RationalFit(SortedMap<Double, Complex> samples) {
    List<Map.Entry<Double, Complex>> all = List.copyOf(samples.entrySet());
    int degree = (all.size() - 1) / 2;
    this.nodes =
        IntStream.rangeClosed(0, degree).mapToDouble(j -> all.get(2 * j).getKey()).toArray();
    this.values =
        IntStream.rangeClosed(0, degree)
            .mapToObj(j -> all.get(2 * j).getValue())
            .toArray(Complex[]::new);
    ComplexMatrix loewner =
        ComplexMatrix.of(
            degree + 1,
            degree + 1,
            (i, j) ->
                i == degree
                    ? Complex.of(Math.cos(Math.PI * j) + 0.1 * Math.sin(j * j))
                    : all.get(2 * i + 1)
                        .getValue()
                        .minus(values[j])
                        .times(1 / (all.get(2 * i + 1).getKey() - nodes[j])));
    // Values of a lower degree would make the matrix singular.
    for (int i = 0; i < degree; i++) {
      loewner.add(i, i, Complex.of(Math.ulp(values[i].abs()) + 1e-150));
    }
    ComplexMatrix solved = loewner.lu().solve(ComplexMatrix.identity(degree + 1).column(degree));
    this.weights =
        IntStream.rangeClosed(0, degree).mapToObj(j -> solved.get(j, 0)).toArray(Complex[]::new);
    this.terms =
        poles()
            .map(pole -> new Term(pole, residueAt(pole)))
            .filter(term -> term.remoteness() < REMOTE && term.residue().isFinite())
            .toList();
  }

  private Stream<Complex> poles() {
    IntFunction<Complex> image = j -> SHIFT.negate().plus(nodes[j]).inverse();
    Complex sum = Indices.complexSum(nodes.length, j -> weights[j].times(image.apply(j)));
    ComplexMatrix matrix =
        ComplexMatrix.of(
            nodes.length,
            nodes.length,
            (i, j) ->
                weights[i]
                    .times(image.apply(i))
                    .dividedBy(sum)
                    .negate()
                    .plus(i == j ? 1 : 0)
                    .times(image.apply(j)));
    return Double.isFinite(matrix.norm())
        ? matrix.eigenvalues().stream()
            .map(value -> value.inverse().plus(SHIFT))
            .filter(Complex::isFinite)
        : Stream.empty();
  }

  private Complex sum(Complex t, BiFunction<Integer, Complex, Complex> factor) {
    Complex sum = Complex.ZERO;
    for (int j = 0; j < nodes.length; j++) {
      Complex inverse = t.plus(-nodes[j]).inverse();
      sum = sum.plus(weights[j].times(inverse).times(factor.apply(j, inverse)));
    }
    return sum;
  }

  private Complex residueAt(Complex pole) {
    return sum(pole, (j, inverse) -> values[j])
        .dividedBy(sum(pole, (j, inverse) -> inverse.negate()));
  }

  /** Those whose poles are near the range. */
  List<Term> terms() {
    return terms;
  }

  /** The integral of all but those terms. */
  Complex smoothIntegral() {
    Complex integral = Complex.ZERO;
    for (GaussRule.Sample sample : RULE) {
      Complex t = Complex.of(sample.position());
      Complex whole =
          sum(t, (j, inverse) -> values[j]).dividedBy(sum(t, (j, inverse) -> Complex.ONE));
      integral =
          integral.plus(
              terms.stream()
                  .map(term -> term.at(t.re()))
                  .reduce(whole, Complex::minus)
                  .times(sample.weight()));
    }
    return integral;
  }
}
