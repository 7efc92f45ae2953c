package org.siegert.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.numerics.support.Bisection;
import org.siegert.numerics.support.Memo;

/** A layer on a lattice. Its cross-sections are made when they are first asked for. */
public final class LatticeLayer implements LayerGeometry {
  /** A wall is found to this share of the period in a view from the side. */
  private static final int STEPS_IN_A_PERIOD = 400;

  /** A wall's slope is taken over this share of the thickness. */
  private static final double RISE = 1e-4;

  private static final int HEIGHTS_IN_A_PIECE = 6;
  private static final int REMEMBERED = 64;

  /** What does not change with the media, and so is shared between frequencies. */
  private record Shapes(
      Layer layer,
      PlaneLattice planeLattice,
      boolean upright,
      Memo<Double, LatticeSection> sections) {}

  private final Layer layer;
  private final Shapes shapes;
  private final Memo<Double, LatticeSection> filled;

  private LatticeLayer(Layer layer, Shapes shapes) {
    this.layer = layer;
    this.shapes = shapes;
    this.filled = layer == shapes.layer() ? shapes.sections() : new Memo<>(REMEMBERED);
  }

  static LatticeLayer of(Layer layer, PlaneLattice planeLattice) {
    boolean upright = footprints(layer).allMatch(shape -> shape.sectionAt(0) == shape);
    return new LatticeLayer(
        layer, new Shapes(layer, planeLattice, upright, new Memo<>(REMEMBERED)));
  }

  private static Stream<Shape.Footprint> footprints(Layer layer) {
    return layer.patterns().stream()
        .flatMap(
            pattern ->
                pattern instanceof Patterning.Prism prism
                    ? Stream.of(prism.shape())
                    : Stream.empty());
  }

  @Override
  public Layer layer() {
    return layer;
  }

  @Override
  public LatticeSection at(double z) {
    double height = shapes.upright() ? 0 : Math.max(0, Math.min(layer.thickness(), z));
    LatticeSection section = shapes.sections().get(height, () -> cut(height));
    return layer == shapes.layer() ? section : filled.get(height, () -> section.withMediaOf(layer));
  }

  private LatticeSection cut(double z) {
    double rise =
        shapes.upright() ? 0 : Math.copySign(RISE * layer.thickness(), layer.thickness() / 2 - z);
    return LatticeSection.of(
        ShapeOverlay.sectionOf(shapes.layer(), z),
        ShapeOverlay.sectionOf(shapes.layer(), z + rise),
        rise,
        shapes.planeLattice());
  }

  @Override
  public LayerGeometry withMediaOf(Layer other) {
    return other.equals(layer) ? this : new LatticeLayer(other, shapes);
  }

  @Override
  public List<Sublayer> sublayers() {
    if (shapes.upright()) {
      return List.of(Sublayer.whole(this));
    }
    List<Double> breaks =
        Sublayers.distinct(
            layer, footprints(layer).flatMap(shape -> shape.breaks().stream()).toList());
    List<Sublayer> sublayers = new ArrayList<>();
    for (int i = breaks.size() - 1; i > 0; i--) {
      double bottom = breaks.get(i - 1);
      double top = breaks.get(i);
      double travel =
          footprints(layer).mapToDouble(shape -> travel(shape, bottom, top)).max().orElseThrow();
      sublayers.add(
          new Sublayer(
              this, 0, travel == 0, List.of(new Piece(bottom, top, travel, false, false))));
    }
    return sublayers;
  }

  /** How far the fastest point of a shape's edges moves. */
  private static double travel(Shape.Footprint shape, double bottom, double top) {
    List<List<Point>> outlines =
        GaussRule.on(bottom, top, HEIGHTS_IN_A_PIECE).stream()
            .map(
                sample ->
                    shape.sectionAt(sample.position()).edges().stream()
                        .flatMap(edge -> ShapeOverlay.trace(edge, 0.1, 0.9, 4).stream())
                        .toList())
            .toList();
    double travel = 0;
    for (int i = 1; i < outlines.size(); i++) {
      List<Point> lower = outlines.get(i - 1);
      List<Point> upper = outlines.get(i);
      travel +=
          IntStream.range(0, Math.min(lower.size(), upper.size()))
              .mapToDouble(point -> lower.get(point).distanceTo(upper.get(point)))
              .max()
              .orElse(0);
    }
    return travel;
  }

  /** Each height is factorised as if its walls were upright. */
  @Override
  public Optional<WallNormals> slopingNormals(
      double z, double step, Harmonic bounds, Point origin) {
    return at(z).normals(bounds, origin);
  }

  /** A line ends where the number of walls changes. */
  @Override
  public List<List<Point>> wallsFromTheSide(double[] heights) {
    List<List<Point>> lines = new ArrayList<>();
    int open = 0;
    for (double z : heights) {
      double[] crossings =
          crossings(new ShapeOverlay(ShapeOverlay.sectionOf(layer, z), shapes.planeLattice()));
      if (crossings.length != open) {
        open = crossings.length;
        Stream.<List<Point>>generate(ArrayList::new).limit(open).forEach(lines::add);
      }
      for (int i = 0; i < open; i++) {
        lines.get(lines.size() - open + i).add(new Point(crossings[i], z));
      }
    }
    return lines;
  }

  private double[] crossings(ShapeOverlay overlay) {
    Point a = shapes.planeLattice().a();
    DoubleFunction<Medium> media =
        share -> ShapeOverlay.mediumOf(layer, overlay.patternAt(a.times(share)));
    IntToDoubleFunction place = i -> (i + 0.5) / STEPS_IN_A_PERIOD - 0.5;
    return IntStream.range(0, STEPS_IN_A_PERIOD)
        .filter(
            i ->
                !media
                    .apply(place.applyAsDouble(i - 1))
                    .equals(media.apply(place.applyAsDouble(i))))
        .mapToDouble(
            i ->
                a.length()
                    * Bisection.firstChange(
                        share -> !media.apply(share).equals(media.apply(place.applyAsDouble(i))),
                        place.applyAsDouble(i - 1),
                        place.applyAsDouble(i)))
        .toArray();
  }
}
