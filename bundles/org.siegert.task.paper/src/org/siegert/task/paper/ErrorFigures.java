package org.siegert.task.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.siegert.core.model.Origin;
import org.siegert.core.support.Words;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;
import org.siegert.plots.Trace;
import org.siegert.task.modes.ModeFigures;

/** The plots of a Green's function's series, and of a study of convergence. */
record ErrorFigures(TablePlots plots) {
  private static final String ERROR = "relative error";
  private static final List<Trace.Glyph> GLYPHS =
      List.of(
          Trace.Glyph.DISC,
          Trace.Glyph.CROSS,
          Trace.Glyph.RING,
          Trace.Glyph.PLUS,
          Trace.Glyph.TRIANGLE);

  List<Plot> green() {
    TableRows green = plots.rows("green");
    // Above the light line the paper's variable is real.
    String x = green.values("k_im").allMatch(value -> value == 0) ? "k_re" : "omega";
    Axis along = green.axis(StudyPlots.label(plots, x.replace("_re", "")), x);
    List<Plot> all = new ArrayList<>();
    for (String column : List.of("g_re", "g_im")) {
      List<Trace> traces = new ArrayList<>();
      for (Map.Entry<String, TableRows> group : green.byWord("part").entrySet()) {
        String part = group.getKey();
        Trace.Pen pen = part.equals("sum") ? Trace.Pen.DASHED : Trace.Pen.SOLID;
        Ink ink =
            switch (part) {
              case "analytic" -> Ink.GREY;
              case "sum" -> Ink.TEXT;
              case "static" -> Ink.ORANGE;
              default -> ModeFigures.ink(Words.parse(Origin.class, part));
            };
        traces.add(group.getValue().line(part, x, column, pen, ink));
      }
      all.add(
          plots.plot(
              column.replace("g_", "green-"),
              "the Green's function, and each class's share",
              along,
              green.axis(plots.length(column.equals("g_re") ? "Re g" : "Im g"), column),
              traces));
    }
    all.add(errorsOfTheSeries(x, along));
    TableRows sums = plots.rows("convergence");
    IntFunction<String> label =
        row ->
            switch (sums.word("cuts", row)) {
              case "none" -> "";
              case "with" -> "with the cuts";
              default -> "without";
            };
    all.add(rates("states", sums.by(label)));
    return all;
  }

  List<Plot> convergence() {
    String last = plots.lastSwept();
    List<String> before = plots.swept().subList(0, plots.swept().size() - 1);
    TableRows errors = plots.rows("errors");
    String variable = StudyPlots.variableOf(errors);
    List<Plot> all = new ArrayList<>();
    Map<String, TableRows> curves = StudyPlots.curves(plots.rows("convergence"), before);
    all.add(rates(last.equals("basis_size") ? "states" : last, curves));
    IntPredicate onAxis =
        row ->
            variable.equals("k")
                && Math.abs(errors.number("k_re", row))
                    < 1e-8 * Math.abs(errors.number("k_im", row));
    all.add(byMode("errors", errors.where(onAxis.negate()), before, variable + "_re"));
    if (!errors.where(onAxis).isEmpty()) {
      all.add(byMode("errors-on-axis", errors.where(onAxis), before, "k_im"));
    }
    return all;
  }

  /** Colours tell the values of the last name apart, and forms those of the others. */
  private Plot byMode(String name, TableRows errors, List<String> before, String x) {
    String last = plots.lastSwept();
    List<Trace> traces = new ArrayList<>();
    int curve = 0;
    for (Map.Entry<String, TableRows> group : StudyPlots.curves(errors, before).entrySet()) {
      List<TableRows> trials = group.getValue().groups(List.of(last));
      int stride = 1 + (trials.size() - 1) / 5;
      for (int i = (trials.size() - 1) % stride; i < trials.size(); i += stride) {
        TableRows rows = trials.get(i);
        String label =
            last.equals("basis_size")
                ? "N = " + (int) rows.first("states")
                : StudyPlots.describe(errors, List.of(last), rows.numbers().get(0));
        String full =
            i < stride && !group.getKey().isEmpty() ? group.getKey() + ": " + label : label;
        Trace.Glyph glyph = GLYPHS.get(curve % GLYPHS.size());
        Ink ink = Ink.series(i / stride);
        traces.add(rows.marks(full, x, "error", glyph, 2.6, ink));
      }
      curve++;
    }
    Axis along = errors.axis(StudyPlots.label(plots, x), x);
    Axis error = Axis.logarithmic(ERROR, errors.values("error"));
    return plots.plot(name, "the error of each mode", along, error, traces);
  }

  private Plot rates(String x, Map<String, TableRows> curves) {
    TableRows all = plots.rows("convergence");
    boolean both = all.table().has("largest_error");
    List<Trace> traces = new ArrayList<>();
    int curve = 0;
    for (Map.Entry<String, TableRows> group : curves.entrySet()) {
      TableRows rows = group.getValue();
      Ink ink = Ink.series(curve++);
      String median = (group.getKey().isEmpty() ? "" : group.getKey() + ": ") + "median";
      traces.add(rows.marks(median, x, "median_error", Trace.Glyph.DISC, 4, ink));
      if (both) {
        traces.add(rows.marks("largest", x, "largest_error", Trace.Glyph.RING, 4, ink));
      }
      if (!Double.isNaN(rows.first("exponent"))) {
        String power = "power " + Numbers.rounded(rows.first("exponent"), 3).replace('-', '−');
        traces.add(rows.line(power, x, "fitted_error", Trace.Pen.THIN, ink));
      }
    }
    String label = x.equals("states") ? "basis size N" : x.replace('_', ' ');
    DoubleStream largest = both ? all.values("largest_error") : DoubleStream.empty();
    Axis size = Axis.logarithmic(label, all.values(x), 1);
    Axis error = Axis.logarithmic(ERROR, DoubleStream.concat(all.values("median_error"), largest));
    return plots.plot("convergence", "convergence", size, error, traces);
  }

  private Plot errorsOfTheSeries(String x, Axis along) {
    TableRows errors = plots.rows("errors");
    List<Trace> curves = new ArrayList<>();
    for (Map.Entry<String, TableRows> group : errors.byWord("cuts").entrySet()) {
      boolean without = group.getKey().equals("without");
      List<TableRows> sizes = group.getValue().groups(List.of("states"));
      int stride = without ? sizes.size() : 1 + (sizes.size() - 1) / 5;
      for (int i = sizes.size() - 1; i >= 0; i -= stride) {
        String label = "N = " + (int) sizes.get(i).first("states") + (without ? ", no cuts" : "");
        Trace.Pen pen = without ? Trace.Pen.DASHED : Trace.Pen.SOLID;
        Ink ink = without ? Ink.TEXT : Ink.series(curves.size());
        curves.add(sizes.get(i).line(label, x, "error", pen, ink));
      }
    }
    Axis error = Axis.logarithmic(ERROR, errors.values("error"));
    return plots.plot("errors", "the error of the series", along, error, curves);
  }
}
