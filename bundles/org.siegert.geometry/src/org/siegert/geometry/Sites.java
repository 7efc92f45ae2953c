package org.siegert.geometry;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.model.Structure;
import org.siegert.core.support.Indices;
import org.siegert.numerics.quadrature.GaussRule;

/**
 * The shapes on a lattice that errors of fabrication move, each by itself. Shapes with one middle,
 * such as a hole through several layers, are one site. A shape that spans the cell, as a beam does,
 * is none.
 */
public final class Sites {
  /**
   * @param radius that of the circle with the area of its first shape
   * @param reach how far its shapes go from its middle
   */
  private record Site(Point middle, double radius, double reach) {}

  /** A site's error: its shift, and what is added to its radius. */
  public record Move(Point shift, double growth) {
    public static final Move NONE = new Move(Point.ORIGIN, 0);
  }

  private static final int POINTS_ON_AN_EDGE = 24;

  /** Middles nearer to each other than this share of a radius are one. */
  private static final double SAME_MIDDLE = 1e-3;

  /** A blurred wall is felt as far as this factor on its shape's reach. */
  private static final double FELT = 1.25;

  private final Structure structure;
  private final PlaneLattice cell;
  private final List<Site> sites = new ArrayList<>();
  private final Map<Patterning, Integer> owners = new IdentityHashMap<>();

  /** Takes a structure on a lattice. */
  public Sites(Structure structure) {
    this.structure = structure;
    this.cell = PlaneLattice.of((Lattice.Planar) structure.lattice()).reduced();
    for (Layer layer : structure.layers()) {
      for (Patterning pattern : layer.patterns()) {
        if (pattern instanceof Patterning.Prism prism) {
          siteOf(prism.shape()).ifPresent(site -> add(pattern, site));
        }
      }
    }
  }

  private Optional<Site> siteOf(Shape.Footprint shape) {
    List<Point> points = new ArrayList<>();
    double area = 0;
    Point moment = Point.ORIGIN;
    for (Shape.Edge edge : shape.edges()) {
      points.addAll(ShapeOverlay.trace(edge, 0, 1, POINTS_ON_AN_EDGE));
      Point beside = edge.at(0.5).plus(edge.velocityAt(0.5).quarterTurn().times(1e-7));
      double sense = shape.contains(beside.x(), beside.y()) ? 1 : -1;
      for (GaussRule.Sample sample : GaussRule.on(0, 1, POINTS_ON_AN_EDGE)) {
        Point place = edge.at(sample.position()).minus(points.get(0));
        double fan = sense * sample.weight() * place.cross(edge.velocityAt(sample.position())) / 2;
        area += fan;
        moment = moment.plus(place.times(2 * fan / 3));
      }
    }
    boolean spans =
        Stream.<ToDoubleFunction<Point>>of(Point::x, Point::y)
            .map(
                axis ->
                    points.stream().map(cell::coordinates).mapToDouble(axis).summaryStatistics())
            .anyMatch(range -> range.getMax() - range.getMin() > 1 - 1e-9);
    if (spans || !(area > 0)) {
      return Optional.empty();
    }
    Point middle = points.get(0).plus(moment.times(1 / area));
    return Optional.of(
        new Site(
            middle,
            Math.sqrt(area / Math.PI),
            points.stream().mapToDouble(middle::distanceTo).max().orElseThrow()));
  }

  private void add(Patterning pattern, Site site) {
    int place =
        IntStream.range(0, sites.size())
            .filter(i -> sites.get(i).middle.distanceTo(site.middle) < SAME_MIDDLE * site.radius)
            .findFirst()
            .orElse(sites.size());
    if (place == sites.size()) {
      sites.add(site);
    }
    Site known = sites.get(place);
    sites.set(place, new Site(known.middle, known.radius, Math.max(known.reach, site.reach)));
    owners.put(pattern, place);
  }

  public int count() {
    return sites.size();
  }

  public Point middleOf(int site) {
    return sites.get(site).middle;
  }

  /** That of the smallest. */
  public double radius() {
    return sites.stream().mapToDouble(Site::radius).min().orElseThrow();
  }

  /** The structure with each site moved. A growth scales its shapes round their middle. */
  public Structure with(IntFunction<Move> moves) {
    List<Move> all = Indices.list(count(), moves);
    UnaryOperator<Patterning> moved =
        pattern ->
            Optional.ofNullable(owners.get(pattern))
                .filter(i -> !all.get(i).equals(Move.NONE))
                .<Patterning>map(
                    i ->
                        new Patterning.Prism(
                            new Moved(
                                ((Patterning.Prism) pattern).shape(),
                                sites.get(i).middle,
                                all.get(i).shift,
                                1 + all.get(i).growth / sites.get(i).radius),
                            ((Patterning.Prism) pattern).medium()))
                .orElse(pattern);
    return new Structure(
        structure.lattice(),
        structure.above(),
        structure.layers().stream()
            .map(
                layer ->
                    new Layer(
                        layer.thickness(),
                        layer.background(),
                        layer.patterns().stream().map(moved).toList(),
                        layer.coherent()))
            .toList(),
        structure.below(),
        structure.crystal());
  }

  /** Groups of sites that are far enough apart for the effect of each to be told by its place. */
  public List<List<Integer>> apart() {
    List<List<Integer>> groups = new ArrayList<>();
    for (int i : Indices.below(count())) {
      Site site = sites.get(i);
      groups.stream()
          .filter(
              group ->
                  group.stream()
                      .map(sites::get)
                      .allMatch(
                          other ->
                              distance(site.middle, other) > FELT * (site.reach + other.reach)))
          .findFirst()
          .ifPresentOrElse(group -> group.add(i), () -> groups.add(new ArrayList<>(List.of(i))));
    }
    return groups;
  }

  /** Of some sites, the one whose walls are nearest to a place. */
  public int nearestTo(Point place, List<Integer> group) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i : group) {
      double distance = distance(place, sites.get(i)) - sites.get(i).reach;
      nearest = distance < least ? i : nearest;
      least = Math.min(least, distance);
    }
    return nearest;
  }

  private double distance(Point place, Site site) {
    Point offset = cell.coordinates(place.minus(site.middle));
    Point way = cell.at(offset.x() - Math.rint(offset.x()), offset.y() - Math.rint(offset.y()));
    return Math.sqrt(way.dot(way));
  }

  /** A shape that is scaled round a place, and then shifted. */
  private record Moved(Shape.Footprint shape, Point middle, Point shift, double scale)
      implements Shape.Footprint {
    private record MovedEdge(Shape.Edge edge, Moved owner) implements Shape.Edge {
      @Override
      public Point at(double t) {
        return edge.at(t)
            .minus(owner.middle)
            .times(owner.scale)
            .plus(owner.middle)
            .plus(owner.shift);
      }

      @Override
      public Point velocityAt(double t) {
        return edge.velocityAt(t).times(owner.scale);
      }
    }

    @Override
    public boolean contains(double x, double y) {
      Point own = new Point(x, y).minus(shift).minus(middle).times(1 / scale).plus(middle);
      return shape.contains(own.x(), own.y());
    }

    @Override
    public List<Shape.Edge> edges() {
      return shape.edges().stream().<Shape.Edge>map(edge -> new MovedEdge(edge, this)).toList();
    }

    @Override
    public Shape.Footprint sectionAt(double z) {
      Shape.Footprint section = shape.sectionAt(z);
      return section == shape ? this : new Moved(section, middle, shift, scale);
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
}
