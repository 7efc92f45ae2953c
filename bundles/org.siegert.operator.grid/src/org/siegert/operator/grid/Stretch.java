package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.siegert.core.model.Direction;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.Row;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.quadrature.Chebyshev;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * A straight piece of a sweep in k, or in the sines of an angle, over which a condensed matrix is
 * one Chebyshev series. Its place runs from −1 to 1. A single point is a stretch with no length.
 *
 * @param middle the resolution at the place 0
 * @param half from there to the end
 * @param decay the factor by which each term is smaller than the one before
 * @param points how many of the sweep's it has
 */
record Stretch(Resolution middle, Point half, double decay, int points) {
  /** Fewer points than this are quicker one by one. */
  private static final int FEWEST_POINTS = 5;

  private static final int MANY_POINTS = 20;

  /** A stretch whose series falls more slowly is halved. */
  private static final double SLOWEST_DECAY = 0.36;

  private static final int MOST_NODES = 14;

  /** A point that is off the line by less than this share of its length is on it. */
  private static final double STRAIGHT = 1e-9;

  /** What a point must have in common with its neighbours, to share their series. */
  private record Kind(
      List<Sector.Label> blocks, Harmonic zone, List<Integer> grids, boolean atAnAngle) {
    static Kind of(Resolution resolution) {
      Scene scene = resolution.scene();
      return new Kind(
          scene.sectors().at(resolution.coarse()).stream().map(Sector::label).toList(),
          scene.sectors().incidentOrder(),
          resolution.grids(),
          scene.problem().direction().isPresent());
    }
  }

  static Stretch of(Resolution only) {
    return new Stretch(only, Point.ORIGIN, 0, 1);
  }

  /**
   * The one that a scene shares with other points of its row, if they differ in their light alone.
   */
  static Optional<Stretch> around(Resolution own, Span span, Row row) {
    ModeProblem problem = own.scene().problem();
    if (row.size() < FEWEST_POINTS
        || row.problems()
            .apply(row.place())
            // A task may solve parts of its structure, such as the stacks on a wafer, in other
            // light.
            .filter(
                point ->
                    point.k().equals(problem.k())
                        && point.direction().equals(problem.direction())
                        && point.structure().equals(problem.structure()))
            .isEmpty()) {
      return Optional.empty();
    }
    Object key = List.of(problem.window(), problem.tolerance(), problem.symmetry(), span);
    return Optional.ofNullable(
        ((Stretch[]) row.shared().apply(key, () -> along(own.scene(), span, row)))[row.place()]);
  }

  /** That of each place in a row, or null. */
  private static Stretch[] along(Scene scene, Span span, Row row) {
    Stretch[] stretches = new Stretch[row.size()];
    List<ModeProblem> problems =
        IntStream.range(0, row.size())
            .mapToObj(row.problems())
            .takeWhile(
                other ->
                    other.isPresent()
                        && other
                            .get()
                            .structure()
                            .equals(row.problems().apply(0).orElseThrow().structure()))
            .map(Optional::orElseThrow)
            .toList();
    if (problems.size() < row.size()) {
      return stretches;
    }
    List<Resolution> points =
        problems.stream()
            .map(
                other ->
                    Resolution.of(scene.with(scene.problem().lit(other.k(), other.direction()))))
            .toList();
    List<Kind> kinds = points.stream().map(Kind::of).toList();
    for (int first = 0, end = 1; first < points.size(); first = end++) {
      while (end < points.size()
          && kinds.get(end).equals(kinds.get(first))
          && goesOn(points.get(first), points.get(end - 1), points.get(end))) {
        end++;
      }
      divide(points, first, end, span, stretches);
    }
    return stretches;
  }

  private static Point lightOf(Scene scene) {
    return scene.problem().direction().map(Direction::sines).orElse(scene.problem().k()).vector();
  }

  private static boolean goesOn(Resolution first, Resolution last, Resolution next) {
    Point so = lightOf(last.scene()).minus(lightOf(first.scene()));
    Point step = lightOf(next.scene()).minus(lightOf(last.scene()));
    return step.length() > 0
        && so.dot(step) >= 0
        && Math.abs(so.cross(step)) <= STRAIGHT * so.length() * step.length();
  }

  private static void divide(
      List<Resolution> points, int first, int end, Span span, Stretch[] stretches) {
    if (end - first < FEWEST_POINTS) {
      return;
    }
    Resolution start = points.get(first);
    Point half = lightOf(points.get(end - 1).scene()).minus(lightOf(start.scene())).times(0.5);
    Stretch whole = new Stretch(start.in(movedBy(start.scene(), half)), half, 0, 0);
    double decay = 1 / whole.remotenessOfASingularity(span);
    // The middle may lie on a mirror that the points straddle.
    if (decay < SLOWEST_DECAY && Kind.of(whole.middle).equals(Kind.of(start))) {
      Arrays.fill(stretches, first, end, new Stretch(whole.middle, half, decay, end - first));
    } else {
      divide(points, first, (first + end) / 2, span, stretches);
      divide(points, (first + end) / 2, end, span, stretches);
    }
  }

  /**
   * Where an eliminated order resonates, where a TE face's G has its pole, and where an order has
   * no momentum and so no axes.
   */
  private double remotenessOfASingularity(Span span) {
    Scene scene = middle.scene();
    double thickness =
        scene.stack().sublayers().stream()
            .filter(one -> one.uniformMedium().isEmpty())
            .mapToDouble(Sublayer::thickness)
            .sum();
    Complex omega = Complex.of(span.centre() + span.halfWidth());
    Point way =
        sceneAt(1)
            .sectors()
            .wavevector(Harmonic.ZERO, omega)
            .real()
            .minus(scene.sectors().wavevector(Harmonic.ZERO, omega).real());
    double least = Chebyshev.remoteness(Complex.of(1 + span.clearance() / way.length()));
    for (Harmonic order :
        scene
            .sectors()
            .orders((int) Math.ceil(2 * span.momentum() / scene.sectors().reciprocal()))) {
      Point zero = scene.sectors().wavevector(order, omega).real().negate().relativeTo(way);
      // Along a line through K = 0 the axes stay as they are, until it is passed.
      boolean onTheLine = Math.abs(zero.y()) < STRAIGHT && Math.abs(zero.x()) >= 1;
      least =
          Math.min(
              least,
              Chebyshev.remoteness(
                  new Complex(
                      zero.x(), onTheLine ? Math.sqrt(2) / (thickness * way.length()) : zero.y())));
    }
    return least;
  }

  private static Scene movedBy(Scene scene, Point change) {
    ModeProblem problem = scene.problem();
    WaveVector light = WaveVector.of(lightOf(scene).plus(change));
    Optional<Direction> direction =
        problem.direction().map(own -> new Direction(light, own.fromBelow(), own.source()));
    return scene.with(
        problem.lit(
            direction
                .map(own -> own.at(problem.structure(), problem.window().centre()))
                .orElse(light),
            direction));
  }

  /**
   * How many grids its points share. A finer one has all amplitudes, and pays only for many points,
   * each of which would solve it in a focus.
   */
  int sharedGrids() {
    return points >= MANY_POINTS ? 5 : 3;
  }

  boolean isAPoint() {
    return half.length() == 0;
  }

  Scene sceneAt(double place) {
    return isAPoint() ? middle.scene() : movedBy(middle.scene(), half.times(place));
  }

  double placeOf(Scene scene) {
    return isAPoint() ? 0 : lightOf(scene).minus(lightOf(middle.scene())).relativeTo(half).x();
  }

  /** The nodes for a function of some size, and the error that is allowed. */
  int nodesFor(double size, double allowed) {
    return isAPoint()
        ? 1
        : (int)
            Math.max(
                2, Math.min(MOST_NODES, Math.ceil(Math.log(allowed / size) / Math.log(decay))));
  }

  /** Two are the same only if they are one object, since a scene has no quick comparison. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return half.hashCode();
  }
}
