package org.siegert.materials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.core.model.Window;
import org.siegert.numerics.Complex;

/**
 * A table as a sum of absorption lines, which continues it to complex frequencies. Each line has
 * its poles on or below the real axis and outside the window, and no strength is negative. So the
 * fit is causal and passive by its form, at every real frequency. It is made when it is first used.
 * A table with narrow lines is a {@link PoleFit} instead, where that is close or the closer.
 */
public final class CausalFit implements Material {

  /** The fit reaches this share beyond the window, as the search for modes does. */
  private static final double BEYOND_THE_WINDOW = 0.025;

  private static final int SAMPLES = 60;

  /** A miss of these shares in Re ε and in Im ε weighs the same: Q needs even a tiny Im ε. */
  private static final double REAL_SHARE = 1e-3;

  private static final double IMAGINARY_SHARE = 0.03;

  /** An Im ε below this share of the largest is followed only to that size. */
  private static final double FAINT = 0.003;

  /** What a formula gives should stay as it is. */
  private static final double REAL_SHARE_BESIDE_A_FORMULA = 1e-6;

  /**
   * Oscillators continue more smoothly than steep lines, and are enough below this weighted miss.
   */
  private static final double CLOSE = 0.03;

  /**
   * A fit by poles that misses the index by less than this is taken, so that the window does not
   * matter.
   */
  private static final double CLOSE_BY_POLES = 1e-3;

  /**
   * Where Im ε stays below this share of |ε|, the window's own fit follows that faint loss better.
   */
  private static final double TRANSPARENT = 1e-3;

  /**
   * The lines of a fit, each times its strength, and its weighted miss. Only a fit by poles lists
   * any.
   */
  private record Sum(List<UnaryOperator<Complex>> lines, double miss, List<Complex> poles) {}

  private final Measured table;
  private final Window window;
  private final Interval band;
  private final List<PoleFit.Row> rows;
  private volatile Optional<Sum> fit = Optional.empty();

  CausalFit(Measured table, Window window) {
    this.table = table;
    this.window = window;
    this.rows = NarrowLines.rowsOf(table);
    this.band =
        new Interval(
            window.omegaMin() * (1 - BEYOND_THE_WINDOW),
            window.omegaMax() * (1 + BEYOND_THE_WINDOW));
  }

  @Override
  public String name() {
    return table.name();
  }

  @Override
  public Interval range() {
    return table.range();
  }

  @Override
  public List<Complex> poles() {
    return rows.isEmpty() || sum().poles().isEmpty() ? table.poles() : sum().poles();
  }

  @Override
  public Complex measured(double omega) {
    return table.measured(omega);
  }

  @Override
  public Optional<Measured> table() {
    return Optional.of(table);
  }

  private Sum sum() {
    if (fit.isEmpty()) {
      fit = Optional.of(chosen());
    }
    return fit.get();
  }

  private Sum chosen() {
    boolean absorbs =
        Arrays.stream(frequencies(band.within(range())))
            .mapToObj(this::measured)
            .anyMatch(eps -> eps.im() > TRANSPARENT * eps.abs());
    if (rows.isEmpty()
        || !absorbs
        || !new Interval(rows.get(0).omega(), rows.get(rows.size() - 1).omega())
            .covers(new Interval(window.omegaMin(), window.omegaMax()))) {
      return fitted();
    }
    PoleFit poles = NarrowLines.fitOf(rows);
    Sum byPoles = new Sum(List.of(poles::at), 0, poles.poles());
    return largestMiss(byPoles).length() < CLOSE_BY_POLES
        ? byPoles
        : Collections.min(
            List.of(byPoles, fitted()),
            Comparator.comparingDouble(one -> largestMiss(one).length()));
  }

  @Override
  public Complex permittivity(Complex omega) {
    return valueOf(sum(), omega);
  }

  private Complex valueOf(Sum own, Complex omega) {
    Complex sum = own.poles().isEmpty() ? known(omega) : Complex.ZERO;
    for (UnaryOperator<Complex> line : own.lines()) {
      sum = sum.plus(line.apply(omega));
    }
    return sum;
  }

  /**
   * The table's ε less the fit's. Between two rows a fit by poles is better than a straight line,
   * and is judged by the nearer row.
   */
  public Complex missAt(double omega) {
    double place = judgedAt(sum(), omega);
    return measured(place).minus(permittivity(Complex.of(place)));
  }

  private double judgedAt(Sum own, double omega) {
    return own.poles().isEmpty() ? omega : table.k().orElseThrow().nearestTo(omega);
  }

  private Complex known(Complex omega) {
    return table.formula().map(formula -> formula.permittivity(omega)).orElse(Complex.ZERO);
  }

  /** The largest misses over the window: x is that in n, and y that in k. */
  public Point largestMiss() {
    return largestMiss(sum());
  }

  private Point largestMiss(Sum own) {
    Point worst = Point.ORIGIN;
    for (double omega : frequencies(new Interval(window.omegaMin(), window.omegaMax()))) {
      double place = judgedAt(own, omega);
      Complex miss =
          Medium.passiveRoot(valueOf(own, Complex.of(place)))
              .minus(Medium.passiveRoot(measured(place)));
      worst =
          new Point(
              Math.max(worst.x(), Math.abs(miss.re())), Math.max(worst.y(), Math.abs(miss.im())));
    }
    return worst;
  }

  /** Even steps, and the table's own points, where its corners are. */
  private double[] frequencies(Interval part) {
    double[] own =
        table
            .tables()
            .flatMapToDouble(Samples::frequencies)
            .filter(omega -> omega > part.from() && omega < part.to())
            .distinct()
            .sorted()
            .toArray();
    int stride = 1 + own.length / (4 * SAMPLES);
    return DoubleStream.concat(
            part.samples(SAMPLES),
            IntStream.range(0, own.length).filter(i -> i % stride == 0).mapToDouble(i -> own[i]))
        .toArray();
  }

  private Sum fitted() {
    double[] omegas = frequencies(band.within(range()));
    double loss = Arrays.stream(omegas).map(omega -> measured(omega).im()).max().orElseThrow();
    List<UnaryOperator<Complex>> lines = oscillators(loss > 0);
    Sum smooth = fitted(lines, omegas, loss);
    if (loss <= 0 || smooth.miss() < CLOSE) {
      return smooth;
    }
    lines.addAll(steepLines());
    return fitted(lines, omegas, loss);
  }

  private Sum fitted(List<UnaryOperator<Complex>> lines, double[] omegas, double loss) {
    double[][] columns = new double[lines.size()][2 * omegas.length];
    double[] target = new double[2 * omegas.length];
    for (int i = 0; i < omegas.length; i++) {
      Complex omega = Complex.of(omegas[i]);
      Complex value = measured(omegas[i]);
      double real =
          value.abs() * (table.formula().isPresent() ? REAL_SHARE_BESIDE_A_FORMULA : REAL_SHARE);
      double imaginary =
          loss > 0
              ? Math.min(
                  3 * REAL_SHARE * value.abs(), IMAGINARY_SHARE * (value.im() + FAINT * loss))
              : 1;
      target[2 * i] = value.minus(known(omega)).re() / real;
      target[2 * i + 1] = value.minus(known(omega)).im() / imaginary;
      for (int j = 0; j < lines.size(); j++) {
        Complex line = lines.get(j).apply(omega);
        columns[j][2 * i] = line.re() / real;
        columns[j][2 * i + 1] = line.im() / imaginary;
      }
    }
    NonNegativeLeastSquares.Solution solution = NonNegativeLeastSquares.solve(columns, target);
    double[] strengths = solution.weights();
    return new Sum(
        IntStream.range(0, lines.size())
            .filter(j -> strengths[j] > 0)
            .<UnaryOperator<Complex>>mapToObj(
                j -> omega -> lines.get(j).apply(omega).times(strengths[j]))
            .toList(),
        solution.miss(),
        List.of());
  }

  /**
   * A constant of either sign, and poles on either side of the band, and under it deeper than the
   * window.
   */
  private List<UnaryOperator<Complex>> oscillators(boolean lossy) {
    List<UnaryOperator<Complex>> lines = new ArrayList<>();
    lines.add(omega -> Complex.ONE);
    lines.add(omega -> Complex.of(-1));
    double[] dampings = lossy ? new double[] {0, 0.01, 0.05, 0.3} : new double[] {0};
    for (double damping : dampings) {
      for (double distance = 0.02; distance < 10; distance *= 1.8) {
        for (double place :
            new double[] {band.to() * (1 + distance), band.from() / (1 + distance)}) {
          lines.add(withPole(place, damping * place)::at);
        }
      }
      lines.add(new Oscillators.Term(1, 0, damping * band.from())::at);
    }
    double shallowest = widthBelowTheWindow(0.04);
    for (double depth = shallowest; lossy && depth < 5 * shallowest; depth *= 2) {
      for (double place = band.from(); place < band.to() + depth; place += depth / 2) {
        lines.add(withPole(place, depth)::at);
      }
    }
    return lines;
  }

  private List<UnaryOperator<Complex>> steepLines() {
    List<UnaryOperator<Complex>> lines = new ArrayList<>();
    double narrowest = widthBelowTheWindow(0.02);
    for (double width = narrowest; width < 5 * narrowest; width *= 2) {
      for (double place = Math.max(width / 3, band.from() - 3 * width);
          place < band.to() + 3 * width;
          place += width / 3) {
        lines.add(new SteepLine(place, width)::at);
      }
    }
    return lines;
  }

  /**
   * A line that is narrower than the window is deep would grow wildly in it. Takes a margin, as a
   * share of ω.
   */
  private double widthBelowTheWindow(double margin) {
    return 1.5 * window.decayAt(window.omegaMax()) + margin * band.to();
  }

  private static Oscillators.Term withPole(double place, double depth) {
    return new Oscillators.Term(1, Math.hypot(place, depth), 2 * depth);
  }
}
