package org.siegert.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.geometry.Arcs.Arc;
import org.siegert.geometry.Arcs.Sides;
import org.siegert.numerics.Complex;
import org.siegert.numerics.quadrature.GaussRule;

/**
 * The lines along which one fill of a layer meets another. An integral over a fill is one along
 * them, by Gauss's theorem, so it is exact however the shapes overlap.
 */
final class Walls {
  /**
   * A point of a quadrature. Its normal points to the right, and is as long as the piece that it
   * stands for.
   */
  private record Node(Point place, Point normal, Sides sides, Arc arc, double t) {}

  private static final int GAUSS_POINTS = 20;
  private static final double PANEL_PHASE = 20;
  private static final int FEWEST_PANELS = 8;

  /** With more edges than this each is small, and has half as many. */
  private static final int MANY = 64;

  private static final int MANY_STRAIGHT = 90;

  private static final double BLURS_IN_A_PANEL = 10;

  private final Layer layer;
  private final double rise;
  private final PlaneLattice planeLattice;
  private final ShapeOverlay overlay;
  private final List<Arc> arcs;
  private final List<Arc> walls;

  /**
   * Takes the layer's section, and that a small rise away. The rise is 0 if the walls are upright.
   */
  Walls(Layer layer, Layer risen, double rise, PlaneLattice planeLattice, ShapeOverlay overlay) {
    this.layer = layer;
    this.rise = rise;
    this.planeLattice = planeLattice;
    this.overlay = overlay;
    this.arcs = new Arcs(planeLattice, overlay).of(layer, risen);
    this.walls =
        arcs.stream()
            .filter(
                arc ->
                    !fillOf(arc.sides().left().pattern())
                        .equals(fillOf(arc.sides().right().pattern())))
            .toList();
  }

  private List<?> fillOf(int pattern) {
    return List.of(
        ShapeOverlay.mediumOf(layer, pattern), ShapeOverlay.texturesOver(layer, pattern));
  }

  boolean isEmpty() {
    return walls.isEmpty();
  }

  /** How many smooth pieces there are, which bounds how fine the pattern can be. */
  int count() {
    return walls.size();
  }

  /** The walls of one cell, for drawing. */
  public List<List<Point>> lines() {
    return walls.stream()
        .map(arc -> ShapeOverlay.trace(arc.edge(), arc.from(), arc.to(), 64))
        .toList();
  }

  /**
   * The walls of one cell as chains of chords, with so many for a whole curved edge. A straight one
   * has a point in its middle.
   */
  List<List<Point>> chains(int chords) {
    return walls.stream()
        .map(
            arc ->
                ShapeOverlay.trace(
                    arc.edge(),
                    arc.from(),
                    arc.to(),
                    arc.edge().velocityAt(0.1).equals(arc.edge().velocityAt(0.7))
                        ? 2
                        : (int) Math.ceil(chords * (arc.to() - arc.from()))))
        .toList();
  }

  /** The pairs of shapes that touch or overlap. A shape that meets its own copy is a pair too. */
  Stream<Set<Integer>> contacts() {
    return arcs.stream()
        .map(arc -> List.of(arc.sides().left().pattern(), arc.sides().right().pattern()))
        .filter(pair -> !pair.contains(-1))
        .map(Set::copyOf);
  }

  private List<Node> nodes(List<Arc> along, Harmonic bounds) {
    PlaneLattice reciprocal = planeLattice.reciprocal();
    double fastest =
        Math.max(
            reciprocal.at(bounds.m(), bounds.n()).length(),
            reciprocal.at(bounds.m(), -bounds.n()).length());
    return nodes(
        along, along.size() > MANY ? FEWEST_PANELS / 2 : FEWEST_PANELS, fastest / PANEL_PHASE);
  }

  /** Takes the panels for a whole edge, and those for each unit of length besides. */
  private List<Node> nodes(List<Arc> along, int fewest, double density) {
    List<Node> nodes = new ArrayList<>();
    for (Arc arc : along) {
      double speed =
          GaussRule.on(arc.from(), arc.to(), 9).stream()
              .mapToDouble(sample -> arc.edge().velocityAt(sample.position()).length())
              .max()
              .orElseThrow();
      // A layout has thousands of short straight edges, along which only the waves vary.
      double share = arc.to() - arc.from();
      boolean plain =
          along.size() > MANY_STRAIGHT
              && arc.edge().velocityAt(0.1).equals(arc.edge().velocityAt(0.7));
      int panels =
          (int)
              Math.ceil(
                  plain
                      ? Math.max(1, share * density * speed)
                      : share * (fewest + density * speed));
      int points =
          plain
              ? (int)
                  Math.min(GAUSS_POINTS, 3.5 + GAUSS_POINTS * Math.sqrt(share * density * speed))
              : GAUSS_POINTS;
      double width = (arc.to() - arc.from()) / panels;
      for (int panel = 0; panel < panels; panel++) {
        for (GaussRule.Sample sample :
            GaussRule.on(arc.from() + panel * width, arc.from() + (panel + 1) * width, points)) {
          double t = sample.position();
          Point normal =
              arc.edge()
                  .velocityAt(t)
                  .quarterTurn()
                  .times(-sample.weight() / arc.sides().edges() / planeLattice.area());
          nodes.add(new Node(arc.edge().at(t), normal, arc.sides(), arc, t));
        }
      }
    }
    return nodes;
  }

  double length() {
    return planeLattice.area()
        * nodes(walls, 1, 0).stream().mapToDouble(node -> node.normal().length()).sum();
  }

  BlurredWalls blurred(CellGrid grid) {
    BlurredWalls blurred = new BlurredWalls(grid, rise != 0);
    Map<List<?>, Integer> firsts = new HashMap<>();
    int[] fills =
        IntStream.range(-1, layer.patterns().size())
            .map(
                pattern ->
                    pattern < 0 || layer.patterns().get(pattern) instanceof Patterning.Prism
                        ? firsts.computeIfAbsent(fillOf(pattern), any -> pattern)
                        : -1)
            .toArray();
    double largest =
        walls.stream().mapToDouble(arc -> Math.abs(jumpAcross(arc.sides()))).max().orElse(1);
    for (Node node : nodes(arcs, 1, 1 / (BLURS_IN_A_PANEL * grid.blur()))) {
      Point normal = node.normal().times(planeLattice.area());
      ShapeOverlay.Copy left = node.sides().left();
      ShapeOverlay.Copy right = node.sides().right();
      if (fills[left.pattern() + 1] >= 0) {
        blurred.addBoundary(fills[left.pattern() + 1], node.place().minus(left.shift()), normal);
      }
      if (fills[right.pattern() + 1] >= 0) {
        blurred.addBoundary(
            fills[right.pattern() + 1], node.place().minus(right.shift()), normal.negate());
      }
      if (fills[left.pattern() + 1] != fills[right.pattern() + 1]) {
        Point moved = node.arc().risen().at(node.t()).minus(node.place());
        double slope = rise == 0 ? 0 : moved.dot(normal) / (normal.length() * rise);
        blurred.addWall(
            node.place(),
            normal,
            slope,
            jumpAcross(node.sides()) / largest,
            node.arc().edge().velocityAt(node.t()).length());
      }
    }
    return blurred.finished();
  }

  /**
   * The size of the change of ε, with a sign that the other side would reverse. A wall between
   * gradings alone has a small one.
   */
  private double jumpAcross(Sides sides) {
    IntFunction<Complex> eps =
        pattern -> Response.ELECTRIC.of(ShapeOverlay.mediumOf(layer, pattern)).fingerprint();
    Complex change = eps.apply(sides.left().pattern()).minus(eps.apply(sides.right().pattern()));
    return Math.copySign(change.abs() + 1e-3, change.re() + change.im());
  }

  private FourierSeries transform(
      List<Node> nodes, Harmonic bounds, Point origin, Function<Node, Complex> weight) {
    return FourierSeries.ofPoints(
        bounds,
        nodes.stream().map(node -> planeLattice.coordinates(node.place().minus(origin))).toList(),
        i -> weight.apply(nodes.get(i)));
  }

  /**
   * The series of a function that has one value wherever each pattern shows; −1 is the background.
   */
  FourierSeries series(IntFunction<Complex> value, Harmonic bounds, Point origin) {
    List<Node> nodes = nodes(arcs, bounds);
    Function<Node, Complex> jump =
        node ->
            value
                .apply(node.sides().left().pattern())
                .minus(value.apply(node.sides().right().pattern()));
    Complex background = value.apply(-1);
    BiFunction<Node, ShapeOverlay.Copy, Complex> area =
        (node, copy) -> {
          double share = node.place().minus(copy.shift()).dot(node.normal()) / 2;
          return value.apply(copy.pattern()).minus(background).times(share);
        };
    Complex mean =
        nodes.stream()
            .map(
                node ->
                    area.apply(node, node.sides().left())
                        .minus(area.apply(node, node.sides().right())))
            .reduce(background, Complex::plus);
    List<Node> jumps = nodes.stream().filter(node -> jump.apply(node).abs() > 0).toList();
    boolean real = jumps.stream().allMatch(node -> jump.apply(node).im() == 0);
    // G·n is half of G* n + G n*. The second is the conjugate of such a sum at −G.
    FourierSeries direct =
        transform(jumps, bounds, origin, node -> jump.apply(node).times(node.normal().complex()));
    FourierSeries other =
        real
            ? direct
            : transform(
                jumps,
                bounds,
                origin,
                node -> jump.apply(node).conjugate().times(node.normal().complex()));
    PlaneLattice reciprocal = planeLattice.reciprocal();
    return FourierSeries.of(
        bounds,
        order -> {
          Point g = reciprocal.at(order);
          Complex sum =
              direct
                  .at(order)
                  .times(g.complex().conjugate())
                  .plus(other.at(-order.m(), -order.n()).conjugate().times(g.complex()));
          return order.equals(Harmonic.ZERO) ? mean : sum.timesI().times(0.5 / g.dot(g));
        });
  }

  /** The series of a delta function along the walls, times a power of their unit normal. */
  FourierSeries density(int power, Harmonic bounds, Point origin) {
    return transform(
        nodes(walls, bounds),
        bounds,
        origin,
        node -> Complex.phase(power * node.normal().angle()).times(node.normal().length()));
  }

  /** The patterns that show somewhere. */
  IntStream visible() {
    return IntStream.concat(
            IntStream.of(overlay.patternAt(planeLattice.at(0.137, 0.291))),
            walls.stream()
                .flatMapToInt(
                    arc ->
                        IntStream.of(arc.sides().left().pattern(), arc.sides().right().pattern())))
        .distinct();
  }

  /** The unit normal of the wall nearest to any place. There must be a wall. */
  UnaryOperator<Point> nearestNormal() {
    List<Node> nodes = nodes(walls, Harmonic.ZERO);
    PlaneLattice cell = planeLattice.reduced();
    Bins<Node> bins = new Bins<>(cell, walls.size() * FEWEST_PANELS);
    nodes.forEach(node -> bins.add(node, node.place(), 0));
    return place -> {
      ToDoubleFunction<Node> distance =
          node -> {
            Point offset = cell.coordinates(place.minus(node.place()));
            return cell.at(offset.x() - Math.rint(offset.x()), offset.y() - Math.rint(offset.y()))
                .length();
          };
      for (double radius = Math.sqrt(cell.area() / walls.size()) / 8; ; radius *= 2) {
        Optional<Node> nearest = bins.near(place, radius).min(Comparator.comparingDouble(distance));
        if (nearest.isPresent() && distance.applyAsDouble(nearest.get()) <= radius) {
          return Point.direction(nearest.get().normal().angle());
        }
      }
    };
  }
}
