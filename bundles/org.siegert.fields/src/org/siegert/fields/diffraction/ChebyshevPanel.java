package org.siegert.fields.diffraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.MatrixSeries;
import org.siegert.numerics.quadrature.Chebyshev;

/**
 * Diffraction over a range of frequencies between thresholds, from a few dozen exact values.
 *
 * <p>An amplitude has a pole at every mode, however narrow, but times the operator's determinant it
 * has none. So that product and the determinant are interpolated, each by a Chebyshev series, and
 * no line can slip between the nodes. The series' last terms bound the error at each frequency.
 */
public final class ChebyshevPanel {
  /** The number of exact values. */
  public static final int NODES = 48;

  /** So many of the last terms must be rounding, which is this share of the largest value. */
  private static final int SPARE_TERMS = 4;

  static final double ROUNDING = 1e-13;

  /** The terms of the trend of the determinant's modulus. */
  private static final int TREND = 3;

  /**
   * An exact value.
   *
   * @param diffractions one for each polarisation
   * @param logDeterminant of a function that is zero at the modes
   */
  public record Sample(List<Diffraction> diffractions, Complex logDeterminant) {}

  /**
   * A part of the range between two thresholds. Its variable is an angle, in which the square roots
   * at both thresholds are smooth.
   *
   * @param low the lower threshold, or the spectrum's end
   * @param high the upper
   * @param from the angle at which this part begins, from 0 to π
   * @param to that at which it ends
   */
  public record Span(double low, double high, double from, double to) {
    double omegaAt(double x) {
      return low + (high - low) * Math.pow(Math.sin((from + (to - from) * (x + 1) / 2) / 2), 2);
    }

    /** From −1 to 1 in this part. */
    public double placeOf(double omega) {
      return 2
              * (2 * Math.atan2(Math.sqrt(omega - low), Math.sqrt(high - omega)) - from)
              / (to - from)
          - 1;
    }

    public List<Span> halves() {
      return List.of(
          new Span(low, high, from, (from + to) / 2), new Span(low, high, (from + to) / 2, to));
    }
  }

  private final Span span;
  private final List<List<Diffraction.Wave>> waves;

  /** Of a column: the determinant, and then each wave's amplitude times that and its weight. */
  private final MatrixSeries series;

  private final double tail;

  /** The errors of the exact values. */
  private final double[] errors;

  private ChebyshevPanel(Span span, List<Sample> samples, ComplexMatrix terms, double tail) {
    this.errors =
        samples.stream()
            .mapToDouble(
                sample ->
                    sample.diffractions().stream().mapToDouble(Diffraction::error).max().orElse(0))
            .toArray();
    this.span = span;
    this.waves = wavesOf(samples.get(0));
    this.series =
        new MatrixSeries(
            IntStream.range(0, NODES).mapToObj(j -> terms.block(0, j, terms.rows(), 1)).toList());
    this.tail = tail;
  }

  /** Nothing, if the series have not converged. */
  public static Optional<ChebyshevPanel> of(Span span, DoubleFunction<Sample> exact) {
    List<Sample> samples =
        IntStream.range(0, NODES)
            .mapToObj(i -> exact.apply(span.omegaAt(Chebyshev.node(i, NODES))))
            .toList();
    List<List<Diffraction.Wave>> waves = wavesOf(samples.get(0));
    ComplexMatrix transform =
        ComplexMatrix.of(
            NODES, NODES, (i, degree) -> Complex.of(Chebyshev.weight(degree, i, NODES)));
    ComplexMatrix growth =
        ComplexMatrix.of(1, NODES, (row, i) -> Complex.of(samples.get(i).logDeterminant().re()))
            .times(transform);
    ComplexMatrix values =
        new ComplexMatrix(1 + 2 * waves.stream().mapToInt(List::size).sum(), NODES);
    for (int i = 0; i < NODES; i++) {
      List<Diffraction.Wave> here = wavesOf(samples.get(i)).stream().flatMap(List::stream).toList();
      if (1 + 2 * here.size() != values.rows()
          || here.stream().filter(Diffraction.Wave::open).count()
              != waves.stream().flatMap(List::stream).filter(Diffraction.Wave::open).count()) {
        return Optional.empty();
      }
      // Any smooth factor may be taken out, and without its trend the determinant stays in range.
      Complex log = samples.get(i).logDeterminant();
      for (int degree = 0; degree < TREND; degree++) {
        log = log.minus(growth.get(0, degree).times(Chebyshev.atNode(degree, i, NODES)));
      }
      Complex determinant = log.exp();
      values.set(0, i, determinant);
      for (int j = 0; j < here.size(); j++) {
        values.set(1 + 2 * j, i, here.get(j).amplitude().times(determinant));
        values.set(2 + 2 * j, i, Complex.of(here.get(j).weight()));
      }
    }
    ComplexMatrix terms = values.times(transform);
    double tail = terms.block(0, NODES - SPARE_TERMS, terms.rows(), SPARE_TERMS).largestEntry();
    return tail < ROUNDING * values.largestEntry()
        ? Optional.of(new ChebyshevPanel(span, samples, terms, tail))
        : Optional.empty();
  }

  private static List<List<Diffraction.Wave>> wavesOf(Sample sample) {
    return sample.diffractions().stream().map(Diffraction::waves).toList();
  }

  /**
   * For each polarisation. Nothing beyond the outer nodes, or where the error may exceed what is
   * allowed.
   */
  public Optional<List<Diffraction>> at(double omega, double allowed) {
    double x = span.placeOf(omega);
    double[] factors = new double[2 * NODES];
    double[] polynomials = Chebyshev.at(x, NODES);
    for (int degree = 0; degree < NODES; degree++) {
      factors[2 * degree] = polynomials[degree];
    }
    ComplexMatrix values = series.sum(factors);
    Complex inverse = values.get(0, 0).inverse();
    // The last terms are the rounding that each of them has.
    double error =
        NODES * tail * inverse.abs()
            + errors[Math.min(NODES - 1, (int) (Math.acos(x) / Math.PI * NODES))];
    if (!(Math.abs(x) <= Chebyshev.node(0, NODES) && error <= allowed)) {
      return Optional.empty();
    }
    List<Diffraction> diffractions = new ArrayList<>();
    int row = 1;
    for (List<Diffraction.Wave> own : waves) {
      List<Diffraction.Wave> now = new ArrayList<>(own.size());
      for (Diffraction.Wave wave : own) {
        now.add(
            new Diffraction.Wave(
                wave.order(),
                wave.transmitted(),
                wave.field(),
                wave.open(),
                values.get(row, 0).times(inverse),
                values.get(row + 1, 0).re()));
        row += 2;
      }
      diffractions.add(new Diffraction(now, error));
    }
    return Optional.of(diffractions);
  }
}
