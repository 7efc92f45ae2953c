package org.siegert.plots;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.siegert.core.model.Point;

/** One thing that a plot shows. Later ones are drawn over earlier ones. */
public sealed interface Trace {
  /** Its name in the legend and in the CSV file; one with an empty name is left out of both. */
  String label();

  /** How a point is drawn. */
  enum Glyph {
    DISC,
    SQUARE,
    DIAMOND,
    TRIANGLE,
    RING,
    CROSS,
    PLUS,
    BUBBLE
  }

  /**
   * A point.
   *
   * @param radius in pixels
   * @param value what its colour or its size stands for; NaN if nothing
   * @param item the row of the result that a click on it selects; {@link #NO_ITEM} if none
   * @param note what to show when the pointer rests on it
   */
  record Mark(double x, double y, double radius, double value, int item, Supplier<String> note) {
    public static final int NO_ITEM = -1;

    /** One with no value. */
    public Mark(double x, double y, double radius, int item, Supplier<String> note) {
      this(x, y, radius, Double.NaN, item, note);
    }

    /** One with no value, which cannot be selected. */
    public Mark(double x, double y, double radius, Supplier<String> note) {
      this(x, y, radius, NO_ITEM, note);
    }
  }

  /** Separate points. Where the plot has a colour scale, those with a value take its colours. */
  record Marks(String label, List<Mark> marks, Glyph glyph, Ink ink) implements Trace {}

  /** Points in a row. */
  record Polyline(double[] x, double[] y) {
    public static Polyline of(List<Point> points) {
      return of(points, Point::x, Point::y);
    }

    public static <T> Polyline of(List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
      return new Polyline(
          items.stream().mapToDouble(x).toArray(), items.stream().mapToDouble(y).toArray());
    }

    public static Polyline between(double x, double y, double otherX, double otherY) {
      return new Polyline(new double[] {x, otherX}, new double[] {y, otherY});
    }
  }

  /** How a line is drawn. */
  enum Pen {
    SOLID,
    THIN,
    DASHED,
    /** The line is the outline of an area. */
    FILLED
  }

  /** Lines of one meaning. */
  record Lines(String label, List<Polyline> lines, Pen pen, Ink ink) implements Trace {
    public Lines(String label, Polyline line, Pen pen, Ink ink) {
      this(label, List.of(line), pen, ink);
    }
  }

  /** A quantity that can be sampled anywhere, so that a zoom stays sharp. */
  @FunctionalInterface
  interface Sampler {
    /** Its values along a horizontal line; NaN where it has none. */
    double[] row(double y, double[] x);
  }

  /** A quantity over the plane, in the plot's colour scale. */
  record Shading(String label, Sampler sampler) implements Trace {}

  /**
   * A word beside a point.
   *
   * @param y its value on the vertical axis; NaN for the plot's lower edge
   */
  record Name(double x, double y, String text) {}

  /** Words on the plot. */
  record Names(List<Name> names) implements Trace {
    @Override
    public String label() {
      return "";
    }
  }
}
