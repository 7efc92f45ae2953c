package org.siegert.task.paper;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.siegert.plots.Numbers;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;

/** The words that the plots of the studies share. */
final class StudyPlots {

  private StudyPlots() {}

  /** Such as "b = 0.5, cut_ratio = 1", of some of the swept names. */
  static String describe(TableRows rows, List<String> names, int row) {
    return names.stream()
        .map(name -> name + " = " + Numbers.rounded(rows.number(name, row), 4))
        .collect(Collectors.joining(", "));
  }

  /** The rows by such a description. */
  static Map<String, TableRows> curves(TableRows rows, List<String> names) {
    return rows.by(row -> describe(rows, names, row));
  }

  static String variableOf(TableRows rows) {
    return rows.table().has("omega_re") ? "omega" : "k";
  }

  /** Takes a column, such as omega_re. */
  static String label(TablePlots plots, String column) {
    String symbol = column.startsWith("omega") ? "ω" : "k";
    return plots.frequency(
        column.endsWith("_re") ? "Re " + symbol : column.endsWith("_im") ? "Im " + symbol : symbol);
  }
}
