package org.siegert.tests.studies;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.siegert.core.model.SweepResult;
import org.siegert.core.spi.Progress;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.output.RunResult;
import org.siegert.project.Project;
import org.siegert.tests.support.Solving;

class BoundStatesTest {
  private static final String GRATING =
      """
      format: 1
      parameters: {h: 1.2}
      structure: {period: 1, layers: [{thickness: h, eps: 1, shapes: [{type: bar, width: 0.5, eps: 4}]}]}
      runs:
        r: {task: bics, polarization: TE, harmonics: 3, window: {omega: [3.4, 4.2], min_q: 30}, sweep: {h: [0.95, 1.1, 1.2], k: {from: 0, to: 1.6, points: 9}}}
      """;

  @TempDir Path folder;

  private List<SweepResult.BoundState> states(String text, String... settings) throws IOException {
    Project project = Solving.projectIn(folder, text, settings);
    Path place = folder.resolve("r");
    RunResult result =
        Solving.RUNNER.execute(
            project, project.select(List.of("r")).get(0), place, Progress.SILENT);
    new ResultFolder(place).write(result, new ResultFiles());
    SweepResult saved = (SweepResult) Solving.saved(place);
    assertThat(saved.isSound()).as(saved.verdict() + saved.notes()).isTrue();
    assertThat(saved.boundStates().orElseThrow())
        .extracting(SweepResult.BoundState::trail)
        .isEqualTo(
            ((SweepResult) result.result())
                .boundStates().orElseThrow().stream().map(SweepResult.BoundState::trail).toList());
    return saved.boundStates().orElseThrow();
  }

  /** Where three states have merged, Q falls as the sixth power of k and not as the second. */
  @Test
  void statesMergeWhereQsPowerChanges() throws IOException {
    List<SweepResult.BoundState> states = states(GRATING);
    SweepResult.BoundState meeting = states.get(states.size() - 1);
    assertThat(meeting.trail().merges()).isTrue();
    assertThat(meeting.value()).isZero();
    assertThat(states)
        .filteredOn(state -> !state.bySymmetry())
        .hasSize(3)
        .allMatch(state -> state.trail().track() == meeting.trail().track());
    double[] decays =
        DoubleStream.of(0.04, 0.08)
            .map(
                k ->
                    Solving.modes(
                            "period: 1, layers: [{thickness: "
                                + meeting.trail().values().get(0)
                                + ", eps: 1, shapes: [{type: bar, width: 0.5, eps: 4}]}]",
                            "polarization: TE, harmonics: 3, window: {omega: [3.9, 4.1], min_q: 1e4}, k: "
                                + k)
                        .modes()
                        .get(0)
                        .omega()
                        .im())
            .toArray();
    assertThat(Math.log(decays[1] / decays[0]) / Math.log(2)).isBetween(5.0, 6.2);
  }

  @Test
  @Tag("large")
  void thePlaneHasTheStatesOfItsMirrorLine() throws IOException {
    String one = GRATING.replace("h: [0.95, 1.1, 1.2], ", "");
    SweepResult.BoundState onTheLine = states(one).get(1);
    List<SweepResult.BoundState> plane =
        states(
            one.replace("polarization: TE, ", "")
                .replace("sweep: {", "sweep: {ky: [-0.11, 0.04, 0.2], "));
    assertThat(plane)
        .anyMatch(
            state ->
                Math.abs(state.value() - onTheLine.value()) < 1e-6
                    && state.trail().values().get(0) == 0
                    && state.charge().equals(onTheLine.charge()));
    assertThat(plane).anyMatch(state -> state.bySymmetry() && state.value() == 0);
  }

  /**
   * Jin and others, Nature 574, 501 (2019), have eight round the protected one, with alternating
   * charges.
   */
  @Tag("large")
  @Test
  void aSquareLatticeHasARingOfThem() throws IOException {
    List<SweepResult.BoundState> states =
        states(
            """
        format: 1
        structure: {lattice: {square: 524}, layers: [{thickness: 600, n: 3.48, shapes: [{type: circle, radius: 175, n: 1}]}]}
        runs:
          r:
            task: bics
            harmonics: 3
            symmetry: {z: even}
            window: {wavelength: [1490, 1560], min_q: 1000}
            sweep: {ky: {from: 0, to: 1.2e-3, points: 4}, k: {from: 0, to: 1.2e-3, points: 4}}
        """);
    assertThat(states)
        .extracting(state -> state.charge().orElse(0))
        .containsExactlyInAnyOrder(1, 1, -1, -1);
    assertThat(states)
        .filteredOn(state -> state.charge().orElse(0) < 0)
        .allMatch(state -> state.value() * state.trail().values().get(0) == 0);
  }
}
