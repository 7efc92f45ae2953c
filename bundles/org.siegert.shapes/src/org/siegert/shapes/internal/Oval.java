package org.siegert.shapes.internal;

import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.ShapeType;

/**
 * An ellipse in the plane of a layer.
 *
 * @param radii its half axes, along x and y before it is turned
 * @param turn the direction of its first axis
 */
record Oval(Point center, Point radii, Point turn) implements Shape.Footprint, Shape.Edge {
  /** Both half axes grow alike, so an ellipse has its wall angle at their ends. */
  static Shape.Footprint tapered(
      Arguments arguments, ShapeType.Cell cell, Point radii, Point turn) {
    Point center = arguments.get(ShapeKeys.PLACE);
    return Taper.of(
        arguments,
        cell,
        Math.min(radii.x(), radii.y()),
        by -> new Oval(center, new Point(radii.x() + by, radii.y() + by), turn));
  }

  @Override
  public boolean contains(double x, double y) {
    Point local = new Point(x, y).minus(center).turnedBy(turn.mirrored());
    return Math.hypot(local.x() / radii.x(), local.y() / radii.y()) < 1;
  }

  @Override
  public List<Shape.Edge> edges() {
    return radii.x() > 0 && radii.y() > 0 ? List.of(this) : List.of();
  }

  @Override
  public Point at(double t) {
    return center.plus(stretched(Point.direction(2 * Math.PI * t)));
  }

  @Override
  public Point velocityAt(double t) {
    return stretched(Point.direction(2 * Math.PI * t).quarterTurn().times(2 * Math.PI));
  }

  private Point stretched(Point vector) {
    return new Point(vector.x() * radii.x(), vector.y() * radii.y()).turnedBy(turn);
  }
}
