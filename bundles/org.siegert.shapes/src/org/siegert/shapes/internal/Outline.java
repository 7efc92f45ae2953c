package org.siegert.shapes.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.Indices;

/** The inside of a closed polygon, by the even-odd rule. On a grating a point's y is the height. */
record Outline(List<Point> vertices) implements Shape.Region {
  @Override
  public List<Span> spansAt(double z) {
    List<Double> crossings = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      Point from = vertices.get(i);
      Point to = vertices.get((i + 1) % vertices.size());
      if (from.y() <= z != to.y() <= z) {
        crossings.add(from.x() + (to.x() - from.x()) * (z - from.y()) / (to.y() - from.y()));
      }
    }
    Collections.sort(crossings);
    return Indices.list(
        crossings.size() / 2, i -> new Span(crossings.get(2 * i), crossings.get(2 * i + 1)));
  }

  @Override
  public List<Double> breaks() {
    return vertices.stream().map(Point::y).toList();
  }

  /** Refuses points outside the layer, which would otherwise be cut off without a word. */
  static void requireWithinLayer(String key, List<Point> points, double thickness) {
    double slack = 1e-9 * thickness;
    for (Point point : points) {
      if (point.y() < -slack || point.y() > thickness + slack) {
        throw new RefusalException(
            key,
            "the point at x = " + point.x() + " has z = " + point.y() + ", outside the layer",
            "Measure z from the layer's bottom, between 0 and its thickness "
                + thickness
                + ", or make the layer thicker.");
      }
    }
  }

  static List<Point> pointsOf(Parameter.Points given) {
    return given.list().stream().map(vertex -> new Point(vertex.x(), vertex.z())).toList();
  }
}
