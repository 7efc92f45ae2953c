package org.siegert.viewers.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.siegert.core.model.Mode;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.SweepResult;
import org.siegert.workbench.Viewer;

/** Every mode of a sweep. */
public final class BandTableViewer implements Viewer {
  private Optional<DataTable> table = Optional.empty();

  @Override
  public Control create(Composite parent, IntConsumer selector) {
    table = Optional.of(new DataTable(parent, selector, "q > 1e4 band < 5"));
    return table.get().control();
  }

  @Override
  public void show(List<NamedResult> results) {
    SweepResult sweep = (SweepResult) results.get(0).result();
    List<SweepResult.BandMode> rows = sweep.bands();
    List<Mode> modes = rows.stream().map(SweepResult.BandMode::mode).toList();
    Stream<DataTable.Column> swept =
        IntStream.range(0, sweep.names().size())
            .mapToObj(
                i ->
                    DataTable.Column.numbers(
                        sweep.names().get(i),
                        6,
                        row -> sweep.stations().get(rows.get(row).station()).values().get(i)));
    table
        .orElseThrow()
        .show(
            Stream.of(
                    swept,
                    Stream.of(DataTable.Column.numbers("Band", 9, row -> rows.get(row).band() + 1)),
                    ModeRows.lineColumns(modes, results.get(0).lengthUnit()),
                    ModeTableViewer.detailColumns(modes))
                .flatMap(part -> part)
                .toList(),
            rows.size());
  }

  @Override
  public void select(int row) {
    table.orElseThrow().select(row);
  }
}
