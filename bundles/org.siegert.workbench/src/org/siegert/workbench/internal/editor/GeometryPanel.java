package org.siegert.workbench.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.siegert.core.model.KPath;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;
import org.siegert.core.model.WaveVector;
import org.siegert.geometry.PlaneLattice;
import org.siegert.plots.Plot;
import org.siegert.plots.figures.LatticeFigures;
import org.siegert.plots.figures.StackPicture;
import org.siegert.plots.figures.StructureFigure;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Grip;
import org.siegert.project.edit.Item;
import org.siegert.project.text.YamlText;
import org.siegert.workbench.chart.PlotPanel;
import org.siegert.workbench.chart.PlotView;
import org.siegert.workbench.chart.SolidView;
import org.siegert.workbench.internal.runs.Runs;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * The structure to scale, with ε as in the middle of the current run's range. Its shapes can be
 * clicked and dragged. While it has a fault, the last sound one stays in sight.
 */
final class GeometryPanel {
  private static final String TOP = "From above";
  private static final String SIDE = "From the side";
  private static final String SOLID = "In 3D";
  private static final String ZONE = "Brillouin zone";
  private static final int SAMPLES = 600;

  private record Shown(
      Structure structure,
      Optional<String> unit,
      OptionalInt layer,
      Optional<KPath> path,
      Optional<WaveVector> k,
      String aspect) {
    Plot plot() {
      Optional<LatticeFigures> lattice = LatticeFigures.of(structure, unit);
      if (lattice.isEmpty() || aspect.equals(SIDE)) {
        return new StructureFigure(structure).plot(unit, layer);
      }
      return aspect.equals(TOP) ? lattice.get().top(structure, layer) : lattice.get().zone(path, k);
    }
  }

  private final Document document;
  private final Runs runs;
  private final Composite control;
  private final Label caption;
  private final Combo aspects;
  private final PlotView view;
  private final SolidView solid;
  private Optional<Shown> shown = Optional.empty();
  private int drags;

  private GeometryPanel(Composite parent, Runs runs) {
    this.runs = runs;
    this.document = runs.document();
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(control);
    Composite head = Widgets.wide(new Composite(control, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(head);
    Widgets.label(head, "Show");
    aspects = Widgets.combo(head, 150, aspect -> refresh());
    caption = Widgets.wide(new Label(head, SWT.NONE));
    view =
        new PlotView(
            control, item -> {}, text -> caption.setText(text.isEmpty() ? caption() : text));
    Widgets.filling(view.control());
    view.setMenu(PlotPanel.saveMenu(view, view.control()));
    view.setGrabber(this::grab);
    solid = new SolidView(control);
    solid.makeTurnable();
    Widgets.filling(solid.control());
    runs.onChange(control, this::refresh);
  }

  static Control show(Composite parent, Runs runs) {
    return new GeometryPanel(parent, runs).control;
  }

  private String caption() {
    if (document.draft().project().isEmpty()) {
      return shown.isPresent()
          ? "As it was before the error"
          : "No picture until the error is mended";
    }
    String wafers =
        shown.filter(now -> StructureFigure.shortens(now.structure())).isPresent()
            ? "Wafers are cut short. "
            : "";
    return switch (aspects.getText()) {
      case ZONE -> "The first Brillouin zone, with the run's k";
      case SOLID -> wafers + "Drag to turn it.";
      default -> wafers + "Drag a shape to move it, or with Shift to resize it.";
    };
  }

  private Optional<Consumer<Point>> grab(Point place, boolean resizing) {
    if (document.draft().project().isEmpty() || aspects.getText().equals(ZONE)) {
      return Optional.empty();
    }
    Structure structure = document.draft().project().orElseThrow().structure();
    StructureFigure side = new StructureFigure(structure);
    boolean above = aspects.getText().equals(TOP);
    OptionalInt layer =
        above
            ? OptionalInt.of(
                document
                    .selected()
                    .layer()
                    .orElse(LatticeFigures.thickestPatterned(structure.layers())))
            : side.layerAt(place.y());
    if (layer.isEmpty()) {
      document.select(Item.STRUCTURE.path().child(place.y() < 0 ? "below" : "above"));
      return Optional.empty();
    }
    UnaryOperator<Point> inLayer =
        above
            ? point -> point
            : structure.lattice() instanceof Lattice.Planar planar
                ? point -> PlaneLattice.of(planar).heading().times(point.x())
                : point -> new Point(point.x(), place.y() - side.bottomOf(layer.getAsInt()));
    Point from = inLayer.apply(place);
    Optional<Grip> grip = Grip.at(document.draft(), layer.getAsInt(), from);
    document.select(grip.map(Grip::shape).orElse(Item.LAYERS.child(layer.getAsInt())));
    String drag = "shape " + drags++;
    if (grip.isEmpty() || !resizing && grip.get().site().isEmpty() && !hasACentre(grip.get())) {
      return Optional.empty();
    }
    Function<Point, YamlText> dragged =
        to -> resizing ? grip.get().resized(from, to) : grip.get().moved(to.minus(from));
    return Optional.of(to -> document.slide(drag, text -> dragged.apply(inLayer.apply(to))));
  }

  private boolean hasACentre(Grip grip) {
    return Optional.ofNullable(
            document.catalogue().shapes().get(grip.draft().textAt(grip.shape().child("type"))))
        .stream()
        .flatMap(type -> type.get().parameters().stream())
        .anyMatch(key -> key.name().equals("center"));
  }

  private void refresh() {
    Optional<ConfiguredRun> run = runs.current().flatMap(document.draft()::run);
    Optional<Project> project = document.draft().project();
    if (project.isPresent()) {
      Optional<ModeProblem> problem = run.flatMap(ConfiguredRun::problem);
      Structure structure = problem.map(ModeProblem::structure).orElse(project.get().structure());
      List<String> offered =
          structure.lattice() instanceof Lattice.Planar
              ? List.of(TOP, SIDE, SOLID, ZONE)
              : List.of(SIDE, SOLID);
      Widgets.setChoices(
          aspects,
          offered,
          List.of(aspects.getItems()).equals(offered) ? aspects.getText() : offered.get(0));
      Shown next =
          new Shown(
              structure.withMedia(
                  medium -> medium.withDispersiveParts(part -> new Medium(part.eps(), part.mu()))),
              project.get().lengthUnit(),
              document.selected().layer(),
              run.flatMap(ConfiguredRun::sweep).flatMap(sweep -> sweep.grid().path()),
              problem.map(ModeProblem::k),
              aspects.getText());
      if (!shown.equals(Optional.of(next))) {
        shown = Optional.of(next);
        if (next.aspect().equals(SOLID)) {
          solid.show(
              new StackPicture(next.structure(), document.isSliding() ? SAMPLES / 3 : SAMPLES));
        } else {
          view.show(next.plot(), true);
        }
      }
    }
    Widgets.setShown(view.control(), !aspects.getText().equals(SOLID));
    Widgets.setShown(solid.control(), aspects.getText().equals(SOLID));
    caption.setText(caption());
  }
}
