package org.siegert.task.design;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.siegert.core.model.TableResult;
import org.siegert.output.RunInput;
import org.siegert.output.TableFormat;
import org.siegert.plots.TableRows;

/** Writes the design that a search has found as a project. */
final class BestDesign {
  static final String FILE = "best.siegert.yaml";

  private BestDesign() {}

  /**
   * Takes the table with the columns parameter and value, and the way to the project's text. A
   * sweep has a design for each point, and none of its own.
   */
  static TableFormat addedTo(
      TableFormat format, String table, BiFunction<RunInput, Map<String, Double>, String> project) {
    return format.with(
        (run, files) -> {
          TableResult result = (TableResult) run.result();
          if (result.table(table).isPresent() && result.swept().isEmpty()) {
            TableRows rows = TableRows.of(result.table(table).orElseThrow());
            Map<String, Double> values = new HashMap<>();
            rows.numbers()
                .forEach(row -> values.put(rows.word("parameter", row), rows.number("value", row)));
            files.add(FILE, project.apply(run.input(), values));
          }
        },
        false);
  }
}
