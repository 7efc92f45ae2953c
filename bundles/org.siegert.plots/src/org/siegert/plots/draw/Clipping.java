package org.siegert.plots.draw;

import java.util.ArrayList;
import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.plots.Trace;

/** Cuts a line down to what can be seen of it, since a deep zoom puts its ends far away. */
final class Clipping {
  private static final double MARGIN = 2;

  /** Points nearer than this many pixels to the one before add nothing. */
  private static final double RESOLUTION = 0.4;

  private final Viewport view;
  private final List<Trace.Polyline> parts = new ArrayList<>();
  private final List<Point> part = new ArrayList<>();

  private Clipping(Viewport view) {
    this.view = view;
  }

  /** Takes and gives pixels. A point that is not finite breaks the line. */
  static List<Trace.Polyline> of(double[] x, double[] y, Viewport view) {
    Clipping clipping = new Clipping(view);
    for (int i = 1; i < x.length; i++) {
      clipping.add(new Point(x[i - 1], y[i - 1]), new Point(x[i] - x[i - 1], y[i] - y[i - 1]));
    }
    clipping.endPart();
    return clipping.parts;
  }

  /** After Liang and Barsky. */
  private void add(Point start, Point step) {
    double[] shares = {0, 1};
    narrow(shares, start.x(), step.x(), view.width());
    narrow(shares, start.y(), step.y(), view.height());
    if (!step.isFinite() || shares[0] >= shares[1]) {
      endPart();
      return;
    }
    if (part.isEmpty()) {
      part.add(start.plus(step.times(shares[0])));
    }
    Point end = start.plus(step.times(shares[1]));
    if (end.distanceTo(part.get(part.size() - 1)) > RESOLUTION) {
      part.add(end);
    }
    if (shares[1] < 1) {
      endPart();
    }
  }

  private static void narrow(double[] shares, double start, double step, double size) {
    double first = (-MARGIN - start) / step;
    double second = (size + MARGIN - start) / step;
    shares[0] = Math.max(shares[0], Math.min(first, second));
    shares[1] = Math.min(shares[1], Math.max(first, second));
  }

  private void endPart() {
    if (part.size() > 1) {
      parts.add(Trace.Polyline.of(part));
    }
    part.clear();
  }
}
