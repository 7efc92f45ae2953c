package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.DiagonalMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SingularValueDecomposition;
import org.siegert.core.model.Grid;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Parameter;
import org.siegert.core.support.Indices;
import org.siegert.core.support.Words;
import org.siegert.task.modes.tuning.Bounds;

/** The uncertainties of a fit, and whether it is to be believed. */
final class FitVerdict {
  static final Parameter<Double> NOISE =
      Parameter.number(
              "noise",
              new Parameter.Range(0, false, 1),
              "the standard error of a point, as a fraction; by default it is taken from their scatter")
          .optional();

  /** A fit is poor if its residual is this many times the noise, and above the floor. */
  private static final double POOR = 2;

  private static final double FLOOR = 1e-3;

  /**
   * Another minimum is a rival if it is within so many standard deviations in its cost, and beyond
   * them in its place.
   */
  private static final double DEVIATIONS = 3;

  private static final double CORRELATED = 0.99;

  private final Bounds bounds;
  private final MeasuredSpectrum data;
  private final FitSearch.Outcome fit;
  private final double[] residuals;
  private final double rms;
  private final double noise;
  private final double allowed;
  private final double variance;
  private final RealMatrix covariance;
  private final double[] uncertainties;

  FitVerdict(Bounds bounds, MeasuredSpectrum data, FitSearch.Outcome fit, Optional<Double> given) {
    this.bounds = bounds;
    this.data = data;
    this.fit = fit;
    int count = data.values().length;
    this.residuals = Indices.array(count, i -> data.values()[i] - fit.spectrum().values()[i]);
    this.rms =
        data.rms(fit.spectrum().values()) * Math.sqrt((double) count / (count - bounds.size()));
    // Differences of neighbours keep the noise, and lose a smooth misfit.
    double scatter =
        Math.sqrt(
            IntStream.range(1, count)
                    .mapToDouble(i -> Math.pow(residuals[i] - residuals[i - 1], 2))
                    .average()
                    .orElseThrow()
                / 2);
    this.noise = given.orElseGet(() -> Noise.of(residuals, fit.spectrum().values()));
    this.allowed = Math.max(FLOOR, POOR * noise * (given.isPresent() ? 1 : Noise.leeway(count)));
    // Residuals that follow each other count as fewer points, as in a first-order autoregression.
    double following = Math.max(0, 1 - Math.pow(scatter / rms, 2) - 1 / Math.sqrt(count));
    this.variance =
        Math.max(
                Math.pow(given.orElse(0.0), 2),
                rms * rms * Math.min(count, (1 + following) / (1 - following)))
            + 1e-24;
    RealMatrix slopes = new Array2DRowRealMatrix(fit.slopes().toArray(double[][]::new));
    RealMatrix widths =
        new DiagonalMatrix(bounds.list().stream().mapToDouble(Bounds.Bound::width).toArray());
    SingularValueDecomposition parts = new SingularValueDecomposition(widths.multiply(slopes));
    // A direction that the data do not see gets ten times the bounds, and not infinity.
    RealMatrix axes = widths.multiply(parts.getU());
    this.covariance =
        axes.multiply(
                new DiagonalMatrix(
                    Arrays.stream(parts.getSingularValues())
                        .map(
                            value ->
                                1
                                    / (Math.pow(value < 1e-4 * parts.getNorm() ? 0 : value, 2)
                                            / variance
                                        + 1e-2))
                        .toArray()))
            .multiplyTransposed(axes);
    // The spectrum's own error is taken to go on in the direction in which it has converged so far.
    double[] bias =
        covariance.operate(
            slopes.operate(
                Indices.array(
                    count,
                    i ->
                        Math.copySign(fit.spectrum().errors()[i], fit.correction()[i])
                            / variance)));
    this.uncertainties =
        Indices.array(bounds.size(), p -> Math.sqrt(covariance.getEntry(p, p) + bias[p] * bias[p]));
  }

  private double correlation(int p, int q) {
    return covariance.getEntry(p, q)
        / Math.sqrt(covariance.getEntry(p, p) * covariance.getEntry(q, q));
  }

  private List<FitSearch.Minimum> rivals() {
    // The minima are those of the rough truncation, which may have moved the best one too.
    return fit.others().stream()
        .filter(
            other ->
                residuals.length * other.rms() * other.rms()
                    < DEVIATIONS * DEVIATIONS * variance
                        + residuals.length * Math.pow(FitSearch.FINEST, 2))
        .filter(
            other ->
                IntStream.range(0, bounds.size())
                    .anyMatch(
                        p ->
                            Math.abs(other.values().get(p) - fit.values().get(p))
                                > Math.max(
                                    2 * DEVIATIONS * uncertainties[p],
                                    0.05 * bounds.list().get(p).width())))
        .toList();
  }

  TableResult result() {
    List<String> faults = new ArrayList<>();
    List<String> notes = new ArrayList<>(data.notes());
    Grid names = new Grid(bounds.names(), List.of());
    if (rms > allowed) {
      faults.add("POOR");
      notes.add(
          Words.format(
              "The residual is %.2g, and the noise %.2g. The model lacks something, or the best fit is elsewhere: look at the plot, and try 'linewidth', 'scale', 'offset', other bounds or more 'starts'. If the data are no better than this, say so with 'noise'.",
              rms, noise));
    }
    List<String> open =
        IntStream.range(0, bounds.size())
            .filter(p -> uncertainties[p] > bounds.list().get(p).width() / 2)
            .mapToObj(bounds.names()::get)
            .toList();
    if (!open.isEmpty()) {
      notes.add(
          "The data do not determine "
              + String.join(", ", open)
              + ". Fix one of them, or measure over a wider range or at another angle.");
    }
    rivals().stream()
        .limit(open.isEmpty() ? 1 : 0)
        .forEach(
            other ->
                notes.add(
                    "The data are fitted as well by "
                        + names.describe(other.values())
                        + ". Narrow the bounds, or measure over a wider range."));
    if (!open.isEmpty() || !rivals().isEmpty()) {
      faults.add("NOT UNIQUE");
    }
    if (!bounds.atABound(fit.values()).isEmpty()) {
      faults.add("AT A BOUND");
      notes.addAll(bounds.notesOn(fit.values()));
    }
    if (!fit.resolved()) {
      notes.add(
          "The spectrum has lines too narrow to be averaged over the instrument's linewidth.");
    }
    if (!fit.settled() || !fit.resolved() || !fit.spectrum().result().isSound()) {
      faults.add("NOT CONVERGED");
      notes.addAll(fit.spectrum().result().notes());
    }
    for (int p = 0; p < bounds.size() && open.isEmpty(); p++) {
      for (int q = 0; q < p; q++) {
        if (Math.abs(correlation(p, q)) > CORRELATED && notes.size() < 8) {
          notes.add(
              Words.format(
                  "%s and %s are correlated by %.4f, so one can stand in for the other.",
                  bounds.names().get(q), bounds.names().get(p), correlation(p, q)));
        }
      }
    }
    return new TableResult(
        tables(),
        faults.isEmpty(),
        Words.format("%d points, residual %.2g, ", residuals.length, rms)
            + (faults.isEmpty() ? "a good fit" : String.join(", ", faults)),
        notes);
  }

  private List<Table> tables() {
    List<Integer> parameters = Indices.below(bounds.size());
    List<String> names = bounds.names();
    return List.of(
        Table.of(parameters)
            .word("parameter", names::get)
            .number("value", fit.values()::get)
            .number("uncertainty", p -> uncertainties[p])
            .number("start", bounds.start()::get)
            .named("fit"),
        Table.of(
                Indices.where(
                    names.size() * names.size(), i -> i % names.size() >= i / names.size()))
            .word("parameter", i -> names.get(i / names.size()))
            .word("other", i -> names.get(i % names.size()))
            .number("correlation", i -> correlation(i / names.size(), i % names.size()))
            .named("correlations"),
        Table.of(Indices.below(residuals.length))
            .number("omega", i -> 2 * Math.PI / data.wavelengths()[i])
            .number("wavelength", i -> data.wavelengths()[i])
            .word("quantity", i -> data.quantity())
            .number("data", i -> data.values()[i])
            .number("fit", i -> fit.spectrum().values()[i])
            .number("residual", i -> residuals[i])
            .number("error", i -> fit.spectrum().errors()[i])
            .named("residuals"));
  }
}
