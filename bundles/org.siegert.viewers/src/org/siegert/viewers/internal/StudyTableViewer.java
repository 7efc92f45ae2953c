package org.siegert.viewers.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.siegert.core.internal.Table;
import org.siegert.core.internal.TableResult;
import org.siegert.core.model.NamedResult;
import org.siegert.workbench.Viewer;

/** The tables of a study of the expansion, one at a time. */
public final class StudyTableViewer implements Viewer {
  private Optional<Chooser> chooser = Optional.empty();
  private Optional<DataTable> view = Optional.empty();
  private List<Table> tables = List.of();

  @Override
  public Control create(Composite parent, IntConsumer selector) {
    chooser =
        Optional.of(
            Chooser.over(
                parent,
                inside -> {
                  view = Optional.of(new DataTable(inside, selector, "error < 1e-6"));
                  return view.get().control();
                },
                this::fill));
    return chooser.get().control();
  }

  @Override
  public void show(List<NamedResult> results) {
    tables = ((TableResult) results.get(0).result()).tables();
    chooser.orElseThrow().offer(tables.stream().map(Table::name).toList());
    fill();
  }

  private void fill() {
    Table table = tables.get(chooser.orElseThrow().chosen());
    view.orElseThrow()
        .show(
            table.columns().stream()
                .map(
                    column ->
                        column instanceof Table.Quantities numbers
                            ? DataTable.Column.numbers(
                                column.name(),
                                column.name().contains("error") ? 2 : 6,
                                numbers.values()::get)
                            : DataTable.Column.words(
                                column.name(), row -> table.word(column.name(), row)))
                .toList(),
            table.size());
  }

  @Override
  public void select(int row) {
    // A study's tables have no rows in common.
  }
}
