package org.siegert.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.numerics.Complex;

/** A layer on a lattice, as its shapes cover each other and wrap round the cell. */
public final class ShapeOverlay {
  /**
   * One of a shape's periodic copies.
   *
   * @param pattern the shape's place in the layer
   * @param shift how far the copy lies from it
   */
  public record Copy(int pattern, Point shift) {}

  private record Placed(int pattern, Shape.Footprint shape, Point centre, double radius) {}

  private static final int SAMPLES_OF_AN_EDGE = 32;

  private final Layer layer;
  private final boolean graded;
  private final PlaneLattice planeLattice;
  private final Map<Integer, Placed> prisms = new HashMap<>();
  private final Bins<Placed> bins;

  public ShapeOverlay(Layer layer, PlaneLattice planeLattice) {
    this.layer = layer;
    this.graded = layer.patterns().stream().anyMatch(Patterning.PlanarModulation.class::isInstance);
    this.planeLattice = planeLattice;
    this.bins = new Bins<>(planeLattice, layer.patterns().size());
    for (int i = 0; i < layer.patterns().size(); i++) {
      if (layer.patterns().get(i) instanceof Patterning.Prism prism
          && !prism.shape().edges().isEmpty()) {
        List<Point> points =
            prism.shape().edges().stream()
                .flatMap(edge -> trace(edge, 0, 1, SAMPLES_OF_AN_EDGE).stream())
                .toList();
        Point centre = points.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / points.size());
        double radius = 1.1 * points.stream().mapToDouble(centre::distanceTo).max().orElseThrow();
        Placed placed = new Placed(i, prism.shape(), centre, radius);
        prisms.put(i, placed);
        bins.add(placed, centre, radius);
      }
    }
  }

  /** The layer with upright walls that has another's cross-section at a height. */
  public static Layer sectionOf(Layer layer, double z) {
    return new Layer(
        layer.thickness(),
        layer.background(),
        layer.patterns().stream()
            .map(
                pattern ->
                    pattern instanceof Patterning.Prism prism
                        ? new Patterning.Prism(prism.shape().sectionAt(z), prism.medium())
                        : pattern)
            .toList());
  }

  /** Points along a part of an edge, with both its ends. */
  public static List<Point> trace(Shape.Edge edge, double from, double to, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> edge.at(from + (to - from) * i / steps))
        .toList();
  }

  boolean isGraded() {
    return graded;
  }

  /** How far the widest shape reaches from its middle. */
  public double reach() {
    return prisms.values().stream().mapToDouble(Placed::radius).max().orElse(0);
  }

  /** Whether a shape is clear of all others, and of its own copies. */
  boolean isAlone(int pattern) {
    Placed own = prisms.get(pattern);
    return own != null
        && bins.near(own.centre(), own.radius())
            .allMatch(
                other ->
                    planeLattice
                            .within(
                                own.centre().minus(other.centre()), own.radius() + other.radius())
                            .size()
                        == (other == own ? 1 : 0));
  }

  /** A shape, and those that may come within a reach of it. */
  Stream<Integer> near(int pattern, double reach) {
    Placed own = prisms.get(pattern);
    return own == null
        ? Stream.of(pattern)
        : bins.near(own.centre(), own.radius() + reach)
            .filter(
                other ->
                    !planeLattice
                        .within(
                            own.centre().minus(other.centre()),
                            own.radius() + other.radius() + reach)
                        .isEmpty())
            .map(Placed::pattern);
  }

  /** The copies that hold a place; the last covers the others. */
  public List<Copy> copiesAt(Point place) {
    List<Copy> copies = new ArrayList<>();
    for (Placed prism : bins.at(place)) {
      for (Harmonic node : planeLattice.within(place.minus(prism.centre()), prism.radius())) {
        Point local = place.minus(planeLattice.at(node));
        if (prism.shape().contains(local.x(), local.y())) {
          copies.add(new Copy(prism.pattern(), planeLattice.at(node)));
        }
      }
    }
    return copies;
  }

  /** The pattern that shows at a place, or −1 for the background. */
  public int patternAt(Point place) {
    return copiesAt(place).stream().mapToInt(Copy::pattern).max().orElse(-1);
  }

  /** The medium where a pattern shows, with the gradings that come after it added. */
  public static Complex valueOf(Layer layer, int pattern, Point place, Response response) {
    Complex value = response.of(mediumOf(layer, pattern)).scalar();
    for (Shape.Texture texture :
        response == Response.ELECTRIC ? texturesOver(layer, pattern) : List.<Shape.Texture>of()) {
      value = value.plus(texture.permittivityAt(place.x(), place.y()));
    }
    return value;
  }

  public static Medium mediumOf(Layer layer, int pattern) {
    return pattern < 0
        ? layer.background()
        : ((Patterning.Prism) layer.patterns().get(pattern)).medium();
  }

  public static List<Shape.Texture> texturesOver(Layer layer, int pattern) {
    List<Shape.Texture> textures = new ArrayList<>();
    for (Patterning later : layer.patterns().subList(pattern + 1, layer.patterns().size())) {
      if (later instanceof Patterning.PlanarModulation modulation) {
        textures.add(modulation.shape());
      }
    }
    return textures;
  }

  public Complex permittivityAt(Point place) {
    return graded
        ? valueOf(layer, patternAt(place), place, Response.ELECTRIC)
        : mediumOf(layer, patternAt(place)).eps();
  }
}
