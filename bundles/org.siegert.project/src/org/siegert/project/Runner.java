package org.siegert.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.extensions.Extension;
import org.siegert.core.extensions.Plugin;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.model.Grid;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.support.Words;
import org.siegert.engine.run.Engine;
import org.siegert.engine.run.Executed;
import org.siegert.engine.sweep.Drag;
import org.siegert.engine.sweep.PointStore;
import org.siegert.engine.sweep.Sweep;
import org.siegert.output.JournalFolder;
import org.siegert.output.PointFolder;
import org.siegert.output.ResultFolder;
import org.siegert.output.ResultFormat;
import org.siegert.output.RunResult;

/**
 * Has the engine execute a project's runs. It keeps a sweep's points in the run's folder, adds to
 * each result what its record needs, and turns each refusal into an {@link InputException} at its
 * line.
 */
public record Runner(Engine engine) {
  /** Takes how many threads a run may use, and whether to work out what only plots show. */
  public Runner(Catalogue catalogue, int threads, boolean drawn) {
    this(new Engine(catalogue, threads, drawn));
  }

  public Catalogue catalogue() {
    return engine.catalogue();
  }

  /** Makes the checks that executing a run would make, and says what that would take. */
  public Optional<Solver.Estimate> check(ConfiguredRun run) {
    return blaming(run, () -> engine.check(run.run()));
  }

  /** Takes the run's folder, in which a sweep keeps its points. */
  public RunResult execute(Project project, ConfiguredRun run, Path folder, Progress progress) {
    if (run.sweep().isEmpty()) {
      return single(
          project, run, () -> engineFor(project, run, folder).execute(run.run(), progress));
    }
    long start = System.nanoTime();
    return pointsOf(project, run, folder)
        .guard(
            () -> {
              solvePoints(project, run, folder, point -> true, progress);
              return joined(project, run, folder, progress, start);
            });
  }

  /**
   * Executes a run with no folder, as the next of a drag if it has one. A sweep keeps its points in
   * memory.
   */
  public RunResult execute(
      Project project, ConfiguredRun run, Optional<Drag> drag, Progress progress) {
    if (run.sweep().isEmpty()) {
      return single(
          project,
          run,
          () ->
              drag.isPresent()
                  ? engine.execute(run.run(), drag.get(), progress)
                  : engine.execute(run.run(), progress));
    }
    long start = System.nanoTime();
    Sweep sweep = run.sweep().get();
    PointStore store = PointStore.inMemory(catalogue().version());
    blaming(run, () -> engine.solvePoints(sweep, store, point -> true, progress));
    return swept(project, run, start, blaming(run, () -> engine.join(sweep, store, progress)));
  }

  private Engine engineFor(Project project, ConfiguredRun run, Path folder) {
    return engine.keeping(
        JournalFolder.in(
            folder,
            project.input().fingerprint(run.name())
                + plugins(project, run.run(), Optional.empty()).stream()
                    .filter(plugin -> !plugin.id().equals("java"))
                    .toList()));
  }

  public PointFolder pointsOf(Project project, ConfiguredRun sweep, Path folder) {
    List<Plugin> added =
        plugins(project, sweep.run(), Optional.empty()).stream()
            .filter(plugin -> !plugin.id().matches("java|siegert|org\\.siegert(\\..*)?"))
            .toList();
    return new PointFolder(
        folder,
        project.input().fingerprint(sweep.name()),
        added,
        catalogue(),
        point -> recorded(project, sweep, point, Optional.empty()));
  }

  /**
   * Solves some points of a sweep, as far as they are not on disk, and says whether all are sound.
   */
  public boolean solvePoints(
      Project project, ConfiguredRun sweep, Path folder, IntPredicate which, Progress progress) {
    check(sweep);
    PointFolder store = pointsOf(project, sweep, folder);
    return store.guard(
        () -> {
          store.markUnmerged();
          return blaming(
              sweep,
              () ->
                  engineFor(project, sweep, folder)
                      .solvePoints(sweep.sweep().orElseThrow(), store, which, progress));
        });
  }

  /**
   * Makes a sweep's result from the points on disk, unless that is worth less than the result which
   * the folder has.
   */
  public RunResult merge(Project project, ConfiguredRun sweep, Path folder, Progress progress) {
    RunResult merged = joined(project, sweep, folder, progress, System.nanoTime());
    int found = merged.points().orElseThrow().found();
    int size = merged.points().orElseThrow().grid().size();
    if (found < size
        && new ResultFolder(folder).holdsMoreThan(found, merged.input().fingerprint())) {
      throw new InputException(
              new Place(folder.toString(), 0),
              (found == 0 ? "none" : "only " + found)
                  + " of the "
                  + size
                  + " points are here for this input, so the result in this folder is left as it is",
              "Merge with the project, the --set and the --out that the points were solved with, or solve them with 'siegert run'.")
          .inRun(sweep.name());
    }
    return merged;
  }

  private RunResult joined(
      Project project, ConfiguredRun run, Path folder, Progress progress, long start) {
    Sweep sweep = run.sweep().orElseThrow();
    PointFolder store = pointsOf(project, run, folder);
    return store.guard(
        () -> {
          Sweep.Joined joined = blaming(run, () -> engine.join(sweep, store, progress));
          if (joined.tried()) {
            store.markMerged();
          }
          return swept(project, run, start, joined);
        });
  }

  private RunResult single(Project project, ConfiguredRun run, Supplier<Result> work) {
    long start = System.nanoTime();
    Executed executed = Executed.since(start, run.run(), run.problem(), blaming(run, work));
    return recorded(project, run, executed, Optional.empty());
  }

  private RunResult swept(Project project, ConfiguredRun run, long start, Sweep.Joined joined) {
    Executed executed = Executed.since(start, run.run(), run.problem(), joined.result());
    Grid grid = run.sweep().orElseThrow().grid();
    return recorded(
        project, run, executed, Optional.of(new RunResult.Points(grid, joined.versions())));
  }

  private RunResult recorded(
      Project project, ConfiguredRun run, Executed executed, Optional<RunResult.Points> points) {
    Extension<Task> task = catalogue().taskOf(executed.run());
    ResultFormat<?> format = ResultFormat.of(task, points.isPresent());
    if (!format.type().isInstance(executed.result())) {
      throw new IllegalStateException(
          Words.format(
              "the task %s of %s must give a %s",
              task.name(), task.plugin().id(), format.type().getSimpleName()));
    }
    Optional<ModeSet.BasisUse> basis =
        executed.result().modes().flatMap(modes -> modes.set().basis());
    Optional<String> solver = solverOf(executed.run()).map(Extension::name);
    List<Plugin> used = plugins(project, executed.run(), basis.map(ModeSet.BasisUse::provider));
    return new RunResult(executed, format, new RecordedInput(project, run), solver, used, points);
  }

  private Optional<Extension<Solver>> solverOf(Run run) {
    return catalogue()
            .taskOf(run)
            .as(ResultFormat.Provider.class)
            .map(task -> task.usesSolver(run))
            .orElse(true)
        ? Optional.of(catalogue().solverOf(run))
        : Optional.empty();
  }

  /** Takes the basis that was used, if that is known. */
  private List<Plugin> plugins(Project project, Run run, Optional<String> used) {
    List<Plugin> plugins =
        new ArrayList<>(
            List.of(
                new Plugin("siegert", catalogue().version()),
                new Plugin("java", Runtime.version().toString()),
                catalogue().taskOf(run).plugin()));
    solverOf(run).ifPresent(solver -> plugins.add(solver.plugin()));
    used.or(() -> Optional.ofNullable(run.arguments().given().get("basis")).map(Object::toString))
        .map(catalogue().basisProviders()::get)
        .ifPresent(basis -> plugins.add(basis.plugin()));
    plugins.addAll(project.plugins());
    return plugins.stream().distinct().toList();
  }

  static <R> R blaming(ConfiguredRun run, Supplier<R> work) {
    try {
      return work.get();
    } catch (RefusalException refusal) {
      throw InputException.of(refusal, run::placeOf).inRun(run.name());
    }
  }
}
