package org.siegert.batch.internal;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.siegert.core.extensions.Catalogue;
import org.siegert.project.read.ProjectSchema;
import picocli.CommandLine.Command;

/** The command {@code schema}. */
@Command(
    name = "schema",
    description =
        "Print a JSON Schema of project files, with the installed extensions, for editors.")
record SchemaCommand(Supplier<Catalogue> catalogues) implements Callable<Integer> {

  @Override
  public Integer call() throws IOException {
    System.out.println(ProjectSchema.of(catalogues.get()));
    return ExitCode.OK;
  }
}
