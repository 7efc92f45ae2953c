package org.example.ring;

import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.ShapeType;

/** A ring round the origin of a lattice's cell. A shape on a lattice is an inside and its edges. */
public final class Ring implements ShapeType {
  private static final Parameter<Double> INNER =
      Parameter.length("inner", Parameter.Range.POSITIVE, "its inner radius");
  private static final Parameter<Double> OUTER =
      Parameter.length("outer", Parameter.Range.POSITIVE, "its outer radius");

  private record Circle(double radius) implements Shape.Edge {
    @Override
    public Point at(double t) {
      return new Point(radius * Math.cos(2 * Math.PI * t), radius * Math.sin(2 * Math.PI * t));
    }

    @Override
    public Point velocityAt(double t) {
      return new Point(-2 * Math.PI * at(t).y(), 2 * Math.PI * at(t).x());
    }
  }

  private record Annulus(double inner, double outer) implements Shape.Footprint {
    @Override
    public boolean contains(double x, double y) {
      return Math.hypot(x, y) > inner && Math.hypot(x, y) < outer;
    }

    @Override
    public List<Shape.Edge> edges() {
      return List.of(new Circle(inner), new Circle(outer));
    }
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(INNER, OUTER);
  }

  @Override
  public Shape create(Arguments arguments, Cell cell) {
    if (arguments.get(INNER) >= arguments.get(OUTER)) {
      throw new RefusalException(
          INNER.name(), "the ring has no width", "Make 'inner' less than 'outer'.");
    }
    return new Annulus(arguments.get(INNER), arguments.get(OUTER));
  }
}
