package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Dispersion;
import org.siegert.core.model.Window;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.MatrixSeries;
import org.siegert.numerics.quadrature.Chebyshev;
import org.siegert.operator.Scene;

/**
 * The real frequencies over which a condensed matrix is a Chebyshev series. The series also serves
 * below the axis, as far as the window goes.
 *
 * @param momentum waves with less than this are retained, so that the others resonate well beyond
 *     the window
 * @param decay the factor by which each term is then smaller than the one before, at the window's
 *     worst corner
 * @param corner the factor by which each polynomial grows there
 * @param fewestNodes those that the materials' own dispersion needs
 * @param allowed the share of a frequency that the series and the iterations may leave
 */
record Span(
    double centre,
    double halfWidth,
    double momentum,
    double decay,
    double corner,
    int fewestNodes,
    double allowed) {
  /** The search looks so far beyond the window, as a share of the frequency. */
  static final double MARGIN = 0.025;

  /**
   * The least factor between the frequencies at which the eliminated waves resonate and the
   * window's.
   */
  private static final double LEAST_GAP = 1.25;

  private static final double LARGEST_GAP = 2;

  /**
   * That gap holds even for the densest medium alone. A pattern also has others, and its true gap
   * is wider by about this factor.
   */
  private static final double USUAL_GAP = 1.15;

  /** A series that falls more slowly than this costs more than further amplitudes do. */
  private static final double SLOWEST_DECAY = 0.4;

  private static final int MOST_NODES = 14;

  /**
   * The limit multiplies an error by about five, and that must stay small beside the grids' own.
   */
  private static final double SHARE_OF_TOLERANCE = 0.05;

  private static final double LOOSEST_TOLERANCE = 1e-3;

  /** Far above that, as in a preview, this share of the tolerance stands for it. */
  private static final double OF_A_ROUGH_ONE = 0.1;

  /** A finer tolerance is reached in a focus, which costs less. */
  private static final double FINEST_TOLERANCE = 1e-4;

  /**
   * A wider part than this share saves no node, and a series over a narrower one would multiply its
   * noise outside.
   */
  private static final double WIDEST_PART = 0.6;

  private static final double NARROWEST_PART = 0.05;

  /** Over a span, what a node corrects changes by less than this share of a frequency. */
  private static final double LARGEST_CHANGE = 2e-3;

  /** What a series leaves out vanishes at its node. */
  private static final double AT_A_NODE = 1e-30;

  /** Nothing, if a material has a feature in or near the window that no short series follows. */
  static Optional<Span> of(Scene scene, double[] frequencies) {
    Window window = scene.problem().window();
    double low = (1 - MARGIN) * window.omegaMin();
    double high = (1 + MARGIN) * window.omegaMax();
    double rise = high * Math.tan(Math.min(1, scene.gainAngle()));
    List<Complex> corners =
        Stream.of(low, high)
            .map(
                omega ->
                    new Complex(
                        omega, -Math.max(rise, window.decayAt(Math.min(omega, window.omegaMax())))))
            .toList();
    double halfWidth =
        Math.min(0.45 * (low + high), Math.max((high - low) / 2, -corners.get(1).im() / 2));
    double tolerance = scene.problem().tolerance();
    double allowed =
        SHARE_OF_TOLERANCE
            * Math.max(
                FINEST_TOLERANCE,
                Math.max(Math.min(LOOSEST_TOLERANCE, tolerance), OF_A_ROUGH_ONE * tolerance));
    Span plain = new Span((low + high) / 2, halfWidth, 0, 1, 1, 1, allowed);
    double corner = corners.stream().mapToDouble(plain::remoteness).max().orElseThrow();
    OptionalDouble gap =
        DoubleStream.iterate(LEAST_GAP, one -> one < LARGEST_GAP, one -> 1.05 * one)
            .filter(one -> corner < SLOWEST_DECAY * plain.remoteness(Complex.of(one * high)))
            .findFirst();
    // A table has no values off the axis, and a spectrum needs none.
    List<Complex> probes =
        frequencies.length > 0
            ? Arrays.stream(frequencies).mapToObj(Complex::of).toList()
            : corners;
    OptionalInt nodes =
        IntStream.rangeClosed(1, MOST_NODES)
            .filter(
                count ->
                    scene.problem().structure().dispersions().stream()
                        .allMatch(one -> plain.follows(one, count, probes)))
            .findFirst();
    return gap.isEmpty() || nodes.isEmpty() || !window.holes().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Span(
                plain.centre,
                halfWidth,
                gap.getAsDouble() * high * Retained.largestIndex(scene),
                corner / plain.remoteness(Complex.of(USUAL_GAP * gap.getAsDouble() * high)),
                corner,
                nodes.getAsInt(),
                allowed));
  }

  private double remoteness(Complex omega) {
    return Chebyshev.remoteness(omega.plus(-centre).times(1 / halfWidth));
  }

  /** About how far in momentum the eliminated waves are from resonating. */
  double clearance() {
    return momentum * (1 - 1 / (USUAL_GAP * LEAST_GAP));
  }

  private boolean follows(Dispersion material, int nodes, List<Complex> probes) {
    List<ComplexMatrix> terms =
        Chebyshev.terms(
            Arrays.stream(nodes(nodes))
                .mapToObj(
                    omega ->
                        ComplexMatrix.diagonal(1, i -> material.permittivity(Complex.of(omega))))
                .toList());
    MatrixSeries series = new MatrixSeries(terms);
    return probes.stream()
        .allMatch(
            omega ->
                series
                        .sum(polynomialsAt(omega, nodes))
                        .get(0, 0)
                        .distanceTo(material.permittivity(omega))
                    < allowed * material.permittivity(omega).abs());
  }

  Span allowing(double less) {
    return new Span(centre, halfWidth, momentum, decay, corner, fewestNodes, less);
  }

  /**
   * The part of it that some frequencies need, whose series is shorter. One frequency on or near
   * the real axis takes one node.
   */
  Span around(List<Complex> frequencies) {
    DoubleSummaryStatistics range =
        frequencies.stream().mapToDouble(Complex::re).summaryStatistics();
    double middle = (range.getMin() + range.getMax()) / 2;
    double reach =
        frequencies.stream()
            .mapToDouble(omega -> omega.distanceTo(Complex.of(middle)))
            .max()
            .orElse(halfWidth);
    if (reach > WIDEST_PART * halfWidth) {
      return this;
    }
    Span plain =
        new Span(middle, Math.max(reach, NARROWEST_PART * halfWidth), momentum, 1, 1, 1, allowed);
    double growth =
        reach * LARGEST_CHANGE < allowed * halfWidth
            ? AT_A_NODE
            : frequencies.stream().mapToDouble(plain::remoteness).reduce(1, Math::max);
    double resonance = centre + halfWidth * (fall() + 1 / fall()) / 2;
    return new Span(
        middle,
        plain.halfWidth,
        momentum,
        growth / plain.remoteness(Complex.of(resonance)),
        growth,
        1,
        allowed);
  }

  /** Whether it is such a part. */
  boolean isOneNode() {
    return corner == AT_A_NODE;
  }

  /** A frequency's, which runs from −1 to 1. */
  double placeOf(double omega) {
    return (omega - centre) / halfWidth;
  }

  /** The factor by which each coefficient is smaller than the one before. */
  double fall() {
    return decay / corner;
  }

  double[] nodes(int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> centre + halfWidth * Chebyshev.node(i, count))
        .toArray();
  }

  /** The nodes for a function of some size, as a share of the frequency that it moves a mode by. */
  int nodesFor(double size) {
    return (int)
        Math.max(1, Math.min(MOST_NODES, Math.ceil(Math.log(allowed / size) / Math.log(decay))));
  }

  /** So many of them, each as its real and its imaginary part. */
  double[] polynomialsAt(Complex omega, int terms) {
    return Chebyshev.at(omega.plus(-centre).times(1 / halfWidth), terms).data();
  }
}
