package org.siegert.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;

/**
 * The widths of a layer's finished pattern half way up, after its shapes have covered each other. A
 * feature is of a shape's medium, and a gap of the layer's own.
 *
 * <p>Two points on walls span a width if no wall enters the disc that has them at the ends of its
 * diameter. That finds walls, slots, necks and tips that face each other, and no corner. A shape
 * that touches no other also has the width that a caliper gives.
 */
public final class Widths {
  /**
   * One width.
   *
   * @param in what it becomes in the same layer of a design that differs a little
   * @param beside what it has become at a distance along it, either way
   */
  public record Width(
      boolean isAGap, double value, ToDoubleFunction<Widths> in, DoubleUnaryOperator beside) {
    /**
     * Its value, unless it opens steadily as a wedge or the neck between two circles does. Then it
     * is that at a distance along it.
     */
    double past(double distance) {
      return DoubleStream.of(-distance, distance)
          .map(
              way -> {
                double half = beside.applyAsDouble(way / 2);
                double whole = beside.applyAsDouble(way);
                double growth = (whole - value) / (half - value);
                return half > value
                        && half < SLENDER * distance
                        && growth > OF_A_WEDGE
                        && growth < OF_A_PARABOLA
                    ? whole
                    : value;
              })
          .max()
          .orElseThrow();
    }
  }

  /**
   * A neck is no wider than this share of its length, and twice as far along it has opened by a
   * factor between these.
   */
  private static final double SLENDER = 0.4;

  private static final double OF_A_WEDGE = 1.7;
  private static final double OF_A_PARABOLA = 5;

  /** A chord of a wall, with its chain's number and its place in that. */
  private record Chord(Point from, Point to, int chain, int place) {
    Point nearestTo(Point point) {
      Point along = to.minus(from);
      return from.plus(
          along.times(Math.max(0, Math.min(1, point.minus(from).dot(along) / along.dot(along)))));
    }
  }

  /** The point of one copy of a chord that is nearest to a place. */
  private record Foot(Chord chord, Harmonic cell, Point point, double distance) {}

  private static final int CHORDS_ROUND_A_SHAPE = 96;
  private static final int DIRECTIONS = 90;

  /** A width within this factor of the narrowest is nearly as narrow. */
  private static final double NEARLY = 1.1;

  /**
   * A wall may enter the disc to this share of its radius, so that walls which taper by about ten
   * degrees still face each other.
   */
  private static final double CLEAR = 0.98;

  private final Layer layer;
  private final PlaneLattice cell;
  private final Optional<GratingSection> stripes;
  private final ShapeOverlay overlay;
  private final List<Chord> chords = new ArrayList<>();
  private final Bins<Chord> bins;
  private final double longestChord;
  private final double halfHeight;
  private final Set<Set<Integer>> contacts;

  public Widths(Layer given, Lattice lattice) {
    this.layer = ShapeOverlay.sectionOf(given, given.thickness() / 2);
    this.cell = PlaneLattice.of(lattice, lattice.period());
    this.stripes =
        lattice instanceof Lattice.Planar
            ? Optional.empty()
            : Optional.of(new GratingSection(given, lattice.period(), given.thickness() / 2));
    this.overlay = new ShapeOverlay(layer, cell);
    Optional<Walls> walls =
        stripes.isPresent()
            ? Optional.empty()
            : Optional.of(new Walls(layer, layer, 0, cell, overlay));
    this.contacts =
        walls.map(Walls::contacts).orElseGet(this::contactsOfStripes).collect(Collectors.toSet());
    List<List<Point>> chains = walls.map(own -> own.chains(CHORDS_ROUND_A_SHAPE)).orElse(List.of());
    for (int chain = 0; chain < chains.size(); chain++) {
      for (int i = 1; i < chains.get(chain).size(); i++) {
        chords.add(new Chord(chains.get(chain).get(i - 1), chains.get(chain).get(i), chain, i));
      }
    }
    this.longestChord =
        chords.stream().mapToDouble(chord -> chord.from().distanceTo(chord.to())).max().orElse(0);
    this.halfHeight = cell.area() / Math.max(cell.a().length(), cell.b().length()) / 2;
    this.bins = new Bins<>(cell, chords.size() / 8);
    chords.forEach(
        chord ->
            bins.add(
                chord,
                chord.from().plus(chord.to()).times(0.5),
                chord.from().distanceTo(chord.to()) / 2));
  }

  /** The pairs of shapes that touch or overlap, by their places in the layer. */
  public Set<Set<Integer>> contacts() {
    return contacts;
  }

  private Stream<Set<Integer>> contactsOfStripes() {
    record Stripe(int pattern, double middle, double width) {}
    double period = cell.a().x();
    List<Stripe> all =
        IntStream.range(0, layer.patterns().size())
            .boxed()
            .flatMap(
                i ->
                    layer.patterns().get(i) instanceof Patterning.Inclusion inclusion
                        ? inclusion.shape().spansAt(layer.thickness() / 2).stream()
                            .map(
                                span ->
                                    new Stripe(
                                        i, (span.from() + span.to()) / 2, span.to() - span.from()))
                        : Stream.empty())
            .toList();
    return all.stream()
        .flatMap(
            one ->
                all.stream()
                    .filter(
                        other ->
                            (one == other
                                    ? period
                                    : Math.abs(
                                        Math.IEEEremainder(one.middle() - other.middle(), period)))
                                < (one.width() + other.width()) / 2 + 1e-9 * period)
                    .map(other -> Set.copyOf(List.of(one.pattern(), other.pattern()))));
  }

  /**
   * The narrowest features or gaps, and perhaps some wider ones. There are none if the pattern has
   * none.
   */
  public List<Width> narrowest(boolean gaps) {
    return narrowest(gaps, cell.reduced().b().length(), true);
  }

  /**
   * The same, but it looks no farther than a reach, which saves time where there are many walls.
   */
  List<Width> narrowest(boolean gaps, double farthest) {
    return narrowest(gaps, farthest, false);
  }

  /** Takes whether to pass over what is much wider than a width that it has found. */
  private List<Width> narrowest(boolean gaps, double farthest, boolean narrowing) {
    if (stripes.isPresent()) {
      return ofStripes(stripes.get()).filter(width -> width.isAGap() == gaps).toList();
    }
    List<Width> calipers =
        IntStream.range(0, gaps ? 0 : layer.patterns().size())
            .filter(
                i ->
                    overlay.isAlone(i)
                        && !ShapeOverlay.mediumOf(layer, i).equals(layer.background()))
            .mapToObj(i -> new Width(false, caliper(i), other -> other.caliper(i), any -> 0))
            .toList();
    double widest = calipers.stream().mapToDouble(Width::value).reduce(farthest, Math::min);
    // The reach doubles until it has the narrowest, and those that are nearly as narrow.
    for (double reach = Math.min(widest, Math.sqrt(cell.area() / Math.max(1, chords.size())));
        ;
        reach *= 2) {
      List<Width> found = within(reach, gaps, narrowing);
      if (reach >= widest
          || NEARLY * found.stream().mapToDouble(Width::value).min().orElse(reach) < reach) {
        return Stream.concat(found.stream(), calipers.stream()).toList();
      }
    }
  }

  private Stream<Width> ofStripes(GratingSection section) {
    double[] starts = section.wallPlaces().toArray();
    return IntStream.range(0, starts.length)
        .mapToObj(
            i ->
                between(
                    new Point(starts[i], 0),
                    new Point(section.endOf(i), 0),
                    section.mediumAt(new Point((starts[i] + section.endOf(i)) / 2, 0))));
  }

  /**
   * A point half way from the middle to either end has that end as its nearest wall, and so shows
   * how the wall moves.
   */
  private Width between(Point from, Point to, Medium medium) {
    double value = from.distanceTo(to);
    ToDoubleFunction<Widths> room =
        widths ->
            DoubleStream.of(0.25, 0.75)
                .map(share -> widths.distanceToAWall(from.plus(to.minus(from).times(share)), value))
                .sum();
    double own = room.applyAsDouble(this);
    return new Width(
        medium.equals(layer.background()),
        value,
        other -> value + room.applyAsDouble(other) - own,
        way -> {
          Point place =
              from.plus(to).times(0.5).plus(to.minus(from).quarterTurn().times(way / value));
          return ShapeOverlay.mediumOf(layer, overlay.patternAt(place)).equals(medium)
              ? 2 * distanceToAWall(place, Math.abs(way))
              : 0;
        });
  }

  private double distanceToAWall(Point place, double reach) {
    return stripes
        .map(
            section ->
                section
                    .wallPlaces()
                    .map(x -> Math.abs(Math.IEEEremainder(x - place.x(), cell.a().x()))))
        .orElseGet(() -> feet(place, reach).stream().mapToDouble(Foot::distance))
        .min()
        .orElse(reach);
  }

  private List<Foot> feet(Point place, double reach) {
    List<Foot> feet = new ArrayList<>();
    Set<Chord> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    bins.near(place, reach)
        .filter(seen::add)
        .forEach(
            chord -> {
              for (Harmonic copy : copiesNear(place.minus(chord.from()), reach + longestChord)) {
                Point shift = cell.at(copy);
                Point point = chord.nearestTo(place.minus(shift)).plus(shift);
                Point way = point.minus(place);
                if (way.dot(way) <= reach * reach) {
                  feet.add(new Foot(chord, copy, point, Math.sqrt(way.dot(way))));
                }
              }
            });
    return feet;
  }

  /** In a large cell only the nearest copy can be. */
  private List<Harmonic> copiesNear(Point offset, double reach) {
    Point place = cell.coordinates(offset);
    return reach < halfHeight
        ? List.of(new Harmonic((int) Math.rint(place.x()), (int) Math.rint(place.y())))
        : cell.within(offset, reach);
  }

  /** The least between each pair of walls. */
  private List<Width> within(double first, boolean gaps, boolean narrowing) {
    double reach = first;
    record Span(Point from, Point to, double distance) {}
    Map<List<Object>, Span> least = new LinkedHashMap<>();
    double rounding = 1e-9 * Math.sqrt(cell.area());
    for (Chord own : chords) {
      for (Point start : own.place() == 1 ? List.of(own.from(), own.to()) : List.of(own.to())) {
        List<Foot> feet = feet(start, reach);
        for (Foot foot : feet) {
          Point middle = start.plus(foot.point()).times(0.5);
          // The wall on which the disc begins rules out most, so it is tried first.
          if (foot.distance() > rounding
              && own.nearestTo(middle).distanceTo(middle) >= CLEAR * foot.distance() / 2) {
            List<Object> pair = List.of(own.chain(), foot.chord().chain(), foot.cell());
            if ((!least.containsKey(pair) || foot.distance() < least.get(pair).distance())
                && ShapeOverlay.mediumOf(layer, overlay.patternAt(middle))
                        .equals(layer.background())
                    == gaps
                && isClear(middle, foot.distance() / 2, feet)) {
              least.put(pair, new Span(start, foot.point(), foot.distance()));
              reach = narrowing ? Math.min(reach, NEARLY * foot.distance()) : reach;
            }
          }
        }
      }
    }
    return least.values().stream()
        .map(
            span ->
                between(
                    span.from,
                    span.to,
                    ShapeOverlay.mediumOf(
                        layer, overlay.patternAt(span.from.plus(span.to).times(0.5)))))
        .toList();
  }

  private boolean isClear(Point middle, double radius, List<Foot> near) {
    return near.stream()
        .allMatch(
            foot -> {
              Point local = middle.minus(cell.at(foot.cell()));
              return foot.chord().nearestTo(local).distanceTo(local) >= CLEAR * radius;
            });
  }

  /** Between two parallel lines, in the narrowest direction. */
  private double caliper(int pattern) {
    List<Shape.Edge> edges = ((Patterning.Prism) layer.patterns().get(pattern)).shape().edges();
    List<Point> points =
        edges.stream()
            .flatMap(
                edge ->
                    ShapeOverlay.trace(edge, 0, 1, Math.max(2, CHORDS_ROUND_A_SHAPE / edges.size()))
                        .stream())
            .toList();
    return IntStream.range(0, DIRECTIONS)
        .mapToObj(i -> Point.direction(Math.PI * i / DIRECTIONS))
        .map(way -> points.stream().mapToDouble(point -> point.dot(way)).summaryStatistics())
        .mapToDouble(range -> range.getMax() - range.getMin())
        .min()
        .orElseThrow();
  }
}
