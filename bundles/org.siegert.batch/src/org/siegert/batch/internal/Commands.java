package org.siegert.batch.internal;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.input.InputException;
import org.siegert.core.support.Stopwatch;
import org.siegert.core.support.Words;
import org.siegert.engine.run.Engine;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The command line: parses it, runs a command, and turns each failure into one message and an exit
 * code.
 */
@Command(
    name = "siegert",
    description =
        "Finds every resonance of a grating or a photonic-crystal slab in a window, and counts them.",
    synopsisSubcommandLabel = "COMMAND",
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:every run is complete and within tolerance",
      "2:the input is wrong or past a limit",
      "3:results were written, but some are incomplete or not converged",
      "1:anything else"
    })
final class Commands {
  static final String OUT_OF_MEMORY =
      "out of memory. Lower the harmonics, the basis or the threads, or give Java more with -Xmx in SIEGERT_JAVA_OPTIONS.";

  private static final List<String> NAMES =
      List.of(
          "run", "submit", "merge", "validate", "list", "schema", "conform", "serve", "workbench");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  private boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  private boolean version;

  private Commands() {}

  static int execute(Supplier<Catalogue> catalogue, String[] arguments) {
    String algebra = Objects.requireNonNullElse(System.getenv("SIEGERT_ALGEBRA"), "");
    if (!algebra.matches("(?i)|java|openblas")) {
      System.err.println(
          "siegert: SIEGERT_ALGEBRA is '"
              + algebra
              + "'. Make it java or openblas, or leave it unset.");
      return ExitCode.WRONG_INPUT;
    }
    String asked = arguments.length == 0 ? "" : arguments[0];
    // The native library takes as long to load as the command and the project do to read.
    Thread loader = new Thread(Engine::slowAlgebraNotice, "siegert-load");
    if (asked.equals("run") || asked.equals("serve")) {
      loader.start();
    }
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
    CommandLine line = new CommandLine(new Commands());
    // Only a help text needs them all, and each takes milliseconds to describe.
    NAMES.stream()
        .filter(name -> name.equals(asked) || !NAMES.contains(asked))
        .forEach(name -> line.addSubcommand(command(name, catalogue)));
    line.setExpandAtFiles(false)
        .setAllowOptionsAsOptionParameters(asked.equals("submit"))
        .setParameterExceptionHandler((wrong, given) -> misused(wrong))
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> failed(failure, command.getErr()));
    line.getCommandSpec()
        .versionProvider(() -> new String[] {"siegert " + catalogue.get().version()});
    try {
      return line.execute(arguments);
    } finally {
      line.getOut().flush();
      line.getErr().flush();
      join(loader);
      if (Stopwatch.ON) {
        System.err.println("timings: " + Stopwatch.report());
      }
    }
  }

  private static int misused(CommandLine.ParameterException wrong) {
    CommandLine command = wrong.getCommandLine();
    String cure =
        command.getParent() == null
            ? "The commands are " + String.join(", ", NAMES) + "; see"
            : "See";
    command
        .getErr()
        .println(
            Words.format(
                "siegert: %s. %s '%s --help'.",
                wrong.getMessage(), cure, command.getCommandSpec().qualifiedName()));
    return ExitCode.WRONG_INPUT;
  }

  /** Says what has gone wrong, and returns the exit code for it. */
  static int failed(Throwable failure, PrintWriter err) {
    if (failure instanceof InputException) {
      err.println(failure.getMessage());
      return ExitCode.WRONG_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      err.println("siegert: " + OUT_OF_MEMORY);
    } else if (failure instanceof UncheckedIOException) {
      err.println("siegert: " + failure.getMessage());
    } else {
      err.println("siegert: the command failed, which is a fault of the product or of a plug-in:");
      failure.printStackTrace(err);
    }
    return ExitCode.FAILURE;
  }

  private static Callable<Integer> command(String name, Supplier<Catalogue> catalogue) {
    return switch (name) {
      case "run" -> new RunCommand(catalogue);
      case "submit" -> new SubmitCommand(catalogue);
      case "merge" -> new MergeCommand(catalogue);
      case "validate" -> new ValidateCommand(catalogue);
      case "schema" -> new SchemaCommand(catalogue);
      case "conform" -> new ConformCommand(catalogue);
      case "serve" -> new ServeCommand(catalogue);
      case "list" -> new ListCommand(catalogue);
      default -> new WorkbenchCommand();
    };
  }

  /** The loader must not outlive the framework that loads its classes. */
  private static void join(Thread loader) {
    try {
      loader.join();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
