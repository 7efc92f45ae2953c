package org.siegert.tests.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Progress;
import org.siegert.numerics.Complex;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.output.RunResult;
import org.siegert.output.SavedRun;
import org.siegert.plots.Trace;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import org.siegert.tests.support.Solving;

/** Spectra whose numbers, errors or verdicts could be wrong with nothing to show it. */
class SilentFaultsTest {
  private static final String FILTER =
      "period: 400, below: {n: 1.45}, layers: [{thickness: 10, n: 1, shapes: [{type: bar, width: 200, n: 2}]}, {thickness: 150, n: 2}]";

  @TempDir Path folder;

  private static SpectrumResult solved(String parameters, String structure, String run) {
    return (SpectrumResult)
        Solving.result(
                Solving.project(
                    Solving.text(structure, run).replace("task: modes", "task: spectrum")
                        + "parameters: {"
                        + parameters
                        + "}"),
                "r")
            .result();
  }

  private static double efficiency(SpectrumResult.Point point, int order) {
    return point.orders().stream()
        .filter(one -> !one.transmitted() && one.order().m() == order)
        .findFirst()
        .orElseThrow()
        .efficiency();
  }

  /**
   * R is 1 on every truncation. The efficiencies are from Rayleigh's method, which is exact for so
   * shallow a sinusoid.
   */
  @Tag("large")
  @Test
  void theOrdersOfAPerfectMirrorConverge() {
    SpectrumResult result =
        Solving.spectrum(
            "period: 1, below: {material: pec}, layers: [{thickness: 0.12, n: 1, shapes: [{type: sinusoid, material: pec}]}]",
            "wavelength: [0.7], angle: 20, tolerance: 3e-4");
    assertThat(result.isSound()).isTrue();
    assertThat(efficiency(result.points().get(0), -1))
        .isCloseTo(0.23646, within(result.points().get(0).error() + 5e-6));
    assertThat(efficiency(result.points().get(1), -1))
        .isCloseTo(0.37641, within(result.points().get(1).error() + 5e-6));
  }

  @Tag("large")
  @Test
  void theErrorCoversEachOrder() {
    Random random = new Random(27);
    for (int trial = 0; trial < 6; trial++) {
      String structure =
          Solving.format(
              "period: 1, below: {material: pec}, layers: [{thickness: %s, n: 1, shapes: [{type: bar, width: %s, n: %s}]}]",
              random.nextDouble(0.1, 0.5), random.nextDouble(0.2, 0.8), random.nextDouble(1.5, 3));
      String run = "polarization: TM, wavelength: [0.6], angle: " + random.nextDouble(30);
      SpectrumResult.Point exact =
          Solving.spectrum(structure, run + ", harmonics: 150, tolerance: 1e-6").points().get(0);
      for (String accuracy : List.of(", tolerance: 1e-3", ", harmonics: 8")) {
        SpectrumResult.Point rough = Solving.spectrum(structure, run + accuracy).points().get(0);
        assertThat(efficiency(rough, -1))
            .isCloseTo(efficiency(exact, -1), within(rough.totalError()));
      }
    }
  }

  @Test
  void aVerdictGivesTheErrorOfFixedHarmonics() {
    assertThat(
            Solving.spectrum(FILTER, "polarization: TM, wavelength: [500], harmonics: 1").verdict())
        .contains("truncation error of up to")
        .doesNotContain("converged");
    assertThat(
            Solving.spectrum(FILTER, "polarization: TE, wavelength: [600], harmonics: 20")
                .verdict())
        .isEqualTo("1 points, converged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"n: 1, shapes: [{type: bar, width: 0.5, material: pec}]", "material: pec"})
  void aPerfectSheetDoesNotVanish(String layer) {
    assertThatThrownBy(
            () ->
                Solving.spectrum(
                    "period: 1, layers: [{thickness: 0, " + layer + "}]", "wavelength: [1.4]"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no thickness still reflects");
  }

  @Test
  void aPlotHasTheLineThatItsRowsStepOver() throws IOException {
    Project project =
        Solving.project(
            Solving.text(
                    FILTER,
                    "polarization: TE, wavelength: {from: 650, to: 750, points: 101}, tolerance: 1e-3")
                .replace("task: modes", "task: spectrum"));
    RunResult drawn =
        new Runner(Solving.CATALOGUE, 2, true)
            .execute(project, project.select(List.of("r")).get(0), folder, Progress.SILENT);
    assertThat(((SpectrumResult) drawn.result()).points())
        .isEqualTo(((SpectrumResult) Solving.result(project, "r").result()).points());
    new ResultFolder(folder).write(drawn, new ResultFiles());
    SavedRun saved = new ResultFolder(folder).read(Solving.CATALOGUE);
    Trace.Lines reflected =
        (Trace.Lines) saved.format(Solving.CATALOGUE).figures(saved.named()).get(0).traces().get(0);
    assertThat(Arrays.stream(reflected.lines().get(0).y()).max().orElseThrow())
        .isCloseTo(1, within(2e-3));
  }

  /** No causal formula follows the table's kink, so the fit is visibly off. */
  @Test
  void askingForModesLeavesTheRowsOfATable() throws IOException {
    Files.writeString(folder.resolve("film.csv"), "wl,n\n0.4,2.1\n0.6,2\n0.62,2.01\n0.9,1.98\n");
    String text =
        "format: 1\nlength_unit: um\nmaterials: {film: {file: film.csv}}\nstructure: {layers: [{thickness: 0.3, material: film}]}\nruns: {r: {task: spectrum, polarization: TE, wavelength: [0.5, 0.55, 0.62, 0.7]}}";
    Function<String, List<SpectrumResult.Point>> rows =
        setting ->
            ((SpectrumResult)
                    Solving.result(Solving.projectIn(folder, text, setting), "r").result())
                .points();
    List<SpectrumResult.Point> plain = rows.apply("runs.r.gather=false");
    assertThat(rows.apply("runs.r.modes={min_q: 20}")).isEqualTo(plain);
    List<SpectrumResult.Point> gathered = rows.apply("runs.r.gather=true");
    IntStream.range(0, 4)
        .forEach(
            i ->
                assertThat(gathered.get(i).power().reflected())
                    .isNotEqualTo(plain.get(i).power().reflected())
                    .isCloseTo(
                        plain.get(i).power().reflected(), within(gathered.get(i).error() + 1e-12)));
  }

  /**
   * Airy's formula for a film of n = 2, with the same wavelength once as a parameter and once as a
   * number.
   */
  @ParameterizedTest
  @ValueSource(strings = {"", ", {thickness: 1e5, n: 1, coherent: false}"})
  void aSlopeFollowsAPointThatMoves(String wafer) {
    DoubleUnaryOperator airy =
        wavelength -> 1 - 1 / (1 + 9.0 / 16 * Math.pow(Math.sin(800 * Math.PI / wavelength), 2));
    SpectrumResult result =
        solved(
            "wl: 900",
            "layers: [{thickness: 200, n: 2}" + wafer + "]",
            "polarization: TE, wavelength: [wl, 900], sensitivities: all");
    List<SpectrumResult.Slope> slopes =
        result.slopes().stream()
            .filter(one -> !one.transmitted() && one.order().isEmpty())
            .toList();
    assertThat(slopes.get(0).value())
        .isCloseTo(
            (airy.applyAsDouble(900.01) - airy.applyAsDouble(899.99)) / 0.02,
            withinPercentage(0.01));
    assertThat(slopes.get(1).value()).isCloseTo(0, within(1e-12));
  }

  @Test
  void aSlopeThatSymmetryMakesZeroIsNoAlarm() {
    SpectrumResult result =
        solved(
            "a: 1",
            "period: 3, layers: [{thickness: 0.3, n: 2, shapes: [{type: bar, width: 0.3, center: i*a, n: 1, repeat: {i: [-1, 1]}}]}]",
            "wavelength: [1.4], angle: 5, polarization: TE, sensitivities: all");
    assertThat(result.isSound()).isTrue();
    assertThat(result.slopes()).isNotEmpty().allMatch(slope -> Math.abs(slope.value()) < 1e-6);
  }

  @Test
  void aKinkStillIs() {
    assertThat(
            solved(
                    "a: 1",
                    "layers: [{thickness: 0.3 + abs(a - 1), n: 2}]",
                    "wavelength: [1.4], sensitivities: all")
                .isSound())
        .isFalse();
  }

  /** The sum of the echoes' powers. */
  @ParameterizedTest
  @CsvSource({"170, 1e-4", "20, 5e-3"})
  void aWaferThatAbsorbsHasItsClosedForm(double thickness, double k) {
    Complex n = new Complex(1.5, k);
    double face = Math.pow(n.plus(-1).dividedBy(n.plus(1)).abs(), 2);
    double passage = Math.exp(-4 * Math.PI * k * thickness / 3);
    SpectrumResult result =
        Solving.spectrum(
            "layers: [{thickness: " + thickness + ", n: [1.5, " + k + "], coherent: false}]",
            "wavelength: [3], polarization: TE");
    assertThat(result.isSound()).isTrue();
    assertThat(result.points().get(0).power().transmitted())
        .isCloseTo(
            Math.pow(4 * n.abs() / Math.pow(n.plus(1).abs(), 2), 2)
                * passage
                / (1 - Math.pow(face * passage, 2)),
            within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 6})
  void aGuideOnOxideIsQuasiGuidedWhateverLiesBelow(double oxide) {
    assertThat(
            Solving.modes(
                    "period: 0.63, above: {n: 1.444}, below: {n: 3.48}, layers: [{thickness: 0.07, n: 1.444, shapes: [{type: bar, width: 0.315, n: 3.48}]}, {thickness: 0.15, n: 3.48}, {thickness: "
                        + oxide
                        + ", n: 1.444}]",
                    "polarization: TE, k: 1, window: {wavelength: [1.52, 1.57], min_q: 40}")
                .modes())
        .extracting(Mode::kind)
        .contains(ModeKind.QUASI_GUIDED);
  }

  /** Far from a film, a dipole emits as in free space, and feeds none of its modes. */
  @Tag("large")
  @Test
  void aDipoleFarAboveAFilmIsFree() {
    TableResult result =
        (TableResult)
            Solving.result(
                    Solving.project(
                        "format: 1\nstructure: {below: {n: 1.5}, layers: [{thickness: 0.1, n: 2}]}\nruns: {r: {task: emission, wavelength: 0.6, angles: 0, dipole: {position: [0, 0, 100]}}}"),
                    "r")
                .result();
    assertThat(result.isSound()).isTrue();
    assertThat(result.tables().get(0).number("purcell", 0)).isCloseTo(1, within(1e-3));
    assertThat(result.tables().get(0).number("of_modes", 0)).isZero();
  }
}
