package org.siegert.fields.diffraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.Chebyshev;

/**
 * What is left of a response once its poles are taken out, over a range between thresholds or at a
 * single frequency. It is smooth, so a few values on each grid give it.
 */
final class Background {
  /** The numbers of nodes that are tried before a range is halved. */
  private static final int FEWEST_NODES = 8;

  private static final int MOST_NODES = 27;

  private final Optional<ChebyshevPanel.Span> span;
  private final double[] frequencies;
  private final int nodes;

  /** For each grid, its Chebyshev coefficients. */
  private final List<List<ComplexMatrix>> series = new ArrayList<>();

  private Background(Optional<ChebyshevPanel.Span> span, double[] frequencies, int nodes) {
    this.span = span;
    this.frequencies = frequencies;
    this.nodes = nodes;
  }

  /** One for each frequency. */
  static Stream<Background> atEach(double[] frequencies) {
    return Arrays.stream(frequencies)
        .mapToObj(omega -> new Background(Optional.empty(), new double[] {omega}, 1));
  }

  /** For some rising frequencies between two thresholds. A few are better solved one by one. */
  static Stream<Background> between(double low, double high, double[] frequencies) {
    if (frequencies.length <= FEWEST_NODES) {
      return atEach(frequencies);
    }
    DoubleUnaryOperator angle =
        omega -> Math.PI / 2 * (new ChebyshevPanel.Span(low, high, 0, Math.PI).placeOf(omega) + 1);
    ChebyshevPanel.Span span =
        new ChebyshevPanel.Span(
            low,
            high,
            angle.applyAsDouble(frequencies[0]),
            angle.applyAsDouble(frequencies[frequencies.length - 1]));
    return Stream.of(new Background(Optional.of(span), frequencies, FEWEST_NODES));
  }

  /** What takes its place if its series does not converge. */
  Stream<Background> refined() {
    ChebyshevPanel.Span own = span.orElseThrow();
    int more = nodes * 3 / 2;
    if (more <= MOST_NODES) {
      return frequencies.length <= more
          ? atEach(frequencies)
          : Stream.of(new Background(span, frequencies, more));
    }
    return Stream.of(true, false)
        .flatMap(
            lower ->
                between(
                    own.low(),
                    own.high(),
                    Arrays.stream(frequencies)
                        .filter(omega -> own.placeOf(omega) < 0 == lower)
                        .toArray()));
  }

  /** Those that it stands for, rising. */
  double[] frequencies() {
    return frequencies;
  }

  double[] nodes() {
    return span.map(
            own ->
                IntStream.range(0, nodes)
                    .mapToDouble(i -> own.omegaAt(Chebyshev.node(i, nodes)))
                    .toArray())
        .orElse(frequencies);
  }

  /** The number of grids that it has values on. */
  int grids() {
    return series.size();
  }

  /** Takes the next grid's values at the nodes. */
  void add(List<ComplexMatrix> values) {
    series.add(Chebyshev.terms(values));
  }

  /** The size of the last terms on the latest grid. */
  double tail() {
    return span.isEmpty() || series.isEmpty()
        ? 0
        : series.get(grids() - 1).subList(nodes - 2, nodes).stream()
            .mapToDouble(ComplexMatrix::largestEntry)
            .max()
            .orElseThrow();
  }

  /** Its value on each grid. */
  List<ComplexMatrix> at(double omega) {
    double place =
        span.map(own -> own.placeOf(Math.max(own.low(), Math.min(own.high(), omega)))).orElse(1.0);
    double[] polynomials = Chebyshev.at(Math.max(-1, Math.min(1, place)), nodes);
    return series.stream()
        .map(terms -> ComplexMatrix.sum(terms, degree -> polynomials[degree]))
        .toList();
  }
}
