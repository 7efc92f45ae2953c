package org.siegert.shapes.internal;

import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.ShapeType;

/** What lies under a sawtooth that runs from the layer's bottom to its top. */
public final class Blazed implements ShapeType {
  private static final Parameter<Double> APEX =
      Parameter.number(
              "apex",
              Parameter.Range.between(0, 1),
              "the share of the period over which the surface rises")
          .withDefault(1.0);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ShapeKeys.CENTER, APEX);
  }

  @Override
  public Shape create(Arguments arguments, Cell cell) {
    double left = arguments.get(ShapeKeys.CENTER) - cell.period() / 2;
    return new Outline(
        List.of(
            new Point(left, 0),
            new Point(left + cell.period(), 0),
            new Point(left + arguments.get(APEX) * cell.period(), cell.thickness())));
  }
}
