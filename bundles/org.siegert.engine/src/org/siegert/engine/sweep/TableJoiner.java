package org.siegert.engine.sweep;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.siegert.core.model.Grid;
import org.siegert.core.model.Result;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.Indices;

/**
 * Joins the points of a task whose result is tables: each table gets the rows of all points, after
 * the swept values. A last one says how each point went.
 */
final class TableJoiner implements Joiner {
  private static final String POINTS = "points";

  private record Row(int point, Table table, int number) {}

  @Override
  public Result join(Sweep sweep, StoredPoints points, TaskContext context) {
    Grid grid = sweep.grid();
    Map<String, List<Row>> rows = new LinkedHashMap<>();
    List<String> outcomes = new ArrayList<>();
    points.forEach(
        (point, result) -> {
          outcomes.add(
              result.map(found -> found.isSound() ? "sound" : "unsound").orElse("missing"));
          for (Table table :
              result.map(found -> ((TableResult) found).tables()).orElse(List.of())) {
            // A table keeps its place, even if the first points have no rows in it.
            List<Row> own = rows.computeIfAbsent(table.name(), name -> new ArrayList<>());
            IntStream.range(0, table.size())
                .forEach(number -> own.add(new Row(point, table, number)));
          }
        });
    rows.values().removeIf(List::isEmpty);
    // A task's own names come first, and ours make way.
    UnaryOperator<String> free =
        name ->
            rows.containsKey(name)
                    || rows.values().stream().anyMatch(own -> own.get(0).table().has(name))
                ? "sweep_" + name
                : name;
    List<String> names = grid.names().stream().map(free).toList();
    List<Table> tables = new ArrayList<>();
    rows.forEach(
        (name, own) -> {
          Table.Builder<Row> table =
              Table.of(own).numbers(names, row -> grid.valuesAt(row.point()));
          table.number(free.apply("point"), row -> row.point() + 1);
          tables.add(withColumns(table, own.get(0).table()).named(name));
        });
    tables.add(
        Table.of(Indices.below(grid.size()))
            .numbers(names, grid::valuesAt)
            .number(free.apply("point"), point -> point + 1)
            .word("outcome", outcomes::get)
            .named(free.apply(POINTS)));
    int missing = Collections.frequency(outcomes, "missing");
    int unsound = Collections.frequency(outcomes, "unsound");
    String lacking = missing > 0 ? missing + " MISSING, " : "";
    String state = unsound > 0 ? unsound + " NOT SOUND" : missing > 0 ? "INCOMPLETE" : "all sound";
    String verdict = grid.size() + " points, " + lacking + state;
    return new TableResult(
        tables, missing + unsound == 0, verdict, points.remarks(), names, Optional.empty());
  }

  /** A point that lacks a column of the first has no value there. */
  private static Table.Builder<Row> withColumns(Table.Builder<Row> joined, Table first) {
    for (Table.Column column : first.columns()) {
      String name = column.name();
      if (column instanceof Table.Quantities) {
        joined.number(
            name,
            row -> row.table().has(name) ? row.table().number(name, row.number()) : Double.NaN);
      } else {
        joined.word(name, row -> row.table().has(name) ? row.table().word(name, row.number()) : "");
      }
    }
    return joined;
  }
}
