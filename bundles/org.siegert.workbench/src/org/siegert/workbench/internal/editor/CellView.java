package org.siegert.workbench.internal.editor;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Structure;
import org.siegert.plots.internal.figures.StructureFigure;
import org.siegert.project.internal.edit.Document;
import org.siegert.workbench.internal.chart.PlotPanel;
import org.siegert.workbench.internal.chart.PlotView;
import org.siegert.workbench.internal.runs.Runs;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * The unit cell, to scale, with ε as in the middle of the current run's range. While the structure
 * has a fault, the last sound one stays in sight.
 */
final class CellView {
  private static final String CAPTION = "Unit cell, to scale";

  private record Shown(Structure structure, Optional<String> unit, OptionalInt layer) {}

  private final Document document;
  private final Runs runs;
  private final Label caption;
  private final PlotView view;
  private Optional<Shown> shown = Optional.empty();

  private CellView(Composite parent, Document document, Runs runs) {
    this.runs = runs;
    this.document = document;
    Composite frame = new Composite(parent, SWT.BORDER);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(frame);
    caption = Widgets.wide(new Label(frame, SWT.CENTER));
    view =
        new PlotView(frame, item -> {}, text -> caption.setText(text.isEmpty() ? caption() : text));
    Widgets.filling(view.control());
    view.setMenu(PlotPanel.saveMenu(view, view.control()));
  }

  static void create(Composite parent, Document document, Runs runs) {
    runs.onChange(new CellView(parent, document, runs)::refresh);
  }

  private String caption() {
    return document.draft().project().isPresent()
        ? CAPTION
        : shown.isPresent()
            ? "Unit cell, before the error"
            : "No unit cell until the error is mended";
  }

  private void refresh() {
    document
        .draft()
        .project()
        .map(
            project ->
                new Shown(
                    runs.current()
                        .flatMap(document.draft()::run)
                        .map(run -> run.problem().structure())
                        .orElse(project.structure())
                        .withMedia(medium -> new Medium(medium.eps(), medium.mu())),
                    project.lengthUnit(),
                    document.selected().layer()))
        .filter(next -> !shown.equals(Optional.of(next)))
        .ifPresent(
            next -> {
              shown = Optional.of(next);
              view.show(
                  new StructureFigure(next.structure()).plot(next.unit(), next.layer()), true);
            });
    caption.setText(caption());
  }
}
