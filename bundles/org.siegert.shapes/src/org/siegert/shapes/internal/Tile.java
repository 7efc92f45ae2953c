package org.siegert.shapes.internal;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.support.Side;

/**
 * A polygon in the plane of a layer, by the even-odd rule.
 *
 * @param outline its corners
 */
record Tile(Outline outline) implements Shape.Footprint {

  /** The parallelogram of two sides round a centre. */
  static Tile spanned(Point centre, Point first, Point second) {
    return new Tile(
        new Outline(
            Stream.of(
                    first.plus(second),
                    second.minus(first),
                    first.plus(second).negate(),
                    first.minus(second))
                .map(diagonal -> centre.plus(diagonal.times(0.5)))
                .toList()));
  }

  @Override
  public boolean contains(double x, double y) {
    return outline.spansAt(y).stream().anyMatch(span -> span.from() <= x && x < span.to());
  }

  @Override
  public List<Shape.Edge> edges() {
    List<Point> corners = outline.vertices();
    return IntStream.range(0, corners.size())
        .mapToObj(i -> new Side(corners.get(i), corners.get((i + 1) % corners.size())))
        .filter(side -> !side.from().equals(side.to()))
        .map(Shape.Edge.class::cast)
        .toList();
  }
}
