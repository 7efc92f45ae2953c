package org.siegert.tests.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.tests.support.Command;
import org.siegert.tests.support.Solving;

@Tag("product")
class ExamplesTest {
  /**
   * What makes the slower examples short enough for every build: some of their runs, or fewer
   * points.
   */
  private static final Map<String, List<String>> SHORTER =
      Map.of(
          "bands",
          List.of("bound-states"),
          "emitter",
          List.of("array"),
          "hexagonal-membrane",
          List.of("gamma"),
          "lattice-resonance",
          List.of("resonance"),
          "slow-light",
          List.of("--set=runs.band.sweep.k.points=3"));

  /** These have no short run. */
  private static final List<String> CAVITIES =
      List.of("l3-cavity", "nanobeam", "nanobeam-on-oxide");

  /** It takes minutes, and the benchmark runs it. */
  private static final String LONG = "l3-design.siegert.yaml";

  @ParameterizedTest
  @ValueSource(strings = {"l3-cavity", "l3-design", "nanobeam", "nanobeam-on-oxide"})
  void theLongOnesAreValid(String name, @TempDir Path folder) throws Exception {
    Command.batch(
            folder,
            "validate",
            Solving.ROOT.resolve("examples").resolve(name + ".siegert.yaml").toString())
        .assertSucceeded();
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Solving.ROOT.resolve("examples"))) {
      return files
          .filter(file -> file.toString().endsWith(".siegert.yaml") && !file.endsWith(LONG))
          .sorted()
          .toList();
    }
  }

  private static String nameOf(Path example) {
    return example.getFileName().toString().replace(".siegert.yaml", "");
  }

  static List<Path> shortened() throws IOException {
    return examples().stream()
        .filter(
            example -> SHORTER.containsKey(nameOf(example)) || CAVITIES.contains(nameOf(example)))
        .toList();
  }

  static List<Path> quick() throws IOException {
    return examples().stream().filter(example -> !CAVITIES.contains(nameOf(example))).toList();
  }

  @ParameterizedTest
  @MethodSource("quick")
  void everyRunIsCompleteAndFindsSomething(Path example, @TempDir Path folder) throws Exception {
    assertSound(example, SHORTER.getOrDefault(nameOf(example), List.of()), folder);
  }

  @Tag("long")
  @ParameterizedTest
  @MethodSource("shortened")
  void soAreTheSlowOnesInFull(Path example, @TempDir Path folder) throws Exception {
    assertSound(example, List.of(), folder);
  }

  private static void assertSound(Path example, List<String> more, Path folder) throws Exception {
    List<String> arguments = new ArrayList<>(List.of("run", example.toString(), "--out=results"));
    arguments.addAll(more);

    Command run = Command.batch(folder, arguments.toArray(String[]::new));
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    assertThat(run.out())
        .containsAnyOf("counted, complete", "goal reached", "converged")
        .doesNotContain(": 0 found");
  }
}
