package org.siegert.tests.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A finished process of a built product.
 *
 * @param exit its exit code
 * @param out what it wrote to standard output
 * @param err what it wrote to standard error
 */
public record Command(int exit, String out, String err) {
  /** Only there to end a hang. */
  private static final int MOST_MINUTES = 4;

  /** Runs the headless product in a folder. */
  public static Command batch(Path folder, String... arguments)
      throws IOException, InterruptedException {
    return run("batch", folder, Map.of(), arguments);
  }

  /** Runs a product in a folder, with more environment variables. */
  public static Command run(
      String product, Path folder, Map<String, String> environment, String... arguments)
      throws IOException, InterruptedException {
    List<String> line = new ArrayList<>(List.of(launcher(product).toString()));
    line.addAll(List.of(arguments));
    return of(folder, environment, line.toArray(String[]::new));
  }

  /** Runs a line of the shell in a folder. */
  public static Command shell(Path folder, String script) throws IOException, InterruptedException {
    return of(folder, Map.of(), "sh", "-c", script);
  }

  public Command assertSucceeded() {
    assertThat(exit).as(out + err).isZero();
    return this;
  }

  /** Runs any program. */
  public static Command of(Path folder, Map<String, String> environment, String... words)
      throws IOException, InterruptedException {
    List<String> line = List.of(words);
    Path out = Files.createTempFile("siegert", ".out");
    Path err = Files.createTempFile("siegert", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(line)
            .directory(folder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().remove("DISPLAY");
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      boolean ended = process.waitFor(MOST_MINUTES, TimeUnit.MINUTES);
      assertThat(ended).as("%s ended: %s", line, Files.readString(err)).isTrue();
      return new Command(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** The script that starts a product. */
  public static Path launcher(String product) throws IOException {
    try (Stream<Path> files =
        Files.walk(
            Path.of(System.getProperty("siegert.products"), product),
            java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(file -> file.endsWith("bin/siegert")).findFirst().orElseThrow();
    }
  }
}
