package org.siegert.tests.lattices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Progress;
import org.siegert.geometry.LatticeSymmetries;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import org.siegert.tests.support.Solving;

/** Unit cells, which are counted and lit on the limit of their condensed grids. */
class CondensedTest {
  private static final String HOLES = LatticeModesTest.HOLES;
  private static final String BAND =
      "tolerance: 1e-3, symmetry: {z: even, y: odd}, window: {omega: [2, 2.5], min_q: 10}";

  private static void assertHas(ModeSet set, int count, Complex omega, double ofTheValue) {
    assertThat(set.isComplete()).isTrue();
    assertThat(set.modes())
        .hasSize(count)
        .allMatch(Mode::converged)
        .allSatisfy(
            mode ->
                assertThat(mode.omega().distanceTo(omega))
                    .isLessThan(mode.error() * omega.abs() + ofTheValue));
  }

  /** A rough operator puts this mode several percent higher. The value is from a wide window. */
  @Test
  void aCrossWithThinArmsKeepsItsBoundState() {
    ModeSet set =
        Solving.modes(
            "lattice: {square: 1}, layers: [{thickness: 0.3, n: 1, shapes: [{type: rectangle, size: [0.8, 0.12], n: 3.48}, {type: rectangle, size: [0.12, 0.8], n: 3.48}]}]",
            "tolerance: 1e-3, symmetry: {z: even, species: A2}, window: {omega: [5.5, 5.62], min_q: 10}");
    assertHas(set, 1, Complex.of(5.612), 1e-3);
    assertThat(set.modes().get(0).kind()).isEqualTo(ModeKind.BIC);
  }

  @Tag("large")
  @Test
  void aCeramicKeepsItsPairInANarrowWindow() {
    assertHas(
        Solving.modes(
            "lattice: {square: 1}, layers: [{thickness: 0.2, n: 1, shapes: [{type: circle, radius: 0.2, n: 9}]}]",
            "tolerance: 2e-3, symmetry: {z: even, species: E}, window: {omega: [2.4746, 2.4945], min_q: 5}"),
        2,
        new Complex(2.4846, -0.0022),
        1e-4);
  }

  /** The same stripes as a grating have Fourier modes that converge far beyond this. */
  @Test
  void theErrorHoldsForASlotThatTheFirstGridsCannotSee() {
    String layers =
        ", layers: [{thickness: 0.4, n: 3.48, shapes: [{type: bar, width: 0.005, n: 1}]}]";
    String window = "window: {omega: [2.8, 2.9], min_q: 8}";
    Mode exact = Solving.modes("period: 1" + layers, "polarization: TM, " + window).modes().get(0);
    assertHas(
        Solving.modes("lattice: [[1, 0], [0, 0.2]]" + layers, "tolerance: 1e-3, " + window),
        1,
        exact.omega(),
        exact.error() * exact.omega().abs());
  }

  @Test
  void aSixfoldHoleWithNineDigitsHasItsWholeGroup() {
    String vertices =
        IntStream.range(0, 12)
            .mapToObj(
                i ->
                    Solving.format(
                        "[%.9f, %.9f]",
                        (0.3 - 0.05 * (i % 2)) * Math.cos(i * Math.PI / 6),
                        (0.3 - 0.05 * (i % 2)) * Math.sin(i * Math.PI / 6)))
            .collect(Collectors.joining(", "));
    ModeSet set =
        Solving.modes(
            "lattice: {hexagonal: 1}, layers: [{thickness: 0.5, eps: 12, shapes: [{type: polygon, n: 1, vertices: ["
                + vertices
                + "]}]}]",
            "harmonics: 2, symmetry: {z: even}, window: {omega: [2.3, 3.4], min_q: 10}");
    assertThat(set.modes())
        .filteredOn(mode -> mode.symmetry().species().equals("E2"))
        .isNotEmpty()
        .allMatch(mode -> mode.kind() == ModeKind.BIC);
  }

  @ParameterizedTest
  @CsvSource({"square, 8", "hexagonal, 12"})
  void circlesThatJustTouchKeepTheirSymmetryAndNeedNoFineGrid(String lattice, int order) {
    String structure =
        "lattice: {"
            + lattice
            + ": 0.6}, layers: [{thickness: 0.25, n: 1, shapes: [{type: circle, radius: 0.3, n: 1.6}]}]";
    Scene scene =
        Scenes.of(
            Solving.problem(
                Solving.project(Solving.text(structure, "window: {omega: [5, 6], min_q: 10}"))));
    assertThat(((LatticeSymmetries) scene.symmetries()).group()).hasSize(order);
    assertThat(Solving.spectrum(structure, "polarization: TE, omega: [5]").grids())
        .hasSizeLessThan(7);
  }

  @Test
  void theDefaultSpectrumKeepsItsPowerAndItsErrorsHold() {
    String light = "polarization: TE, k: [0.6, 0], omega: {from: 2.1, to: 2.5, points: 41}";
    SpectrumResult usual = Solving.spectrum(HOLES, light);
    List<SpectrumResult.Point> tight =
        Solving.spectrum(HOLES, light + ", tolerance: 3e-4").points();
    assertThat(usual.isSound()).isTrue();
    for (int i = 0; i < tight.size(); i++) {
      SpectrumResult.Point point = usual.points().get(i);
      assertThat(point.power().absorbed()).isCloseTo(0, within(1e-9));
      assertThat(point.error() - point.lineError()).isLessThan(1.001e-3);
      assertThat(point.power().reflected())
          .isCloseTo(
              tight.get(i).power().reflected(), within(point.error() + tight.get(i).error()));
    }
  }

  /** Their finer grids have nodes at those frequencies alone. */
  @ParameterizedTest
  @ValueSource(strings = {"4.1", "4.1, 4.13", "3.6, 4.1"})
  void aFewFrequenciesOfStripesAreThoseOfTheGrating(String frequencies) {
    String layers =
        ", below: {n: 1.45}, layers: [{thickness: 0.6, n: 1, shapes: [{type: bar, width: 0.4, n: 2.4}]}]";
    String light = "polarization: TM, k: 0.3, omega: [" + frequencies + "]";
    SpectrumResult stripes = Solving.spectrum("lattice: [[1, 0], [0, 0.2]]" + layers, light);
    assertThat(stripes.isSound()).isTrue();
    assertThat(stripes.points())
        .zipSatisfy(
            Solving.spectrum("period: 1" + layers, light).points(),
            (own, exact) ->
                assertThat(own.power().reflected())
                    .isCloseTo(exact.power().reflected(), within(own.error() + exact.error())));
  }

  /** The lattice follows its mode on fewer grids than its count has needed. */
  @Tag("large")
  @Test
  void theThresholdOfStripesIsThatOfTheGrating() {
    List<List<Double>> rows =
        Stream.of("lattice: [[1, 0], [0, 0.2]]", "period: 1")
            .map(
                cell -> {
                  String text =
                      Solving.text(
                          cell
                              + ", layers: [{thickness: 0.3, n: [3, -g], shapes: [{type: bar, width: 0.3, n: 1}]}]",
                          (cell.startsWith("period")
                                  ? "polarization: TM"
                                  : "tolerance: 3e-5, symmetry: {y: even}")
                              + ", k: 0.2, window: {omega: [3.9, 4.5], min_q: 10}, vary: {g: [0, 0.1]}");
                  Table table =
                      ((TableResult)
                              Solving.result(
                                      Solving.project(
                                          text.replace("modes", "threshold")
                                              + "parameters: {g: 0}"),
                                      "r")
                                  .result())
                          .tables()
                          .get(0);
                  return Stream.of("g", "error").map(name -> table.number(name, 0)).toList();
                })
            .toList();
    assertThat(rows.get(0).get(0))
        .isCloseTo(rows.get(1).get(0), within(rows.get(0).get(1) + rows.get(1).get(1)));
    assertThat(rows.get(0).get(1)).isLessThan(0.08 * rows.get(0).get(0));
  }

  @Test
  void aSpectrumWhoseBudgetEndsAtTheFirstGridSaysSo() {
    SpectrumResult result =
        Solving.spectrum(
            HOLES,
            "polarization: TE, omega: {from: 2, to: 2.2, points: 11}, budget: {seconds: 1e-9}");
    assertThat(result.points()).hasSize(11).noneMatch(SpectrumResult.Point::converged);
  }

  @Test
  void aRunThatStopsNamesAToleranceThatItThenMeets() {
    String run =
        "symmetry: {z: even, species: E}, window: {omega: [2.3, 2.45], min_q: 10}, budget: {megabytes: 60}, tolerance: ";
    Matcher reached =
        Pattern.compile("reached a tolerance of (\\S+)\\.")
            .matcher(String.join(" ", Solving.modes(HOLES, run + "1e-10").notes()));
    assertThat(reached.find()).isTrue();
    assertThat(Solving.modes(HOLES, run + reached.group(1)).modes())
        .isNotEmpty()
        .allMatch(Mode::converged);
  }

  @Tag("large")
  @Test
  void aSweepMayStraddleAMirror(@TempDir Path folder) {
    String run = "tolerance: 2e-3, symmetry: {z: even}, window: {omega: [2.2, 2.3], min_q: 10}, ";
    SweepResult result =
        Solving.sweep(
            Solving.project(
                Solving.text(
                    HOLES, run + "sweep: {ky: [1.2], k: {from: -0.5, to: 0.5, points: 6}}")),
            "r",
            folder);
    assertThat(result.isSound()).isTrue();
    List<Integer> found = result.outcomes().map(SweepResult.Outcome::found).toList();
    assertThat(found.get(2)).isPositive().isEqualTo(found.get(3));
  }

  @Tag("large")
  @Test
  void theStacksOnAWaferShareNothingInASweep(@TempDir Path folder) {
    String layer = "{thickness: 0.3, eps: 6, shapes: [{type: circle, radius: %s, eps: 1}]}";
    String structure =
        "lattice: {square: 1}, layers: ["
            + Solving.format(layer, 0.2)
            + ", {thickness: 500, n: 1.2, coherent: false}, "
            + Solving.format(layer, 0.35)
            + "]";
    String light = "polarization: TE, omega: {from: 1.5, to: 1.7, points: 5}, ";
    String text =
        Solving.text(structure, light + "sweep: {angle: {from: 2, to: 7, points: 6}}")
            .replace("task: modes", "task: spectrum");
    assertThat(
            Solving.sweep(Solving.project(text), "r", folder).spectra().stream()
                .filter(one -> one.station() == 2)
                .map(SweepResult.Reading::point))
        .zipSatisfy(
            Solving.spectrum(structure, light + "angle: 4").points(),
            (shared, alone) ->
                assertThat(shared.power().reflected())
                    .isCloseTo(alone.power().reflected(), within(shared.error() + alone.error())));
  }

  private static List<Mode> swept(String values, int threads, Path folder) {
    Project project = Solving.project(Solving.text(HOLES, BAND + ", sweep: {k: " + values + "}"));
    SweepResult result =
        (SweepResult)
            new Runner(Solving.CATALOGUE, threads, false)
                .execute(project, project.select(List.of()).get(0), folder, Progress.SILENT)
                .result();
    assertThat(result.isSound()).isTrue();
    return result.bands().stream()
        .filter(one -> one.station() == 2)
        .map(SweepResult.BandMode::mode)
        .toList();
  }

  @Tag("large")
  @ParameterizedTest
  @CsvSource({"0.2, 1.2, 0.6", "2.2, 2.7, 2.4"})
  void aPointOfASharedSeriesIsItsOwnRunOnAnyThreads(
      double from, double to, double third, @TempDir Path folder) {
    String values = "{from: " + from + ", to: " + to + ", points: 6}";
    List<Mode> shared = swept(values, 2, folder.resolve("two"));
    List<Mode> alone = Solving.modes(HOLES, BAND + ", k: " + third).modes();
    assertThat(shared)
        .isNotEmpty()
        .hasSameSizeAs(alone)
        .isEqualTo(swept(values, 1, folder.resolve("one")));
    for (Mode mode : alone) {
      assertThat(shared)
          .anyMatch(
              other ->
                  other.omega().distanceTo(mode.omega())
                      < (mode.error() + other.error()) * mode.omega().abs());
    }
  }
}
