package org.siegert.task.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.siegert.core.model.Result;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.support.Indices;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;
import org.siegert.plots.Trace;
import org.siegert.task.modes.tuning.Bounds;

/** The result of one start of the task design. */
record DesignTables(Specification asked, DesignSearch.Outcome outcome) {
  static final String QUANTITIES = "quantities";
  static final String DESIGN = "design";
  static final String HISTORY = "history";
  static final String GOAL = "goal";

  private record Row(String name, Quantity.Measured before, Quantity.Measured after) {}

  TableResult result() {
    DesignSearch.Confirmed last = outcome.last();
    List<Result> results =
        last.readings().stream().flatMap(reading -> reading.result().stream()).toList();
    List<String> notes = new ArrayList<>(outcome.notes());
    last.failed().forEach(one -> notes.add("The constraint " + one.text() + " does not hold."));
    notes.addAll(asked.bounds().notesOn(last.values()));
    results.forEach(result -> notes.addAll(result.notes()));
    String verdict =
        Stream.concat(
                Stream.of(
                    (outcome.reached() ? "goal reached" : "GOAL NOT REACHED")
                        + " in "
                        + outcome.history().size()
                        + " trials"),
                results.stream().map(Result::verdict))
            .collect(Collectors.joining("; "));
    return new TableResult(
        List.of(quantities(), design(), trials()),
        outcome.reached() && results.stream().allMatch(Result::isSound),
        verdict,
        notes.stream().distinct().toList());
  }

  private Table quantities() {
    DesignSearch.Confirmed first = outcome.first();
    DesignSearch.Confirmed last = outcome.last();
    List<Row> rows = new ArrayList<>(List.of(new Row(GOAL, first.goal(), last.goal())));
    asked
        .quantities()
        .forEach(
            one ->
                rows.add(
                    new Row(
                        one.heading(),
                        Objects.requireNonNull(first.quantities().get(one)),
                        Objects.requireNonNull(last.quantities().get(one)))));
    return Table.of(rows)
        .word("quantity", Row::name)
        .number("start", row -> row.before().value())
        .number("value", row -> row.after().value())
        .number("error", row -> row.after().error())
        .named(QUANTITIES);
  }

  private Table design() {
    List<Bounds.Bound> bounds = asked.bounds().list();
    return Table.of(bounds)
        .word("parameter", Bounds.Bound::name)
        .number("start", Bounds.Bound::start)
        .number("value", bound -> outcome.last().values().get(bounds.indexOf(bound)))
        .number("low", Bounds.Bound::low)
        .number("high", Bounds.Bound::high)
        .named(DESIGN);
  }

  private Table trials() {
    List<DesignSearch.Trial> history = outcome.history();
    Table.Builder<Integer> table =
        Table.of(Indices.below(history.size()))
            .number("trial", i -> i + 1)
            .number(GOAL, i -> history.get(i).goal())
            .number("miss", i -> history.get(i).miss());
    asked
        .quantities()
        .forEach(
            one ->
                table.number(
                    one.heading(), i -> history.get(i).quantities().getOrDefault(one, Double.NaN)));
    return table
        .numbers(
            asked.bounds().names().stream()
                .map(name -> name.matches("trial|goal|miss") ? "parameter_" + name : name)
                .toList(),
            i -> history.get(i).values())
        .named(HISTORY);
  }

  static List<Plot> figures(TablePlots plots) {
    TableRows trials = plots.rows(HISTORY);
    return trials.isEmpty()
        ? List.of()
        : trials.table().columns().stream()
            .map(Table.Column::name)
            .filter(name -> name.equals(GOAL) || Quantity.PATTERN.matcher(name).lookingAt())
            .map(name -> figure(plots, trials, name))
            .toList();
  }

  private static Plot figure(TablePlots plots, TableRows trials, String column) {
    List<Trace.Mark> within = new ArrayList<>();
    List<Trace.Mark> outside = new ArrayList<>();
    for (int row : trials.numbers()) {
      double value = trials.number(column, row);
      Supplier<String> note = () -> "trial " + (row + 1) + ": " + Numbers.rounded(value, 6);
      (trials.number("miss", row) <= Constraint.SLACK ? within : outside)
          .add(new Trace.Mark(row + 1, value, 3.5, note));
    }
    DoubleStream values = trials.values(column);
    return plots.plot(
        column.equals(GOAL) ? HISTORY : HISTORY + "-" + column,
        column + " over the search",
        Axis.linear("trial", 0, Math.max(trials.size() + 1, 8)),
        column.matches(".*\\.q(\\[.*)?")
            ? Axis.logarithmic(column, values)
            : Axis.around(column, values),
        Stream.of(
                new Trace.Marks("within the constraints", within, Trace.Glyph.DISC, Ink.BLUE),
                new Trace.Marks("outside them", outside, Trace.Glyph.RING, Ink.VERMILION))
            .filter(trace -> !trace.marks().isEmpty())
            .map(Trace.class::cast)
            .toList());
  }
}
