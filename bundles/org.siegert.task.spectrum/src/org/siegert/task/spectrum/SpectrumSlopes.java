package org.siegert.task.spectrum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.SpectrumResult;
import org.siegert.fields.diffraction.Share;
import org.siegert.fields.gradients.PowerGradients;
import org.siegert.files.Csv;
import org.siegert.output.Column;
import org.siegert.output.Rows;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/** The slopes of a spectrum in its parameters: how they are judged, stored and drawn. */
final class SpectrumSlopes {
  static final String NAME = "slopes";

  /**
   * A slope has converged if its error is below this share of its parameter's largest, or would not
   * show in a power that has moved with the whole parameter.
   */
  private static final double SHARE = 0.05;

  private static final double NOTHING = 1e-4;

  /** A second difference takes steps so many times as long. */
  private static final double LONGER = 10;

  private static final int MOST_PLOTS = 12;

  private SpectrumSlopes() {}

  static SpectrumResult addedTo(SpectrumResult result, List<String> names, Powers powers) {
    int width = powers.polarizations().size();
    double[] frequencies =
        IntStream.range(0, result.points().size() / width)
            .mapToDouble(i -> result.points().get(i * width).omega())
            .toArray();
    Map<String, Double> parameters = new LinkedHashMap<>();
    names.forEach(name -> parameters.put(name, 0.0));
    List<Map<Share, PowerGradients.Reading>> rows =
        powers.on(frequencies, powers.levelOf(result), parameters, true);
    List<SpectrumResult.Slope> slopes = new ArrayList<>();
    int number = 0;
    for (String name : parameters.keySet()) {
      int p = number++;
      double largest =
          rows.stream()
              .flatMap(row -> row.values().stream())
              .mapToDouble(one -> Math.abs(one.slopes()[p]))
              .max()
              .orElseThrow();
      double allowed =
          Math.max(SHARE * largest, Math.max(NOTHING, powers.tolerance()) / powers.sizeOf(name));
      if (rows.stream()
          .flatMap(row -> row.values().stream())
          .anyMatch(one -> one.errors()[p] > allowed)) {
        removeTheBend(
            rows,
            p,
            powers.on(
                frequencies,
                powers.levelOf(result),
                Map.of(name, LONGER * powers.sizeOf(name)),
                true));
      }
      IntStream.range(0, rows.size())
          .forEach(
              row ->
                  rows.get(row)
                      .forEach(
                          (share, one) ->
                              slopes.add(
                                  new SpectrumResult.Slope(
                                      row,
                                      share.transmitted(),
                                      share.order(),
                                      name,
                                      one.slopes()[p],
                                      one.errors()[p],
                                      one.errors()[p] <= allowed))));
    }
    Stream<String> note =
        slopes.stream().allMatch(SpectrumResult.Slope::converged)
            ? Stream.empty()
            : Stream.of(
                "Some slopes are uncertain by more than 5% of the largest slope in the same parameter. This happens on the flank of a narrow line. Give a smaller 'tolerance'.");
    return result.with(slopes, result.between(), note.toList());
  }

  /**
   * At a peak one difference cannot tell a smooth bend from a kink, and its error covers both. A
   * bend's part grows with the step and is no error of the slope, so the readings with a longer
   * step show what is left.
   */
  private static void removeTheBend(
      List<Map<Share, PowerGradients.Reading>> rows,
      int parameter,
      List<Map<Share, PowerGradients.Reading>> longer) {
    IntStream.range(0, rows.size())
        .forEach(
            row ->
                rows.get(row)
                    .forEach(
                        (share, own) -> {
                          PowerGradients.Reading other =
                              Objects.requireNonNull(longer.get(row).get(share));
                          double error = own.errors()[parameter];
                          double bend = Math.max(0, other.errors()[0] - error) / (LONGER - 1);
                          own.errors()[parameter] =
                              Math.min(
                                  error,
                                  Math.abs(error - bend)
                                      + Math.abs(other.slopes()[0] - own.slopes()[parameter]));
                        }));
  }

  static Rows<SpectrumResult.Slope> table(SpectrumResult result) {
    Function<SpectrumResult.Slope, SpectrumResult.Point> point =
        slope -> result.points().get(slope.point());
    return new Rows<>(
        NAME,
        List.of(
            Column.counting("row", SpectrumResult.Slope::point),
            Column.number("omega", row -> point.apply(row).omega()),
            Column.number("wavelength", row -> 2 * Math.PI / point.apply(row).omega()),
            Column.word("polarization", row -> point.apply(row).polarization()),
            Column.word("quantity", row -> SpectrumTables.quantity(row.transmitted())),
            Column.word(
                "order", row -> row.order().map(order -> String.valueOf(order.m())).orElse("")),
            Column.word(
                "order_b", row -> row.order().map(order -> String.valueOf(order.n())).orElse("")),
            Column.word("parameter", SpectrumResult.Slope::parameter),
            Column.number("slope", SpectrumResult.Slope::value),
            Column.number("error", SpectrumResult.Slope::error),
            Column.word("converged", SpectrumResult.Slope::converged)),
        result.slopes());
  }

  static SpectrumResult.Slope slope(Csv.Row row) {
    return new SpectrumResult.Slope(
        row.index("row"),
        row.text("quantity").equals("T"),
        Optional.of(row).filter(any -> !row.text("order").isEmpty()).map(Csv.Row::order),
        row.text("parameter"),
        row.number("slope"),
        row.number("error"),
        row.flag("converged"));
  }

  /** One for each of the first parameters. */
  static List<Plot> figures(NamedResult named) {
    SpectrumResult result = (SpectrumResult) named.result();
    Map<String, List<SpectrumResult.Slope>> byParameter =
        result.slopes().stream()
            .filter(slope -> slope.order().isEmpty())
            .collect(
                Collectors.groupingBy(
                    SpectrumResult.Slope::parameter, LinkedHashMap::new, Collectors.toList()));
    return byParameter.entrySet().stream()
        .limit(MOST_PLOTS)
        .map(own -> figure(named, result, own.getKey(), own.getValue()))
        .toList();
  }

  private static Plot figure(
      NamedResult named,
      SpectrumResult result,
      String parameter,
      List<SpectrumResult.Slope> slopes) {
    boolean inLength = named.lengthUnit().isPresent();
    ToDoubleFunction<SpectrumResult.Slope> x =
        slope ->
            inLength
                ? 2 * Math.PI / result.points().get(slope.point()).omega()
                : result.points().get(slope.point()).omega();
    List<Trace> traces = new ArrayList<>();
    slopes.stream()
        .collect(
            Collectors.groupingBy(
                slope ->
                    SpectrumTables.quantity(slope.transmitted())
                        + ", "
                        + result.points().get(slope.point()).polarization(),
                TreeMap::new,
                Collectors.toList()))
        .forEach(
            (label, own) ->
                traces.add(
                    own.size() > 1
                        ? new Trace.Lines(
                            label,
                            Trace.Polyline.of(own, x, SpectrumResult.Slope::value),
                            Trace.Pen.SOLID,
                            Ink.series(traces.size()))
                        : new Trace.Marks(
                            label,
                            List.of(
                                new Trace.Mark(
                                    x.applyAsDouble(own.get(0)),
                                    own.get(0).value(),
                                    3.5,
                                    () -> label)),
                            Trace.Glyph.DISC,
                            Ink.series(traces.size()))));
    return new Plot(
        "slope-" + parameter,
        named.name() + ": slopes in " + parameter,
        Axis.around(
            inLength ? Numbers.length("wavelength", named.lengthUnit()) : "ω",
            slopes.stream().mapToDouble(x)),
        Axis.around(
            "d(power)/d " + parameter, slopes.stream().mapToDouble(SpectrumResult.Slope::value)),
        traces);
  }
}
