package org.siegert.plots.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.support.Indices;
import org.siegert.plots.Axis;
import org.siegert.plots.ColourScale;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;

/**
 * Draws the inside of a plot, whose upper left corner is the surface's origin.
 *
 * @param view which part of it
 */
public record TracePainter(Plot plot, Viewport view, boolean dark) {
  /** With more marks in sight than this, forms cannot be told apart, and plain dots are quicker. */
  private static final int CROWD = 1500;

  private static final int DOT = 3;

  /** The pointer is on a mark within this many pixels. */
  private static final double PICKING_PIXELS = 9;

  /** Takes how many samples of a shading go into a pixel's width, and the item to ring. */
  public void paint(Surface surface, double sharpness, OptionalInt selected) {
    paintStrips(surface);
    boolean crowded = allMarks().filter(this::isInSight).limit(CROWD + 1).count() > CROWD;
    for (Trace trace : plot.traces()) {
      if (trace instanceof Trace.Shading shading) {
        paint(surface, shading, sharpness);
      } else if (trace instanceof Trace.Lines lines) {
        paint(surface, lines);
      } else if (trace instanceof Trace.Names names) {
        names.names().forEach(name -> paint(surface, name));
      } else {
        paint(
            surface,
            (Trace.Marks) trace,
            crowded && ((Trace.Marks) trace).marks().size() > CROWD / 10);
      }
    }
    selected.ifPresent(
        item ->
            allMarks()
                .filter(mark -> mark.item() == item && isInSight(mark))
                .forEach(
                    mark ->
                        surface.ring(x(mark), y(mark), mark.radius() + 5, Ink.TEXT.rgb(dark), 2)));
  }

  /** The mark at a pixel. One that can be selected wins over the context round it. */
  public Optional<Trace.Mark> markAt(double x, double y) {
    ToDoubleFunction<Trace.Mark> distance = mark -> Math.hypot(x(mark) - x, y(mark) - y);
    return allMarks()
        .filter(mark -> distance.applyAsDouble(mark) <= Math.max(PICKING_PIXELS, mark.radius()))
        .min(
            Comparator.comparingDouble(
                mark ->
                    distance.applyAsDouble(mark)
                        + (mark.item() == Trace.Mark.NO_ITEM ? PICKING_PIXELS / 2 : 0)));
  }

  /** What is at a pixel, in words. */
  public String readOut(double pixelX, double pixelY) {
    double x = plot.x().value(view.positionX(pixelX));
    double y = plot.y().value(view.positionY(pixelY));
    String shade = "";
    for (Trace trace : plot.traces()) {
      if (trace instanceof Trace.Shading shading) {
        double value = shading.sampler().row(y, new double[] {x})[0];
        shade = ",  " + shading.label() + " = " + Numbers.rounded(value, 4);
        break;
      }
    }
    List<String> curves = curvesAt(x);
    return markAt(pixelX, pixelY)
        .map(mark -> mark.note().get())
        .orElse(
            coordinate(plot.x(), x, plot.x().value(view.positionX(pixelX + 1)))
                + ",  "
                + (curves.isEmpty() || !shade.isEmpty()
                    ? coordinate(plot.y(), y, plot.y().value(view.positionY(pixelY + 1))) + shade
                    : String.join(",  ", curves)));
  }

  /** The value of each named curve that passes a place once, interpolated between its points. */
  public List<String> curvesAt(double x) {
    List<String> values = new ArrayList<>();
    plot.lines()
        .filter(
            trace ->
                trace.pen() == Trace.Pen.SOLID
                    && !trace.label().isEmpty()
                    && trace.lines().size() == 1)
        .forEach(
            trace -> {
              double[] across = trace.lines().get(0).x();
              double[] up = trace.lines().get(0).y();
              int[] steps =
                  IntStream.range(1, across.length)
                      .filter(i -> across[i - 1] <= x != across[i] <= x)
                      .toArray();
              if (steps.length == 1) {
                int i = steps[0];
                double value =
                    up[i - 1]
                        + (up[i] - up[i - 1]) * (x - across[i - 1]) / (across[i] - across[i - 1]);
                if (!Double.isNaN(value)) {
                  values.add(trace.label() + " = " + Numbers.rounded(value, 4));
                }
              }
            });
    return values;
  }

  private static String coordinate(Axis axis, double value, double next) {
    int digits = 1 + (int) Math.min(15, Math.log10(Math.max(10, Math.abs(value / (next - value)))));
    return axis.label().replaceFirst(" \\(.*", "") + " = " + Numbers.rounded(value, digits);
  }

  private Stream<Trace.Mark> allMarks() {
    return plot.marks().flatMap(trace -> trace.marks().stream());
  }

  private double x(Trace.Mark mark) {
    return view.pixelX(plot.x().position(mark.x()));
  }

  private double y(Trace.Mark mark) {
    return view.pixelY(plot.y().position(mark.y()));
  }

  private boolean isInSight(Trace.Mark mark) {
    return Math.abs(x(mark) - view.width() / 2) < view.width() / 2 + mark.radius()
        && Math.abs(y(mark) - view.height() / 2) < view.height() / 2 + mark.radius();
  }

  private void paintStrips(Surface surface) {
    for (Axis.Strip strip : plot.y().strips()) {
      double edge = view.pixelY(strip.position() + strip.halfWidth() * (strip.infinite() ? -1 : 1));
      double inner = Math.max(0, Math.min(view.height(), edge));
      double height = strip.infinite() ? inner : view.height() - inner;
      if (height > 0) {
        double top = strip.infinite() ? 0 : inner;
        surface.box(0, top, view.width(), height, Ink.GRID.rgb(dark));
        surface.text(strip.infinite() ? "∞" : "0", 4, top + height / 2, Ink.TEXT.rgb(dark));
      }
    }
  }

  private void paint(Surface surface, Trace.Marks trace, boolean crowded) {
    BitSet covered = new BitSet();
    for (Trace.Mark mark : trace.marks()) {
      if (isInSight(mark)) {
        int rgb =
            plot.colours().isPresent() && !Double.isNaN(mark.value())
                ? plot.colours().get().colourOf(mark.value())
                : trace.ink().rgb(dark);
        int column = (int) Math.max(0, x(mark));
        int row = (int) Math.max(0, y(mark));
        int cell = row / 2 * (int) view.width() + column / 2;
        if (!crowded || trace.glyph() == Trace.Glyph.BUBBLE) {
          Glyphs.draw(surface, trace.glyph(), x(mark), y(mark), mark.radius(), rgb);
        } else if (!covered.get(cell)) {
          covered.set(cell);
          surface.box(x(mark) - DOT / 2.0, y(mark) - DOT / 2.0, DOT, DOT, rgb);
        }
      }
    }
  }

  private void paint(Surface surface, Trace.Lines trace) {
    for (Trace.Polyline line : trace.lines()) {
      double[] x = Arrays.stream(line.x()).map(plot.x()::position).map(view::pixelX).toArray();
      double[] y = Arrays.stream(line.y()).map(plot.y()::position).map(view::pixelY).toArray();
      if (trace.pen() == Trace.Pen.FILLED) {
        surface.polygon(
            pressedInto(view.width(), x), pressedInto(view.height(), y), trace.ink().rgb(dark));
        continue;
      }
      Clipping.of(x, y, view)
          .forEach(
              part ->
                  Glyphs.stroke(surface, trace.pen(), part.x(), part.y(), trace.ink().rgb(dark)));
    }
  }

  /** One coordinate of an outline, in short steps, so that what is in sight keeps its form. */
  private static double[] pressedInto(double extent, double[] corners) {
    int steps = 64;
    return IntStream.range(0, steps * corners.length)
        .mapToDouble(
            i ->
                corners[i / steps]
                    + (corners[(i / steps + 1) % corners.length] - corners[i / steps])
                        * (i % steps)
                        / steps)
        .map(value -> Math.max(0, Math.min(extent, value)))
        .toArray();
  }

  private void paint(Surface surface, Trace.Shading shading, double sharpness) {
    ColourScale colours = plot.colours().orElseThrow();
    int columns = (int) Math.ceil(view.width() * sharpness);
    int rows = (int) Math.ceil(view.height() * sharpness);
    double[] x =
        Indices.array(
            columns, i -> plot.x().value(view.positionX((i + 0.5) * view.width() / columns)));
    int[][] pixels = new int[rows][];
    for (int j = 0; j < rows; j++) {
      pixels[j] =
          Arrays.stream(
                  shading
                      .sampler()
                      .row(plot.y().value(view.positionY((j + 0.5) * view.height() / rows)), x))
              .mapToInt(
                  value -> Double.isNaN(value) ? Ink.PAPER.rgb(dark) : colours.colourOf(value))
              .toArray();
    }
    surface.picture(pixels, 0, 0, view.width(), view.height());
  }

  private void paint(Surface surface, Trace.Name name) {
    double x = view.pixelX(plot.x().position(name.x())) + 5;
    double y =
        (Double.isNaN(name.y()) ? view.height() : view.pixelY(plot.y().position(name.y()))) - 11;
    if (x > 0 && x + surface.widthOf(name.text()) < view.width() && y > 0 && y < view.height()) {
      surface.text(name.text(), x, y, Ink.TEXT.rgb(dark));
    }
  }
}
