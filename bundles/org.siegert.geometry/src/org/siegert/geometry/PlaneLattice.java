package org.siegert.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;

/** A lattice in the plane, or its reciprocal. */
public record PlaneLattice(Point a, Point b) {
  /** Lengths and angles that differ by less than this are equal. */
  public static final double ROUNDING = 1e-11;

  private static final int SHAPES_OF_A_SUPERCELL = 7;

  /**
   * A rotation or a reflection that keeps the origin.
   *
   * @param turn where it takes the x axis
   * @param mirrors whether y changes sign first
   */
  public record Isometry(Point turn, boolean mirrors) {
    public Point apply(Point vector) {
      return turn.turnedBy(mirrors ? vector.mirrored() : vector);
    }
  }

  public static PlaneLattice of(Lattice.Planar lattice) {
    return new PlaneLattice(lattice.a(), lattice.b());
  }

  /** A grating is given a length along its grooves. */
  public static PlaneLattice of(Lattice lattice, double length) {
    return lattice instanceof Lattice.Planar planar
        ? of(planar)
        : new PlaneLattice(new Point(lattice.period(), 0), new Point(0, length));
  }

  public static Point headingOf(Lattice lattice) {
    return lattice instanceof Lattice.Planar planar ? planar.a().unit() : Point.ALONG_X;
  }

  public boolean isRectangular() {
    return Math.abs(a.dot(b)) < ROUNDING * area();
  }

  public double area() {
    return Math.abs(a.cross(b));
  }

  /** The direction of the first vector. */
  public Point heading() {
    return a.unit();
  }

  public PlaneLattice reciprocal() {
    double scale = 2 * Math.PI / a.cross(b);
    return new PlaneLattice(b.quarterTurn().times(-scale), a.quarterTurn().times(scale));
  }

  public Point at(double m, double n) {
    return a.times(m).plus(b.times(n));
  }

  public Point at(Harmonic order) {
    return at(order.m(), order.n());
  }

  /** The m and n of a vector, as its x and y. */
  public Point coordinates(Point vector) {
    return new Point(vector.cross(b), a.cross(vector)).times(1 / a.cross(b));
  }

  /** The node that a vector ends on, if it does. */
  public Optional<Harmonic> nodeAt(Point vector) {
    Point place = coordinates(vector);
    Harmonic node = new Harmonic((int) Math.rint(place.x()), (int) Math.rint(place.y()));
    return at(node).distanceTo(vector) <= ROUNDING * (vector.length() + Math.sqrt(area()))
        ? Optional.of(node)
        : Optional.empty();
  }

  /** The nodes within a distance of a point, in rising order. */
  public List<Harmonic> within(Point centre, double radius) {
    Point place = coordinates(centre);
    double reach = radius * (1 + 1e-9);
    double alongA = reach * b.length() / area();
    double alongB = reach * a.length() / area();
    List<Harmonic> nodes = new ArrayList<>();
    for (int m = (int) Math.ceil(place.x() - alongA); m <= place.x() + alongA; m++) {
      for (int n = (int) Math.ceil(place.y() - alongB); n <= place.y() + alongB; n++) {
        if (at(m, n).distanceTo(centre) <= reach) {
          nodes.add(new Harmonic(m, n));
        }
      }
    }
    return nodes;
  }

  /**
   * The same lattice on its two shortest vectors, by Gauss's reduction. Of equal ones the first
   * stays first.
   */
  public PlaneLattice reduced() {
    Point shorter = b.minus(a.times(Math.rint(a.dot(b) / a.dot(a) * (1 - ROUNDING))));
    return shorter.length() < a.length() * (1 - ROUNDING)
        ? new PlaneLattice(shorter, a).reduced()
        : new PlaneLattice(a, shorter);
  }

  public double shortest() {
    return reduced().a().length();
  }

  /**
   * The node nearest to a point. Of several it is the shortest, so that rounding does not choose.
   */
  public Harmonic nearest(Point point) {
    double least =
        within(point, reduced().b().length()).stream()
            .mapToDouble(node -> at(node).distanceTo(point))
            .min()
            .orElseThrow();
    return Collections.min(
        within(point, least + 1e-12 * shortest()),
        Comparator.comparingDouble(node -> (float) at(node).length()));
  }

  /** The isometries that map it onto itself. */
  public List<Isometry> pointGroup() {
    Point first = reduced().a();
    return within(Point.ORIGIN, first.length()).stream()
        .map(this::at)
        .filter(image -> Math.abs(image.length() / first.length() - 1) < ROUNDING)
        .flatMap(
            image ->
                Stream.of(
                    new Isometry(Point.direction(image.angle() - first.angle()), false),
                    new Isometry(Point.direction(image.angle() + first.angle()), true)))
        .filter(one -> nodeAt(one.apply(reduced().b())).isPresent())
        .toList();
  }

  /**
   * The corner of a rectangle round the origin that shows a structure's cell and some of its
   * neighbours. A supercell is shown whole, with little more.
   */
  public Point halfView(Structure structure) {
    if (structure.crystal().isEmpty()
        && structure.layers().stream()
            .allMatch(layer -> layer.patterns().size() < SHAPES_OF_A_SUPERCELL)) {
      return new Point(1, 1).times(0.9 * reduced().b().length());
    }
    double width = Math.abs(a.x()) + Math.abs(b.x());
    double height = Math.abs(a.y()) + Math.abs(b.y());
    // A waveguide's cell is a strip, and several side by side show what it is.
    return new Point(Math.max(width, height > 3 * width ? height : 0), height).times(0.53);
  }
}
