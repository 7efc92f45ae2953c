package org.siegert.workbench.chart;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.siegert.numerics.support.Memo;
import org.siegert.plots.Ink;
import org.siegert.plots.figures.StackPicture;
import org.siegert.workbench.internal.widgets.Widgets;

/** A structure in three dimensions. */
public final class SolidView {
  private static final double RADIANS_IN_A_PIXEL = 0.008;

  private final Canvas canvas;
  private Optional<StackPicture> picture = Optional.empty();
  private double turn = 0.5;
  private double elevation = 0.6;
  private Optional<Event> last = Optional.empty();

  /** The last frame, and what it was drawn for. */
  private final Memo<List<Object>, int[][]> frames = new Memo<>(1);

  public SolidView(Composite parent) {
    canvas = Widgets.unthemed(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS));
    canvas.addPaintListener(event -> paint(event.gc));
  }

  /** Lets a drag turn it. */
  public void makeTurnable() {
    canvas.addListener(SWT.MouseDown, event -> last = Optional.of(event));
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          last = Optional.empty();
          canvas.redraw();
        });
    canvas.addListener(SWT.MouseMove, event -> last.ifPresent(before -> turn(before, event)));
  }

  private void turn(Event from, Event to) {
    turn -= RADIANS_IN_A_PIXEL * (to.x - from.x);
    elevation =
        Math.max(0.1, Math.min(Math.PI / 2, elevation + RADIANS_IN_A_PIXEL * (to.y - from.y)));
    last = Optional.of(to);
    canvas.redraw();
  }

  public Control control() {
    return canvas;
  }

  public void show(StackPicture next) {
    picture = Optional.of(next);
    canvas.redraw();
  }

  private void paint(GC gc) {
    int paper = Ink.PAPER.rgb(Widgets.isDark(canvas));
    int width = canvas.getSize().x;
    int height = canvas.getSize().y;
    // A small picture is drawn finer than it is shown, which smooths its edges.
    double sharpness = last.isPresent() ? 0.5 : width < 300 ? 2 : 1.25;
    new SwtSurface(gc).box(0, 0, width, height, paper);
    gc.setInterpolation(SWT.HIGH);
    if (picture.isPresent() && width > 4 && height > 4) {
      StackPicture own = picture.get();
      int columns = (int) (sharpness * width);
      int rows = (int) (sharpness * height);
      int[][] frame =
          frames.get(
              List.of(own, columns, rows, turn, elevation, paper),
              () -> own.pixels(columns, rows, turn, elevation, paper));
      new SwtSurface(gc).picture(frame, 0, 0, width, height);
    }
  }
}
