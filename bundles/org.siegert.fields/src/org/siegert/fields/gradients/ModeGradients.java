package org.siegert.fields.gradients;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.SublayerChange;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Overlap;
import org.siegert.operator.Scene;
import org.siegert.operator.Variation;
import org.siegert.search.Extrapolation;
import org.siegert.search.History;
import org.siegert.search.Nearby;
import org.siegert.search.Resonance;
import org.siegert.search.Study;

/**
 * The slopes dω/dp of some modes in many parameters. One that changes the layers alone costs an
 * {@link Overlap}. For any other, such as the period, k or a cladding, the modes say how far they
 * move in scenes a few small steps away.
 */
public final class ModeGradients {
  /** The fields of so many multiplets are in memory at a time. */
  private static final int BATCH = 12;

  /** Factors on the step for a mode with a close neighbour, which bends its path. */
  private static final List<Double> NARROWINGS = List.of(1e-2, 3e-4);

  /** A mode that is found again has more noise than an overlap, and takes so many steps at once. */
  private static final double STEPS_OF_A_SHIFT = 4;

  /**
   * A parameter that breaks a symmetry is moved by so many of its steps, which leaves room for the
   * differences round there.
   */
  private static final double OFF_THE_SYMMETRY = 20;

  private final Scene scene;
  private final List<Optional<Resonance>> poles;
  private final int mostLevels;
  private final SolveContext context;
  private final Memo<Variation, Optional<List<List<SublayerChange>>>> known =
      new Memo<>(Integer.MAX_VALUE);
  private final Memo<List<Integer>, Optional<Group<List<Resonance>>>> shifting =
      new Memo<>(Integer.MAX_VALUE);

  /**
   * Takes from how many levels at the most a slope is taken to its limit. A mode that is not held
   * gets no slope.
   */
  public ModeGradients(Study study, List<Optional<Resonance>> poles, int mostLevels) {
    this.scene = study.scene();
    this.context = study.context();
    this.poles = poles;
    this.mostLevels = mostLevels;
  }

  /**
   * Those of a result's modes, with the error that its level leaves. Takes those modes on that
   * level.
   */
  public static List<Sensitivity> of(
      Study study, ModeSet found, List<Optional<Resonance>> poles, List<Variation> variations) {
    ModeGradients gradients = new ModeGradients(study, poles, Extrapolation.MOST_GRIDS_OF_A_SLOPE);
    List<Map<Integer, Difference>> slopes = gradients.limits(variations);
    OptionalInt witness = study.ladder().witnessOf(study.ladder().numberOf(found.harmonics()));
    if (witness.isPresent()) {
      List<Map<Integer, Difference>> rough =
          new ModeGradients(
                  study,
                  study.resonances(found.modes(), study.ladder().level(witness.getAsInt())),
                  1)
              .limits(variations);
      IntStream.range(0, slopes.size())
          .forEach(
              p ->
                  slopes
                      .get(p)
                      .replaceAll(
                          (mode, own) ->
                              own.beside(
                                  Optional.ofNullable(rough.get(p).get(mode))
                                      .map(Difference::slope)
                                      .filter(Complex::isFinite)
                                      .orElse(Complex.ZERO))));
    }
    return rowsOf(variations, slopes);
  }

  /** For each parameter, and then each mode. */
  public List<Sensitivity> of(List<Variation> variations) {
    return rowsOf(variations, limits(variations));
  }

  /** The second derivatives, from the slopes at an offset to either side. */
  public List<Sensitivity> curvatures(Variation variation, double offset) {
    return rowsOf(
        List.of(variation),
        List.of(
            limitsOf(
                toEitherSide(
                    variation, offset, (mode, sides) -> Difference.curvature(sides, offset)))));
  }

  private static List<Sensitivity> rowsOf(
      List<Variation> variations, List<Map<Integer, Difference>> slopes) {
    List<Sensitivity> rows = new ArrayList<>();
    for (int p = 0; p < slopes.size(); p++) {
      String name = variations.get(p).name();
      slopes
          .get(p)
          .forEach(
              (mode, one) ->
                  rows.add(new Sensitivity(mode, name, one.slope(), one.error(), one.settled())));
    }
    return rows;
  }

  private Map<Integer, Difference> limitsOf(Map<Integer, History<Difference>> histories) {
    Map<Integer, Difference> limits = new TreeMap<>();
    IntStream.range(0, poles.size())
        .filter(i -> poles.get(i).isPresent())
        .forEach(
            i ->
                limits.put(
                    i,
                    new Difference(
                        Complex.of(Double.NaN), Double.POSITIVE_INFINITY, false, false)));
    histories.forEach((mode, history) -> limits.put(mode, Difference.limitOf(history)));
    return limits;
  }

  private List<Map<Integer, Difference>> limits(List<Variation> variations) {
    List<Map<Integer, History<Difference>>> found = byOverlaps(variations);
    for (int p = 0; p < found.size(); p++) {
      Map<Integer, History<Difference>> own = found.get(p);
      Variation variation = variations.get(p);
      own.putAll(byShifts(variation, mode -> !own.containsKey(mode)));
      // With the symmetry its blocks and their grids change too, so the slopes are taken where it
      // is broken already.
      if (own.size() < poles.stream().flatMap(Optional::stream).count()) {
        toEitherSide(
                variation,
                OFF_THE_SYMMETRY * variation.step(),
                (mode, sides) ->
                    Difference.between(
                        sides, pole(mode).omega().abs() * Variation.SHARE / variation.step()))
            .forEach(own::putIfAbsent);
      }
    }
    return found.stream().map(this::limitsOf).toList();
  }

  private Resonance pole(int place) {
    return poles.get(place).orElseThrow();
  }

  /** A mode whose fields cannot tell a change is left out. */
  private List<Map<Integer, History<Difference>>> byOverlaps(List<Variation> variations) {
    List<Integer> numbers = Indices.below(variations.size());
    List<Optional<List<List<SublayerChange>>>> changes =
        context.inParallel(variations, this::changesBy);
    List<Map<Integer, History<Difference>>> found =
        numbers.stream().<Map<Integer, History<Difference>>>map(any -> new HashMap<>()).toList();
    List<List<Integer>> multiplets = Group.multipletsOf(poles);
    boolean needed = changes.stream().anyMatch(Optional::isPresent);
    for (int first = 0; needed && first < multiplets.size(); first += BATCH) {
      List<Group<Multiplet>> groups =
          context
              .inParallel(
                  multiplets.subList(first, Math.min(multiplets.size(), first + BATCH)),
                  places ->
                      Group.of(poles, places, mostLevels)
                          .flatMap(group -> group.history().map(Multiplet::of))
                          .map(history -> new Group<>(places, history)))
              .stream()
              .flatMap(Optional::stream)
              .toList();
      List<Map<Integer, History<Difference>>> slopes =
          context.inParallel(
              numbers,
              p ->
                  Widening.of(
                      variations.get(p),
                      1,
                      scale ->
                          byOverlaps(
                              groups,
                              scale == 1
                                  ? changes.get(p)
                                  : Sides.of(variations.get(p), scale).changesFrom(scene),
                              scale * variations.get(p).step())));
      numbers.forEach(p -> found.get(p).putAll(slopes.get(p)));
    }
    return found;
  }

  private Map<Integer, History<Difference>> byOverlaps(
      List<Group<Multiplet>> groups, Optional<List<List<SublayerChange>>> sides, double step) {
    context.checkCancelled();
    Map<Integer, History<Difference>> slopes = new HashMap<>();
    sides.ifPresent(
        changes ->
            groups.forEach(group -> slopes.putAll(group.slopes(one -> one.slopes(changes, step)))));
    return slopes;
  }

  private Optional<List<List<SublayerChange>>> changesBy(Variation variation) {
    return known.get(variation, () -> Sides.of(variation, 1).changesFrom(scene));
  }

  /**
   * The slopes of another value, whose change is an overlap's real part. One is NaN if the layers
   * cannot tell it.
   */
  public List<Double> of(Overlap value, List<Variation> variations) {
    return context.inParallel(
        variations,
        variation ->
            changesBy(variation)
                .map(
                    sides ->
                        value.with(sides.get(1)).minus(value.with(sides.get(0))).re()
                            / (2 * variation.step()))
                .orElse(Double.NaN));
  }

  /** The scene of a mode after a change. One at another k keeps its place in the zone. */
  private Scene after(ModeProblem changed, Resonance pole) {
    WaveVector k = pole.scene().problem().k();
    if (k.equals(scene.problem().k())) {
      return scene.with(changed);
    }
    Point place = scene.stack().planeLattice().orElseThrow().reciprocal().coordinates(k.vector());
    return pole.scene()
        .with(
            changed.at(
                WaveVector.of(
                    PlaneLattice.of((Lattice.Planar) changed.structure().lattice())
                        .reciprocal()
                        .at(place.x(), place.y()))));
  }

  private Map<Integer, History<Difference>> byShifts(Variation variation, IntPredicate wanted) {
    DoubleFunction<Double> step = scale -> scale * STEPS_OF_A_SHIFT * variation.step();
    Map<Integer, History<Difference>> best =
        Widening.of(
            variation,
            3 * STEPS_OF_A_SHIFT,
            scale -> byShifts(variation, step.apply(scale), wanted));
    for (double scale : NARROWINGS) {
      byShifts(
              variation,
              step.apply(scale),
              mode -> best.containsKey(mode) && !Difference.limitOf(best.get(mode)).settled())
          .forEach(
              (mode, narrower) ->
                  best.merge(
                      mode,
                      narrower,
                      (old, now) ->
                          now.steps().stream().allMatch(Difference::hasItsDigits) ? now : old));
    }
    return best;
  }

  private Map<Integer, History<Difference>> byShifts(
      Variation variation, double step, IntPredicate wanted) {
    List<List<Integer>> open =
        Group.multipletsOf(poles).stream()
            .filter(places -> places.stream().anyMatch(wanted::test))
            .toList();
    Memo<List<Object>, Nearby> scenes = new Memo<>(6);
    BiFunction<Integer, Resonance, Nearby> moved =
        (steps, pole) ->
            scenes.get(
                List.of(steps, pole.scene().problem().k()),
                () ->
                    new Nearby(
                        after(variation.changedBy().apply(steps * step), pole), open.size()));
    Function<List<Resonance>, Optional<List<Difference>>> slopes =
        modes -> {
          context.checkCancelled();
          boolean simple = modes.size() == 1;
          List<List<Complex>> shifts =
              (simple ? Stream.of(-1, 1, 2) : Stream.of(1, 2, 3))
                  .map(steps -> Resonance.shifts(modes, moved.apply(steps, modes.get(0))))
                  .takeWhile(Optional::isPresent)
                  .map(Optional::orElseThrow)
                  .toList();
          double size = modes.get(0).omega().abs();
          return shifts.size() < 3
              ? Optional.empty()
              : Optional.of(
                  IntStream.range(0, modes.size())
                      .mapToObj(i -> shifts.stream().map(all -> all.get(i)).toList())
                      .map(
                          own ->
                              simple
                                  ? Difference.across(own, step, size)
                                  : Difference.forward(own, step, size))
                      .toList());
        };
    Map<Integer, History<Difference>> found = new HashMap<>();
    context
        .inParallel(
            open,
            places ->
                shifting
                    .get(places, () -> Group.of(poles, places, mostLevels))
                    .map(group -> group.slopes(slopes))
                    .orElse(Map.of()))
        .forEach(found::putAll);
    return found;
  }

  /**
   * Finds the modes again at an offset to either side, and combines their slopes there, level by
   * level.
   */
  private Map<Integer, History<Difference>> toEitherSide(
      Variation variation,
      double offset,
      BiFunction<Integer, List<Difference>, Difference> combined) {
    List<Map<Integer, History<Difference>>> sides =
        Stream.of(-offset, offset)
            .map(
                change -> {
                  Scene moved = scene.with(variation.changedBy().apply(change));
                  List<Optional<Resonance>> there =
                      context.inParallel(
                          poles,
                          given ->
                              given.flatMap(
                                  pole ->
                                      Resonance.nearest(
                                              pole.scene().problem().k().equals(scene.problem().k())
                                                  ? moved
                                                  : after(moved.problem(), pole),
                                              pole.level(),
                                              pole.sector().label().symmetry(),
                                              pole.limit())
                                          .filter(found -> staysApart(pole, found))));
                  return new ModeGradients(Study.of(moved, context), there, mostLevels)
                      .byShifts(variation.around(change), mode -> true);
                })
            .toList();
    Map<Integer, History<Difference>> found = new HashMap<>();
    sides
        .get(0)
        .forEach(
            (mode, before) ->
                Optional.ofNullable(sides.get(1).get(mode))
                    .flatMap(after -> History.together(List.of(before, after)))
                    .flatMap(both -> both.map(pair -> Optional.of(combined.apply(mode, pair))))
                    .ifPresent(history -> found.put(mode, history)));
    return found;
  }

  /** The partners of a degenerate species mix, unless a mirror still tells them apart. */
  private static boolean staysApart(Resonance pole, Resonance found) {
    Mode.Symmetry before = pole.sector().label().symmetry();
    Mode.Symmetry after = found.sector().label().symmetry();
    return !before.species().startsWith("E")
        || after.species().startsWith("E")
        || after.xParity() != Parity.NONE && after.xParity() == before.xParity()
        || after.yParity() != Parity.NONE && after.yParity() == before.yParity();
  }
}
