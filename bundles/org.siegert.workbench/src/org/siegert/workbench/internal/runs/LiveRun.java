package org.siegert.workbench.internal.runs;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.model.Lattice;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Progress;
import org.siegert.engine.sweep.Drag;
import org.siegert.output.RunResult;
import org.siegert.output.SavedRun;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import org.siegert.workbench.internal.widgets.LatestJob;

/**
 * Solves a run again and again while a slider moves, always for the latest values, and writes
 * nothing.
 */
final class LiveRun extends LatestJob<LiveRun.Request> {
  record Request(Project project, ConfiguredRun run) {}

  private static final double COARSE = 0.1;

  private final Runner runner;
  private final BiConsumer<String, SavedRun> listener;

  private volatile Drag drag = new Drag(true);

  /** The listener is told each result, with its run's name, on the job's thread. */
  LiveRun(Catalogue catalogue, BiConsumer<String, SavedRun> listener) {
    super("Siegert: following a slider");
    // One core is left for drawing.
    this.runner =
        new Runner(catalogue, Math.max(1, Runtime.getRuntime().availableProcessors() - 1), false);
    this.listener = listener;
  }

  /** Lets go of what the drags have kept, which any other edit outdates. */
  void forget() {
    drag = new Drag(true);
  }

  /** A lattice keeps up only on its first few grids. */
  private static ConfiguredRun coarse(ConfiguredRun run) {
    return run.run().structure().lattice() instanceof Lattice.Planar
        ? new ConfiguredRun(
            run.run().with(Keys.TOLERANCE, COARSE).without("fields").without("sensitivities"),
            run.problem(),
            run.sweep(),
            run.keys(),
            run.variants())
        : run;
  }

  @Override
  protected void work(Request request, IProgressMonitor monitor) {
    try {
      Progress silent = Progress.silent(monitor::isCanceled);
      RunResult result =
          runner.execute(request.project(), coarse(request.run()), Optional.of(drag), silent);
      listener.accept(request.run().name(), result.asSaved());
    } catch (RuntimeException failure) {
      // The full run that follows the drag reports it.
      forget();
    }
  }
}
