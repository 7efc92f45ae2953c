package org.siegert.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Stopwatch;
import org.siegert.core.support.Words;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.numerics.zeros.Domain;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * Finds and counts the modes of a scene with grids. That happens on an operator with a determinant,
 * over the window and a guard band. A mode's limit says whether it is in the window.
 */
public abstract sealed class LatticeSearch permits GridSearch, CondensedSearch {
  /** A zero this many of its errors outside the window will not come in. */
  static final double SAFELY_OUTSIDE = 3;

  /** No operator on which modes are counted is off by more than this share of a frequency. */
  static final double WIDEST_GUARD = 0.15;

  private final Study study;
  private final GridLadder ladder;
  private final Domain window;
  private final List<Sector> sectors;

  /** The other block of each degenerate species, which has the same frequencies. */
  private final Map<Sector.Label, Sector> partners = new HashMap<>();

  /** Takes the blocks of level 0 to search. */
  LatticeSearch(Study study, List<Sector> all, Aim aim) {
    this.study = study;
    this.ladder = (GridLadder) study.ladder();
    this.window = Strip.windowOf(study.scene());
    BiPredicate<Sector, Sector> pair =
        (first, second) -> aim != Aim.LINES && first.label().isPartnerOf(second.label());
    this.sectors =
        all.stream()
            .filter(sector -> all.stream().noneMatch(other -> pair.test(other, sector)))
            .filter(sector -> mayResonate(study.scene(), sector))
            .toList();
    sectors.forEach(
        own ->
            all.stream()
                .filter(other -> pair.test(own, other))
                .forEach(other -> partners.put(own.label(), other)));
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

  Study study() {
    return study;
  }

  GridLadder ladder() {
    return ladder;
  }

  Domain window() {
    return window;
  }

  /** Those that are searched. A degenerate species has one. */
  List<Sector> sectors() {
    return sectors;
  }

  <T, R> List<R> timed(Stopwatch.Stage stage, List<T> items, Function<T, R> work) {
    return study
        .context()
        .inParallel(
            items,
            item -> {
              long start = System.nanoTime();
              R result = work.apply(item);
              Stopwatch.add(stage, start);
              return result;
            });
  }

  /** Returns why it has stopped short of the tolerance, if it has. */
  abstract Optional<String> converge(Function<Sector.Label, List<Complex>> candidates);

  /** One for each of its sectors. */
  abstract List<CoarseCount> counts();

  /** All that it holds, in the window or not. A degenerate pair has one. */
  public abstract List<FollowedMode> modes();

  abstract Estimate estimateOf(FollowedMode mode);

  /** The finest grid that has gone into that. */
  abstract int levelOf(FollowedMode mode);

  /** The finest that any block has reached. */
  abstract int level();

  /** Why a mode may be missing although the count agrees, each in some sentences. */
  abstract List<String> reasonsToDoubt();

  /** Whether it holds every zero that there is. */
  public boolean isComplete() {
    return counts().stream().allMatch(count -> count.failure().isEmpty() && count.unfound() == 0)
        && reasonsToDoubt().isEmpty()
        && study.scene().gainAngle() < Strip.STEEPEST_GAIN;
  }

  private int copiesOf(Sector.Label label) {
    return partners.containsKey(label) ? 2 : 1;
  }

  /**
   * Each of some modes that it has found, on a level or on the coarser one on which it has
   * converged.
   */
  List<Optional<Resonance>> resonances(List<Mode> found, int level, SolveContext threads) {
    record Choice(FollowedMode leader, Sector sector) {}
    List<Choice> free = new ArrayList<>();
    for (FollowedMode mode : modes()) {
      Stream.concat(
              Stream.of(mode.origin().operator().sector()),
              Stream.ofNullable(partners.get(mode.block().label())))
          .forEach(sector -> free.add(new Choice(mode, sector)));
    }
    List<Optional<Choice>> chosen = new ArrayList<>();
    for (Mode mode : found) {
      Optional<Choice> nearest =
          free.stream()
              .filter(one -> one.sector().label().symmetry().equals(mode.symmetry()))
              .min(
                  Comparator.comparingDouble(
                      one -> estimateOf(one.leader()).omega().distanceTo(mode.omega())));
      nearest.ifPresent(free::remove);
      chosen.add(nearest);
    }
    List<FollowedMode> leaders =
        chosen.stream().flatMap(Optional::stream).map(Choice::leader).distinct().toList();
    // A partner begins from its leader, which only one thread may follow.
    threads.inParallel(leaders, mode -> mode.on(Math.min(level, levelOf(mode))));
    Memo<Sector.Label, GridBlock> twins = new Memo<>(Integer.MAX_VALUE);
    return threads.inParallel(
        chosen,
        given ->
            given.flatMap(
                one -> {
                  FollowedMode leader = one.leader();
                  FollowedMode own =
                      one.sector().label().equals(leader.block().label())
                          ? leader
                          : leader.in(
                              twins.get(
                                  one.sector().label(),
                                  () -> leader.block().like(ladder, one.sector())));
                  return GridResonance.of(own, Math.min(level, levelOf(leader)));
                }));
  }

  ModeSet result(Optional<String> shortfall) {
    List<FollowedMode> inside =
        modes().stream().filter(mode -> mode.distanceOutside(window) <= 0).toList();
    List<Mode> found =
        study.context().inParallel(inside, this::assessed).stream().flatMap(List::stream).toList();
    Optional<String> failure =
        counts().stream().flatMap(count -> count.failure().stream()).findFirst();
    List<String> notes = ModeSearch.notesOnTheCount(study.scene(), failure);
    if (!found.stream().allMatch(Mode::converged) || !reasonsToDoubt().isEmpty()) {
      shortfall.ifPresent(
          stop ->
              notes.add(
                  RangeText.withTheToleranceReached(
                      stop,
                      found.stream().mapToDouble(Mode::error),
                      study.scene().problem().tolerance())));
    }
    notes.addAll(reasonsToDoubt());
    modes().stream()
        .filter(
            mode ->
                Math.abs(mode.distanceOutside(window)) < estimateOf(mode).error()
                    && Double.isFinite(estimateOf(mode).error()))
        .filter(this::mayCrossTheEdge)
        .forEach(
            mode ->
                notes.add(
                    Words.format(
                        "The mode at omega = %s is within its error of the window's edge, and is taken to be %s. Widen the window to be sure.",
                        RangeText.rounded(estimateOf(mode).omega().re(), 6),
                        inside.contains(mode) ? "inside" : "outside")));
    int unfound =
        IntStream.range(0, sectors.size())
            .map(i -> counts().get(i).unfound() * copiesOf(sectors.get(i).label()))
            .sum();
    int recovered =
        counts().stream()
            .flatMap(count -> count.recovered().stream())
            .filter(inside::contains)
            .mapToInt(mode -> copiesOf(mode.block().label()))
            .sum();
    ModeSet.Count count =
        new ModeSet.Count(
            failure.isPresent() ? OptionalInt.empty() : OptionalInt.of(found.size() + unfound),
            isComplete(),
            harmonicsOfTheCount(),
            recovered);
    return new ModeSet(
        found,
        count,
        ladder.level(level()).harmonics(),
        Optional.empty(),
        notes,
        ladder.gridsUpTo(level()));
  }

  abstract int harmonicsOfTheCount();

  /**
   * A narrow line's width is known far better than its place, so each error is tried in its own
   * direction.
   */
  private boolean mayCrossTheEdge(FollowedMode mode) {
    Estimate estimate = estimateOf(mode);
    return Stream.of(Complex.of(estimate.error()), new Complex(0, estimate.linewidthError()))
        .flatMap(move -> Stream.of(move, move.negate()))
        .anyMatch(
            move ->
                window.contains(estimate.omega().plus(move)) != window.contains(estimate.omega()));
  }

  /** With its degenerate partner, if it has one. */
  private List<Mode> assessed(FollowedMode followed) {
    Eigenpair origin = followed.origin();
    Mode mode =
        followed
            .block()
            .assessment()
            .mode(estimateOf(followed), () -> origin.value().fieldsOf(origin.vector()));
    Stream<Mode> twin =
        Stream.ofNullable(partners.get(followed.block().label()))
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
