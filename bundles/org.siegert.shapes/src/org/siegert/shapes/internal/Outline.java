package org.siegert.shapes.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;

/** The inside of a closed polygon, by the even-odd rule. */
record Outline(List<Parameter.Vertex> vertices) implements Shape.Region {
  @Override
  public List<Span> spansAt(double z) {
    List<Double> crossings = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      Parameter.Vertex from = vertices.get(i);
      Parameter.Vertex to = vertices.get((i + 1) % vertices.size());
      if (from.z() <= z != to.z() <= z) {
        crossings.add(from.x() + (to.x() - from.x()) * (z - from.z()) / (to.z() - from.z()));
      }
    }
    Collections.sort(crossings);
    return IntStream.range(0, crossings.size() / 2)
        .mapToObj(i -> new Span(crossings.get(2 * i), crossings.get(2 * i + 1)))
        .toList();
  }

  @Override
  public List<Double> breaks() {
    return vertices.stream().map(Parameter.Vertex::z).toList();
  }

  /** Refuses points outside the layer, which would otherwise be cut off without a word. */
  static void requireWithinLayer(String key, List<Parameter.Vertex> points, double thickness) {
    double slack = 1e-9 * thickness;
    for (Parameter.Vertex point : points) {
      if (point.z() < -slack || point.z() > thickness + slack) {
        throw new RefusalException(
            key,
            "the point at x = " + point.x() + " has z = " + point.z() + ", outside the layer",
            "Measure z from the layer's bottom, between 0 and its thickness "
                + thickness
                + ", or make the layer thicker.");
      }
    }
  }
}
