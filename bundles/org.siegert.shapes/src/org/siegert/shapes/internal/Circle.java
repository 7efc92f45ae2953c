package org.siegert.shapes.internal;

import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.ShapeType;

/** A round hole or post. */
public final class Circle implements ShapeType {
  private static final Parameter<Double> RADIUS =
      Parameter.length("radius", Parameter.Range.NOT_NEGATIVE, "its radius");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ShapeKeys.PLACE, RADIUS, Taper.WALL_ANGLE);
  }

  @Override
  public Shape create(Arguments arguments, Cell cell) {
    double radius = arguments.get(RADIUS);
    return Oval.tapered(arguments, cell, new Point(radius, radius), Point.ALONG_X);
  }
}
