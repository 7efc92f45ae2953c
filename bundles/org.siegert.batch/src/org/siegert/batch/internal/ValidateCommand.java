package org.siegert.batch.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.siegert.core.extensions.Catalogue;
import org.siegert.engine.run.Engine;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The command {@code validate}. */
@Command(name = "validate", description = "Check a project and all its runs, without solving.")
final class ValidateCommand implements Callable<Integer> {
  private final Supplier<Catalogue> catalogues;

  @Mixin private ProjectOptions source = new ProjectOptions();

  ValidateCommand(Supplier<Catalogue> catalogues) {
    this.catalogues = catalogues;
  }

  @Override
  public Integer call() {
    Runner runner = new Runner(catalogues.get(), 1, false);
    Project project =
        ProjectOptions.read(source.source(Optional.empty()), List.of(), runner.catalogue());
    List<ConfiguredRun> runs = project.select(List.of());
    List<String> sizes = new ArrayList<>();
    for (ConfiguredRun run : runs) {
      runner
          .check(run)
          .map(Engine::inWords)
          .ifPresent(size -> sizes.add("  " + run.name() + " begins with " + size));
    }
    String names = runs.isEmpty() ? "none" : String.join(", ", project.names());
    System.out.println(project.file() + " is valid. Runs: " + names + ".");
    sizes.forEach(System.out::println);
    return ExitCode.OK;
  }
}
