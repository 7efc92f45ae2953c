package org.siegert.workbench.chart;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.siegert.core.model.Point;
import org.siegert.plots.Trace;
import org.siegert.plots.draw.Viewport;

/** What the mouse and the keyboard do in a plot. */
final class Navigation {
  /** A press that moves less than this many pixels is a click. */
  private static final int SLACK = 3;

  private static final double ZOOM = 1.25;
  private static final double SHARE_OF_A_STEP = 0.1;

  private record Grip(int x, int y, Viewport view) {}

  private final PlotView plot;
  private final IntConsumer selector;
  private final Consumer<String> readOut;
  private Optional<Grip> grip = Optional.empty();
  private Optional<Consumer<Point>> held = Optional.empty();
  private boolean dragged;

  Navigation(PlotView plot, Control area, IntConsumer selector, Consumer<String> readOut) {
    this.plot = plot;
    this.selector = selector;
    this.readOut = readOut;
    area.addListener(
        SWT.MouseDown,
        event -> {
          area.setFocus();
          grip =
              event.button == 1
                  ? Optional.of(new Grip(event.x, event.y, plot.view()))
                  : Optional.empty();
          held = grip.flatMap(any -> plot.grab(event));
          dragged = false;
        });
    area.addListener(SWT.MouseMove, this::moved);
    area.addListener(SWT.MouseUp, this::released);
    area.addListener(
        SWT.MouseExit,
        event -> {
          readOut.accept("");
          plot.setCursor(OptionalInt.empty());
        });
    area.addListener(
        SWT.MouseDoubleClick,
        event -> {
          grip = Optional.empty();
          plot.showAll();
        });
    area.addListener(
        SWT.MouseVerticalWheel, event -> zoom(event.x, event.y, event.count, event.stateMask));
    area.addListener(
        SWT.MouseHorizontalWheel, event -> zoom(event.x, event.y, event.count, SWT.SHIFT));
    area.addListener(SWT.KeyDown, this::pressed);
    area.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  private void moved(Event event) {
    if (grip.isEmpty()) {
      readOut.accept(plot.painter().readOut(event.x, event.y));
      plot.setCursor(OptionalInt.of(event.x));
      return;
    }
    Grip start = grip.get();
    dragged |= Math.hypot(event.x - start.x(), event.y - start.y()) > SLACK;
    if (dragged && held.isPresent()) {
      held.get().accept(plot.placeOf(event));
    } else if (dragged) {
      plot.setView(start.view().panned(event.x - start.x(), event.y - start.y()));
    }
  }

  private void released(Event event) {
    if (grip.isPresent() && !dragged) {
      plot.painter()
          .markAt(event.x, event.y)
          .map(Trace.Mark::item)
          .filter(item -> item != Trace.Mark.NO_ITEM)
          .ifPresent(selector::accept);
    }
    grip = Optional.empty();
  }

  private void zoom(double x, double y, int direction, int modifiers) {
    double factor = Math.pow(ZOOM, -Integer.signum(direction));
    int only = plot.plot().toScale() ? 0 : modifiers;
    plot.setView(
        plot.view()
            .zoomed(
                x, y, (only & SWT.MOD1) == 0 ? factor : 1, (only & SWT.SHIFT) == 0 ? factor : 1));
  }

  private void pressed(Event event) {
    Viewport view = plot.view();
    switch (event.keyCode) {
      case SWT.ARROW_LEFT -> plot.setView(view.panned(SHARE_OF_A_STEP * view.width(), 0));
      case SWT.ARROW_RIGHT -> plot.setView(view.panned(-SHARE_OF_A_STEP * view.width(), 0));
      case SWT.ARROW_UP -> plot.setView(view.panned(0, SHARE_OF_A_STEP * view.height()));
      case SWT.ARROW_DOWN -> plot.setView(view.panned(0, -SHARE_OF_A_STEP * view.height()));
      case SWT.HOME -> plot.showAll();
      case SWT.PAGE_DOWN -> step(1);
      case SWT.PAGE_UP -> step(-1);
      default -> {
        if ("+=-".indexOf(event.character) >= 0) {
          zoom(view.width() / 2, view.height() / 2, event.character == '-' ? -1 : 1, 0);
        }
      }
    }
  }

  private void step(int direction) {
    int wanted = plot.selected().orElse(-1) + direction;
    if (wanted >= 0
        && plot.plot()
            .marks()
            .flatMap(trace -> trace.marks().stream())
            .anyMatch(mark -> mark.item() == wanted)) {
      selector.accept(wanted);
    }
  }
}
