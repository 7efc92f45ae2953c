package org.siegert.engine.run;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Journal;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.support.RangeText;
import org.siegert.engine.sweep.Drag;
import org.siegert.engine.sweep.PointStore;
import org.siegert.engine.sweep.Sweep;
import org.siegert.engine.sweep.SweepPoints;
import org.siegert.numerics.matrix.Algebra;

/**
 * Executes runs. Every front end goes through it, and so shows the same numbers. It reads and
 * writes no file, and answers wrong input with a {@link RefusalException}.
 *
 * @param threads how many threads a run may use
 * @param drawn whether to work out what only plots show
 */
public record Engine(Catalogue catalogue, int threads, boolean drawn, Journal journal) {
  /** With nothing kept of a long search. */
  public Engine(Catalogue catalogue, int threads, boolean drawn) {
    this(catalogue, threads, drawn, Journal.NONE);
  }

  public Engine keeping(Journal other) {
    return new Engine(catalogue, threads, drawn, other);
  }

  /** What Java, the product and OpenBLAS take before anything is solved. */
  private static final double PROCESS_MEGABYTES = 130;

  /**
   * Checks quickly that a run's keys fit each other, and gives its problem. Takes who hears of a
   * key and a warning.
   */
  public Optional<ModeProblem> problem(Run run, BiConsumer<String, String> warnings) {
    try (Workers workers = new Workers(1, Progress.SILENT)) {
      return catalogue
          .taskOf(run)
          .get()
          .problem(
              run,
              RunContext.of(
                  run,
                  catalogue,
                  workers,
                  new RunContext.Audience(false, false, warnings),
                  journal));
    }
  }

  /** Makes the checks that executing a run would make, and says what that would take. */
  public Optional<Solver.Estimate> check(Run run) {
    return withContext(
        run, Progress.SILENT, context -> catalogue.taskOf(run).get().check(run, context));
  }

  /** A sweep keeps its points in memory. */
  public Result execute(Run run, Progress progress) {
    return withContext(run, progress, context -> context.execute(run));
  }

  /** Executes the next run of a drag. */
  public Result execute(Run run, Drag drag, Progress progress) {
    return withContext(run, progress, context -> drag.execute(run, context));
  }

  /**
   * Solves some points of a sweep, as far as the store lacks them, and says whether all are sound.
   */
  public boolean solvePoints(Sweep sweep, PointStore store, IntPredicate which, Progress progress) {
    check(sweep.run());
    return withContext(
        sweep.run(), progress, context -> new SweepPoints(sweep, store, context).solve(which));
  }

  /** Makes a sweep's result from the points in a store. */
  public Sweep.Joined join(Sweep sweep, PointStore store, Progress progress) {
    return withContext(sweep.run(), progress, context -> sweep.join(store, context));
  }

  /** Lends some work on a run its threads and its budget. */
  public <R> R withContext(Run run, Progress progress, Function<RunContext, R> work) {
    try (Workers workers = new Workers(threads, progress)) {
      return workers.supervise(
          () ->
              work.apply(
                  RunContext.of(
                      run,
                      catalogue,
                      workers,
                      new RunContext.Audience(true, drawn, (key, advice) -> {}),
                      journal)));
    }
  }

  /** What to tell the user if the dense algebra is not native. */
  public static Optional<String> slowAlgebraNotice() {
    return Algebra.whyNotNative()
        .map(
            reason ->
                reason
                    + ". The algebra runs in pure Java, which gives the same results and is slower.");
  }

  /**
   * Such as "450 basis states, 5 harmonics; about 140 MB at its peak, and roughly 2 s for a solve".
   */
  public static String inWords(Solver.Estimate estimate) {
    return (estimate.basisSize() > 0 ? estimate.basisSize() + " basis states, " : "")
        + estimate.harmonics()
        + " harmonics; about "
        + RangeText.rounded(PROCESS_MEGABYTES + estimate.bytes() / 1e6, 2)
        + " MB at its peak, and roughly "
        + RangeText.rounded(Math.ceil(estimate.seconds()), 1)
        + " s for a solve";
  }
}
