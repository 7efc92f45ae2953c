package org.siegert.engine.internal;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.siegert.core.internal.Catalogue;
import org.siegert.core.internal.Extension;
import org.siegert.core.internal.Plugin;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.spi.Solver;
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
  /** Asks the run's solver whether it would take the run, without solving it. */
  public Optional<Solver.Estimate> check(Run.Modes run) {
    return withContext(
        run,
        Progress.SILENT,
        context -> run.solver().get().check(run.problem(), run.arguments(), context));
  }

  public RunResult execute(Project project, Run.Modes run, Progress progress) {
    long start = System.nanoTime();
    ModeSet modes =
        withContext(
            run,
            progress,
            context -> run.solver().get().solve(run.problem(), run.arguments(), context));
    double seconds = Math.round((System.nanoTime() - start) / 1e6) / 1e3;
    Stream<Plugin> platform =
        Stream.of(
            new Plugin("siegert", catalogue.version()),
            new Plugin("java", Runtime.version().toString()),
            run.solver().plugin());
    Stream<Plugin> basis =
        modes.basis().stream()
            .flatMap(use -> Stream.ofNullable(catalogue.basisProviders().get(use.provider())))
            .map(Extension::plugin);
    return new RunResult(
        project,
        run,
        new ModeResult(modes, run.problem().window(), Cuts.of(run.problem())),
        seconds,
        Algebra.name(),
        Stream.of(platform, basis, project.plugins().stream())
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

  private <R> R withContext(Run.Modes run, Progress progress, Function<SolveContext, R> work) {
    try (PoolContext context = new PoolContext(this, progress)) {
      return context.supervise(() -> work.apply(context));
    } catch (RefusalException refusal) {
      throw run.blame(refusal);
    }
  }
}
