package org.siegert.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Stopwatch;
import org.siegert.numerics.Complex;
import org.siegert.numerics.zeros.Domain;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.Operator;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * Finds and counts the modes of a scene with grids. Both happen on the dense operator, over the
 * window and a guard band. Each zero is then followed over the grids until its limit has converged,
 * or is safely outside, and that limit says whether it is in the window.
 */
public final class GridSearch {
  /**
   * No mode may move from the dense operator to its limit by more than this share of the guard
   * band, or that is widened.
   */
  private static final double SHARE_OF_GUARD = 0.6;

  private static final double WIDEST_GUARD = 0.15;

  /** A zero this many of its errors outside the window will not come in. */
  private static final double SAFELY_OUTSIDE = 3;

  private final Study study;
  private final Scene scene;
  private final GridLadder ladder;
  private final SolveContext context;
  private final Domain window;
  private final List<GridBlock> blocks = new ArrayList<>();

  /** The other block of each degenerate species, which has the same frequencies. */
  private final Map<GridBlock, Sector> partners = new HashMap<>();

  private final List<FollowedMode> modes = new ArrayList<>();
  private List<CoarseCount> counts = List.of();
  private double guard = Strip.GUARD;
  private Optional<String> shortfall = Optional.empty();

  /** Takes the blocks of the dense operator to search. */
  public GridSearch(Study study, List<Sector> sectors, Aim aim) {
    this.study = study;
    this.scene = study.scene();
    this.ladder = GridLadder.over(scene);
    this.context = study.context();
    this.window = Strip.windowOf(scene);
    BiPredicate<Sector, Sector> pair =
        (first, second) -> aim != Aim.LINES && first.label().isPartnerOf(second.label());
    List<Sector> own =
        sectors.stream()
            .filter(sector -> sectors.stream().noneMatch(other -> pair.test(other, sector)))
            .filter(sector -> mayResonate(scene, sector))
            .toList();
    blocks.addAll(timed(Stopwatch.Stage.MATRIX, own, sector -> new GridBlock(ladder, sector, aim)));
    for (int i = 0; i < own.size(); i++) {
      for (Sector other : sectors) {
        if (pair.test(own.get(i), other)) {
          partners.put(blocks.get(i), other);
        }
      }
    }
  }

  /**
   * A block whose orders are all beyond those of light in the densest medium has no mode near the
   * window.
   */
  static boolean mayResonate(Scene scene, Sector sector) {
    double offCentre = scene.problem().direction().isPresent() ? scene.problem().k().length() : 0;
    return scene.hasMetal()
        || sector.channels().stream()
            .anyMatch(
                channel ->
                    channel.momentum()
                        < (1 + WIDEST_GUARD) * scene.propagatingMomentum() + offCentre);
  }

  void converge(Function<Sector.Label, List<Complex>> candidates) {
    do {
      count(candidates);
      shortfall = study.climb(ladder.first(), this::refineTo).shortfall();
    } while (widens());
  }

  private <T, R> List<R> timed(Stopwatch.Stage stage, List<T> items, Function<T, R> work) {
    return context.inParallel(
        items,
        item -> {
          long start = System.nanoTime();
          R result = work.apply(item);
          Stopwatch.add(stage, start);
          return result;
        });
  }

  /** Finds and counts the zeros of the dense operator. */
  public void count(Function<Sector.Label, List<Complex>> candidates) {
    context.report("counting at " + ladder.level(0).harmonics() + " harmonics");
    counts =
        timed(
            Stopwatch.Stage.COUNT,
            blocks,
            block ->
                CoarseCount.of(
                    block,
                    guard,
                    candidates.apply(block.label()),
                    modes.stream().filter(mode -> mode.block() == block).toList(),
                    context));
    modes.clear();
    counts.forEach(count -> modes.addAll(count.modes()));
  }

  private Optional<Gap> refineTo(int level) {
    List<FollowedMode> moving =
        modes.stream().filter(mode -> mode.level() < level && excess(mode) > 1).toList();
    follow(moving, level);
    List<FollowedMode> open = modes.stream().filter(mode -> excess(mode) > 1).toList();
    double share = (double) open.size() / Math.max(1, moving.size());
    return Gap.widest(open.stream().map(mode -> new Gap(excess(mode), Extrapolation.RATE, share)));
  }

  /** Takes some of its modes to a level. Two that fall onto one zero there are parted. */
  public void follow(List<FollowedMode> moving, int level) {
    if (!moving.isEmpty()) {
      context.report("refining at " + ladder.level(level).harmonics() + " harmonics");
    }
    timed(Stopwatch.Stage.REFINEMENT, moving, mode -> mode.on(level));
    for (FollowedMode mode : moving) {
      List<FollowedMode> before =
          modes.stream()
              .filter(
                  other ->
                      other != mode
                          && (!moving.contains(other)
                              || moving.indexOf(other) < moving.indexOf(mode)))
              .toList();
      Optional<FollowedMode> same =
          before.stream().filter(other -> mode.coincidesWith(other, level)).findFirst();
      if (same.isPresent() && mode.sharesItsSheetWith(same.get())) {
        Complex omega = mode.on(level).orElseThrow().omega();
        mode.avoid(
            before.stream()
                .filter(
                    other ->
                        other.block() == mode.block()
                            && other.level() >= level
                            && other
                                .on(level)
                                .filter(
                                    pair -> pair.omega().distanceTo(omega) < guard * omega.abs())
                                .isPresent())
                .toList(),
            level);
      } else if (same.isPresent()) {
        // It is one mode, which the dense operator has on both sides of a cut.
        modes.remove(mode);
      }
    }
  }

  /** What finer grids have yet to do for a mode, which is nothing if that is at most 1. */
  private double excess(FollowedMode mode) {
    return mode.isLost() || mode.distanceOutside(window) > SAFELY_OUTSIDE * mode.uncertainty()
        ? 0
        : mode.level() == 0
            ? Double.POSITIVE_INFINITY
            : mode.block().assessment().excess(mode.estimate());
  }

  /** The farthest that a mode has moved from the dense operator, as a share of its frequency. */
  private double largestShift() {
    return modes.stream()
        .filter(mode -> Double.isFinite(mode.uncertainty()))
        .mapToDouble(
            mode ->
                mode.estimate().omega().distanceTo(mode.origin().omega())
                    / mode.origin().omega().abs())
        .max()
        .orElse(0);
  }

  private boolean widens() {
    if (largestShift() <= SHARE_OF_GUARD * guard || guard == WIDEST_GUARD) {
      return false;
    }
    guard = Math.min(WIDEST_GUARD, 1.5 * largestShift() / SHARE_OF_GUARD);
    return true;
  }

  /** All that are being followed, in the window or not. A degenerate pair has one. */
  public List<FollowedMode> modes() {
    return List.copyOf(modes);
  }

  /** One of its blocks' operator on a level. */
  public Operator operator(Sector.Label label, int level) {
    return blocks.stream()
        .filter(block -> block.label().equals(label))
        .findFirst()
        .orElseThrow()
        .operator(level);
  }

  /** Whether every zero that was counted is being followed. */
  public boolean isComplete() {
    return counts.stream().allMatch(count -> count.failure().isEmpty() && count.unfound() == 0)
        && modes.stream().noneMatch(FollowedMode::isLost)
        && largestShift() <= SHARE_OF_GUARD * guard
        && scene.gainAngle() < Strip.STEEPEST_GAIN;
  }

  private List<FollowedMode> inTheWindow() {
    return modes.stream().filter(mode -> mode.distanceOutside(window) <= 0).toList();
  }

  /**
   * Each of some modes that it has found, on a level or on the coarser one on which it has
   * converged.
   */
  List<Optional<Resonance>> resonances(List<Mode> found, int level, SolveContext threads) {
    Map<Sector.Label, GridBlock> twins = new HashMap<>();
    List<FollowedMode> free = new ArrayList<>();
    Map<FollowedMode, FollowedMode> leaders = new HashMap<>();
    for (FollowedMode mode : modes) {
      Optional<FollowedMode> twin =
          Optional.ofNullable(partners.get(mode.block()))
              .map(
                  sector ->
                      mode.in(
                          twins.computeIfAbsent(
                              sector.label(), any -> new GridBlock(ladder, sector, Aim.MODES))));
      Stream.concat(Stream.of(mode), twin.stream())
          .forEach(
              one -> {
                free.add(one);
                leaders.put(one, mode);
              });
    }
    UnaryOperator<FollowedMode> leader = mode -> Objects.requireNonNull(leaders.get(mode));
    List<Optional<FollowedMode>> chosen = new ArrayList<>();
    for (Mode mode : found) {
      Optional<FollowedMode> nearest =
          free.stream()
              .filter(one -> one.block().label().symmetry().equals(mode.symmetry()))
              .min(
                  Comparator.comparingDouble(
                      one -> leader.apply(one).estimate().omega().distanceTo(mode.omega())));
      nearest.ifPresent(free::remove);
      chosen.add(nearest);
    }
    return threads.inParallel(
        chosen,
        given ->
            given.flatMap(
                mode -> GridResonance.of(mode, Math.min(level, leader.apply(mode).level()))));
  }

  ModeSet result() {
    List<FollowedMode> inside = inTheWindow();
    List<Mode> found =
        context.inParallel(inside, this::assessed).stream().flatMap(List::stream).toList();
    Optional<String> failure =
        counts.stream().flatMap(count -> count.failure().stream()).findFirst();
    List<String> notes = ModeSearch.notesOnTheCount(scene, failure);
    if (!found.stream().allMatch(Mode::converged)) {
      shortfall.ifPresent(notes::add);
    }
    modes.stream()
        .filter(FollowedMode::isLost)
        .forEach(
            mode ->
                notes.add(
                    "The mode near omega = "
                        + RangeText.rounded(mode.origin().omega().re(), 4)
                        + " could not be followed over the grids. Move the window off it, or give 'harmonics'."));
    if (largestShift() > SHARE_OF_GUARD * guard) {
      notes.add(
          "Some modes move so far from grid to grid that others may have entered the window without being counted. Give 'harmonics', so that the count is made at the final truncation.");
    }
    int unfound =
        IntStream.range(0, blocks.size())
            .map(i -> counts.get(i).unfound() * (partners.containsKey(blocks.get(i)) ? 2 : 1))
            .sum();
    int recovered =
        counts.stream()
            .flatMap(count -> count.recovered().stream())
            .filter(inside::contains)
            .mapToInt(mode -> partners.containsKey(mode.block()) ? 2 : 1)
            .sum();
    int level = modes.stream().mapToInt(FollowedMode::level).reduce(1, Math::max);
    ModeSet.Count count =
        new ModeSet.Count(
            failure.isPresent() ? OptionalInt.empty() : OptionalInt.of(found.size() + unfound),
            isComplete(),
            ladder.level(0).harmonics(),
            recovered);
    return new ModeSet(
        found,
        count,
        ladder.level(level).harmonics(),
        Optional.empty(),
        notes,
        ladder.gridsUpTo(level));
  }

  /** With its degenerate partner, if it has one. */
  private List<Mode> assessed(FollowedMode followed) {
    Eigenpair origin = followed.origin();
    Mode mode =
        followed
            .block()
            .assessment()
            .mode(followed.estimate(), () -> origin.value().fieldsOf(origin.vector()));
    Stream<Mode> twin =
        Stream.ofNullable(partners.get(followed.block()))
            .map(
                sector ->
                    new Mode(
                        mode.omega(),
                        mode.error(),
                        mode.quality(),
                        mode.kind(),
                        sector.label().symmetry(),
                        mode.converged()));
    return Stream.concat(Stream.of(mode), twin).toList();
  }
}
