package org.siegert.workbench.internal.viewers;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.siegert.core.model.NamedResult;
import org.siegert.output.Views;
import org.siegert.plots.AxisUnits;
import org.siegert.plots.Plot;
import org.siegert.workbench.Viewer;
import org.siegert.workbench.chart.PlotPanel;

/** Shows the plots of one view, one at a time. */
public final class PlotsViewer implements Viewer {
  private final Views.Plots view;
  private final Supplier<AxisUnits> units;
  private Optional<Chooser<PlotPanel>> chooser = Optional.empty();
  private List<NamedResult> results = List.of();
  private List<Plot> plots = List.of();

  public PlotsViewer(Views.Plots view, Supplier<AxisUnits> units) {
    this.units = units;
    this.view = view;
  }

  @Override
  public Control create(Composite parent, IntConsumer selector) {
    Function<Composite, PlotPanel> maker = inside -> new PlotPanel(inside, selector);
    chooser = Optional.of(Chooser.over(parent, maker, PlotPanel::control, () -> draw(false)));
    return chooser.get().control();
  }

  @Override
  public void show(List<NamedResult> shown) {
    results = shown;
    panel().setUnits(units.get());
    panel().select(OptionalInt.empty());
    make(OptionalInt.empty());
  }

  @Override
  public void select(int row) {
    if (view.followsSelection()) {
      make(OptionalInt.of(row));
    }
    if (!plots.isEmpty()) {
      panel().select(OptionalInt.of(row));
    }
  }

  private PlotPanel panel() {
    return chooser.orElseThrow().content();
  }

  private void make(OptionalInt selected) {
    plots = view.maker().apply(results, selected);
    chooser.orElseThrow().offer(plots.stream().map(Plot::name).toList());
    if (plots.isEmpty()) {
      panel().explain(view.whyNone().apply(results.get(0).result(), selected));
    } else {
      draw(selected.isPresent());
    }
  }

  private void draw(boolean keepZoom) {
    panel().show(plots.get(chooser.orElseThrow().chosen()), keepZoom);
  }
}
