package org.siegert.engine.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.siegert.core.internal.Catalogue;
import org.siegert.core.internal.Extension;
import org.siegert.core.internal.Plugin;
import org.siegert.core.model.Result;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.spi.Solver;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.search.Ladder;
import org.siegert.numerics.internal.matrix.Algebra;
import org.siegert.project.internal.Project;
import org.siegert.project.internal.Run;
import org.siegert.project.internal.results.RunResult;

/**
 * Executes runs. Every front end goes through it, and so shows the same numbers.
 *
 * @param catalogue the installed extensions
 * @param threads how many threads a run may use
 * @param withComposition whether to work out which basis states each mode is made of
 */
public record Engine(Catalogue catalogue, int threads, boolean withComposition) {
  /** Makes the checks that executing a run would make, and says what that would take. */
  public Optional<Solver.Estimate> check(Run.Ready run) {
    return withContext(
        run,
        Progress.SILENT,
        context -> {
          run.search()
              .ifPresent(
                  search ->
                      search
                          .variations()
                          .forEach(
                              variation ->
                                  List.of(-2, 2)
                                      .forEach(
                                          steps ->
                                              variation
                                                  .changedBy()
                                                  .apply(steps * variation.step()))));
          return run.search()
              .map(
                  search ->
                      search.solver().get().check(search.problem(), search.arguments(), context))
              .orElseGet(
                  () -> {
                    Scene scene = Scene.of(run.problem());
                    int harmonics = Ladder.requireFewEnoughOrders(scene);
                    return Optional.of(
                        new Solver.Estimate(0, harmonics, Ladder.bytesAt(scene, harmonics)));
                  });
        });
  }

  public RunResult execute(Project project, Run.Ready run, Progress progress) {
    long start = System.nanoTime();
    Result result =
        withContext(
            run,
            progress,
            context ->
                run instanceof Run.Spectrum spectrum
                    ? new SpectrumTask(spectrum, context).execute()
                    : ModeTask.execute((Run.Modes) run, context));
    double seconds = Math.round((System.nanoTime() - start) / 1e6) / 1e3;
    Stream<Plugin> platform =
        Stream.of(
            new Plugin("siegert", catalogue.version()),
            new Plugin("java", Runtime.version().toString()));
    Stream<Plugin> solver = run.search().stream().map(search -> search.solver().plugin());
    Stream<Plugin> basis =
        result.modes().flatMap(modes -> modes.set().basis()).stream()
            .flatMap(use -> Stream.ofNullable(catalogue.basisProviders().get(use.provider())))
            .map(Extension::plugin);
    return new RunResult(
        project,
        run,
        result,
        seconds,
        Algebra.name(),
        Stream.of(platform, solver, basis, project.plugins().stream())
            .flatMap(plugins -> plugins)
            .distinct()
            .toList());
  }

  /** What to tell the user if the dense algebra is not native. */
  public static Optional<String> slowAlgebraNotice() {
    return Algebra.whyNotNative()
        .map(
            reason ->
                reason
                    + ". The algebra runs in pure Java, which gives the same results and is slower.");
  }

  private <R> R withContext(Run.Ready run, Progress progress, Function<SolveContext, R> work) {
    try (PoolContext context = new PoolContext(this, progress)) {
      return context.supervise(() -> work.apply(context));
    } catch (RefusalException refusal) {
      throw run.blame(refusal);
    }
  }
}
