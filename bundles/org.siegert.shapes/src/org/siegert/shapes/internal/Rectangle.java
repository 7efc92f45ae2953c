package org.siegert.shapes.internal;

import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.ShapeType;

/** A rectangular hole or post. */
public final class Rectangle implements ShapeType {
  private static final Parameter<Point> SIZE =
      Parameter.pair(
          "size", Parameter.Range.NOT_NEGATIVE, "its sides, along x and y before it is turned");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(ShapeKeys.PLACE, SIZE, ShapeKeys.ANGLE, Taper.WALL_ANGLE);
  }

  @Override
  public Shape create(Arguments arguments, Cell cell) {
    Point center = arguments.get(ShapeKeys.PLACE);
    Point size = arguments.get(SIZE);
    Point turn = ShapeKeys.turn(arguments);

    return Taper.of(
        arguments,
        cell,
        Math.min(size.x(), size.y()) / 2,
        by ->
            Tile.spanned(
                center,
                turn.times(size.x() + 2 * by),
                turn.quarterTurn().times(size.y() + 2 * by)));
  }
}
