package org.siegert.task.cavity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Words;
import org.siegert.plots.Axis;
import org.siegert.plots.ColourScale;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;
import org.siegert.plots.Trace;

/** The plots of the task cavity. */
record CavityFigures(TablePlots plots) {

  /** A sweep shows the far field of its highest Q. */
  List<Plot> all() {
    TableRows rows = plots.rows(CavityTables.CAVITY);
    if (rows.isEmpty() || !plots.isSwept()) {
      return rows.each().stream().map(this::farField).toList();
    }
    return List.of(
        quality(rows),
        overTheSweep(rows, "wavelength", plots.length("wavelength")),
        overTheSweep(rows, "reduced_volume", "mode volume, in (λ/n)³"),
        farField(rows.largestIn("q")));
  }

  private Plot overTheSweep(TableRows rows, String column, String label) {
    String swept = plots.lastSwept();
    return plots.plot(
        column.replace('_', '-'),
        label,
        rows.axis(swept, swept),
        rows.axis(label, column),
        List.of(rows.marks("one cavity", swept, column, Trace.Glyph.DISC, 4, Ink.BLUE)));
  }

  private Trace.Polyline errorBar(TableRows cavity) {
    double x = cavity.first(plots.lastSwept());
    double factor = 1 + cavity.first("q_error");
    return Trace.Polyline.between(x, cavity.first("q") / factor, x, cavity.first("q") * factor);
  }

  private Plot quality(TableRows own) {
    String swept = plots.lastSwept();
    TableRows measured = plots.rows(CavityTables.MEASURED);
    List<Trace.Polyline> bars = own.each().stream().map(this::errorBar).toList();
    DoubleStream points = DoubleStream.concat(own.values("q"), measured.values("q"));
    DoubleStream ends = bars.stream().flatMapToDouble(bar -> Arrays.stream(bar.y()));
    return plots.plot(
        "quality",
        "the Q of one cavity",
        Axis.around(swept, DoubleStream.concat(own.values(swept), measured.values("value"))),
        Axis.logarithmic("Q", DoubleStream.concat(points, ends), 1),
        List.of(
            new Trace.Lines("", bars, Trace.Pen.THIN, Ink.BLUE),
            own.marks("computed, with its error", swept, "q", Trace.Glyph.DISC, 4, Ink.BLUE),
            measured.marks("measured", "value", "q", Trace.Glyph.DIAMOND, 4, Ink.VERMILION)));
  }

  private Plot farField(TableRows cavity) {
    int steps = CavityTables.DIRECTIONS;
    List<String> keys = Stream.concat(plots.swept().stream(), Stream.of("mode")).toList();
    double[][] values = new double[2 * steps + 2][2 * steps + 2];
    for (TableRows ray : plots.rows(CavityTables.FAR_FIELD).like(cavity, keys).each()) {
      int row = (int) Math.round(steps * (1 + ray.first("sine_y")));
      values[row][(int) Math.round(steps * (1 + ray.first("sine_x")))] = ray.first("intensity");
    }
    Trace.Sampler sampler =
        (y, xs) ->
            Arrays.stream(xs)
                .map(
                    x ->
                        Math.hypot(x, y) > 1
                            ? Double.NaN
                            : between(values, steps * (1 + y), steps * (1 + x)))
                .toArray();
    double radius = cavity.first("aperture_sine");
    Trace.Polyline lens =
        Trace.Polyline.of(
            IntStream.rangeClosed(0, 96)
                .mapToObj(i -> Point.direction(Math.PI * i / 48).times(radius))
                .toList());
    String where =
        keys.stream()
            .map(key -> key + " " + Numbers.rounded(cavity.first(key), 4))
            .collect(Collectors.joining(", "));
    String label = "share of the loss in a steradian";
    String aperture =
        Words.format(
            "the aperture, which collects %.0f%% of the loss", 100 * cavity.first("collected"));
    double largest = Arrays.stream(values).flatMapToDouble(Arrays::stream).max().orElseThrow();
    Axis colours = Axis.linear(label, 0, largest > 0 ? largest : 1);
    return new Plot(
        "far-field-" + (int) cavity.first("mode"),
        plots.title("the far field above, " + where),
        Axis.linear("sin θ cos φ", -1.02, 1.02),
        Axis.linear("sin θ sin φ", -1.02, 1.02),
        List.of(
            new Trace.Shading(label, sampler),
            new Trace.Lines(aperture, lens, Trace.Pen.SOLID, Ink.VERMILION)),
        Optional.of(new ColourScale(colours, ColourScale.Ramp.RISING)),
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
