package org.siegert.core.support;

import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;

/** A straight edge of a shape. */
public record Side(Point from, Point to) implements Shape.Edge {
  @Override
  public Point at(double t) {
    return from.plus(to.minus(from).times(t));
  }

  @Override
  public Point velocityAt(double t) {
    return to.minus(from);
  }
}
