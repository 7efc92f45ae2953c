package org.siegert.shapes.internal;

import java.util.List;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.ShapeType;

/** A polygon in the x-z plane, or on a lattice in the x-y plane. */
public final class PolygonShape implements ShapeType {
  private static final Parameter<Parameter.Points> VERTICES =
      Parameter.points(
          "vertices", "its corners in order, z from the layer's bottom; on a lattice, as [x, y]");

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(VERTICES, Taper.WALL_ANGLE);
  }

  @Override
  public Shape create(Arguments arguments, Cell cell) {
    List<Point> vertices = Outline.pointsOf(arguments.get(VERTICES));
    if (vertices.size() < 3) {
      throw new RefusalException(
          VERTICES.name(),
          "a polygon needs three vertices, and this has " + vertices.size(),
          "List its corners as [[x, z], ...].");
    }
    if (cell.lattice() instanceof Lattice.Planar) {
      Mitres mitres = Mitres.of(vertices);
      return Taper.of(
          arguments,
          cell,
          mitres.room(),
          by -> new Tile(new Outline(by == 0 ? vertices : mitres.grown(by))));
    }
    Taper.requireUpright(arguments);
    Outline.requireWithinLayer(VERTICES.name(), vertices, cell.thickness());
    return new Outline(vertices);
  }
}
