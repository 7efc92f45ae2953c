package org.siegert.tests.support;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.extensions.ClassPathExtensions;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Result;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Progress;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.output.RunResult;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import org.siegert.project.read.ProjectReader;

/** Reads and solves projects as the command does, with the bundles as plain jars. */
public final class Solving {
  public static final Catalogue CATALOGUE =
      ClassPathExtensions.catalogue(Solving.class.getClassLoader());
  public static final Runner RUNNER = new Runner(CATALOGUE, 2, false);

  /** The repository's root. */
  public static final Path ROOT = Path.of(System.getProperty("siegert.root"));

  private Solving() {}

  public static Project project(String text, String... settings) {
    return ProjectReader.parse(text, Path.of("test.siegert.yaml"), List.of(settings), CATALOGUE);
  }

  public static RunResult result(Project project, String run) {
    return RUNNER.execute(
        project, project.select(List.of(run)).get(0), Path.of("unused"), Progress.SILENT);
  }

  /** Executes a sweep, whose points go into a folder. */
  public static SweepResult sweep(Project project, String run, Path folder) {
    return (SweepResult)
        RUNNER
            .execute(project, project.select(List.of(run)).get(0), folder, Progress.SILENT)
            .result();
  }

  /** The text of a project whose one run, r, has the given keys. */
  public static String text(String structure, String run) {
    return "format: 1\nstructure: {" + structure + "}\nruns: {r: {task: modes, " + run + "}}\n";
  }

  /** Solves a structure and a run, each given as the inside of a YAML flow mapping. */
  public static ModeSet modes(String structure, String run) {
    return result(project(text(structure, run)), "r").result().modes().orElseThrow().set();
  }

  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Solves a structure and a spectrum, each given as the inside of a YAML flow mapping. */
  public static SpectrumResult spectrum(String structure, String run) {
    return (SpectrumResult)
        result(project(text(structure, run).replace("task: modes", "task: spectrum")), "r")
            .result();
  }

  /**
   * The same as {@link #modes}, with all that comes with them, after a preamble such as parameters.
   */
  public static ModeResult detailed(String preamble, String structure, String run) {
    return (ModeResult) result(project(text(structure, run) + preamble), "r").result();
  }

  /** That of a project's first run. */
  public static ModeProblem problem(Project project) {
    return project.select(List.of()).get(0).problem().orElseThrow();
  }

  /** Reads a result's folder. */
  public static Result saved(Path folder) {
    return new ResultFolder(folder).read(CATALOGUE).named().result();
  }

  /** Reads a project as if it stood in a folder, beside the files that it names. */
  public static Project projectIn(Path folder, String text, String... settings) {
    return ProjectReader.parse(
        text, folder.resolve("test.siegert.yaml"), List.of(settings), CATALOGUE);
  }

  /** Executes a run whose result is tables, and writes that into a folder beside the project. */
  public static TableResult tables(Project project, String run) throws IOException {
    Path folder = project.file().resolveSibling(run);
    RunResult result =
        RUNNER.execute(project, project.select(List.of(run)).get(0), folder, Progress.SILENT);
    new ResultFolder(folder).write(result, new ResultFiles());
    return (TableResult) saved(folder);
  }
}
