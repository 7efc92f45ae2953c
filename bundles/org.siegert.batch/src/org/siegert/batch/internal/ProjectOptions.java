package org.siegert.batch.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.siegert.core.internal.Catalogue;
import org.siegert.project.internal.Project;
import org.siegert.project.internal.read.ProjectReader;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The project file and its --set options, which several commands take. */
final class ProjectOptions {
  @Parameters(index = "0", paramLabel = "FILE", description = "The project, NAME.siegert.yaml.")
  private Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description =
          "Change a parameter, or a key such as runs.te.harmonics. The value null removes a key.")
  private List<String> settings = new ArrayList<>();

  List<String> settings() {
    return settings;
  }

  Project read(Catalogue catalogue) {
    Project project = ProjectReader.read(file, settings, catalogue);
    project.warnings().forEach(System.err::println);
    return project;
  }
}
