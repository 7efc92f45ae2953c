package org.siegert.tests.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Progress;
import org.siegert.engine.run.Engine;
import org.siegert.engine.sweep.Sweep;
import org.siegert.numerics.Complex;
import org.siegert.project.Project;
import org.siegert.tests.support.Solving;

class SpecialPointsTest {
  private static final String SLAB =
      """
    format: 1
    length_unit: um
    parameters: {g: 0}
    structure: {layers: [{thickness: 20, n: 3.5, gain: g}]}
    runs:
      r: {task: threshold, polarization: TE, window: {wavelength: [0.995, 1.008], min_q: 20}, vary: {g: [0, 900]}}
    """;

  @TempDir Path folder;

  private Project example(String name, String... settings) throws IOException {
    return Solving.projectIn(
        folder,
        Files.readString(Solving.ROOT.resolve("examples/" + name + ".siegert.yaml")),
        settings);
  }

  private static List<Mode> plain(Project project, String run, Map<String, Double> values) {
    return new Engine(Solving.CATALOGUE, 2, false)
        .execute(
            Sweep.variant(
                project.select(List.of(run)).get(0).run().as("modes"),
                List.copyOf(values.keySet()),
                List.copyOf(values.values()),
                List.of()),
            Progress.SILENT)
        .modes()
        .orElseThrow()
        .set()
        .modes();
  }

  /**
   * A round trip must give back what the two faces lose: g L = ln(1/R). The second window is too
   * shallow to hold the modes with no gain.
   */
  @ParameterizedTest
  @ValueSource(ints = {20, 2000})
  @Tag("large")
  void aSlabLasesWhereItsGainMeetsItsMirrorsLoss(int lowestQ) throws IOException {
    TableResult result =
        Solving.tables(Solving.projectIn(folder, SLAB, "runs.r.window.min_q=" + lowestQ), "r");
    Table table = result.table("thresholds").orElseThrow();
    assertThat(result.isSound()).as(result.verdict() + result.notes()).isTrue();
    assertThat(table.size()).isEqualTo(2);
    for (int row = 0; row < 2; row++) {
      double gain = 1e-4 * table.number("g", row);
      Complex index = new Complex(3.5, -gain / (2 * table.number("omega", row)));
      assertThat(20 * gain)
          .isCloseTo(-2 * Math.log(index.plus(-1).dividedBy(index.plus(1)).abs()), within(1e-9));
      assertThat(table.number("confinement", row)).isCloseTo(1, within(1e-2));
      assertThat(table.number("radiated_up", row)).isCloseTo(0.5, within(1e-9));
    }
  }

  @Test
  void aThresholdPutBackIntoAPlainRunIsOnTheAxis() throws IOException {
    Project project = example("laser");
    Table table = Solving.tables(project, "lasing").table("thresholds").orElseThrow();
    assertThat(table.size()).isEqualTo(2);
    for (int row = 0; row < 2; row++) {
      double omega = table.number("omega", row);
      assertThat(plain(project, "lasing", Map.of("g", table.number("g", row))))
          .anyMatch(
              mode ->
                  Math.abs(mode.omega().re() / omega - 1) < 1e-4
                      && Math.abs(mode.omega().im()) < 1e-6 * omega);
      assertThat(table.number("confinement", row)).isBetween(0.4, 0.9);
    }
  }

  @Tag("large")
  @Test
  void soIsOneOnGrids() throws IOException {
    Project project =
        Solving.projectIn(
            folder,
            """
    format: 1
    length_unit: um
    parameters: {g: 0}
    structure: {lattice: {square: 1}, layers: [{thickness: 0.5, eps: 12, gain: g, shapes: [{type: circle, radius: 0.2, n: 1}]}]}
    runs:
      r: {task: threshold, tolerance: 1e-3, symmetry: {z: even, x: odd, y: even}, window: {omega: [2.3, 2.45], max_decay: 0.02}, vary: {g: [0, 800]}, budget: {megabytes: 100}}
    """);
    TableResult result = Solving.tables(project, "r");
    assertThat(result.isSound()).as(result.verdict() + result.notes()).isTrue();
    assertThat(
            plain(
                project, "r", Map.of("g", result.table("thresholds").orElseThrow().number("g", 0))))
        .singleElement()
        .matches(mode -> Math.abs(mode.omega().im()) < 1e-4);
  }

  @Test
  @Tag("large")
  void aRangeThatBeginsAboveAThresholdSaysSo() throws IOException {
    TableResult result =
        Solving.tables(Solving.projectIn(folder, SLAB, "runs.r.vary.g=[700, 900]"), "r");
    assertThat(result.isSound()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("Begin the range lower"));
  }

  @Test
  void gainNeedsALengthUnit() {
    assertThatThrownBy(() -> Solving.project(SLAB.replace("length_unit: um", "")))
        .hasMessageContaining("'gain' is in 1/cm");
  }

  @Test
  void roundAnExceptionalPointTheSplittingIsASquareRoot() throws IOException {
    Project project = example("exceptional-point", "runs.point.harmonics=10");
    TableResult result = Solving.tables(project, "point");
    Table table = result.table("exceptional").orElseThrow();
    assertThat(result.isSound()).as(result.verdict()).isTrue();
    assertThat(table.size()).isEqualTo(1);
    assertThat(table.number("fill", 0)).isCloseTo(0.46705725874, within(1e-8));
    assertThat(table.number("k", 0)).isCloseTo(0.00733292367, within(1e-9));
    double[] gaps =
        DoubleStream.of(1e-6, 1e-4)
            .map(
                step -> {
                  List<Mode> pair =
                      plain(
                          project,
                          "point",
                          Map.of(
                              "fill", table.number("fill", 0) + step, "k", table.number("k", 0)));
                  return pair.get(0).omega().distanceTo(pair.get(1).omega());
                })
            .toArray();
    assertThat(gaps[1] / gaps[0]).isCloseTo(10, within(0.02));
  }

  @Test
  @Tag("large")
  void withFreeHarmonicsItsErrorCoversTheDistanceToAFinerOne() throws IOException {
    Table free =
        Solving.tables(example("exceptional-point"), "point").table("exceptional").orElseThrow();
    Table fine =
        Solving.tables(example("exceptional-point", "runs.point.harmonics=30"), "point")
            .table("exceptional")
            .orElseThrow();
    Stream.of("fill", "k")
        .forEach(
            name ->
                assertThat(free.number(name, 0))
                    .isCloseTo(fine.number(name, 0), within(free.number(name + "_error", 0))));
    assertThat(free.word("converged", 0)).isEqualTo("true");
  }

  @Test
  void boundsWithNoPointInThemGiveNone() throws IOException {
    TableResult result =
        Solving.tables(
            example(
                "exceptional-point", "runs.point.harmonics=4", "runs.point.vary.k=[0.02, 0.04]"),
            "point");
    assertThat(result.isSound()).isFalse();
    assertThat(result.verdict()).contains("NONE FOUND");
  }
}
