package org.siegert.batch.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.spi.Progress;
import org.siegert.engine.run.Engine;
import org.siegert.output.Figures;
import org.siegert.output.PlotFiles;
import org.siegert.output.Report;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.output.RunResult;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that write results share. */
abstract class SolvingCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

  private final Supplier<Catalogue> catalogues;

  @Mixin private RunOptions options = new RunOptions();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads to use; one for each core if left out.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--plots", description = "Also draw each result, as PNG, SVG and CSV.")
  private boolean plots;

  SolvingCommand(Supplier<Catalogue> catalogues) {
    this.catalogues = catalogues;
  }

  /** Returns whether all went well. */
  abstract boolean execute(Runner runner, Project project, RunOptions runs);

  /** Takes what the user has called the number. */
  static int threads(int threads, String name) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          new Place(name + " " + threads, 0),
          "this is no number of threads",
          "Give one from 1 to " + MOST_THREADS + ".");
    }
    return threads;
  }

  @Override
  public Integer call() {
    Runner runner = new Runner(catalogues.get(), threads(threads, "--threads"), plots);
    Project project = options.read(options.source(), runner.catalogue());
    options.runs(project);
    Engine.slowAlgebraNotice().ifPresent(notice -> System.err.println("siegert: " + notice));
    return execute(runner, project, options) ? ExitCode.OK : ExitCode.UNSOUND;
  }

  static Progress progressOf(ConfiguredRun run) {
    return activity -> System.err.println(run.name() + ": " + activity);
  }

  /** Shows a result and writes it, and says whether it is sound. */
  boolean deliver(RunResult result, ResultFolder folder) {
    String name = result.name();
    // Printed first, so that the numbers are not lost if the disk is full.
    System.out.println(Report.of(result));
    ResultFiles files = new ResultFiles();
    try {
      if (plots) {
        System.err.println(name + ": drawing");
        PlotFiles.addAll(Figures.of(result), files)
            .ifPresent(problem -> System.err.println("siegert: " + problem));
      }
    } finally {
      // A plot that fails must not cost the numbers.
      write(result, files, folder);
    }
    System.err.println(
        name + ": " + result.result().verdict() + "; results are in " + folder.path());
    return result.result().isSound();
  }

  private static void write(RunResult result, ResultFiles files, ResultFolder folder) {
    try {
      folder.write(result, files);
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "the results could not be written to "
              + folder.path()
              + ": "
              + failure.getMessage()
              + ". Free some space, or name another folder with --out.",
          failure);
    }
  }
}
