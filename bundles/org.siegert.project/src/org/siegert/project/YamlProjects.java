package org.siegert.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Progress;
import org.siegert.engine.run.Engine;
import org.siegert.engine.run.ProjectFormat;
import org.siegert.project.read.ProjectReader;
import org.siegert.project.read.ProjectSource;

/** Reads project files for the engine's Java callers. */
public final class YamlProjects implements ProjectFormat {
  @Override
  public Result execute(
      Engine engine, Path file, Optional<String> text, String name, List<String> settings) {
    try {
      ProjectSource source =
          text.map(given -> new ProjectSource(file, given, settings, Map.of()))
              .orElseGet(() -> ProjectSource.of(file, settings));
      ConfiguredRun run =
          ProjectReader.read(source, engine.catalogue()).select(List.of(name)).get(0);
      return Runner.blaming(
          run,
          () -> {
            run.sweep().ifPresent(any -> engine.check(run.run()));
            return engine.execute(run.run(), Progress.SILENT);
          });
    } catch (InputException wrong) {
      throw new IllegalArgumentException(wrong.getMessage(), wrong);
    }
  }
}
