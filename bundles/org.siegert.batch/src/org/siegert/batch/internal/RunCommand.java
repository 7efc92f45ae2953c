package org.siegert.batch.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.siegert.core.internal.Catalogue;
import org.siegert.engine.internal.Engine;
import org.siegert.plots.internal.draw.PlotFiles;
import org.siegert.plots.internal.figures.Figures;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.Place;
import org.siegert.project.internal.Project;
import org.siegert.project.internal.Run;
import org.siegert.project.internal.results.ResultFiles;
import org.siegert.project.internal.results.ResultFolder;
import org.siegert.project.internal.results.RunResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code run}. */
@Command(name = "run", description = "Execute a project's runs and write their results.")
final class RunCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

  private final Supplier<Catalogue> catalogues;

  @Mixin private ProjectOptions source = new ProjectOptions();

  @Parameters(
      index = "1..*",
      paramLabel = "RUN",
      description = "The runs to execute; all if none is named.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where results go; NAME.results beside the project if left out.")
  private Optional<Path> out = Optional.empty();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads to use; one for each core if left out.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--plots", description = "Also draw each result, as PNG, SVG and CSV.")
  private boolean plots;

  RunCommand(Supplier<Catalogue> catalogues) {
    this.catalogues = catalogues;
  }

  @Override
  public Integer call() throws InterruptedException {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException(
          new Place("--threads " + threads, 0),
          "this is no number of threads",
          "Give one from 1 to " + MOST_THREADS + ".");
    }
    // The native library takes as long to load as the project does to read, so both go on at once.
    Thread loader = new Thread(Engine::slowAlgebraNotice, "siegert-load");
    loader.start();
    try {
      return executeAll();
    } finally {
      // It must not outlive the framework that loads its classes.
      loader.join();
    }
  }

  private int executeAll() {
    Engine engine = new Engine(catalogues.get(), threads, plots);
    Project project = source.read(engine.catalogue());
    List<Run.Ready> runs = project.select(names);
    if (runs.isEmpty()) {
      throw new InputException(
          new Place(project.file().toString(), 1),
          "the project has no runs",
          "Add one under 'runs:', with 'task: modes' and a window.");
    }
    Engine.slowAlgebraNotice().ifPresent(notice -> System.err.println("siegert: " + notice));
    boolean sound = true;
    for (Run.Ready run : runs) {
      sound &= execute(engine, project, run);
    }
    return sound ? ExitCode.OK : ExitCode.UNSOUND;
  }

  private boolean execute(Engine engine, Project project, Run.Ready run) {
    ResultFolder folder =
        new ResultFolder(out.orElse(project.defaultResults()).resolve(run.name())).prepare();
    RunResult result =
        engine.execute(project, run, activity -> System.err.println(run.name() + ": " + activity));
    // Printed first, so that the numbers are not lost if the disk is full.
    System.out.println(Report.of(result));
    ResultFiles files = new ResultFiles();
    if (plots) {
      System.err.println(run.name() + ": drawing");
      PlotFiles.addAll(Figures.of(run.problem(), result.asSaved().named()), files)
          .ifPresent(problem -> System.err.println("siegert: " + problem));
    }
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
    System.err.println(
        run.name() + ": " + result.result().verdict() + "; results are in " + folder.path());
    return result.result().isSound();
  }
}
