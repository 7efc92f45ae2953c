package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.Chebyshev;

/**
 * A matrix as a Chebyshev series in the place along a {@link Stretch} and in ω.
 *
 * @param terms by their degree in the place, and then in ω
 */
record DoubleSeries(List<List<ComplexMatrix>> terms) {
  static DoubleSeries zero(int size) {
    return constant(new ComplexMatrix(size, size));
  }

  static DoubleSeries constant(ComplexMatrix value) {
    return new DoubleSeries(List.of(List.of(value)));
  }

  /** Takes the values at each place's nodes. */
  static DoubleSeries through(List<List<ComplexMatrix>> values) {
    List<List<ComplexMatrix>> inOmega = values.stream().map(Chebyshev::terms).toList();
    return new DoubleSeries(
        IntStream.range(0, values.size())
            .mapToObj(
                degree ->
                    weighted(inOmega, place -> Chebyshev.weight(degree, place, values.size())))
            .toList());
  }

  private static List<ComplexMatrix> weighted(
      List<List<ComplexMatrix>> series, IntToDoubleFunction weights) {
    ComplexMatrix none = series.get(0).get(0).times(Complex.ZERO);
    return IntStream.range(0, series.stream().mapToInt(List::size).max().orElseThrow())
        .mapToObj(
            degree ->
                ComplexMatrix.sum(
                    series.stream()
                        .map(own -> degree < own.size() ? own.get(degree) : none)
                        .toList(),
                    weights))
        .toList();
  }

  /** Takes one or more, and a weight for each. */
  static DoubleSeries sum(List<DoubleSeries> all, IntToDoubleFunction weights) {
    List<ComplexMatrix> none = List.of(all.get(0).terms.get(0).get(0).times(Complex.ZERO));
    return new DoubleSeries(
        IntStream.range(0, all.stream().mapToInt(one -> one.terms.size()).max().orElseThrow())
            .mapToObj(
                degree ->
                    weighted(
                        all.stream()
                            .map(one -> degree < one.terms.size() ? one.terms.get(degree) : none)
                            .toList(),
                        weights))
            .toList());
  }

  DoubleSeries plus(DoubleSeries other) {
    return sum(List.of(this, other), any -> 1);
  }

  /** The series in ω at a place. */
  List<ComplexMatrix> at(double place) {
    double[] polynomials = Chebyshev.at(place, terms.size());
    return weighted(terms, degree -> polynomials[degree]);
  }

  /** The same, as a series that does not depend on the place. */
  DoubleSeries only(double place) {
    return new DoubleSeries(List.of(at(place)));
  }

  /** Its value at a place along the stretch and one in ω. */
  ComplexMatrix at(double place, double inOmega) {
    List<ComplexMatrix> series = at(place);
    double[] polynomials = Chebyshev.at(inOmega, series.size());
    return ComplexMatrix.sum(series, degree -> polynomials[degree]);
  }

  /** The same polynomial as a series over another span. A part of a span is one point's own. */
  DoubleSeries over(Span own, Span other) {
    return own == other
        ? this
        : through(
            List.of(
                Arrays.stream(other.nodes(terms.get(0).size()))
                    .mapToObj(omega -> at(0, own.placeOf(omega)))
                    .toList()));
  }

  ComplexMatrix first() {
    return terms.get(0).get(0);
  }

  ComplexMatrix lastInOmega() {
    return terms.get(0).get(terms.get(0).size() - 1);
  }

  ComplexMatrix lastInThePlace() {
    return terms.get(terms.size() - 1).get(0);
  }

  /**
   * A guess at the first terms that it leaves out, from the factors by which its terms fall. The
   * place's is not let vanish at its nodes.
   */
  DoubleSeries lacking(double inOmega, double inThePlace) {
    List<ComplexMatrix> next =
        new ArrayList<>(Collections.nCopies(terms.get(0).size(), first().times(Complex.ZERO)));
    next.set(0, lastInThePlace().times(Complex.of(inThePlace)));
    next.add(lastInOmega().times(Complex.of(inOmega)));
    return new DoubleSeries(List.of(next));
  }
}
