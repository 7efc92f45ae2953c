package org.siegert.viewers.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.siegert.core.model.NamedResult;
import org.siegert.plots.internal.Plot;
import org.siegert.plots.internal.figures.Figures;
import org.siegert.workbench.Viewer;
import org.siegert.workbench.internal.chart.PlotPanel;

/** The plots of a study of the expansion, one at a time. */
public final class StudyPlotViewer implements Viewer {
  private Optional<Chooser> chooser = Optional.empty();
  private Optional<PlotPanel> panel = Optional.empty();
  private List<Plot> plots = List.of();

  @Override
  public Control create(Composite parent, IntConsumer selector) {
    chooser =
        Optional.of(
            Chooser.over(
                parent,
                inside -> {
                  panel = Optional.of(new PlotPanel(inside, selector));
                  return panel.get().control();
                },
                this::draw));
    return chooser.get().control();
  }

  @Override
  public void show(List<NamedResult> results) {
    plots = Figures.ofTables(results.get(0));
    chooser.orElseThrow().offer(plots.stream().map(Plot::name).toList());
    draw();
  }

  private void draw() {
    panel.orElseThrow().show(plots.get(chooser.orElseThrow().chosen()), false);
  }

  @Override
  public void select(int row) {
    // A study's tables have no rows in common.
  }
}
