package org.siegert.tests.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.siegert.core.input.InputException;
import org.siegert.core.model.SweepResult;
import org.siegert.core.spi.Progress;
import org.siegert.files.AtomicFiles;
import org.siegert.output.PointFolder;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.tests.support.Solving;

/** Sweeps that share a folder delete only the points that nobody needs. */
class PointKeepingTest {
  private record Sweep(Project project, Path folder) {
    ConfiguredRun run() {
      return project.select(List.of()).get(0);
    }

    PointFolder points() {
      return Solving.RUNNER.pointsOf(project, run(), folder);
    }

    boolean execute() {
      return Solving.RUNNER.execute(project, run(), folder, Progress.SILENT).result().isSound();
    }

    void solveShard(int only) {
      Solving.RUNNER.solvePoints(project, run(), folder, point -> point == only, Progress.SILENT);
    }

    boolean merge() {
      return Solving.RUNNER.merge(project, run(), folder, Progress.SILENT).result().isSound();
    }
  }

  @TempDir private Path folder;

  private Sweep sweepAt(String thickness) {
    return new Sweep(
        Solving.project(
            Solving.text(
                "period: 0.1, layers: [{eps: 6, thickness: " + thickness + "}]",
                "polarization: TE, harmonics: 0, window: {omega: [2, 3.8], max_decay: 0.01}, sweep: {k: [5, 5.1]}")),
        folder);
  }

  @Test
  void aFinishedSweepDeletesThePointsOfTheOneBefore() {
    assertThat(sweepAt("0.3").execute()).isTrue();
    assertThat(sweepAt("0.4").execute()).isTrue();
    assertThat(sweepAt("0.3").points().has(0)).isFalse();
    assertThat(sweepAt("0.4").points().has(0)).isTrue();
  }

  @Test
  void shardsThatWaitForTheirMergeOutliveAnotherSweep() {
    Sweep shared = sweepAt("0.3");
    shared.solveShard(0);
    assertThat(sweepAt("0.4").execute()).isTrue();
    shared.solveShard(1);
    assertThat(sweepAt("0.5").execute()).isTrue();
    assertThat(shared.merge()).isTrue();
  }

  @Test
  void aFinishedSweepThatIsTakenUpAgainIsKeptAgain() {
    Sweep again = sweepAt("0.3");
    assertThat(again.execute()).isTrue();
    again.solveShard(0);
    assertThat(sweepAt("0.4").execute()).isTrue();
    assertThat(again.merge()).isTrue();
  }

  @Test
  void pointsInUseOutliveAnotherSweep() {
    Sweep first = sweepAt("0.3");
    assertThat(first.execute()).isTrue();
    assertThat(first.points().guard(() -> sweepAt("0.4").execute() && first.merge())).isTrue();
  }

  @Test
  void aMergeWithNoPointsLeavesAFinishedResult() throws IOException {
    Sweep finished = sweepAt("0.3");
    new ResultFolder(folder)
        .write(
            Solving.RUNNER.execute(finished.project(), finished.run(), folder, Progress.SILENT),
            new ResultFiles());
    assertThatThrownBy(sweepAt("0.4")::merge)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("none of the 2 points");
    AtomicFiles.deleteTree(folder.resolve("points"));
    finished.solveShard(0);
    assertThatThrownBy(finished::merge).hasMessageContaining("only 1 of the 2 points");
  }

  @Test
  void onlyThePointsThatWereExpandedHaveABasisSize() {
    SweepResult result =
        Solving.sweep(
            Solving.project(
                Solving.text(
                    "period: 1, layers: [{thickness: 1.2, eps: 1, shapes: [{type: bar, width: 0.5, eps: 4}]}]",
                    "polarization: TE, harmonics: 1, window: {omega: [3, 4], min_q: 10}, sweep: {k: {from: 0.1, to: 1, points: 40}}")),
            "r",
            folder);
    assertThat(result.isSound()).isTrue();
    assertThat(result.outcomes().filter(outcome -> outcome.basisSize() > 0)).hasSize(5);
    assertThat(result.notes()).anyMatch(note -> note.contains("needed no expansion"));
  }
}
