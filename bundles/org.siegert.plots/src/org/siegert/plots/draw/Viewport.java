package org.siegert.plots.draw;

import org.siegert.plots.Plot;

/**
 * The part of a plot that is in sight, as positions on its axes, and its size in pixels.
 *
 * @param left the position at the left edge
 * @param right at the right edge
 * @param bottom at the lower edge
 * @param top at the upper edge
 * @param width in pixels
 * @param height in pixels
 */
public record Viewport(
    double left, double right, double bottom, double top, double width, double height) {
  /** A range below this share of its ends has too few numbers in it to draw. */
  private static final double NARROWEST = 1e-12;

  /** All of a plot. One that is to scale gets more room along one axis. */
  public static Viewport whole(Plot plot, double width, double height) {
    return new Viewport(
            plot.x().from(), plot.x().to(), plot.y().from(), plot.y().to(), width, height)
        .resized(plot, width, height);
  }

  public Viewport resized(Plot plot, double newWidth, double newHeight) {
    Viewport same = new Viewport(left, right, bottom, top, newWidth, newHeight);
    double ratio = (top - bottom) / newHeight / ((right - left) / newWidth);
    return plot.toScale()
        ? same.zoomed(newWidth / 2, newHeight / 2, Math.max(1, ratio), Math.max(1, 1 / ratio))
        : same;
  }

  public double pixelX(double position) {
    return (position - left) / (right - left) * width;
  }

  public double pixelY(double position) {
    return (top - position) / (top - bottom) * height;
  }

  public double positionX(double pixel) {
    return left + pixel / width * (right - left);
  }

  public double positionY(double pixel) {
    return top - pixel / height * (top - bottom);
  }

  /** With each range multiplied by a factor, and one pixel staying where it is. */
  public Viewport zoomed(double x, double y, double factorX, double factorY) {
    Viewport next =
        between(
            x * (1 - factorX),
            y * (1 - factorY),
            x + (width - x) * factorX,
            y + (height - y) * factorY);
    return next.isDrawable() ? next : this;
  }

  /** With the content moved by so many pixels. */
  public Viewport panned(double x, double y) {
    return between(-x, -y, width - x, height - y);
  }

  private Viewport between(double fromX, double fromY, double toX, double toY) {
    return new Viewport(
        positionX(fromX), positionX(toX), positionY(toY), positionY(fromY), width, height);
  }

  public boolean isDrawable() {
    return isDrawable(left, right) && isDrawable(bottom, top);
  }

  private static boolean isDrawable(double from, double to) {
    return to - from > NARROWEST * Math.abs(from + to) && to - from > 1e-40 && to - from < 1e40;
  }
}
