package org.siegert.workbench.internal.viewers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Result;
import org.siegert.output.Column;
import org.siegert.output.Rows;
import org.siegert.output.Views;
import org.siegert.workbench.Viewer;

/** Shows the tables of one view, one at a time. */
public final class TablesViewer implements Viewer {
  private final Views.Tables view;
  private Optional<Chooser<DataTable>> chooser = Optional.empty();
  private Optional<Result> result = Optional.empty();
  private List<Rows<?>> tables = List.of();

  public TablesViewer(Views.Tables view) {
    this.view = view;
  }

  @Override
  public Control create(Composite parent, IntConsumer selector) {
    IntConsumer picked =
        row ->
            view.items()
                .map(items -> items.apply(result.orElseThrow(), row))
                .orElse(Optional.of(row))
                .ifPresent(selector::accept);
    Function<Composite, DataTable> maker = inside -> new DataTable(inside, picked, view.filter());
    chooser = Optional.of(Chooser.over(parent, maker, DataTable::control, this::fill));
    return chooser.get().control();
  }

  @Override
  public void show(List<NamedResult> results) {
    result = Optional.of(results.get(0).result());
    tables = view.maker().apply(results);
    chooser.orElseThrow().offer(tables.stream().map(Rows::name).toList());
    if (tables.isEmpty()) {
      table().explain(view.whyNone());
    } else {
      fill();
    }
  }

  private DataTable table() {
    return chooser.orElseThrow().content();
  }

  private void fill() {
    fill(tables.get(chooser.orElseThrow().chosen()));
  }

  private <T> void fill(Rows<T> shown) {
    List<T> rows = shown.rows();
    List<DataTable.Column> columns = new ArrayList<>();
    for (Column<T> column : shown.columns()) {
      if (column.screen().isPresent()) {
        Column.Look<T> look = column.screen().get();
        IntFunction<String> text = row -> look.text().apply(rows.get(row));
        Optional<IntToDoubleFunction> number =
            column.value().map(value -> row -> value.applyAsDouble(rows.get(row)));
        columns.add(new DataTable.Column(look.heading(), text, number));
      }
    }
    table().show(columns, rows.size());
  }

  @Override
  public void select(int row) {
    if (view.items().isEmpty()) {
      table().select(row);
    }
  }
}
