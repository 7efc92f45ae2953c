package org.siegert.tests.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.siegert.tests.support.Solving.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.Ancestor;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BandMode;
import org.siegert.core.spi.Progress;
import org.siegert.numerics.Complex;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.output.RunResult;
import org.siegert.project.Project;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.Reference;
import org.siegert.tests.support.Solving;

/** Sweeps, their bands, and the points that they keep. */
class SweepTest {
  /** Two guides, of which the upper one's ε passes the lower one's. */
  private static final String GUIDES =
      "period: 0.1, layers: [{thickness: 0.3, eps: e}, {thickness: 0.5, eps: 1}, {thickness: 0.3, eps: 6}]";

  @TempDir private Path folder;

  private static Project project(String structure, String run) {
    return Solving.project(Solving.text(structure, run) + "parameters: {e: 6, t: 0.3}");
  }

  private SweepResult sweep(String structure, String run) {
    return Solving.sweep(project(structure, run), "r", folder);
  }

  private static List<BandMode> at(SweepResult result, int station) {
    return result.bands().stream().filter(mode -> mode.station() == station).toList();
  }

  /** At k = 0.1 and at k = 0.01 a cut lies exactly on an edge of the window. */
  @Tag("large")
  @Test
  void thePapersBandsAreCompleteAndEqualTheSingleRuns() {
    Reference paper = Reference.of("paper:te");
    SweepResult result =
        Solving.sweep(paper.project("sweep={k: {from: 0, to: 2.5, points: 26}}"), "te", folder);
    assertThat(result.isSound()).as(result.verdict()).isTrue();
    for (int station = 0; station < 26; station++) {
      ModeSet single = paper.solve("solver=smm", "k=" + result.stations().get(station).position());
      assertThat(
              Frequencies.farthest(
                  Frequencies.of(single),
                  at(result, station).stream().map(mode -> mode.mode().omega()).toList()))
          .isLessThan(1e-9);
    }
    Frequencies.assertSound(paper.solve("k=0.01"));
  }

  /**
   * In a uniform slab nothing couples the orders, so the folded lines of unlike guided waves cross.
   */
  @Test
  void bandsGoStraightThroughATrueCrossing() {
    SweepResult result =
        sweep(
            "period: 1, below: {eps: 1.1}, layers: [{thickness: 0.3, eps: 6}]",
            "polarization: TE, harmonics: 1, window: {omega: [3, 3.9], min_q: 1e3}, sweep: {k: {from: -0.33, to: 0.3, points: 6}}");
    assertThat(at(result, 0).stream().map(BandMode::band)).containsExactly(0, 1);
    assertThat(at(result, 5).stream().map(BandMode::band)).containsExactly(1, 0);
    assertThat(result.events()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 25})
  void andKeepTheirOrderThroughAnAvoidedOne(int points) {
    SweepResult result =
        sweep(
            GUIDES,
            "polarization: TE, k: 5, harmonics: 0, window: {omega: [2, 3.8], max_decay: 0.01}, sweep: {e: {from: 4.5, to: 7.5, points: "
                + points
                + "}}");
    for (int station = 0; station < points; station++) {
      assertThat(at(result, station).stream().map(BandMode::band)).containsExactly(0, 1);
    }
  }

  @Test
  void aBandThatEndsSaysWhere() {
    SweepResult result =
        sweep(
            "period: 0.1, layers: [{thickness: t, eps: 6}]",
            "polarization: TE, k: 5, harmonics: 0, window: {omega: [2.6, 5.5], max_decay: 0.01}, sweep: {t: {from: 0.5, to: 0.2, points: 16}}");
    assertThat(result.events().stream().map(SweepResult.Event::change))
        .containsExactlyInAnyOrder(
            SweepResult.Change.ENTERS_WINDOW, SweepResult.Change.GOES_THROUGH_CUT);
  }

  @Test
  void aFailedPointIsRecordedAndTheBandsGoOnPastIt() {
    SweepResult result =
        sweep(
            "period: 0.1, layers: [{thickness: t, eps: e}]",
            "polarization: TE, k: 5, harmonics: 0, window: {omega: [2, 3.8], max_decay: 0.01}, sweep: {e: [6, 6.1], t: [0.3, -1, 0.31]}");
    assertThat(result.isSound()).isFalse();
    assertThat(result.bands()).hasSize(4).allMatch(mode -> mode.band() == 0);
    assertThat(result.notes())
        .hasSize(2)
        .first()
        .asString()
        .contains("e = 6, t = -1 failed", "at least 0");
  }

  @Test
  void pointsAreReusedUnlessTheInputHasChanged() {
    String run =
        "polarization: TE, k: 5, harmonics: 0, window: {omega: [2, 3.8], max_decay: 0.01}, sweep: {e: [5, 5.5, 6.5]}";
    Function<String, List<String>> reports =
        structure -> {
          List<String> heard = new CopyOnWriteArrayList<>();
          Project project = project(structure, run);
          Solving.RUNNER.execute(project, project.select(List.of()).get(0), folder, heard::add);
          return heard;
        };
    reports.apply(GUIDES);
    assertThat(reports.apply(GUIDES)).containsExactly("3 of 3 points are on disk already");
    // The same values at e = 6, and others along the sweep.
    assertThat(reports.apply(GUIDES.replace("eps: e", "eps: 12 - e")))
        .first()
        .asString()
        .contains("another input");
  }

  @Test
  void aSweepOfSpectraReadsBackAndEqualsItsSingleRuns() throws IOException {
    String run =
        "task: spectrum, polarization: TM, harmonics: 2, omega: [3, 4], modes: {min_q: 5}, ";
    Project project =
        Solving.project(
            format(
                "format: 1\nstructure: {period: 1, layers: [{thickness: 0.3, eps: 6, shapes: [{type: cosine, amplitude: 1}]}]}\nruns: {r: {%s sweep: {angle: [0, 10]}}, s: {%1$s angle: 10}}",
                run));
    RunResult swept =
        Solving.RUNNER.execute(
            project, project.select(List.of("r")).get(0), folder, Progress.SILENT);
    new ResultFolder(folder).write(swept, new ResultFiles());
    assertThat(new ResultFolder(folder).read(Solving.CATALOGUE)).isEqualTo(swept.asSaved());
    assertThat(((SweepResult) swept.result()).spectra().get(3).point().power())
        .isEqualTo(
            ((SpectrumResult) Solving.result(project, "s").result()).points().get(1).power());
  }

  /**
   * The pair at Γ grows from the slab's guided wave at P = G, and a broad mode from its schedule.
   */
  @Tag("large")
  @Test
  void aModeIsTracedBackToTheSlab() {
    ModeResult result =
        (ModeResult)
            Solving.result(
                    Reference.of("paper:te").project("ancestors=true", "window.omega=[1.8, 2.2]"),
                    "te")
                .result();
    Complex guided =
        Solving.modes(
                "period: 0.1, layers: [{thickness: 2, eps: 6}]",
                "polarization: TE, k: 5, harmonics: 0, window: {omega: [2, 2.2], max_decay: 0}")
            .modes()
            .get(0)
            .omega();
    double n = Math.sqrt(6);
    assertThat(result.ancestors().stream().map(ancestor -> ancestor.order().m()))
        .containsExactly(0, 1, 1);
    assertThat(
            Frequencies.farthest(
                List.of(
                    new Complex(3 * Math.PI, -Math.log((n + 1) / (n - 1))).times(0.5 / n),
                    guided,
                    guided),
                result.ancestors().stream().map(Ancestor::omega).toList()))
        .isLessThan(1e-10);
  }
}
