package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.Indices;
import org.siegert.core.support.RangeText;
import org.siegert.fields.diffraction.Share;
import org.siegert.fields.gradients.PowerGradients;
import org.siegert.numerics.support.Memo;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.spectrum.Powers;

/**
 * What the instrument would show of any design, in one truncation and on one set of nodes.
 * Unpolarised light is the mean of both polarisations.
 */
record FitModel(
    Run run,
    Bounds bounds,
    MeasuredSpectrum data,
    int level,
    int density,
    TaskContext context,
    Memo<List<Double>, double[]> truths) {
  /** The share of a parameter's bounds over which a difference is taken. */
  private static final double STEP = 1e-5;

  /**
   * From so many parameters on, or on a lattice, the spectrum's own slopes cost less than
   * differences.
   */
  private static final int MANY = 6;

  private static final int REMEMBERED = 64;

  /** The converged spectrum as the instrument shows it, with the error of each point. */
  record Converged(double[] values, double[] errors, SpectrumResult result) {}

  private double[] nodes() {
    return Instrument.of(run).nodesFor(data.wavelengths(), density);
  }

  Run spectrumAt(List<Double> values) {
    Run here = run.at(bounds.named(values));
    return data.polarization()
        .map(own -> here.with(Keys.INCIDENT_POLARIZATION, own))
        .orElse(here)
        .as("spectrum")
        .without(Keys.SWEEP.name())
        .with(
            Keys.OMEGA,
            Arrays.stream(nodes()).map(wavelength -> 2 * Math.PI / wavelength).boxed().toList());
  }

  FitModel on(int other, int denser) {
    return new FitModel(run, bounds, data, other, denser, context, new Memo<>(REMEMBERED));
  }

  private static <T> double[] means(List<T> rows, int count, ToDoubleFunction<T> value) {
    int width = rows.size() / count;
    return Indices.array(
        count,
        i ->
            rows.subList(i * width, (i + 1) * width).stream()
                .mapToDouble(value)
                .average()
                .orElseThrow());
  }

  /** Takes what R and T add up to with no loss: 1 for values, and 0 for slopes. */
  private double quantity(ToDoubleFunction<Share> shares, double whole) {
    return switch (data.quantity()) {
      case "R" -> shares.applyAsDouble(Share.R);
      case "T" -> shares.applyAsDouble(Share.T);
      default -> whole - shares.applyAsDouble(Share.R) - shares.applyAsDouble(Share.T);
    };
  }

  private double[] truth(List<Map<Share, PowerGradients.Reading>> rows, int count) {
    return means(
        rows, count, row -> quantity(share -> Objects.requireNonNull(row.get(share)).value(), 1));
  }

  private double[] truthAt(
      List<Double> values) { // The way through a search's angles changes the last digits.
    return truths.get(
        values.stream().map(value -> Double.parseDouble(RangeText.rounded(value, 13))).toList(),
        () -> truth(new Powers(spectrumAt(values), context).on(level, Map.of()), nodes().length));
  }

  double[] at(List<Double> values) {
    return Instrument.of(run.at(bounds.named(values)))
        .seen(nodes(), truthAt(values), data.wavelengths());
  }

  /** The values, and then their slopes in each parameter. */
  List<double[]> withSlopes(List<Double> values) {
    Run here = spectrumAt(values);
    double[] nodes = nodes();
    Instrument instrument = Instrument.of(here);
    boolean own = values.size() >= MANY || run.structure().lattice() instanceof Lattice.Planar;
    Powers powers = new Powers(here, context);
    List<Map<Share, PowerGradients.Reading>> rows =
        own ? powers.on(level, bounds.widths()) : List.of();
    double[] truth = truthAt(values);
    double[] seen = instrument.seen(nodes, truth, data.wavelengths());
    List<double[]> all = new ArrayList<>(List.of(seen));
    all.addAll(
        context.inParallel(
            Indices.below(values.size()),
            p -> {
              double step = bounds.stepInwards(values, p, STEP);
              Run moved = spectrumAt(Bounds.moved(values, p, step));
              Powers theirs = new Powers(moved, context);
              double[] slopes =
                  own
                      ? means(
                          rows,
                          nodes.length,
                          row ->
                              quantity(
                                  share -> Objects.requireNonNull(row.get(share)).slopes()[p], 0))
                      : new double[nodes.length];
              double[] there =
                  own || theirs.isLike(powers)
                      ? Indices.array(nodes.length, i -> truth[i] + step * slopes[i])
                      : truthAt(Bounds.moved(values, p, step));
              double[] after = Instrument.of(moved).seen(nodes, there, data.wavelengths());
              return Indices.array(seen.length, i -> (after[i] - seen[i]) / step);
            }));
    return all;
  }

  Converged converged(List<Double> values, double tolerance) {
    Run here = spectrumAt(values);
    double[] nodes = nodes();
    Instrument instrument = Instrument.of(here);
    boolean free =
        here.arguments().find(Keys.TOLERANCE).isEmpty()
            && here.arguments().find(Keys.HARMONICS).isEmpty();
    SpectrumResult result =
        (SpectrumResult) context.execute(free ? here.with(Keys.TOLERANCE, tolerance) : here);
    return new Converged(
        instrument.seen(
            nodes,
            means(
                result.points(),
                nodes.length,
                point ->
                    quantity(
                        share ->
                            share.transmitted()
                                ? point.power().transmitted()
                                : point.power().reflected(),
                        1)),
            data.wavelengths()),
        instrument.blurred(
            nodes,
            means(result.points(), nodes.length, SpectrumResult.Point::totalError),
            data.wavelengths()),
        result);
  }
}
