package org.siegert.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.siegert.tests.support.Solving;

/** Holds the bundles to the layout in the manual's page on architecture. */
@Tag("text")
class LayoutTest {
  private static final Path BUNDLES = Solving.ROOT.resolve("bundles");

  /** The ways to ask which formulation or ladder is at work. */
  private static final String QUESTIONS =
      "hasGrids|formulation\\(\\)\\.(resolvesWalls|followsWalls|grids)|\\.grids\\(\\w*[sS]cene|(formulation|ladder)\\(\\) instanceof|instanceof \\w*(Ladder|Resonance|LevelZero)";

  private static List<String> linesOf(String bundles, String files) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> all = Files.walk(BUNDLES)) {
      for (Path file :
          all.filter(
                  one ->
                      BUNDLES
                          .relativize(one)
                          .toString()
                          .replace('\\', '/')
                          .matches("org\\.siegert\\.(" + bundles + ")/(" + files + ")"))
              .toList()) {
        lines.addAll(Files.readAllLines(file));
      }
    }
    assertThat(lines).isNotEmpty();
    return lines;
  }

  /** A bundle can import only what another exports. */
  @Test
  void noBundleExportsAnInternalPackage() throws IOException {
    assertThat(linesOf(".*", "META-INF/MANIFEST.MF")).noneMatch(line -> line.contains(".internal"));
  }

  @Test
  void theEngineKnowsNoFile() throws IOException {
    assertThat(linesOf("engine", "META-INF/MANIFEST.MF"))
        .noneMatch(line -> line.matches(".*(siegert\\.(project|output|files)|yaml|jackson).*"));
  }

  @Test
  void onlyATaskKnowsATask() throws IOException {
    assertThat(linesOf("(?!task)[^/]*", "META-INF/MANIFEST.MF"))
        .noneMatch(line -> line.contains("siegert.task"));
  }

  @Test
  void theSearchAndTheFieldsKnowOnlyTheOperatorsInterface() throws IOException {
    assertThat(linesOf("search|fields|task[^/]*", "META-INF/MANIFEST.MF"))
        .noneMatch(line -> line.contains("operator.modal"));
  }

  /**
   * The tasks, the solvers and the engine have a study and its resonances, whichever operator is
   * under them.
   */
  @Test
  void nothingAboveTheStudyAsksHowTheOperatorIsMade() throws IOException {
    assertThat(linesOf("task[^/]*|solver[^/]*|engine", "src/.*\\.java"))
        .filteredOn(
            line ->
                line.matches(
                    ".*("
                        + QUESTIONS
                        + "|FourierGrid|WallModal|GridSearch|FollowedMode|(Grid|Truncation)Ladder).*"))
        .isEmpty();
  }

  /**
   * A formulation picks its ladder, and a ladder its way to a spectrum. Nothing else in between may
   * ask.
   */
  @Test
  void onlyALadderAsksAFormulationWhatItIs() throws IOException {
    assertThat(linesOf("search|fields", "src/.*(?<!Ladder|/Measurement)\\.java"))
        .filteredOn(line -> line.matches(".*(" + QUESTIONS + "|ThreadLocal).*"))
        .isEmpty();
  }

  /** A fit and a design vary the run of a spectrum. */
  @Test
  void aTaskBuildsOnTheModesAlone() throws IOException {
    assertThat(linesOf("task\\.(?!design)[^/]*", "META-INF/MANIFEST.MF"))
        .filteredOn(line -> line.matches("(Require-Bundle:)? org\\.siegert\\.task\\.(?!modes).*"))
        .isEmpty();
    assertThat(linesOf("task\\.design", "META-INF/MANIFEST.MF"))
        .filteredOn(line -> line.matches(" org\\.siegert\\.task\\.(?!modes|spectrum).*"))
        .isEmpty();
  }

  @Test
  void noTaskLooksBehindItsContext() throws IOException {
    assertThat(linesOf(".*", "src/.*\\.java"))
        .noneMatch(line -> line.matches(".*(instanceof RunContext|\\(RunContext\\) ).*"));
  }
}
