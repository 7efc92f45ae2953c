package org.siegert.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.siegert.core.model.Table;
import org.siegert.core.spi.Chart;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Plot;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;
import org.siegert.plots.Trace;

/** Draws the charts that a task declares. */
record Charts(List<Chart> declared) {

  private static final double RADIUS = 3.5;

  List<Plot> of(TablePlots plots) {
    List<Plot> all = new ArrayList<>();
    for (Chart chart : declared) {
      Optional<Table> table =
          plots
              .result()
              .table(chart.table())
              .filter(one -> one.has(chart.x().column()) && one.has(chart.y().column()));
      if (table.isEmpty()) {
        continue;
      }
      if (plots.isSwept()) {
        String name = plots.lastSwept();
        Chart.Axis swept = new Chart.Axis(name, name, false);
        all.add(plot(chart.name() + "-" + name, plots, table.get(), swept, chart.y()));
      }
      all.add(plot(chart.name(), plots, table.get(), chart.x(), chart.y()));
    }
    return all;
  }

  private static Plot plot(String name, TablePlots plots, Table table, Chart.Axis x, Chart.Axis y) {
    TableRows rows =
        TableRows.of(table)
            .where(
                row ->
                    !Double.isNaN(table.number(x.column(), row) + table.number(y.column(), row)));
    Trace marks =
        rows.marks(y.column(), x.column(), y.column(), Trace.Glyph.DISC, RADIUS, Ink.BLUE);
    Axis vertical = axis(y, plots, rows);
    return plots.plot(name, vertical.label(), axis(x, plots, rows), vertical, List.of(marks));
  }

  private static Axis axis(Chart.Axis axis, TablePlots plots, TableRows rows) {
    String label = axis.label().replace("{length}", plots.length("").strip()).strip();
    DoubleStream values = rows.values(axis.column());
    return axis.logarithmic() ? Axis.logarithmic(label, values) : Axis.around(label, values);
  }
}
