package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.Row;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.support.Memo;
import org.siegert.numerics.support.NumericalException;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * Divides a row of a sweep into {@link Stretch}es, along each of which the light alone changes, or
 * the structure alone.
 */
final class Stretches {
  /** A scene's stretch, and its place along that. */
  record Place(Stretch stretch, double place) {}

  /**
   * Fewer points than this are quicker one by one, and so many make the finer grids worth sharing.
   */
  private static final int FEWEST_POINTS = 5;

  private static final int MANY_POINTS = 20;

  /** A structure takes more nodes than the light does, and so needs more points. */
  private static final int FEWEST_STRUCTURES = 10;

  /**
   * Among many spectra a good few meet a narrow line, which takes a series that is so many times
   * closer.
   */
  private static final double FOR_NARROW_LINES = 5;

  /**
   * The decay of a series in a wall's place, and the least for the media, whose relative change
   * makes a quarter of itself.
   */
  private static final double DECAY_IN_A_WALL = 0.3;

  private static final double QUICKEST_DECAY = 0.02;

  /** No sublayer may be thicker by more than this factor than where the amplitudes are chosen. */
  private static final double THICKER = 1.05;

  /** Over a larger factor in a thickness or in the period, a series falls too slowly. */
  private static final double MOST_GROWTH = 1.3;

  /** A place that no special value is likely to fall on. */
  private static final double ANYWHERE = 0.382;

  /** What a point must have in common with its neighbours, to share their series. */
  private record Kind(
      List<Sector.Label> blocks,
      Harmonic zone,
      List<Integer> grids,
      boolean atAnAngle,
      List<Object> structure) {
    /** So a cell may grow, as long as it keeps its shape. */
    private static List<Long> inPeriods(Point vector, Scene scene) {
      Point scaled = vector.times(1e9 / scene.stack().period());
      return List.of(Math.round(scaled.x()), Math.round(scaled.y()));
    }

    static Kind of(Resolution resolution) {
      Scene scene = resolution.scene();

      return new Kind(
          scene.sectors().at(resolution.coarse()).stream().map(Sector::label).toList(),
          scene.sectors().incidentOrder(),
          resolution.grids(),
          scene.problem().direction().isPresent(),
          List.of(
              scene.stack().planeLattice().stream()
                  .flatMap(own -> Stream.of(own.a(), own.b()))
                  .map(side -> inPeriods(side, scene))
                  .toList(),
              inPeriods(scene.symmetries().origin(), scene),
              scene.isLossless(),
              scene.stack().sublayers().stream()
                  .map(one -> List.of(one.upright(), one.uniformMedium().isEmpty()))
                  .toList()));
    }
  }

  private record Station(double value, Resolution resolution, Span span, Kind kind) {
    Scene scene() {
      return resolution.scene();
    }
  }

  private record Piece(
      Station first, Station last, Stretch stretch, ToDoubleBiFunction<Scene, Double> places) {}

  private final ModeProblem asked;
  private final Scene scene;
  private final ModeProblem given;
  private final double[] frequencies;
  private final Row row;
  private final List<Piece> pieces = new ArrayList<>();

  private Stretches(Scene scene, ModeProblem given, double[] frequencies, Row row) {
    this.asked = scene.problem();
    this.scene = scene;
    this.given = given;
    this.frequencies = frequencies;
    this.row = row;
    List<Station> run = new ArrayList<>();
    for (double value : row.values()) {
      Optional<Station> next = stationAt(value);
      if (next.isEmpty()
          || !run.isEmpty() && !goesOn(run.get(0), run.get(run.size() - 1), next.get())) {
        divide(List.copyOf(run));
        run.clear();
      }
      next.ifPresent(run::add);
    }
    divide(run);
  }

  /**
   * The one that a scene shares with other points of its row, if there is one. Takes a spectrum's
   * frequencies.
   */
  static Optional<Place> around(Resolution own, double[] frequencies, Row row) {
    ModeProblem problem = own.scene().problem();
    // A task may solve parts of its structure, such as the stacks on a wafer, in other light.
    Optional<ModeProblem> given =
        row.values().size() < FEWEST_POINTS
            ? Optional.empty()
            : row.problems()
                .apply(row.value())
                .filter(
                    point ->
                        hasTheLightOf(point, problem)
                            && point.structure().equals(problem.structure()));
    if (given.isEmpty()) {
      return Optional.empty();
    }
    Object key =
        List.of(
            problem.window(),
            given.get().window(),
            problem.tolerance(),
            problem.symmetry(),
            Arrays.stream(frequencies).boxed().toList());
    Stretches all =
        (Stretches)
            row.shared()
                .apply(key, () -> new Stretches(own.scene(), given.get(), frequencies, row));
    return all.pieces.stream()
        .filter(
            piece ->
                (row.value() - piece.first.value) * (row.value() - piece.last.value) <= 0
                    && piece.first.kind.equals(Kind.of(own)))
        .findFirst()
        .map(
            piece ->
                new Place(piece.stretch, piece.places.applyAsDouble(own.scene(), row.value())));
  }

  private static boolean hasTheLightOf(ModeProblem one, ModeProblem other) {
    return one.k().equals(other.k()) && one.direction().equals(other.direction());
  }

  private Optional<Scene> sceneAt(double value) {
    return row.problems()
        .apply(value)
        .filter(other -> other.window().equals(given.window()))
        .map(other -> scene.with(asked.with(other.structure()).lit(other.k(), other.direction())))
        .filter(
            other ->
                other.problem().structure().equals(asked.structure()) || FourierGrid.suits(other));
  }

  private Optional<Station> stationAt(double value) {
    return sceneAt(value)
        .map(Resolution::of)
        .flatMap(
            resolution ->
                Retained.spanOf(resolution, frequencies)
                    .map(span -> new Station(value, resolution, span, Kind.of(resolution))));
  }

  private static boolean differsInLight(Station one, Station other) {
    return one.scene().problem().structure().equals(other.scene().problem().structure());
  }

  private static boolean goesOn(Station first, Station last, Station next) {
    if (!next.kind.equals(first.kind)
        || next.value == last.value
        || (last.value - first.value) * (next.value - last.value) < 0) {
      return false;
    }
    return differsInLight(first, last) && differsInLight(last, next)
        ? LightPath.between(first.scene(), last.scene()).goesOnTo(next.scene())
        : hasTheLightOf(first.scene().problem(), last.scene().problem())
            && hasTheLightOf(last.scene().problem(), next.scene().problem());
  }

  private void divide(List<Station> run) {
    if (run.size() < FEWEST_POINTS) {
      return;
    }
    Station first = run.get(0);
    Station last = run.get(run.size() - 1);
    boolean many = run.size() >= MANY_POINTS;
    Span widest =
        Collections.max(
                run,
                Comparator.<Station>comparingDouble(one -> one.span.momentum())
                    .thenComparingDouble(one -> one.span.halfWidth()))
            .span;
    Span span =
        many && frequencies.length > 1
            ? widest.allowing(widest.allowed() / FOR_NARROW_LINES)
            : widest;
    int shared = !many ? 3 : frequencies.length > 1 ? 6 : 4;
    Optional<Piece> whole =
        run.stream().allMatch(one -> differsInLight(first, one))
            ? inLight(first, last, span, shared)
            : run.size() < FEWEST_STRUCTURES ? Optional.empty() : inStructure(run, span, shared);
    whole.ifPresentOrElse(
        pieces::add,
        () -> {
          // They meet, since a slider stops between the points too.
          divide(run.subList(0, run.size() / 2 + 1));
          divide(run.subList(run.size() / 2, run.size()));
        });
  }

  private static Optional<Piece> inLight(Station first, Station last, Span span, int shared) {
    LightPath path = LightPath.between(first.scene(), last.scene());
    Resolution middle = first.resolution.in(path.sceneAt(0));
    // The middle may lie on a mirror that the points straddle.
    return path.decay(span).stream()
        .filter(any -> Kind.of(middle).equals(first.kind))
        .mapToObj(
            decay ->
                new Piece(
                    first,
                    last,
                    new Stretch(middle, span, path::sceneAt, Stretch.Change.LIGHT, decay, shared),
                    (own, value) -> path.placeOf(own)))
        .findFirst();
  }

  private Optional<Piece> inStructure(List<Station> run, Span span, int shared) {
    Station first = run.get(0);
    Station last = run.get(run.size() - 1);
    DoubleUnaryOperator valueAt =
        place -> (first.value * (1 - place) + last.value * (1 + place)) / 2;
    boolean alike =
        DoubleStream.of(0, ANYWHERE)
            .allMatch(
                place ->
                    stationAt(valueAt.applyAsDouble(place))
                        .filter(one -> one.kind.equals(first.kind))
                        .isPresent());
    Optional<Station> thickest =
        Stream.of(run.get(run.size() / 2), first, last)
            .filter(one -> run.stream().allMatch(other -> covers(one.scene(), other.scene())))
            .findFirst();
    Function<Station, Structure> walls =
        one -> one.scene().problem().structure().withMedia(any -> Medium.VACUUM);
    boolean moves = !walls.apply(first).equals(walls.apply(last));
    double decay =
        moves
            ? DECAY_IN_A_WALL
            : Math.max(
                QUICKEST_DECAY,
                Math.min(DECAY_IN_A_WALL, changeOfTheMedia(first.scene(), last.scene()) / 4));
    Memo<Double, Scene> known = new Memo<>(MANY_POINTS);
    DoubleFunction<Scene> scenes =
        place ->
            known.get(
                place,
                () ->
                    stationAt(valueAt.applyAsDouble(place))
                        .filter(one -> one.kind.equals(first.kind))
                        .orElseThrow(
                            () ->
                                new NumericalException(
                                    "the structure changes its kind between the points of the sweep"))
                        .scene());
    return thickest
        .filter(any -> alike && growth(first.scene(), last.scene()) < MOST_GROWTH)
        .map(
            one ->
                new Piece(
                    first,
                    last,
                    new Stretch(
                        one.resolution,
                        span,
                        scenes,
                        moves ? Stretch.Change.WALLS : Stretch.Change.MEDIA,
                        decay,
                        shared),
                    (own, value) ->
                        (2 * value - first.value - last.value) / (last.value - first.value)));
  }

  /** The largest factor between the periods of two scenes, or between their patterned sublayers. */
  private static double growth(Scene one, Scene other) {
    List<Sublayer> own = one.stack().sublayers();
    return DoubleStream.concat(
            DoubleStream.of(other.stack().period() / one.stack().period()),
            IntStream.range(0, own.size())
                .filter(i -> own.get(i).uniformMedium().isEmpty())
                .mapToDouble(
                    i -> other.stack().sublayers().get(i).thickness() / own.get(i).thickness()))
        .map(factor -> Math.max(factor, 1 / factor))
        .max()
        .orElseThrow();
  }

  /** Whether the standing waves of one scene's patterned sublayers are as low as another's. */
  private static boolean covers(Scene one, Scene other) {
    List<Sublayer> own = one.stack().sublayers();
    return IntStream.range(0, own.size())
        .allMatch(
            i ->
                own.get(i).uniformMedium().isPresent()
                    || other.stack().sublayers().get(i).thickness()
                        < THICKER * own.get(i).thickness());
  }

  /** The farthest that an ε of either is from all of the other's, as a share of itself. */
  private static double changeOfTheMedia(Scene one, Scene other) {
    ToDoubleBiFunction<Scene, Scene> change =
        (from, to) ->
            from.media().stream()
                .mapToDouble(
                    own ->
                        to.media().stream()
                            .mapToDouble(
                                theirs -> theirs.eps().distanceTo(own.eps()) / own.eps().abs())
                            .min()
                            .orElseThrow())
                .max()
                .orElseThrow();
    return Math.max(change.applyAsDouble(one, other), change.applyAsDouble(other, one));
  }
}
