package org.siegert.task.emission;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;
import org.siegert.plots.Trace;

/** The plots of the task emission. */
record EmissionFigures(TablePlots plots) {

  /** More curves than this are too many for a legend. */
  private static final int MOST_CURVES = 5;

  private static final String INTENSITY = "power per steradian / power in bulk";
  private static final String ANGLE = "angle from straight up (degrees)";

  List<Plot> all() {
    List<Plot> all = new ArrayList<>();
    TableRows points = plots.rows(EmissionTables.EMISSION);
    if (!points.isEmpty()) {
      // Against the wavelength, unless there is only one and something is swept.
      String x =
          !plots.isSwept() || points.values("wavelength").distinct().count() > 1
              ? "wavelength"
              : plots.lastSwept();
      Axis along = points.axis(x.equals("wavelength") ? plots.length(x) : x, x);
      List<String> keys = plots.swept().stream().filter(key -> !key.equals(x)).toList();
      all.add(purcell(points, x, along, keys));
      all.add(shares(points.like(points.largestIn("purcell"), keys), x, along, keys));
    }
    TableRows rays = plots.rows(EmissionTables.PATTERN);
    if (!rays.isEmpty()) {
      TableRows rows = rays.like(rays.largestIn("intensity"), plots.swept());
      if (plots.result().table(EmissionTables.EMISSION).isEmpty()
          && Stream.of("wavelength", "angle")
              .allMatch(column -> rows.values(column).distinct().count() > 2)) {
        all.add(map(rows));
      }
      all.add(pattern(rays));
    }
    return all;
  }

  private String where(TableRows rows, List<String> keys) {
    String unit = plots.named().lengthUnit().map(own -> " " + Numbers.symbol(own)).orElse("");
    return keys.stream()
        .map(
            key ->
                key
                    + " "
                    + Numbers.rounded(rows.first(key), 5)
                    + (key.equals("wavelength") ? unit : ""))
        .collect(Collectors.joining(", "));
  }

  private String title(String what, TableRows rows, List<String> keys) {
    return what + (keys.isEmpty() ? "" : ", " + where(rows, keys));
  }

  /** A line, or marks where there are too few points to show one. */
  private static Trace curve(
      String label, TableRows rows, String x, String y, Trace.Pen pen, Ink ink) {
    Trace.Glyph glyph = pen == Trace.Pen.SOLID ? Trace.Glyph.DISC : Trace.Glyph.RING;
    return rows.size() > 3
        ? rows.sortedBy(x).line(label, x, y, pen, ink)
        : rows.marks(label, x, y, glyph, 4, ink);
  }

  private static double peakOf(TableRows rows) {
    return rows.values("purcell").max().orElseThrow();
  }

  private Plot purcell(TableRows points, String x, Axis along, List<String> keys) {
    List<TableRows> curves = points.groups(keys);
    List<Trace> traces = new ArrayList<>();
    for (TableRows rows : curves) {
      String label = keys.isEmpty() ? "all" : curves.size() > MOST_CURVES ? "" : where(rows, keys);
      traces.add(curve(label, rows, x, "purcell", Trace.Pen.SOLID, Ink.series(traces.size())));
    }
    DoubleStream.Builder shown = DoubleStream.builder().add(0);
    points.values("purcell").forEach(shown);
    if (keys.isEmpty()) {
      for (TableRows rows : strongestModes(0.01 * peakOf(points))) {
        rows.values("purcell").forEach(shown);
        String label = where(rows, List.of("mode"));
        traces.add(curve(label, rows, x, "purcell", Trace.Pen.DASHED, Ink.series(traces.size())));
      }
    }
    Axis up = Axis.around("Purcell factor", shown.build());
    return plots.plot("purcell", "the Purcell factor", along, up, traces);
  }

  private List<TableRows> strongestModes(double least) {
    return plots.rows(EmissionTables.PARTS).groups(List.of("mode")).stream()
        .sorted(Comparator.comparingDouble(rows -> -peakOf(rows)))
        .limit(MOST_CURVES - 1)
        .filter(rows -> peakOf(rows) > least)
        .toList();
  }

  private Plot shares(TableRows rows, String x, Axis along, List<String> keys) {
    List<String> ways = List.of("up", "down", "guided", "absorbed");
    List<Trace> traces = new ArrayList<>();
    for (String way : ways) {
      if (rows.values(way).anyMatch(share -> share > 1e-6)) {
        Trace.Pen pen = way.equals("down") ? Trace.Pen.DASHED : Trace.Pen.SOLID;
        traces.add(curve(way, rows, x, way, pen, Ink.series(ways.indexOf(way))));
      }
    }
    Axis up = Axis.linear("share", -0.03, 1.03);
    return plots.plot("shares", title("where the power goes", rows, keys), along, up, traces);
  }

  /** At the wavelength with the brightest ray. A line does not cross the horizon. */
  private Plot pattern(TableRows rays) {
    List<String> keys = Stream.concat(plots.swept().stream(), Stream.of("wavelength")).toList();
    TableRows rows = rays.like(rays.largestIn("intensity"), keys);
    Collection<List<Integer>> sides =
        rows.sortedBy("angle").numbers().stream()
            .collect(
                Collectors.groupingBy(
                    row -> Math.round(rays.number("angle", row) / 180),
                    TreeMap::new,
                    Collectors.toList()))
            .values();
    List<Trace> traces = new ArrayList<>();
    for (String column : List.of("intensity", "te", "tm")) {
      boolean both = column.equals("intensity");
      String label = both ? "both" : column.toUpperCase(Locale.ROOT);
      Ink ink = Ink.series(traces.size());
      List<Trace.Polyline> lines =
          sides.stream()
              .map(side -> new TableRows(rays.table(), side).polyline("angle", column))
              .toList();
      traces.add(
          rows.size() <= 3
              ? rows.marks(label, "angle", column, Trace.Glyph.DISC, 4, ink)
              : new Trace.Lines(label, lines, both ? Trace.Pen.SOLID : Trace.Pen.DASHED, ink));
    }
    Axis up =
        Axis.around(INTENSITY, DoubleStream.concat(DoubleStream.of(0), rows.values("intensity")));
    return plots.plot(
        "pattern", title("the far field", rows, keys), rows.axis(ANGLE, "angle"), up, traces);
  }

  private Plot map(TableRows rows) {
    NavigableMap<Double, NavigableMap<Double, Double>> cells = new TreeMap<>();
    for (TableRows ray : rows.each()) {
      cells
          .computeIfAbsent(ray.first("wavelength"), any -> new TreeMap<>())
          .put(ray.first("angle"), ray.first("intensity"));
    }
    DoubleSummaryStatistics angles = rows.values("angle").summaryStatistics();
    Trace.Sampler sampler =
        (y, xs) -> Arrays.stream(xs).map(x -> nearest(nearest(cells, y), x)).toArray();
    Axis colours =
        Axis.logarithmic(INTENSITY, rows.values("intensity").filter(value -> value > 0), 1);
    return plots
        .plot(
            "luminescence",
            title("emission by angle and wavelength", rows, plots.swept()),
            Axis.linear(ANGLE, angles.getMin(), angles.getMax()),
            Axis.linear(plots.length("wavelength"), cells.firstKey(), cells.lastKey()),
            List.of(new Trace.Shading(INTENSITY, sampler)))
        .colouredBy(colours);
  }

  private static <T> T nearest(NavigableMap<Double, T> known, double key) {
    return Stream.of(known.floorEntry(key), known.ceilingEntry(key))
        .filter(Objects::nonNull)
        .min(Comparator.comparingDouble(entry -> Math.abs(entry.getKey() - key)))
        .orElseThrow()
        .getValue();
  }
}
