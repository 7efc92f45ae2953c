package org.siegert.geometry;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;

/** The first Brillouin zone of a lattice. */
public record BrillouinZone(PlaneLattice planeLattice) {
  public static final String GAMMA = "Gamma";

  /** Its corners, anticlockwise. */
  public List<Point> corners() {
    PlaneLattice reciprocal = planeLattice.reciprocal().reduced();
    Point obtuse =
        reciprocal.a().dot(reciprocal.b()) > 0 ? reciprocal.b().negate() : reciprocal.b();
    List<Point> neighbours =
        Stream.of(reciprocal.a(), obtuse, reciprocal.a().plus(obtuse))
            .flatMap(one -> Stream.of(one, one.negate()))
            .sorted(Comparator.comparingDouble(Point::angle))
            .toList();
    return Indices.list(
        neighbours.size(),
        i -> corner(neighbours.get(i), neighbours.get((i + 1) % neighbours.size())));
  }

  /** Where the middle planes of two reciprocal vectors meet. */
  public static Point corner(Point first, Point second) {
    Point across = first.times(second.dot(second)).minus(second.times(first.dot(first)));
    return across.quarterTurn().times(0.5 / first.cross(second));
  }

  /**
   * Its points of high symmetry. X and K lie along the first lattice vector, if that is a shortest.
   */
  public Map<String, Point> namedPoints() {
    PlaneLattice cell = planeLattice.reduced();
    Map<String, Point> points = new LinkedHashMap<>(Map.of(GAMMA, Point.ORIGIN));
    Function<Point, Point> edge = vector -> vector.times(Math.PI / vector.dot(vector));
    int symmetries = planeLattice.pointGroup().size();
    if (symmetries == 12) {
      points.put("K", edge.apply(cell.a()).times(4.0 / 3));
      points.put("M", edge.apply(cell.a()).turnedBy(new Point(1, 1 / Math.sqrt(3))));
    } else if (cell.isRectangular()) {
      PlaneLattice axes = planeLattice.isRectangular() ? planeLattice : cell;
      points.put("X", edge.apply(axes.a()));
      points.put("Y", edge.apply(axes.b()));
      points.put("M", edge.apply(axes.a()).plus(edge.apply(axes.b())));
    }
    return points;
  }
}
