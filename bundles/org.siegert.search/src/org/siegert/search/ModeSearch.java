package org.siegert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Stopwatch;
import org.siegert.numerics.Complex;
import org.siegert.numerics.zeros.LogFunction;
import org.siegert.operator.Determinant;
import org.siegert.operator.Operator;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/** Finds, converges and counts the modes of a scene, sector by sector and strip by strip. */
final class ModeSearch {
  private record Job(
      StripSearch search, ModeAssessment assessment, IntFunction<Operator> operators) {
    Stream<Gap> gaps(TruncationLadder ladder) {
      return search
          .thatMatter()
          .flatMap(
              track -> {
                double excess = assessment.excess(track.estimate(ladder));
                return excess <= 1 ? Stream.empty() : Stream.of(track.gap(ladder, excess));
              });
    }
  }

  private record Start(Job job, List<Complex> candidates) {}

  private final Scene scene;
  private final SolveContext context;
  private final TruncationLadder ladder;
  private final List<Job> jobs = new ArrayList<>();
  private int reached;
  private boolean counted;

  private ModeSearch(TruncationLadder ladder, SolveContext context) {
    this.scene = ladder.scene();
    this.ladder = ladder;
    this.context = context;
  }

  static ModeSet run(
      Study study, TruncationLadder ladder, Function<Sector.Label, List<Complex>> candidates) {
    ModeSearch search = new ModeSearch(ladder, study.context());
    Study.Climb climb =
        study.climb(
            0,
            level -> {
              if (level == 0) {
                search.begin(candidates);
              } else {
                search.refineTo(level);
              }
              // A count may find further modes, which may need further levels.
              if (search.gap().isEmpty()) {
                search.count();
              }
              return search.gap();
            });
    if (!search.counted) {
      search.count();
    }
    return search.result(climb.shortfall());
  }

  private void begin(Function<Sector.Label, List<Complex>> candidates) {
    context.report("refining");
    List<Start> starts = new ArrayList<>();
    for (Sector first : scene.sectors().at(ladder.level(0).harmonics())) {
      IntFunction<Sector> sectors =
          level ->
              level == 0
                  ? first
                  : scene.sectors().of(ladder.level(level).harmonics(), first.label());
      LevelCache<Determinant> determinants =
          new LevelCache<>(
              level ->
                  ladder
                      .discretisation()
                      .determinant(sectors.apply(level), ladder.level(level).detail()));
      LevelCache<Operator> operators =
          new LevelCache<>(level -> scene.operator(sectors.apply(level), 0));
      for (Strip strip : Strip.of(scene, first)) {
        StripSearch search =
            new StripSearch(
                strip,
                first.label().symmetry().polarization(),
                ladder,
                level -> onSheet(determinants.apply(level), strip.sheet()));
        Job job = new Job(search, new ModeAssessment(scene, first, Aim.MODES, false), operators);
        jobs.add(job);
        starts.add(new Start(job, candidates.apply(first.label())));
      }
    }
    forEach(
        Stopwatch.Stage.REFINEMENT,
        starts,
        start -> start.job().search().begin(start.candidates()));
  }

  private LogFunction onSheet(Determinant determinant, Sheet sheet) {
    LogFunction function = determinant.on(sheet);
    return omega -> {
      context.checkCancelled();
      Stopwatch.count(Stopwatch.Work.DETERMINANT);
      return function.logAt(omega);
    };
  }

  private Optional<Gap> gap() {
    return reached < ladder.firstWithAnError()
        ? Optional.of(Gap.UNKNOWN)
        : Gap.widest(jobs.stream().flatMap(job -> job.gaps(ladder)));
  }

  private void refineTo(int level) {
    reached = level;
    counted = false;
    context.report(
        scene.problem().harmonics().isPresent()
            ? "refining in z, step " + reached
            : "refining at " + harmonics(reached) + " harmonics");
    forEach(Stopwatch.Stage.REFINEMENT, jobs, job -> job.search().refineTo(reached));
  }

  private void count() {
    context.report("counting");
    forEach(
        Stopwatch.Stage.COUNT,
        jobs,
        job -> job.search().count(ladder.countableUpTo(reached), reached));
    counted = true;
  }

  private <T> void forEach(Stopwatch.Stage stage, List<T> items, Consumer<T> work) {
    context.inParallel(
        items,
        item -> {
          long start = System.nanoTime();
          work.accept(item);
          Stopwatch.add(stage, start);
          return item;
        });
  }

  private int harmonics(int level) {
    return ladder.level(level).harmonics();
  }

  private ModeSet result(Optional<String> shortfall) {
    List<Mode> modes =
        context.inParallel(jobs, this::modesOf).stream().flatMap(List::stream).toList();
    List<StripSearch.Census> censuses = jobs.stream().map(job -> job.search().census()).toList();
    List<String> notes =
        notesOnTheCount(
            scene, censuses.stream().flatMap(census -> census.failure().stream()).findFirst());
    if (!modes.stream().allMatch(Mode::converged)) {
      shortfall.ifPresent(
          stop ->
              notes.add(
                  RangeText.withTheToleranceReached(
                      stop, modes.stream().mapToDouble(Mode::error), scene.problem().tolerance())));
    }
    boolean bounded = scene.gainAngle() < Strip.STEEPEST_GAIN;
    OptionalInt total =
        censuses.stream().allMatch(census -> census.counted().orElse(-1) >= 0)
            ? OptionalInt.of(censuses.stream().mapToInt(one -> one.counted().orElseThrow()).sum())
            : OptionalInt.empty();
    Predicate<StripSearch> agrees =
        search -> search.census().counted().equals(OptionalInt.of(search.modes(reached).size()));
    boolean complete = bounded && jobs.stream().allMatch(job -> agrees.test(job.search()));
    int lowest = censuses.stream().mapToInt(StripSearch.Census::level).min().orElseThrow();
    int recovered =
        Math.min(modes.size(), jobs.stream().mapToInt(job -> job.search().recovered()).sum());
    ModeSet.Count count = new ModeSet.Count(total, complete, harmonics(lowest), recovered);
    return new ModeSet(modes, count, harmonics(reached), Optional.empty(), notes);
  }

  /** Takes why the count has failed, if it has. */
  static List<String> notesOnTheCount(Scene scene, Optional<String> failure) {
    List<String> notes = new ArrayList<>();
    failure.ifPresent(
        cause ->
            notes.add(
                "The count failed: "
                    + cause
                    + ". Move the window's edge a little, or make the window less deep."));
    if (scene.gainAngle() >= Strip.STEEPEST_GAIN) {
      notes.add(
          "The gain is so strong that modes may lie above the contour of the count. If a metal was meant, give eps a positive imaginary part.");
    }
    return notes;
  }

  private List<Mode> modesOf(Job job) {
    return job.search().modes(reached).stream()
        .map(
            track ->
                job.assessment()
                    .mode(
                        track.estimate(ladder),
                        () ->
                            job.operators()
                                .apply(track.firstLevel())
                                .modeAt(
                                    track.at(track.firstLevel()).orElseThrow(),
                                    job.search().sheet())))
        .toList();
  }
}
