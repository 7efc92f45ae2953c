package org.siegert.operator.modal.walls;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.support.Indices;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.ShapeOverlay;
import org.siegert.geometry.Stack;
import org.siegert.numerics.quadrature.GaussRule;

/**
 * The surroundings of an outline on a lattice, in the coordinates centre + ρ b(θ), where b runs
 * round the outline. Outlines of one shape and centre are circles of ρ in the same collar.
 *
 * @param edges of the outline at ρ = 1
 * @param walls the ρ of each outline, rising
 * @param reach the ρ at which it ends
 */
record Collar(Point centre, List<Shape.Edge> edges, List<Double> walls, double reach) {
  /**
   * A point of a quadrature round the outline.
   *
   * @param arm b
   * @param velocity the derivative of b by θ
   * @param angle θ, which on an ellipse is the eccentric anomaly
   * @param weight its share of θ
   */
  record Spoke(Point arm, Point velocity, double angle, double weight) {
    /** The area for a unit of θ and of ρ, at ρ = 1. */
    double area() {
      return arm.cross(velocity);
    }
  }

  private static final int MOST_OUTLINES = 8;
  private static final int MOST_EDGES = 24;
  private static final int SURVEY = 96;
  private static final double FARTHEST = 4;
  private static final double NEAREST = 1.01;

  /** Outlines that agree to this share of their size are the same. */
  private static final double SAME = 1e-7;

  /**
   * Those of a stack's shapes. There are none unless each shape can be seen whole from its centre,
   * and none touches another.
   */
  static List<Collar> of(Stack stack) {
    PlaneLattice lattice = stack.planeLattice().orElseThrow();
    List<Patterning> patterns =
        stack.sublayers().stream()
            .filter(sublayer -> sublayer.uniformMedium().isEmpty())
            .flatMap(sublayer -> sublayer.geometry().layer().patterns().stream())
            .toList();
    List<Collar> collars = new ArrayList<>();
    for (Patterning pattern : patterns) {
      Optional<Collar> own =
          pattern instanceof Patterning.Prism prism
              ? round(prism.shape().edges())
              : Optional.empty();
      if (own.isEmpty() || collars.size() > MOST_OUTLINES) {
        return List.of();
      }
      OptionalInt alike =
          IntStream.range(0, collars.size())
              .filter(i -> collars.get(i).ratioOf(own.get()).isPresent())
              .findFirst();
      alike.ifPresentOrElse(
          i -> collars.set(i, collars.get(i).with(collars.get(i).ratioOf(own.get()).orElseThrow())),
          () -> collars.add(own.get()));
    }
    List<Collar> widest =
        collars.stream()
            .map(
                collar ->
                    collar.reaching(
                        Math.min(FARTHEST, (1 + collar.clearance(collars, lattice)) / 2)))
            .toList();
    for (double share = 1; share > 0.1; share *= 0.7) {
      double own = share;
      List<Collar> tried =
          widest.stream()
              .map(collar -> collar.reaching(1 + own * (collar.reach / collar.outermost() - 1)))
              .toList();
      if (tried.stream()
          .allMatch(
              collar ->
                  collar.reach > NEAREST * collar.outermost()
                      && collar.clearance(tried, lattice) >= 1)) {
        return tried;
      }
    }
    return List.of();
  }

  private static Optional<Collar> round(List<Shape.Edge> edges) {
    List<Point> points =
        edges.stream()
            .flatMap(
                edge ->
                    GaussRule.on(0, 1, SURVEY).stream()
                        .map(point -> edge.at(point.position()).times(point.weight())))
            .toList();
    Collar collar =
        new Collar(
            points.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / edges.size()),
            edges,
            List.of(1.0),
            1);
    List<Spoke> spokes =
        edges.isEmpty() || edges.size() > MOST_EDGES ? List.of() : collar.spokes(SURVEY);
    return Math.abs(spokes.stream().mapToDouble(Spoke::weight).sum() - 2 * Math.PI) < 1e-4
        ? Optional.of(collar)
        : Optional.empty();
  }

  private double outermost() {
    return walls.get(walls.size() - 1);
  }

  /**
   * Takes a factor on its outermost wall. It is rounded down, so that collars which a symmetry
   * exchanges get the same.
   */
  private Collar reaching(double factor) {
    return new Collar(
        centre,
        edges,
        walls,
        outermost()
            * (1
                + Math.pow(
                    0.9,
                    Math.ceil(Math.log(Math.max(1e-9, 0.99 * (factor - 1))) / Math.log(0.9)))));
  }

  private Collar with(double wall) {
    List<Double> all =
        walls.stream().anyMatch(known -> Math.abs(known - wall) < SAME)
            ? walls
            : Stream.concat(walls.stream(), Stream.of(wall)).sorted().toList();
    return new Collar(centre, edges, all, all.get(all.size() - 1));
  }

  /** The ρ of another outline, if that is this one at another size. */
  private OptionalDouble ratioOf(Collar other) {
    List<Spoke> own = spokes(SURVEY);
    List<Spoke> theirs = other.spokes(SURVEY);
    double ratio = theirs.get(0).arm().length() / own.get(0).arm().length();
    double allowed = SAME * size();
    return centre.distanceTo(other.centre) < allowed
            && own.size() == theirs.size()
            && IntStream.range(0, own.size())
                .allMatch(
                    i -> own.get(i).arm().times(ratio).distanceTo(theirs.get(i).arm()) < allowed)
        ? OptionalDouble.of(ratio)
        : OptionalDouble.empty();
  }

  /** The least ρ of the rims of the others and of its own copies, over that of its own rim. */
  private double clearance(List<Collar> all, PlaneLattice lattice) {
    List<Spoke> own = spokes(SURVEY);
    double least = 2 * FARTHEST;
    for (Collar other : all) {
      List<Point> rim =
          other.edges.stream()
              .flatMap(edge -> ShapeOverlay.trace(edge, 0, 1, SURVEY / other.edges.size()).stream())
              .map(point -> point.minus(other.centre).times(other.reach))
              .toList();
      for (Harmonic node :
          lattice.within(centre.minus(other.centre), 3 * lattice.reduced().b().length())) {
        Point offset = other.centre.plus(lattice.at(node)).minus(centre);
        for (Point point : other == this && node.equals(Harmonic.ZERO) ? List.<Point>of() : rim) {
          least = Math.min(least, placeOf(offset.plus(point), own) / reach);
        }
      }
    }
    return least;
  }

  /** The ρ of a place, by the tangent at the nearest spoke. */
  private static double placeOf(Point offset, List<Spoke> spokes) {
    Spoke nearest =
        Collections.max(
            spokes,
            Comparator.comparingDouble(spoke -> spoke.arm().dot(offset) / spoke.arm().length()));
    return offset.cross(nearest.velocity()) / nearest.area();
  }

  /** The radius of a circle of the area that ρ = 1 has. */
  double size() {
    return Math.sqrt(
        spokes(SURVEY).stream().mapToDouble(spoke -> spoke.area() * spoke.weight()).sum()
            / (2 * Math.PI));
  }

  /**
   * About so many, anticlockwise or not. A closed curve has equal steps, and a polygon a Gauss rule
   * on each side.
   */
  List<Spoke> spokes(int count) {
    Point skew = skew();
    List<Spoke> spokes = new ArrayList<>();
    for (Shape.Edge edge : edges) {
      for (GaussRule.Sample point : rule(count)) {
        Point arm = edge.at(point.position()).minus(centre);
        Point velocity = edge.velocityAt(point.position());
        Point rounded = arm.minus(skew.turnedBy(arm.mirrored()));
        double rate = velocity.minus(skew.turnedBy(velocity.mirrored())).relativeTo(rounded).y();
        spokes.add(
            new Spoke(
                arm, velocity.times(1 / rate), rounded.angle(), Math.abs(rate) * point.weight()));
      }
    }
    return spokes;
  }

  private List<GaussRule.Sample> rule(int count) {
    return edges.size() == 1
        ? Indices.list(count, i -> new GaussRule.Sample((i + 0.5) / count, 1.0 / count))
        : GaussRule.on(0, 1, 4 + 2 * count / edges.size());
  }

  /**
   * The s for which an arm, less its mirror image turned by s, has the second moments of a circle.
   */
  private Point skew() {
    Point square = Point.ORIGIN;
    double size = 0;
    for (Shape.Edge edge : edges) {
      for (GaussRule.Sample point : rule(SURVEY)) {
        Point arm = edge.at(point.position()).minus(centre);
        double area = Math.abs(arm.cross(edge.velocityAt(point.position()))) * point.weight();
        square = square.plus(arm.turnedBy(arm).times(area));
        size += arm.dot(arm) * area;
      }
    }
    return square.times(1 / (size + Math.sqrt(size * size - square.dot(square))));
  }
}
