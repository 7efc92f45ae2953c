package org.siegert.task.cavity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Point;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.support.Words;
import org.siegert.plots.Axis;
import org.siegert.plots.ColourScale;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/** The plots of the task cavity. */
final class CavityFigures {
  private final NamedResult named;
  private final TableResult result;

  CavityFigures(NamedResult named) {
    this.named = named;
    this.result = (TableResult) named.result();
  }

  /** A sweep shows the far field of its highest Q. */
  List<Plot> all() {
    List<Plot> plots = new ArrayList<>();
    result
        .table(CavityTables.CAVITY)
        .filter(table -> table.size() > 0)
        .ifPresent(
            table -> {
              if (result.swept().isEmpty()) {
                rowsOf(table).forEach(row -> plots.add(farField(table, row)));
                return;
              }
              plots.add(quality(table));
              plots.add(
                  overTheSweep(
                      table, "wavelength", Numbers.length("wavelength", named.lengthUnit())));
              plots.add(overTheSweep(table, "reduced_volume", "mode volume, in (λ/n)³"));
              plots.add(
                  farField(
                      table,
                      rowsOf(table)
                          .max(Comparator.comparingDouble(row -> table.number("q", row)))
                          .orElseThrow()));
            });
    return plots;
  }

  private static Stream<Integer> rowsOf(Table table) {
    return IntStream.range(0, table.size()).boxed();
  }

  private String swept() {
    return result.swept().get(result.swept().size() - 1);
  }

  private static List<Trace.Mark> marks(Table table, String x, String y) {
    return rowsOf(table)
        .map(
            row ->
                new Trace.Mark(
                    table.number(x, row), table.number(y, row), 4, () -> Numbers.row(table, row)))
        .toList();
  }

  private Plot overTheSweep(Table table, String column, String label) {
    List<Trace.Mark> marks = marks(table, swept(), column);
    return new Plot(
        column.replace('_', '-'),
        named.name() + ": " + label,
        Axis.around(swept(), marks.stream().mapToDouble(Trace.Mark::x)),
        Axis.around(label, marks.stream().mapToDouble(Trace.Mark::y)),
        List.of(new Trace.Marks("one cavity", marks, Trace.Glyph.DISC, Ink.BLUE)));
  }

  private Plot quality(Table table) {
    List<Trace.Mark> own = marks(table, swept(), "q");
    List<Trace.Mark> measured =
        result
            .table(CavityTables.MEASURED)
            .map(given -> marks(given, "value", "q"))
            .orElse(List.of());
    List<Trace.Polyline> bars =
        rowsOf(table)
            .map(
                row -> {
                  Trace.Mark mark = own.get(row);
                  double factor = 1 + table.number("q_error", row);
                  return Trace.Polyline.between(
                      mark.x(), mark.y() / factor, mark.x(), mark.y() * factor);
                })
            .toList();
    List<Trace.Mark> all = Stream.concat(own.stream(), measured.stream()).toList();
    return new Plot(
        "quality",
        named.name() + ": the Q of one cavity",
        Axis.around(swept(), all.stream().mapToDouble(Trace.Mark::x)),
        Axis.logarithmic(
            "Q",
            DoubleStream.concat(
                all.stream().mapToDouble(Trace.Mark::y),
                bars.stream().flatMapToDouble(bar -> Arrays.stream(bar.y()))),
            1),
        List.of(
            new Trace.Lines("", bars, Trace.Pen.THIN, Ink.BLUE),
            new Trace.Marks("computed, with its error", own, Trace.Glyph.DISC, Ink.BLUE),
            new Trace.Marks("measured", measured, Trace.Glyph.DIAMOND, Ink.VERMILION)));
  }

  private Plot farField(Table table, int row) {
    int steps = CavityTables.DIRECTIONS;
    Table rays = result.table(CavityTables.FAR_FIELD).orElseThrow();
    List<String> keys = Stream.concat(result.swept().stream(), Stream.of("mode")).toList();
    double[][] values = new double[2 * steps + 2][2 * steps + 2];
    rowsOf(rays)
        .filter(
            ray -> keys.stream().allMatch(key -> rays.number(key, ray) == table.number(key, row)))
        .forEach(
            ray ->
                values[(int) Math.round(steps * (1 + rays.number("sine_y", ray)))][
                        (int) Math.round(steps * (1 + rays.number("sine_x", ray)))] =
                    rays.number("intensity", ray));
    Trace.Sampler sampler =
        (y, xs) ->
            Arrays.stream(xs)
                .map(
                    x ->
                        Math.hypot(x, y) > 1
                            ? Double.NaN
                            : between(values, steps * (1 + y), steps * (1 + x)))
                .toArray();
    double radius = table.number("aperture_sine", row);
    Trace.Polyline lens =
        Trace.Polyline.of(
            IntStream.rangeClosed(0, 96)
                .mapToObj(i -> Point.direction(Math.PI * i / 48).times(radius))
                .toList());
    String where =
        keys.stream()
            .map(key -> key + " " + Numbers.rounded(table.number(key, row), 4))
            .collect(Collectors.joining(", "));
    String label = "share of the loss in a steradian";
    double largest = Arrays.stream(values).flatMapToDouble(Arrays::stream).max().orElseThrow();
    return new Plot(
        "far-field-" + (int) table.number("mode", row),
        named.name() + ": the far field above, " + where,
        Axis.linear("sin θ cos φ", -1.02, 1.02),
        Axis.linear("sin θ sin φ", -1.02, 1.02),
        List.of(
            new Trace.Shading(label, sampler),
            new Trace.Lines(
                Words.format(
                    "the aperture, which collects %.0f%% of the loss",
                    100 * table.number("collected", row)),
                lens,
                Trace.Pen.SOLID,
                Ink.VERMILION)),
        Optional.of(
            new ColourScale(
                Axis.linear(label, 0, largest > 0 ? largest : 1), ColourScale.Ramp.RISING)),
        true);
  }

  private static double between(double[][] values, double row, double column) {
    DoubleUnaryOperator along =
        j ->
            values[(int) j][(int) column] * (1 - column % 1)
                + values[(int) j][(int) column + 1] * (column % 1);
    return along.applyAsDouble(row) * (1 - row % 1) + along.applyAsDouble(row + 1) * (row % 1);
  }
}
