package org.siegert.shapes.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.ShapeType;

/** What lies under a measured surface, which is joined up linearly and repeats with the period. */
public final class HeightProfile implements ShapeType {
  private static final Parameter<Parameter.Points> FILE =
      Parameter.pointFile("file", "a CSV file of x and the height above the layer's bottom");
  private static final Parameter<Double> SHIFT =
      Parameter.length("shift", Parameter.Range.ANY, "added to each x").withDefault(0.0);

  private static final Parameter<List<Double>> COLUMNS =
      Keys.series(
              "columns",
              Parameter.Range.between(1, 1000),
              2,
              "the file's columns with x and the height, counted from 1, if its heading does not say")
          .optional();

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FILE, COLUMNS, SHIFT);
  }

  @Override
  public Shape create(Arguments arguments, Cell cell) {
    List<Point> surface = fromLeftToRight(Outline.pointsOf(arguments.get(FILE)));

    Point first = surface.get(0);
    double end = first.x() + cell.period();
    double extent = surface.get(surface.size() - 1).x() - first.x();
    if (extent > cell.period() * (1 + 1e-9)) {
      throw new RefusalException(
          FILE.name(),
          "the profile is " + extent + " long, more than the period " + cell.period(),
          "Give one period of it. If its file is in another unit than the project, name that in a heading, like 'x (nm), z (nm)'.");
    }
    Outline.requireWithinLayer(FILE.name(), surface, cell.thickness());
    List<Point> outline = new ArrayList<>(surface);
    outline.addAll(List.of(new Point(end, first.y()), new Point(end, 0), new Point(first.x(), 0)));
    double shift = arguments.get(SHIFT);
    return new Outline(
        outline.stream()
            .map(point -> new Point(Math.min(point.x(), end) + shift, point.y()))
            .toList());
  }

  private static List<Point> fromLeftToRight(List<Point> points) {
    if (points.size() < 2) {
      throw new RefusalException(
          FILE.name(),
          "a profile needs two points, and this has " + points.size(),
          "Give a row of x and z for each point.");
    }
    List<Point> ordered = new ArrayList<>(points);
    if (points.get(0).x() > points.get(points.size() - 1).x()) {
      Collections.reverse(ordered);
    }
    for (int i = 1; i < ordered.size(); i++) {
      if (ordered.get(i).x() < ordered.get(i - 1).x()) {
        throw new RefusalException(
            FILE.name(),
            "the profile turns back at x = " + ordered.get(i).x(),
            "Sort its rows by x, or draw an overhang as a polygon.");
      }
    }
    return ordered;
  }
}
