package org.siegert.shapes.internal;

import org.siegert.core.model.Point;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;

/** Parameters that several shapes share. */
final class ShapeKeys {
  static final Parameter<Double> CENTER =
      Parameter.length("center", Parameter.Range.ANY, "x of its middle").withDefault(0.0);

  static final Parameter<Point> PLACE =
      Parameter.pair("center", Parameter.Range.ANY, "its middle").withDefault(Point.ORIGIN);
  static final Parameter<Double> ANGLE =
      Parameter.number("angle", Parameter.Range.ANY, "degrees by which it is turned anticlockwise")
          .withDefault(0.0);

  private ShapeKeys() {}

  static Point turn(Arguments arguments) {
    return Point.direction(Math.toRadians(arguments.get(ANGLE)));
  }
}
