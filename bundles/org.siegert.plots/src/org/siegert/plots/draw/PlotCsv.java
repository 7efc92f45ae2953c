package org.siegert.plots.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.support.Indices;
import org.siegert.files.Csv;
import org.siegert.plots.Axis;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/** A plot's numbers as a table, with a row for each point. */
final class PlotCsv {
  private static final int SAMPLES = 101;

  private record Row(String series, double x, double y, double value) {}

  private PlotCsv() {}

  static String of(Plot plot) {
    List<Row> rows =
        plot.traces().stream()
            .filter(trace -> !trace.label().isEmpty())
            .flatMap(trace -> rows(plot, trace))
            .toList();
    List<Csv.Column<Row>> columns =
        List.of(
            new Csv.Column<>("series", row -> Csv.text(row.series())),
            Csv.Column.of(Csv.text(plot.x().label()), Row::x),
            Csv.Column.of(Csv.text(plot.y().label()), Row::y),
            new Csv.Column<>(
                "value", row -> Double.isNaN(row.value()) ? "" : Csv.number(row.value())));
    return Csv.of(
        rows.stream().allMatch(row -> Double.isNaN(row.value())) ? columns.subList(0, 3) : columns,
        rows);
  }

  private static Stream<Row> rows(Plot plot, Trace trace) {
    if (trace instanceof Trace.Marks marks) {
      return marks.marks().stream()
          .map(mark -> new Row(trace.label(), mark.x(), mark.y(), mark.value()));
    }
    if (trace instanceof Trace.Lines lines) {
      return lines.lines().stream()
          .flatMap(
              line ->
                  IntStream.range(0, line.x().length)
                      .mapToObj(i -> new Row(trace.label(), line.x()[i], line.y()[i], Double.NaN)));
    }
    double[] x = samples(plot.x());
    return Arrays.stream(samples(plot.y()))
        .boxed()
        .flatMap(
            y -> {
              double[] values = ((Trace.Shading) trace).sampler().row(y, x);
              return IntStream.range(0, x.length)
                  .mapToObj(i -> new Row(trace.label(), x[i], y, values[i]));
            });
  }

  private static double[] samples(Axis axis) {
    return Indices.array(
        SAMPLES, i -> axis.value(axis.from() + (axis.to() - axis.from()) * i / (SAMPLES - 1)));
  }
}
