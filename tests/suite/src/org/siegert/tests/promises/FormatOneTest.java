package org.siegert.tests.promises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.spi.Progress;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.output.RunResult;
import org.siegert.output.SavedRun;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.project.read.ProjectReader;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.Solving;

/**
 * A project and its results as format 1 wrote them. These files must never be changed or made anew.
 */
class FormatOneTest {
  private static final Path FOLDER = Solving.ROOT.resolve("tests/suite/resources/format-1");

  private static Project project() {
    return ProjectReader.read(FOLDER.resolve("kept.siegert.yaml"), List.of(), Solving.CATALOGUE);
  }

  @ParameterizedTest
  @CsvSource({
    "modes, 1 found",
    "spectrum, points",
    "bics, bound state",
    "map, 2 points",
    "design, goal reached",
    "study, 2 trials"
  })
  void itsResultsOpenWholeAndAreNotStale(String run, String verdict) {
    SavedRun saved =
        new ResultFolder(FOLDER.resolve("results").resolve(run)).read(Solving.CATALOGUE);
    assertThat(saved.named().result().verdict()).contains(verdict);
    assertThat(saved.named().result().isSound()).isTrue();
    assertThat(saved.fingerprint()).isEqualTo(project().input().fingerprint(run));
  }

  @Test
  void itsProjectGivesTheSameModes() {
    ModeResult stored =
        new ResultFolder(FOLDER.resolve("results/modes"))
            .read(Solving.CATALOGUE)
            .named()
            .result()
            .modes()
            .orElseThrow();
    Frequencies.assertSame(
        stored.set(),
        Solving.result(project(), "modes").result().modes().orElseThrow().set(),
        1e-10);
    assertThat(stored.sensitivities()).hasSize(1);
    assertThat(stored.ancestors()).isNotEmpty();
    assertThat(stored.set().basis().orElseThrow().composition()).isPresent();
    assertThat(
            new ResultFolder(FOLDER.resolve("results/spectrum"))
                .read(Solving.CATALOGUE)
                .named()
                .result()
                .fields()
                .maps())
        .hasSize(1);
  }

  @Test
  void resultsOfALaterFormatAreRefusedAndLeftAlone(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("run.json"), "{\"format\": 2}");
    ResultFolder later = new ResultFolder(folder);
    RunResult result = Solving.result(project(), "modes");
    assertThatThrownBy(() -> later.read(Solving.CATALOGUE)).hasMessageContaining("format 2");
    assertThatThrownBy(later::prepare).hasMessageContaining("format 2");
    assertThatThrownBy(() -> later.write(result, new ResultFiles()))
        .hasMessageContaining("format 2");
    assertThat(folder.toFile().list()).containsExactly("run.json");
    assertThat(folder.resolve("run.json")).hasContent("{\"format\": 2}");
  }

  @ParameterizedTest
  @CsvSource({"bics, 3", "map, 2"})
  void itsSweepsPointsAreMergedAndTheirVersionRecorded(String run, int points, @TempDir Path folder)
      throws IOException {
    Path stored = FOLDER.resolve("results").resolve(run);
    try (Stream<Path> files = Files.walk(stored.resolve("points"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(stored.relativize(file)));
      }
    }
    Project project = project();
    ConfiguredRun sweep = project.select(List.of(run)).get(0);
    RunResult merged = Solving.RUNNER.merge(project, sweep, folder, Progress.SILENT);
    SweepResult before =
        (SweepResult) new ResultFolder(stored).read(Solving.CATALOGUE).named().result();
    assertThat(merged.result().isSound()).isTrue();
    assertThat(((SweepResult) merged.result()).bands()).isEqualTo(before.bands());
    // That release kept the orders in the points' folders alone.
    assertThat(((SweepResult) merged.result()).spectra())
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("point.orders")
        .isEqualTo(before.spectra());
    new ResultFolder(folder).write(merged, new ResultFiles());
    assertThat(Files.readString(folder.resolve("run.json")))
        .contains("\"0.1.0.202612250956\" : " + points);
    assertThat(
            Solving.RUNNER
                .execute(project, sweep, folder, Progress.SILENT)
                .points()
                .orElseThrow()
                .versions())
        .isEqualTo(merged.points().orElseThrow().versions());
  }
}
