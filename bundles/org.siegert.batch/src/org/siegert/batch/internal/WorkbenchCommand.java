package org.siegert.batch.internal;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * The command {@code workbench}, which the launcher takes over wherever a workbench is installed.
 */
@Command(name = "workbench", description = "Open the desktop workbench.")
final class WorkbenchCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", arity = "0..1", description = "The project to open.")
  private String file = "";

  @Override
  public Integer call() {
    System.err.println(
        "siegert: this is the headless product. Use the workbench product"
            + (file.isEmpty() ? "." : " to open " + file + "."));
    return ExitCode.FAILURE;
  }
}
