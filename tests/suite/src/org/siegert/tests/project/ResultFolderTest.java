package org.siegert.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Composition;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Origin;
import org.siegert.core.spi.Progress;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.output.RunResult;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import org.siegert.tests.support.Reference;
import org.siegert.tests.support.Solving;

/** What is written reads back whole, and what is spoilt is not believed. */
class ResultFolderTest {
  private static final Project PAPER = Reference.of("paper:te").project();
  private static final RunResult RESULT =
      new Runner(Solving.CATALOGUE, 2, true)
          .execute(PAPER, PAPER.select(List.of("te")).get(0), Path.of("unused"), Progress.SILENT);

  @TempDir private Path path;

  private ResultFolder written(ResultFiles files) throws IOException {
    ResultFolder folder = new ResultFolder(path);
    folder.write(RESULT, files);
    return folder;
  }

  @Test
  void aResultReadsBackExactly() throws IOException {
    assertThat(written(new ResultFiles()).read(Solving.CATALOGUE)).isEqualTo(RESULT.asSaved());
  }

  @Test
  void aTableThatWasChangedIsRefused() throws IOException {
    ResultFolder folder = written(new ResultFiles());
    Files.writeString(path.resolve("modes.csv"), "1,2\n", StandardOpenOption.APPEND);
    assertThatThrownBy(() -> folder.read(Solving.CATALOGUE))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("modes.csv has been changed");
  }

  @Test
  void aTableWhoseLineEndsWereChangedStillOpens() throws IOException {
    ResultFolder folder = written(new ResultFiles());
    Path table = path.resolve("modes.csv");
    Files.writeString(table, Files.readString(table).replace("\n", "\r\n"));
    assertThat(folder.read(Solving.CATALOGUE)).isEqualTo(RESULT.asSaved());
  }

  @Test
  void theOldResultsPlotsGoAndTheUsersFilesStay() throws IOException {
    ResultFiles plots = new ResultFiles();
    plots.add("plots/plane.svg", "old");
    written(plots);
    Files.writeString(path.resolve("notes.txt"), "mine");
    written(new ResultFiles());
    assertThat(path.resolve("plots/plane.svg")).doesNotExist();
    assertThat(path.resolve("notes.txt")).exists();
  }

  @Test
  void onlyAChangeThatMattersMakesAResultStale() {
    Function<String, String> fingerprint =
        setting -> Solving.project(BadInputTest.GOOD, setting).input().fingerprint("te");
    assertThat(fingerprint.apply("fill=0.50"))
        .isEqualTo(fingerprint.apply("structure.layers.0.shapes.0.width=1/2"))
        .isNotEqualTo(fingerprint.apply("fill=0.51"))
        .isNotEqualTo(fingerprint.apply("runs.te.k=1e-9"))
        .isNotEqualTo(fingerprint.apply("materials.glass.n=1.6"));
  }

  /**
   * The paper's finding: the pair shares one guided state, and only the radiating one has the
   * zeroth order.
   */
  @Test
  void aBoundStateHoldsNothingOfTheOpenOrder() {
    ModeSet set = RESULT.result().modes().orElseThrow().set();
    Composition composition = set.basis().orElseThrow().composition().orElseThrow();
    for (int mode : new int[] {3, 4}) {
      List<Composition.Share> shares = composition.shares().get(mode);
      Composition.Share main =
          Collections.max(shares, Comparator.comparingDouble(Composition.Share::weight));
      assertThat(main.weight()).isBetween(0.95, 1.0);
      assertThat(composition.states().get(main.state()).origin()).isEqualTo(Origin.GUIDED);
      assertThat(
              shares.stream()
                  .anyMatch(share -> composition.states().get(share.state()).momentum() == 0))
          .isEqualTo(set.modes().get(mode).kind() != ModeKind.BIC);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "task: modes, fields: true, sensitivities: fill, window: {omega: [2, 4], max_decay: 0.2}",
        "task: spectrum, omega: [2, 3, 7], fields: [3], modes: {min_q: 10}, rebuild: true"
      })
  void soDoesAllThatCanComeWithIt(String run) throws IOException {
    RunResult result =
        Solving.result(
            Solving.project(
                BadInputTest.GOOD, "runs.te={harmonics: 2, polarization: TE, " + run + "}"),
            "te");
    ResultFolder folder = new ResultFolder(path);
    folder.write(result, new ResultFiles());
    assertThat(result.result().fields().maps()).isNotEmpty();
    assertThat(folder.read(Solving.CATALOGUE)).isEqualTo(result.asSaved());
  }
}
