package org.siegert.workbench.internal.runs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.InputException;
import org.siegert.core.spi.Progress;
import org.siegert.core.support.Words;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.output.RunResult;
import org.siegert.output.SavedRun;
import org.siegert.plots.Axis;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.project.ResultHistory;
import org.siegert.project.Runner;

/** Executes one run as batch does, and writes its results beside the project. */
final class RunJob extends Job {
  /**
   * How it ended. A result that could not be written comes with trouble, and a cancelled run with
   * neither.
   *
   * @param trouble what to tell the user
   */
  record Outcome(Optional<SavedRun> result, Optional<String> trouble) {}

  /** A run uses every core, so they go one at a time, over all projects. */
  private static final ISchedulingRule ONE_AT_A_TIME =
      new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule rule) {
          return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
          return rule == this;
        }
      };

  private static final long NANOSECONDS_BETWEEN_NEWS = 400_000_000L;

  private final Project project;
  private final ConfiguredRun run;
  private final Runner runner;
  private final String design;
  private final Consumer<Optional<String>> onProgress;
  private final List<Progress.Dot> dots = Collections.synchronizedList(new ArrayList<>());
  private final AtomicReference<Optional<Progress.Candidate>> best =
      new AtomicReference<>(Optional.empty());
  private volatile double share = Double.NaN;
  private volatile long lastNews = System.nanoTime();
  private volatile String activity = "waiting for another run";
  private volatile Outcome outcome = new Outcome(Optional.empty(), Optional.empty());

  /** Takes the project's text, and who hears of each advance and of what the run says then. */
  RunJob(
      Project project,
      ConfiguredRun run,
      Catalogue catalogue,
      String design,
      Consumer<Optional<String>> onProgress) {
    super("Siegert: " + run.name());
    this.project = project;
    this.run = run;
    this.runner = new Runner(catalogue, Runtime.getRuntime().availableProcessors(), true);
    this.onProgress = onProgress;
    this.design = design;
    setRule(ONE_AT_A_TIME);
  }

  String runName() {
    return run.name();
  }

  String activity() {
    return activity;
  }

  /** How much of it is done; NaN if that cannot be told. */
  double share() {
    return share;
  }

  /** The best design that it has tried, if it is a search. */
  Optional<Progress.Candidate> best() {
    return Objects.requireNonNull(best.get());
  }

  /** What it has found so far, once that is worth a plot. */
  Optional<Plot> sketch() {
    List<Progress.Dot> all = List.copyOf(dots);
    if (all.size() < 2) {
      return Optional.empty();
    }
    List<Trace.Mark> marks =
        all.stream().map(dot -> new Trace.Mark(dot.x(), dot.y(), 3, () -> noteOn(dot))).toList();
    Function<String, String> label =
        name -> name.matches("Re ω|ky?") ? Numbers.frequency(name, project.lengthUnit()) : name;
    return Optional.of(
        new Plot(
            "progress",
            run.name(),
            Axis.around(
                label.apply(all.get(0).across()), all.stream().mapToDouble(Progress.Dot::x)),
            Axis.around(label.apply(all.get(0).up()), all.stream().mapToDouble(Progress.Dot::y)),
            List.of(new Trace.Marks("so far", marks, Trace.Glyph.DISC, Ink.BLUE))));
  }

  private static String noteOn(Progress.Dot dot) {
    return Words.format(
        "%s = %s, %s = %s",
        dot.across(), Numbers.rounded(dot.x(), 6), dot.up(), Numbers.rounded(dot.y(), 6));
  }

  void whenDone(Consumer<Outcome> listener) {
    addJobChangeListener(IJobChangeListener.onDone(event -> listener.accept(outcome)));
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Progress progress =
        new Progress() {
          @Override
          public void report(String now) {
            activity = now;
            monitor.subTask(now);
            onProgress.accept(Optional.of(now));
          }

          @Override
          public void advance(int done, int total) {
            share = (double) done / total;
            if (System.nanoTime() - lastNews > NANOSECONDS_BETWEEN_NEWS) {
              lastNews = System.nanoTime();
              onProgress.accept(Optional.empty());
            }
          }

          @Override
          public void sketch(Dot dot) {
            dots.add(dot);
          }

          @Override
          public void offer(Candidate candidate) {
            best.accumulateAndGet(
                Optional.of(candidate),
                (known, next) ->
                    known
                        .filter(own -> Candidate.BEST_FIRST.compare(own, candidate) <= 0)
                        .or(() -> next));
          }

          @Override
          public boolean isCancelled() {
            return monitor.isCanceled();
          }
        };
    try {
      progress.report("starting");
      RunResult result =
          runner.execute(project, run, project.defaultResults().resolve(run.name()), progress);
      outcome = new Outcome(Optional.of(result.asSaved()), write(result));
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    } catch (InputException refusal) {
      fail(refusal.advice());
    } catch (UncheckedIOException failure) {
      fail(String.valueOf(failure.getMessage()));
    } catch (OutOfMemoryError exhausted) {
      fail(
          "there is not enough memory. Lower the harmonics or the basis, or give Java more with -Xmx in SIEGERT_JAVA_OPTIONS.");
    } catch (RuntimeException | Error failure) {
      ILog.of(getClass()).error("The run " + run.name() + " failed.", failure);
      fail(
          failure
              + ". This is a fault of the product or of a plug-in; the details are in "
              + Platform.getLogFileLocation()
              + ".");
    }
    return Status.OK_STATUS;
  }

  private void fail(String why) {
    outcome =
        new Outcome(Optional.empty(), Optional.of("The run " + run.name() + " failed: " + why));
  }

  private Optional<String> write(RunResult result) {
    Path folder = project.defaultResults().resolve(run.name());
    try {
      new ResultFolder(folder).write(result, new ResultFiles());
      ResultHistory.of(project.file(), run.name()).add(result, design);
      return Optional.empty();
    } catch (IOException | InputException failure) {
      return Optional.of(
          "These results could not be written to "
              + folder
              + " ("
              + failure
              + "). Save the project elsewhere, and run it again.");
    }
  }
}
