package org.siegert.task.points;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.siegert.plots.Ink;
import org.siegert.plots.Plot;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;
import org.siegert.plots.Trace;

/** The plots of thresholds and of exceptional points. */
record PointFigures(TablePlots plots) {

  private static Trace marks(String label, TableRows rows, String x, IntToDoubleFunction y) {
    return rows.marks(label, rows.column(x), y, Trace.Glyph.DISC, 4, Ink.VERMILION);
  }

  private Plot against(String name, TableRows rows, String x, String label, String y) {
    List<Trace> traces = List.of(marks("", rows, x, rows.column(y)));
    return plots.plot(name, plots.result().verdict(), rows.axis(label, x), rows.axis(y, y), traces);
  }

  /** In a sweep's table the varied names follow the swept ones and the point's number. */
  private String varied(TableRows rows, int place) {
    int first = plots.isSwept() ? plots.swept().size() + 1 : 0;
    return rows.table().columns().get(first + place).name();
  }

  List<Plot> ofThresholds() {
    TableRows found = plots.rows("thresholds");
    if (found.isEmpty()) {
      return List.of();
    }
    String name = varied(found, 0);
    if (plots.isSwept()) {
      return List.of(against("thresholds", found, plots.lastSwept(), plots.lastSwept(), name));
    }
    TableRows paths = plots.rows("paths");
    List<Trace.Polyline> lines =
        paths.groups(List.of("mode")).stream()
            .map(path -> path.polyline(name, "omega_im"))
            .toList();
    return List.of(
        against("thresholds", found, "wavelength", plots.length("wavelength"), name),
        plots.plot(
            "paths",
            "the modes' paths to the real axis",
            paths.axis(name, name),
            paths.axis(plots.frequency("Im ω"), "omega_im"),
            List.of(
                new Trace.Lines("mode", lines, Trace.Pen.SOLID, Ink.BLUE),
                marks("threshold", found, name, row -> 0))));
  }

  List<Plot> ofExceptionalPoints() {
    TableRows found = plots.rows("exceptional");
    if (found.isEmpty()) {
      return List.of();
    }
    List<String> names = List.of(varied(found, 0), varied(found, 1));
    if (plots.isSwept()) {
      String swept = plots.lastSwept();
      return names.stream()
          .map(name -> against("exceptional-" + name, found, swept, swept, name))
          .toList();
    }
    List<Plot> all = new ArrayList<>();
    for (TableRows point : found.each()) {
      int number = point.numbers().get(0) + 1;
      all.add(loop(point, number));
      for (String part : List.of("re", "im")) {
        names.forEach(name -> all.add(sheets(point, number, name, part)));
      }
    }
    return all;
  }

  private Plot loop(TableRows point, int number) {
    TableRows loop = plots.rows("loop").where("point_number", number);
    return plots.plot(
        "loop-" + number,
        "on one loop each mode ends where the other began",
        loop.axis(plots.frequency("Re ω"), "first_re", "second_re"),
        loop.axis(plots.frequency("Im ω"), "first_im", "second_im"),
        List.of(
            loop.line("first mode", "first_re", "first_im", Trace.Pen.SOLID, Ink.BLUE),
            loop.line("second mode", "second_re", "second_im", Trace.Pen.SOLID, Ink.GREEN),
            marks("exceptional point", point, "omega_re", point.column("omega_im"))));
  }

  private Plot sheets(TableRows point, int number, String name, String part) {
    TableRows cut = plots.rows("sheets").where("point_number", number).where("name", name);
    String first = "first_" + part;
    String second = "second_" + part;
    Function<DoubleBinaryOperator, Trace.Polyline> sheet =
        pick ->
            cut.polyline(
                cut.column("value"),
                row -> pick.applyAsDouble(cut.number(first, row), cut.number(second, row)));
    List<Trace.Polyline> both = List.of(sheet.apply(Math::max), sheet.apply(Math::min));
    return plots.plot(
        "sheets-" + number + "-" + name + "-" + part,
        "the two sheets along " + name,
        cut.axis(name, "value"),
        cut.axis(plots.frequency(part.equals("re") ? "Re ω" : "Im ω"), first, second),
        List.of(
            new Trace.Lines("the two modes", both, Trace.Pen.SOLID, Ink.BLUE),
            marks("exceptional point", point, name, point.column("omega_" + part))));
  }
}
