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
import org.siegert.core.model.WaveVector;
import org.siegert.numerics.Complex;

/** A lattice in the plane, or its reciprocal. Vectors are complex numbers x + iy. */
public record PlaneLattice(Complex a, Complex b) {
  /** Lengths and angles that differ by less than this are equal. */
  public static final double ROUNDING = 1e-11;

  private static final int SHAPES_OF_A_SUPERCELL = 7;

  /**
   * A rotation or a reflection that keeps the origin.
   *
   * @param turn the unit factor
   * @param mirrors whether y changes sign first
   */
  public record Isometry(Complex turn, boolean mirrors) {
    public Complex apply(Complex vector) {
      return turn.times(mirrors ? vector.conjugate() : vector);
    }
  }

  public static PlaneLattice of(Lattice.Planar lattice) {
    return new PlaneLattice(vector(lattice.a()), vector(lattice.b()));
  }

  public static Complex vector(Point point) {
    return new Complex(point.x(), point.y());
  }

  public static Complex vector(WaveVector k) {
    return new Complex(k.x(), k.y());
  }

  public static double dot(Complex first, Complex second) {
    return first.re() * second.re() + first.im() * second.im();
  }

  public static double cross(Complex first, Complex second) {
    return first.re() * second.im() - first.im() * second.re();
  }

  public double area() {
    return Math.abs(cross(a, b));
  }

  /** The direction of the first vector. */
  public Complex heading() {
    return a.times(1 / a.abs());
  }

  public PlaneLattice reciprocal() {
    double scale = 2 * Math.PI / cross(a, b);
    return new PlaneLattice(b.timesI().times(-scale), a.timesI().times(scale));
  }

  public Complex at(double m, double n) {
    return a.times(m).plus(b.times(n));
  }

  public Complex at(Harmonic order) {
    return at(order.m(), order.n());
  }

  /** The m and n of a vector, as m + in. */
  public Complex coordinates(Complex vector) {
    return new Complex(cross(vector, b), cross(a, vector)).times(1 / cross(a, b));
  }

  /** The node that a vector ends on, if it does. */
  public Optional<Harmonic> nodeAt(Complex vector) {
    Complex place = coordinates(vector);
    Harmonic node = new Harmonic((int) Math.rint(place.re()), (int) Math.rint(place.im()));
    return at(node).distanceTo(vector) <= ROUNDING * (vector.abs() + Math.sqrt(area()))
        ? Optional.of(node)
        : Optional.empty();
  }

  /** The nodes within a distance of a point, in rising order. */
  public List<Harmonic> within(Complex centre, double radius) {
    Complex place = coordinates(centre);
    double reach = radius * (1 + 1e-9);
    double alongA = reach * b.abs() / area();
    double alongB = reach * a.abs() / area();
    List<Harmonic> nodes = new ArrayList<>();
    for (int m = (int) Math.ceil(place.re() - alongA); m <= place.re() + alongA; m++) {
      for (int n = (int) Math.ceil(place.im() - alongB); n <= place.im() + alongB; n++) {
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
    Complex shorter = b.minus(a.times(Math.rint(dot(a, b) / dot(a, a) * (1 - ROUNDING))));
    return shorter.abs() < a.abs() * (1 - ROUNDING)
        ? new PlaneLattice(shorter, a).reduced()
        : new PlaneLattice(a, shorter);
  }

  public double shortest() {
    return reduced().a().abs();
  }

  /** The node nearest to a point. */
  public Harmonic nearest(Complex point) {
    return Collections.min(
        within(point, reduced().b().abs()),
        Comparator.comparingDouble(node -> at(node).distanceTo(point)));
  }

  /** The isometries that map it onto itself. */
  public List<Isometry> pointGroup() {
    Complex first = reduced().a();
    return within(Complex.ZERO, first.abs()).stream()
        .map(this::at)
        .filter(image -> Math.abs(image.abs() / first.abs() - 1) < ROUNDING)
        .flatMap(
            image ->
                Stream.of(
                    new Isometry(Complex.phase(image.arg() - first.arg()), false),
                    new Isometry(Complex.phase(image.arg() + first.arg()), true)))
        .filter(one -> nodeAt(one.apply(reduced().b())).isPresent())
        .toList();
  }

  /**
   * The corner of a rectangle round the origin that shows a structure's cell and some of its
   * neighbours. A supercell is shown whole, with little more.
   */
  public Complex halfView(Structure structure) {
    if (structure.crystal().isEmpty()
        && structure.layers().stream()
            .allMatch(layer -> layer.patterns().size() < SHAPES_OF_A_SUPERCELL)) {
      return new Complex(1, 1).times(0.9 * reduced().b().abs());
    }
    double width = Math.abs(a.re()) + Math.abs(b.re());
    double height = Math.abs(a.im()) + Math.abs(b.im());
    // A waveguide's cell is a strip, and several side by side show what it is.
    return new Complex(Math.max(width, height > 3 * width ? height : 0), height).times(0.53);
  }
}
