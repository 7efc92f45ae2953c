package org.siegert.workbench.chart;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.siegert.core.model.Point;
import org.siegert.files.AtomicFiles;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Plot;
import org.siegert.plots.draw.KeyPainter;
import org.siegert.plots.draw.PlotFormat;
import org.siegert.plots.draw.TracePainter;
import org.siegert.plots.draw.Viewport;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * A plot on the screen. SWTChart gives the axes and the grid, and the traces are drawn as in files.
 */
public final class PlotView {
  private static final int TICK_SPACING_X = 90;
  private static final int TICK_SPACING_Y = 45;

  /** A label nearer to the top than this would be cut. */
  private static final int HALF_A_LABEL = 7;

  private static final Plot EMPTY =
      new Plot("", "", Axis.linear("", 0, 1), Axis.linear("", 0, 1), List.of());

  private final Composite control;
  private final Canvas legend;
  private final Chart chart;
  private final Canvas bar;
  private final Control area;
  private Plot plot = EMPTY;
  private Optional<Viewport> zoomed = Optional.empty();
  private OptionalInt selected = OptionalInt.empty();
  private boolean dark;
  private Optional<Grabber> grabber = Optional.empty();

  /** The pixel column at which the pointer reads the curves. */
  private OptionalInt cursor = OptionalInt.empty();

  /** Lets things in a plot be clicked and dragged. Places are on its axes. */
  @FunctionalInterface
  public interface Grabber {
    /**
     * Takes a press, and gives who follows the drag if something is there. Otherwise the plot pans.
     */
    Optional<Consumer<Point>> grab(Point place, boolean withShift);
  }

  /** Takes what to do with a click on an item, and with the words for what is under the pointer. */
  public PlotView(Composite parent, IntConsumer selector, Consumer<String> readOut) {
    control = Widgets.unthemed(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(control);
    legend = Widgets.unthemed(new Canvas(control, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).hint(40, 0).applyTo(legend);
    chart = Widgets.filling(Widgets.unthemed(new Chart(control, Chart.NO_AXIS_POSITION_UPDATE)));
    bar = Widgets.unthemed(new Canvas(control, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    GridDataFactory.fillDefaults().hint(0, 40).applyTo(bar);
    area = Widgets.unthemed(chart.getPlotArea().getControl());
    chart.getTitle().setVisible(false);
    chart.getLegend().setVisible(false);
    chart.getAxisSet().getXAxis(0).getTick().setTickMarkStepHint(TICK_SPACING_X);
    chart.getAxisSet().getYAxis(0).getTick().setTickMarkStepHint(TICK_SPACING_Y);
    chart.getPlotArea().addCustomPaintListener(event -> paint(event.gc));
    legend.addPaintListener(
        event -> keys().paintLegend(new SwtSurface(event.gc), 8, 3, legend.getSize().x - 12));
    bar.addPaintListener(
        event ->
            keys()
                .paintBar(
                    new SwtSurface(event.gc), 2, area.getLocation().y + 4, area.getSize().y - 4));
    control.addListener(SWT.Resize, event -> fitKeys());
    area.addListener(SWT.Resize, event -> area.getDisplay().asyncExec(this::updateAxes));
    new Navigation(this, area, selector, readOut);
    applyTheme();
  }

  public Control control() {
    return control;
  }

  /** Sets what a right click on the plot offers. */
  public void setMenu(Menu menu) {
    area.setMenu(menu);
  }

  public void setGrabber(Grabber own) {
    grabber = Optional.of(own);
  }

  Optional<Consumer<Point>> grab(Event press) {
    return grabber.flatMap(own -> own.grab(placeOf(press), (press.stateMask & SWT.SHIFT) != 0));
  }

  Point placeOf(Event event) {
    return new Point(
        plot.x().value(view().positionX(event.x)), plot.y().value(view().positionY(event.y)));
  }

  void setCursor(OptionalInt column) {
    OptionalInt next =
        column.stream()
            .filter(
                x ->
                    plot.colours().isEmpty()
                        && !painter().curvesAt(plot.x().value(view().positionX(x))).isEmpty())
            .findFirst();
    if (!next.equals(cursor)) {
      cursor = next;
      area.redraw();
    }
  }

  public Plot plot() {
    return plot;
  }

  /** Shows a plot. The zoom stays if asked, and if the axes are still of the same quantities. */
  public void show(Plot next, boolean keepZoom) {
    Function<Plot, List<String>> quantities =
        one ->
            List.of(
                one.x().label(), one.x().scale().name(), one.y().label(), one.y().scale().name());
    if (!keepZoom || !quantities.apply(next).equals(quantities.apply(plot))) {
      zoomed = Optional.empty();
    }
    plot = next;
    fitKeys();
    updateAxes();
    legend.redraw();
    bar.redraw();
  }

  public void select(OptionalInt item) {
    selected = item;
    area.redraw();
  }

  OptionalInt selected() {
    return selected;
  }

  public void showAll() {
    zoomed = Optional.empty();
    updateAxes();
  }

  /** Asks for a file, and saves what is in sight. */
  public void save(PlotFormat format, Path folder) {
    String ending = "." + format.extension();
    Widgets.askWhereToSave(control.getShell(), folder.resolve(plot.name() + ending), ending)
        .ifPresent(
            file -> {
              try {
                AtomicFiles.write(Map.of(file, format.of(plot, zoomed, selected)));
              } catch (IOException failure) {
                MessageDialog.openError(
                    control.getShell(),
                    "The plot was not saved",
                    file + " could not be written: " + failure.getMessage());
              }
            });
  }

  Viewport view() {
    double width = Math.max(10, area.getSize().x);
    double height = Math.max(10, area.getSize().y);
    return zoomed
        .map(part -> part.resized(plot, width, height))
        .orElseGet(() -> Viewport.whole(plot, width, height));
  }

  void setView(Viewport part) {
    zoomed = Optional.of(part);
    updateAxes();
  }

  TracePainter painter() {
    return new TracePainter(plot, view(), dark);
  }

  private KeyPainter keys() {
    return new KeyPainter(plot, dark);
  }

  private void paint(GC gc) {
    if (dark != Widgets.isDark(control)) {
      area.getDisplay().asyncExec(this::applyTheme);
    }
    double sharpness = Math.max(1, area.getMonitor().getZoom() / 100.0);
    painter().paint(new SwtSurface(gc), sharpness, selected);
    cursor.ifPresent(
        x ->
            new SwtSurface(gc)
                .line(
                    new double[] {x, x},
                    new double[] {0, area.getSize().y},
                    Ink.GREY.rgb(dark),
                    1,
                    true));
  }

  private void fitKeys() {
    GC gc = new GC(control);
    ((GridData) legend.getLayoutData()).heightHint =
        (int) keys().legendHeight(new SwtSurface(gc), control.getSize().x - 12) + 3;
    ((GridData) bar.getLayoutData()).widthHint =
        (int) keys().barWidth(new SwtSurface(gc), control.getSize().y) + 4;
    gc.dispose();
    control.layout(true);
  }

  private void updateAxes() {
    if (control.isDisposed()) {
      return;
    }
    Viewport view = view();
    chart.suspendUpdate(true);
    IAxis x = chart.getAxisSet().getXAxis(0);
    IAxis y = chart.getAxisSet().getYAxis(0);
    update(x, plot.x(), view.left(), view.right(), TICK_SPACING_X / view.width(), view.right());
    update(
        y,
        plot.y(),
        view.bottom(),
        view.top(),
        TICK_SPACING_Y / view.height(),
        view.positionY(HALF_A_LABEL));
    chart.suspendUpdate(false);
    chart.redraw();
  }

  private static void update(
      IAxis shown, Axis axis, double from, double to, double shareOfATick, double last) {
    shown.getTitle().setText(axis.title().isEmpty() ? " " : axis.title());
    shown.getTick().setFormat(new TickFormat(axis, (to - from) * shareOfATick, last));
    shown.setRange(new org.eclipse.swtchart.Range(from, to));
  }

  private void applyTheme() {
    if (control.isDisposed()) {
      return;
    }
    dark = Widgets.isDark(control);
    Color text = Widgets.colour(Ink.TEXT.rgb(dark));
    List.of(control, legend, chart, bar, area)
        .forEach(part -> part.setBackground(Widgets.colour(Ink.PAPER.rgb(dark))));
    for (IAxis axis : chart.getAxisSet().getAxes()) {
      axis.getTitle().setForeground(text);
      axis.getTitle().setFont(JFaceResources.getDefaultFont());
      axis.getTick().setForeground(text);
      axis.getGrid().setForeground(Widgets.colour(Ink.GRID.rgb(dark)));
      axis.getGrid().setStyle(LineStyle.SOLID);
    }
    chart.redraw();
  }
}
