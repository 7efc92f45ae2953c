package org.siegert.project.read;

import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;

/**
 * A shape that is mirrored, and then moved.
 *
 * @param heading the direction of the rows
 */
record PlacedFootprint(Shape.Footprint shape, Defect.Mirror mirror, Point heading, Point offset)
    implements Shape.Footprint {
  private record PlacedEdge(Shape.Edge edge, PlacedFootprint owner) implements Shape.Edge {
    @Override
    public Point at(double t) {
      return owner.mirror.of(edge.at(t), owner.heading).plus(owner.offset);
    }

    @Override
    public Point velocityAt(double t) {
      // The sum turns −0 into 0, on which an angle of ±π depends.
      return owner.mirror.of(edge.velocityAt(t), owner.heading).plus(Point.ORIGIN);
    }
  }

  @Override
  public boolean contains(double x, double y) {
    Point local = mirror.of(new Point(x, y).minus(offset), heading);
    return shape.contains(local.x(), local.y());
  }

  @Override
  public List<Shape.Edge> edges() {
    return shape.edges().stream().<Shape.Edge>map(edge -> new PlacedEdge(edge, this)).toList();
  }

  @Override
  public Shape.Footprint sectionAt(double z) {
    Shape.Footprint section = shape.sectionAt(z);
    return section == shape ? this : new PlacedFootprint(section, mirror, heading, offset);
  }

  @Override
  public boolean isUpright() {
    return shape.isUpright();
  }

  @Override
  public List<Double> breaks() {
    return shape.breaks();
  }
}
