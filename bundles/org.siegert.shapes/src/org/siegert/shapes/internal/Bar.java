package org.siegert.shapes.internal;

import java.util.List;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.ShapeType;

/** A rectangle through the whole layer. */
public final class Bar implements ShapeType {
  private static final Parameter<Double> WIDTH =
      Parameter.length("width", Parameter.Range.NOT_NEGATIVE, "its extent in x");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        ShapeKeys.CENTER, WIDTH, Taper.WALL_ANGLE, Ridge.CORNER_RADIUS, Ridge.FOOT_RADIUS);
  }

  @Override
  public Shape create(Arguments arguments, Cell cell) {
    double width = arguments.get(WIDTH);
    if (cell.lattice() instanceof Lattice.Planar lattice) {
      if (arguments.get(Ridge.CORNER_RADIUS) != 0
          || arguments.find(Ridge.FOOT_RADIUS).orElse(0.0) != 0) {
        throw new RefusalException(
            Ridge.CORNER_RADIUS.name(),
            "only a bar on a grating has round corners",
            "Remove its radius.");
      }
      // A stripe along the second vector, measured across it.
      Point along = lattice.b();
      Point across =
          along.quarterTurn().times(Math.signum(along.cross(lattice.a())) / along.length());
      Point middle = across.times(arguments.get(ShapeKeys.CENTER));
      return Taper.of(
          arguments,
          cell,
          width / 2,
          by -> Tile.spanned(middle, across.times(width + 2 * by), along));
    }
    Taper.requireUpright(arguments);
    return Ridge.of(arguments, width, width, cell.thickness());
  }
}
