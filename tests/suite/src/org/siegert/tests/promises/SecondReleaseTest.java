package org.siegert.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.output.ResultFolder;
import org.siegert.output.SavedRun;
import org.siegert.project.Project;
import org.siegert.project.read.ProjectReader;
import org.siegert.tests.support.Command;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.Solving;

/**
 * The folder release-2 has projects, results and plug-ins as the second release made them. None of
 * it is ever made anew.
 */
class SecondReleaseTest {
  private static final Path RELEASED = Solving.ROOT.resolve("tests/suite/resources/release-2");

  @TempDir private Path folder;

  private static TableResult stored(String run) {
    return (TableResult) Solving.saved(RELEASED.resolve("results").resolve(run));
  }

  private static Project project() {
    return ProjectReader.read(RELEASED.resolve("kept.siegert.yaml"), List.of(), Solving.CATALOGUE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "design", "threshold", "emission", "layout"})
  void itsResultsOpenWholeAndAreNotStale(String run) {
    SavedRun saved =
        new ResultFolder(RELEASED.resolve("results").resolve(run)).read(Solving.CATALOGUE);
    assertThat(saved.named().result().isSound()).isTrue();
    assertThat(saved.fingerprint()).isEqualTo(project().input().fingerprint(run));
  }

  @ParameterizedTest
  @CsvSource({"tolerances, wavelength", "threshold, gain", "emission, purcell"})
  void itsProjectGivesTheSameNumbers(String run, String column) {
    Table now = ((TableResult) Solving.result(project(), run).result()).tables().get(0);
    assertThat(now.number(column, 0))
        .isCloseTo(stored(run).tables().get(0).number(column, 0), withinPercentage(1e-6));
  }

  /** Its spreads lack the second order, so the workbench asks for the run again. */
  @Test
  void itsTolerancesOpenWholeAndAreStale() {
    SavedRun saved =
        new ResultFolder(RELEASED.resolve("results/tolerances")).read(Solving.CATALOGUE);
    assertThat(stored("tolerances").tables()).extracting(Table::size).containsExactly(2, 2);
    assertThat(saved.fingerprint()).isNotEqualTo(project().input().fingerprint("tolerances"));
  }

  @Tag("product")
  @Test
  void itsPluginsLoadAndGiveTheSameModes() throws Exception {
    Command run =
        Command.run(
                "batch",
                folder,
                Map.of("SIEGERT_PLUGINS", RELEASED.resolve("jars").toString()),
                "run",
                RELEASED.resolve("plugins.siegert.yaml").toString(),
                "--out",
                "out")
            .assertSucceeded();
    assertThat(run.err()).doesNotContain("left out");
    Frequencies.assertSame(
        Solving.saved(RELEASED.resolve("results/rings")).modes().orElseThrow().set(),
        Solving.saved(folder.resolve("out/rings")).modes().orElseThrow().set(),
        1e-10);
    assertThat(folder.resolve("out/speeds/run.json")).content().contains("org.example.velocity");
  }
}
