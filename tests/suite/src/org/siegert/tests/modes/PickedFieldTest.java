package org.siegert.tests.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.Mode;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.Run;
import org.siegert.output.FieldSource;
import org.siegert.output.RunResult;
import org.siegert.plots.Ink;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.Trace;
import org.siegert.plots.draw.PlotFormat;
import org.siegert.plots.draw.TracePainter;
import org.siegert.plots.draw.Viewport;
import org.siegert.project.Project;
import org.siegert.task.modes.bands.SweepFigures;
import org.siegert.task.spectrum.SpectrumFigures;
import org.siegert.tests.support.Solving;

/** Fields that are worked out on demand, and what the workbench draws of a sweep. */
class PickedFieldTest {
  private static final String GRATING =
      "period: 1, layers: [{thickness: 0.4, n: 1, shapes: [{type: bar, width: 0.6, n: 2.5}]}]";

  @TempDir private Path folder;

  private static FieldSource.Found picked(RunResult result, int item) {
    Run run = result.executed().run();
    return Solving.RUNNER
        .engine()
        .withContext(
            run,
            Progress.SILENT,
            context ->
                result
                    .format()
                    .views()
                    .fields()
                    .orElseThrow()
                    .of(run, result.result(), item, context))
        .orElseThrow();
  }

  private static RunResult solved(String structure, String run) {
    Project project = Solving.project(Solving.text(structure, run));
    return Solving.RUNNER.execute(
        project, project.select(List.of()).get(0), Optional.empty(), Progress.SILENT);
  }

  @Test
  void aModeOfASweepHasTheFieldOfItsOwnRun() {
    String run = "polarization: TM, harmonics: 6, window: {omega: [3, 4.6], min_q: 3}, ";
    RunResult sweep = solved(GRATING, run + "sweep: {k: [0.2, 0.7]}");
    RunResult single = solved(GRATING, run + "k: 0.7, fields: true");
    List<FieldMap> maps = single.result().fields().maps();
    assertThat(
            picked(sweep, ((SweepResult) sweep.result()).bands().size() - 1)
                .cuts()
                .at(false, 0)
                .maps()
                .get(0)
                .values())
        .containsExactly(maps.get(maps.size() - 1).values(), within(1e-7));
  }

  @Test
  @Tag("large")
  void planesThatAreMovedAgreeWhereTheyCross() {
    RunResult result =
        solved(
            "lattice: {square: 1}, layers: [{thickness: 0.5, eps: 12, shapes: [{type: circle, radius: 0.2, eps: 1}]}]",
            "k: [0.3, 0.1], tolerance: 1e-3, window: {omega: [2.2, 2.45], min_q: 10}");
    FieldSource.Cuts cuts = picked(result, 0).cuts();
    FieldMap first = cuts.at(false, 0).maps().get(0);
    int level = first.up().length / 3;
    FieldMap top = cuts.at(true, first.up()[level]).maps().get(0);
    int row = 2 * top.up().length / 3;
    FieldMap side = cuts.at(false, top.up()[row]).maps().get(0);
    for (int component = 0; component < 6; component++) {
      assertThat(
              side.at(component, level, side.across().length / 2)
                  .distanceTo(top.at(component, row, top.across().length / 2)))
          .isLessThan(1e-9);
    }
    assertThat(
            side.at(5, level, side.across().length / 2)
                .distanceTo(first.at(5, level, side.across().length / 2)))
        .isGreaterThan(1e-3);
  }

  @Test
  void bandsAreNumberedFromTheLowestAndGuidedOnesHaveNoScaleOfQ() {
    RunResult result =
        solved(
            GRATING,
            "polarization: TE, harmonics: 4, window: {omega: [1.2, 2.4], min_q: 1000}, sweep: {k: [3, 2.8, 2.6, 2.4, 2.2, 2]}");
    SweepResult sweep =
        (SweepResult)
            solved(
                    GRATING,
                    "polarization: TE, harmonics: 4, window: {omega: [1, 4], min_q: 10}, sweep: {k: {from: 0, to: 3, points: 13}}")
                .result();
    assertThat(
            Collections.min(
                sweep.bands(), Comparator.comparingDouble(one -> one.mode().omega().re())))
        .matches(lowest -> lowest.station() > 0 && lowest.band() == 0);
    assertThat(((SweepResult) result.result()).bands()).isNotEmpty();
    assertThat(new SweepFigures(List.of(result.asSaved().named())).bands().colours()).isEmpty();
  }

  @Test
  void comparedSpectraKeepTheirColoursAndAPlotsTableHasNoEmptyColumn() throws IOException {
    NamedResult named =
        new NamedResult(
            "one",
            Optional.empty(),
            Solving.spectrum(
                GRATING, "polarization: TE, harmonics: 3, omega: {from: 2, to: 3, points: 30}"));
    Plot plot =
        new SpectrumFigures(
                List.of(named, new NamedResult("two", Optional.empty(), named.result())))
            .spectrum(OptionalInt.empty());
    assertThat(plot.lines().filter(line -> line.label().endsWith("of two")).map(Trace.Lines::ink))
        .containsExactly(Ink.VERMILION, Ink.BLUE);
    assertThat(
            new String(
                    PlotFormat.CSV.of(plot, Optional.empty(), OptionalInt.empty()),
                    StandardCharsets.UTF_8)
                .lines())
        .noneMatch(line -> line.endsWith(","));
    double reflected = ((SpectrumResult) named.result()).points().get(0).power().reflected();
    assertThat(new TracePainter(plot, Viewport.whole(plot, 500, 300), false).curvesAt(2))
        .contains("R = " + Numbers.rounded(reflected, 4));
  }

  @Test
  void aThresholdsRowHasTheFieldOfTheModeAtThatGain() {
    String laser =
        "period: 1, layers: [{thickness: 0.4, n: 1, shapes: [{type: bar, width: w, n: [2.5, -g]}]}]";
    String run = "polarization: TE, harmonics: 5, window: {omega: [3, 4.6], min_q: 10}, ";
    BiFunction<String, String, RunResult> solved =
        (parameters, keys) -> {
          Project project =
              Solving.project(
                  "parameters: {"
                      + parameters
                      + "}\n"
                      + Solving.text(laser, run + keys)
                          .replace(
                              "task: modes",
                              keys.contains("vary") ? "task: threshold" : "task: modes"));
          return Solving.RUNNER.execute(
              project, project.select(List.of()).get(0), folder, Progress.SILENT);
        };
    RunResult thresholds =
        solved.apply("w: 0.5, g: 0", "k: 0.4, vary: {g: [0, 0.05]}, sweep: {w: [0.55, 0.6]}");
    Table table = ((TableResult) thresholds.result()).tables().get(0);
    int row = table.size() - 1;
    RunResult there = solved.apply("w: 0.6, g: " + table.number("g", row), "k: 0.4, fields: true");
    List<Mode> modes = there.result().modes().orElseThrow().set().modes();
    int lasing =
        IntStream.range(0, modes.size())
            .filter(i -> Math.abs(modes.get(i).omega().im()) < 1e-8)
            .findFirst()
            .orElseThrow();

    assertThat(modes).hasSizeGreaterThan(1);
    assertThat(picked(thresholds, row).cuts().at(false, 0).maps().get(0).values())
        .containsExactly(there.result().fields().maps().get(lasing).values(), within(1e-7));
  }

  @Test
  void theRowsOfADegenerateModeHaveTwoFields() {
    Project project =
        Solving.project(
            "parameters: {g: 0}\n"
                + Solving.text(
                        "lattice: {square: 1}, layers: [{thickness: 0.5, eps: [12, -g], shapes: [{type: circle, radius: 0.2, eps: 1}]}]",
                        "harmonics: 2, symmetry: {z: even, species: E}, window: {omega: [2.3, 2.9], min_q: 20}, vary: {g: [0, 0.3]}")
                    .replace("task: modes", "task: threshold"));
    RunResult pair =
        Solving.RUNNER.execute(project, project.select(List.of()).get(0), folder, Progress.SILENT);
    IntFunction<RealVector> field =
        row -> new ArrayRealVector(picked(pair, row).cuts().at(true, 0.25).maps().get(0).values());

    assertThat(Math.abs(field.apply(0).cosine(field.apply(1)))).isLessThan(0.1);
  }
}
