package org.siegert.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.numerics.Complex;

/** One period of a layer at one height: stretches of x, each with one fill, between walls. */
final class GratingSection implements CrossSection {
  /** A place where the fill changes, and which edge of which shape makes it. */
  record Wall(double x, int pattern, int edge) {
    long identity() {
      return ((long) pattern << 32) + edge;
    }
  }

  private record Fill(Medium medium, List<Shape.Grading> gradings) {}

  private record Stretch(double from, double to, Fill fill) {}

  /** A gap narrower than this share of the period is rounding between two shapes that touch. */
  private static final double SLIVER = 1e-14;

  private static final int SAMPLES_OF_A_GRADING = 257;

  private final double period;
  private final double z;
  private final List<Wall> walls = new ArrayList<>();
  private final List<Stretch> stretches = new ArrayList<>();

  /** Cuts a layer at a height above its bottom. */
  GratingSection(Layer layer, double period, double z) {
    this.period = period;
    this.z = z;
    List<List<Shape.Span>> spans = new ArrayList<>();
    for (Patterning pattern : layer.patterns()) {
      spans.add(pattern.shape() instanceof Shape.Region region ? region.spansAt(z) : List.of());
    }
    List<Wall> edges = edges(spans);
    List<Wall> starts = new ArrayList<>();
    List<Fill> fills = new ArrayList<>();
    for (int i = 0; i < edges.size(); i++) {
      double from = edges.get(i).x();
      double to = i + 1 < edges.size() ? edges.get(i + 1).x() : edges.get(0).x() + period;
      if (to - from > SLIVER * period) {
        starts.add(edges.get(i));
        fills.add(fillAt(layer, spans, (from + to) / 2));
      }
    }
    List<Fill> kept = new ArrayList<>();
    for (int i = 0; i < fills.size(); i++) {
      if (!fills.get(i).equals(fills.get((i + fills.size() - 1) % fills.size()))) {
        walls.add(starts.get(i));
        kept.add(fills.get(i));
      }
    }
    for (int i = 0; i < walls.size(); i++) {
      stretches.add(new Stretch(walls.get(i).x(), endOf(i), kept.get(i)));
    }
    if (walls.isEmpty()) {
      stretches.add(
          new Stretch(0, period, fills.isEmpty() ? fillAt(layer, spans, 0) : fills.get(0)));
    }
  }

  private List<Wall> edges(List<List<Shape.Span>> spans) {
    List<Wall> edges = new ArrayList<>();
    for (int pattern = 0; pattern < spans.size(); pattern++) {
      int edge = 0;
      for (Shape.Span span : spans.get(pattern)) {
        if (!Double.isFinite(span.to() - span.from())) {
          throw new IllegalArgumentException("a shape gave the span " + span + " at z = " + z);
        }
        edges.add(new Wall(wrapped(span.from()), pattern, edge++));
        edges.add(new Wall(wrapped(span.to()), pattern, edge++));
      }
    }
    edges.sort(Comparator.comparingDouble(Wall::x));
    return edges;
  }

  private double wrapped(double x) {
    return x - period * Math.floor(x / period);
  }

  private Fill fillAt(Layer layer, List<List<Shape.Span>> spans, double x) {
    Medium medium = layer.background();
    List<Shape.Grading> gradings = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      Patterning pattern = layer.patterns().get(i);
      if (pattern instanceof Patterning.Modulation modulation) {
        gradings.add(modulation.shape());
      } else if (pattern instanceof Patterning.Inclusion inclusion
          && spans.get(i).stream()
              .anyMatch(span -> wrapped(x - span.from()) < span.to() - span.from())) {
        medium = inclusion.medium();
        gradings.clear();
      }
    }
    return new Fill(medium, gradings);
  }

  List<Wall> walls() {
    return walls;
  }

  /** The x of each wall. */
  DoubleStream wallPlaces() {
    return walls.stream().mapToDouble(Wall::x);
  }

  /** Where the stretch that begins at a wall ends. */
  double endOf(int wall) {
    return wall + 1 < walls.size() ? walls.get(wall + 1).x() : walls.get(0).x() + period;
  }

  /** Whether the same edges show in both, so that one section deforms smoothly into the other. */
  boolean hasWallsOf(GratingSection other) {
    return identities().equals(other.identities());
  }

  private List<Long> identities() {
    return walls.stream().map(Wall::identity).sorted().toList();
  }

  /** How far a wall of this section has moved in another; zero if it does not show there. */
  double displacement(Wall wall, GratingSection other) {
    return other.walls.stream()
        .filter(moved -> moved.identity() == wall.identity())
        .mapToDouble(moved -> Math.IEEEremainder(moved.x() - wall.x(), period))
        .findFirst()
        .orElse(0);
  }

  double largestDisplacement(GratingSection other) {
    return walls.stream().mapToDouble(wall -> Math.abs(displacement(wall, other))).max().orElse(0);
  }

  boolean hasGrading(Predicate<Shape.Grading> test) {
    return stretches.stream().flatMap(stretch -> stretch.fill().gradings().stream()).anyMatch(test);
  }

  @Override
  public Optional<Medium> uniformMedium() {
    return walls.isEmpty() && !hasGrading(any -> true)
        ? Optional.of(stretches.get(0).fill().medium())
            .filter(medium -> medium.anisotropy().isEmpty())
        : Optional.empty();
  }

  @Override
  public boolean isConstant(Response response) {
    return (response == Response.MAGNETIC || !hasGrading(any -> true))
        && stretches.stream()
                .map(stretch -> response.of(stretch.fill().medium()))
                .distinct()
                .count()
            == 1;
  }

  @Override
  public boolean isAnisotropic(Response response) {
    return stretches.stream()
        .anyMatch(stretch -> response.of(stretch.fill().medium()) instanceof Tensor.Full);
  }

  @Override
  public FourierSeries series(
      Response response, Function<Tensor, Complex> part, Harmonic bounds, Point origin) {
    StripeIntegrals integrals = new StripeIntegrals(bounds.m(), period, origin.x());
    // The first stretch's value goes over the whole cell, so that a constant has no rounding in it.
    Complex base = part.apply(response.of(stretches.get(0).fill().medium()));
    integrals.addConstant(base);
    for (Stretch stretch : stretches) {
      Complex constant = part.apply(response.of(stretch.fill().medium()));
      if (response == Response.ELECTRIC && !stretch.fill().gradings().isEmpty()) {
        integrals.addWave(stretch.from(), stretch.to(), base.negate(), 0);
        integrals.addSmooth(
            stretch.from(), stretch.to(), x -> part.apply(tensorOf(stretch.fill(), x)));
      } else if (!constant.equals(base)) {
        integrals.addWave(stretch.from(), stretch.to(), constant.minus(base), 0);
      }
    }
    integrals.makeRealIfItIs();
    return integrals.series();
  }

  @Override
  public Optional<WallNormals> normals(Harmonic bounds, Point origin) {
    return Optional.of(WallNormals.ALONG_X);
  }

  @Override
  public Optional<UnaryOperator<Point>> nearestNormal() {
    return Optional.of(place -> Point.ALONG_X);
  }

  @Override
  public int wallCount() {
    return walls.size();
  }

  @Override
  public List<List<Point>> wallsFromAbove() {
    return List.of();
  }

  private Fill fillAt(double x) {
    return stretches.stream()
        .min(Comparator.comparingDouble(stretch -> wrapped(x - stretch.from())))
        .orElseThrow()
        .fill();
  }

  private Tensor tensorOf(Fill fill, double x) {
    Complex eps = permittivity(fill, x);
    return fill.medium().anisotropy().isEmpty()
        ? new Tensor.Isotropic(eps)
        : Response.ELECTRIC.of(fill.medium()).plus(eps.minus(fill.medium().eps()));
  }

  private Complex permittivity(Fill fill, double x) {
    Complex sum = fill.medium().eps();
    for (Shape.Grading grading : fill.gradings()) {
      sum = sum.plus(grading.permittivityAt(x, z));
    }
    return sum;
  }

  @Override
  public Stream<Medium> media() {
    return stretches.stream().flatMap(this::mediaOf);
  }

  private Stream<Medium> mediaOf(Stretch stretch) {
    Fill fill = stretch.fill();
    if (fill.gradings().isEmpty()) {
      return Stream.of(fill.medium());
    }
    double width = stretch.to() - stretch.from();
    return IntStream.range(0, SAMPLES_OF_A_GRADING)
        .mapToObj(i -> permittivity(fill, stretch.from() + width * i / SAMPLES_OF_A_GRADING))
        .filter(eps -> eps.abs() > 0)
        .map(eps -> Tensors.graded(fill.medium(), eps));
  }

  @Override
  public Medium mediumAt(Point place) {
    return fillAt(place.x()).medium();
  }

  @Override
  public Tensor tensorAt(Point place, Response response) {
    return response == Response.ELECTRIC
        ? tensorOf(fillAt(place.x()), place.x())
        : response.of(mediumAt(place));
  }
}
