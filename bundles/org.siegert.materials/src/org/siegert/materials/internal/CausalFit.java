package org.siegert.materials.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Window;
import org.siegert.numerics.Complex;

/**
 * A table as a sum of oscillators, which continues it to complex frequencies. They are chosen from
 * a fixed set whose poles are all on or below the real axis and outside the window, so the fit is
 * causal by its form. It is passive too, unless only strengths of both signs can follow the table.
 * It is made when it is first used.
 */
final class CausalFit implements Material {
  /** The fit reaches this share beyond the window, as the search for modes does. */
  private static final double REACH = 0.025;

  private static final int SAMPLES = 60;

  /** A miss of these shares in Re ε and in Im ε weighs the same: Q needs even a tiny Im ε. */
  private static final double REAL_SHARE = 1e-3;

  private static final double IMAGINARY_SHARE = 0.03;

  /** What a formula gives should stay as it is. */
  private static final double REAL_SHARE_BESIDE_A_FORMULA = 1e-6;

  private final Measured table;
  private final Window window;
  private final Interval band;
  private volatile Optional<Oscillators> fit = Optional.empty();

  CausalFit(Measured table, Window window) {
    this.table = table;
    this.window = window;
    this.band = new Interval(window.omegaMin() * (1 - REACH), window.omegaMax() * (1 + REACH));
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
    return table.poles();
  }

  @Override
  public Complex measured(double omega) {
    return table.measured(omega);
  }

  @Override
  public Complex permittivity(Complex omega) {
    if (fit.isEmpty()) {
      fit = Optional.of(fitted());
    }
    return fit.get().permittivity(omega).plus(known(omega));
  }

  private Complex known(Complex omega) {
    return table.formula().map(formula -> formula.permittivity(omega)).orElse(Complex.ZERO);
  }

  @Override
  public Optional<String> caveat() {
    double[] worst = new double[2];
    for (double omega : frequencies(new Interval(window.omegaMin(), window.omegaMax()))) {
      Complex miss = permittivity(Complex.of(omega)).sqrt().minus(measured(omega).sqrt());
      worst[0] = Math.max(worst[0], Math.abs(miss.re()));
      worst[1] = Math.max(worst[1], Math.abs(miss.im()));
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The table of %s is continued by a fit of %d oscillators, within %.1e in n and %.1e in k over the window. The errors given do not include that.",
            name(),
            fit.orElseThrow().terms().size(),
            worst[0],
            worst[1]));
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

  private Oscillators fitted() {
    double[] omegas = frequencies(band.within(range()));
    double loss = Arrays.stream(omegas).map(omega -> measured(omega).im()).max().orElseThrow();
    List<Oscillators.Term> terms = dictionary(loss > 0);
    double[][] columns = new double[terms.size() + 2][2 * omegas.length];
    double[] target = new double[2 * omegas.length];
    for (int i = 0; i < omegas.length; i++) {
      Complex omega = Complex.of(omegas[i]);
      Complex value = measured(omegas[i]);
      double real =
          value.abs() * (table.formula().isPresent() ? REAL_SHARE_BESIDE_A_FORMULA : REAL_SHARE);
      double imaginary =
          loss > 0
              ? Math.min(3 * REAL_SHARE * value.abs(), IMAGINARY_SHARE * (value.im() + 0.01 * loss))
              : 1;
      target[2 * i] = value.minus(known(omega)).re() / real;
      target[2 * i + 1] = value.minus(known(omega)).im() / imaginary;
      for (int j = 0; j < terms.size(); j++) {
        columns[j][2 * i] = terms.get(j).at(omega).re() / real;
        columns[j][2 * i + 1] = terms.get(j).at(omega).im() / imaginary;
      }
      // The constant may have either sign.
      columns[terms.size()][2 * i] = 1 / real;
      columns[terms.size() + 1][2 * i] = -1 / real;
    }
    NonNegativeLeastSquares.Solution passive = NonNegativeLeastSquares.solve(columns, target, 0);
    double[] weights = passive.miss() < 1 ? passive.weights() : signedWeights(columns, target);
    return new Oscillators(
        name(),
        weights[terms.size()] - weights[terms.size() + 1],
        IntStream.range(0, terms.size())
            .filter(j -> weights[j] != 0)
            .mapToObj(
                j ->
                    new Oscillators.Term(
                        weights[j], terms.get(j).resonance(), terms.get(j).damping()))
            .toList(),
        band);
  }

  /**
   * No sum of passive lines falls as steeply as an absorption edge. It stops early, so as to stay
   * smooth.
   */
  private static double[] signedWeights(double[][] columns, double[] target) {
    double[][] both =
        Stream.concat(
                Arrays.stream(columns),
                Arrays.stream(columns)
                    .map(column -> Arrays.stream(column).map(entry -> -entry).toArray()))
            .toArray(double[][]::new);
    double[] weights = NonNegativeLeastSquares.solve(both, target, 0.5).weights();
    return IntStream.range(0, columns.length)
        .mapToDouble(j -> weights[j] - weights[columns.length + j])
        .toArray();
  }

  /** Poles on either side of the band, and under it deeper than the window. */
  private List<Oscillators.Term> dictionary(boolean lossy) {
    List<Oscillators.Term> terms = new ArrayList<>();
    double[] dampings = lossy ? new double[] {0, 0.01, 0.05, 0.3} : new double[] {0};
    for (double damping : dampings) {
      for (double distance = 0.02; distance < 10; distance *= 1.8) {
        for (double place :
            new double[] {band.to() * (1 + distance), band.from() / (1 + distance)}) {
          terms.add(withPole(place, damping * place));
        }
      }
      terms.add(new Oscillators.Term(1, 0, damping * band.from()));
    }
    double shallowest = 1.5 * window.decayAt(window.omegaMax()) + 0.04 * band.to();
    for (double depth = shallowest; lossy && depth < 5 * shallowest; depth *= 2) {
      for (double place = band.from(); place < band.to() + depth; place += depth / 2) {
        terms.add(withPole(place, depth));
      }
    }
    return terms;
  }

  private static Oscillators.Term withPole(double place, double depth) {
    return new Oscillators.Term(1, Math.hypot(place, depth), 2 * depth);
  }
}
