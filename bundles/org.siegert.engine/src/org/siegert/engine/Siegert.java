package org.siegert.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.extensions.ClassPathExtensions;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.Run;
import org.siegert.engine.run.Engine;
import org.siegert.engine.run.KeyCheck;
import org.siegert.engine.run.ProjectFormat;

/**
 * Executes runs from a Java program, with no OSGi and no result files. Tasks, shapes, bases and
 * solvers are those on the class path. An instance may be used by several threads.
 */
public final class Siegert {
  private final Engine engine =
      new Engine(
          ClassPathExtensions.catalogue(Siegert.class.getClassLoader()),
          Runtime.getRuntime().availableProcessors(),
          false);

  /** Finds the extensions. Each run will use every core. */
  public Siegert() {}

  /**
   * Executes a run that was built from objects. Ask the result whether it {@link Result#isSound is
   * sound}.
   *
   * @throws org.siegert.core.spi.RefusalException if the input is wrong, with the key, the cause
   *     and the cure
   */
  public Result run(Run run) {
    Catalogue catalogue = engine.catalogue();
    KeyCheck.require(
        Catalogue.keysOf(catalogue.taskOf(run).get(), () -> catalogue.solverOf(run)),
        run.arguments());
    engine.check(run);
    return engine.execute(run, Progress.SILENT);
  }

  /**
   * Executes one run of a project file, and writes no results. Ask the result whether it {@link
   * Result#isSound is sound}.
   *
   * @param file the project
   * @param run the run's name
   * @param settings each NAME=VALUE, as the command's --set takes it
   * @throws IllegalArgumentException if the input is wrong, with the file, the line, the cause and
   *     the cure
   */
  public Result run(Path file, String run, String... settings) {
    return format().execute(engine, file, Optional.empty(), run, List.of(settings));
  }

  /**
   * The same for the text of a project. The files that it names are relative to the working
   * directory.
   *
   * @throws IllegalArgumentException if the input is wrong
   */
  public Result run(String project, String run, String... settings) {
    return format()
        .execute(engine, Path.of("project"), Optional.of(project), run, List.of(settings));
  }

  private static ProjectFormat format() {
    return ServiceLoader.load(ProjectFormat.class, Siegert.class.getClassLoader())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "to read a project, org.siegert.project must be on the class path"));
  }
}
