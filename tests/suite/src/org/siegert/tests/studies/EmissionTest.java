package org.siegert.tests.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.numerics.Complex;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.project.Project;
import org.siegert.tests.support.Solving;
import org.siegert.tests.support.Sommerfeld;

class EmissionTest {
  private static final String SLAB = "layers: [{thickness: 0.3, n: 2}]";
  private static final String GRATING =
      "period: 1, below: {n: 1.4}, layers: [{thickness: 0.1, n: 1.6}, {thickness: 0.3, n: 2, shapes: [{type: bar, width: 0.4, n: 1.5}]}]";
  private static final String HOLES =
      "lattice: {square: 1}, layers: [{thickness: 0.2, n: 1.3}, {thickness: 0.4, n: 2, shapes: [{type: circle, radius: 0.25, n: 1.5}]}, {thickness: 0.2, n: 1.3}]";

  @TempDir Path folder;

  private TableResult solved(String structure, String run) throws IOException {
    TableResult result =
        Solving.tables(
            Solving.projectIn(
                folder, Solving.text(structure, run).replace("task: modes", "task: emission")),
            "r");
    assertThat(result.isSound())
        .as(result.verdict() + result.notes() + result.tables().get(0))
        .isTrue();
    return result;
  }

  private Table emission(String structure, String run) throws IOException {
    return solved(structure, run).table("emission").orElseThrow();
  }

  private static String dipole(double x, double y, double z, String direction) {
    return Solving.format("dipole: {position: [%s, %s, %s], direction: [%s]}", x, y, z, direction);
  }

  private static void agree(Table first, Table second, double leeway) {
    for (int row = 0; row < first.size(); row++) {
      double scale = Math.max(1, first.number("purcell", row));
      double allowed =
          (first.number("error", row)
                  + first.number("line_error", row)
                  + second.number("error", row)
                  + leeway)
              * scale;
      assertThat(second.number("purcell", row))
          .isCloseTo(first.number("purcell", row), within(allowed));
      for (String way : List.of("up", "down", "guided", "absorbed")) {
        assertThat(second.number(way, row) * second.number("purcell", row))
            .as(way)
            .isCloseTo(first.number(way, row) * first.number("purcell", row), within(allowed));
      }
    }
  }

  @Test
  void aPerfectMirrorActsAsTheDipolesImage() throws IOException {
    String mirror = "below: {material: pec}, layers: [{thickness: 0.1, n: 1}]";
    Table vertical = emission(mirror, "omega: [0.5, 3, 11], " + dipole(0, 0, 0.4, "0, 0, 1"));
    Table level = emission(mirror, "omega: [0.5, 3, 11], " + dipole(0, 0, 0.4, "1, 2, 0"));
    for (int row = 0; row < 3; row++) {
      double x = 0.8 * vertical.number("omega", row);
      double near = Math.sin(x) / (x * x * x) - Math.cos(x) / (x * x);
      assertThat(vertical.number("purcell", row)).isCloseTo(1 + 3 * near, within(1e-6));
      assertThat(level.number("purcell", row))
          .isCloseTo(1 + 1.5 * near - 1.5 * Math.sin(x) / x, within(1e-6));
      assertThat(level.number("up", row)).isCloseTo(1, within(1e-6));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.003, 0.03, 0.4})
  void aboveAMetalItMatchesSommerfeld(double height) throws IOException {
    Sommerfeld exact = new Sommerfeld(Complex.ONE, 1, new Complex(-15, 1), 1, height, 8);
    for (boolean vertical : new boolean[] {true, false}) {
      Table table =
          emission(
              "below: {eps: [-15, 1]}, layers: [{thickness: 1, n: 1}]",
              "omega: 8, " + dipole(0, 0, height, vertical ? "0, 0, 1" : "0, 1, 0"));
      assertThat(table.number("purcell", 0))
          .isCloseTo(exact.purcell(vertical), within(2e-6 * Math.max(1, exact.purcell(vertical))));
      // The power and the two fluxes are integrals of their own, so they balance as well as the run
      // says.
      assertThat(table.number("error", 0)).isLessThan(1e-6);
      assertThat(table.number("up", 0) + table.number("down", 0))
          .isCloseTo(1, within(table.number("error", 0)));
    }
  }

  @Test
  void insideRandomSlabsItMatchesSommerfeld() throws IOException {
    Random random = new Random(20);
    for (int trial = 0; trial < 12; trial++) {
      double eps = 2.5 + 10 * random.nextDouble();
      double thickness = 0.1 + 2 * random.nextDouble();
      double z = thickness * (0.05 + 0.9 * random.nextDouble());
      Complex below = new Complex(1 + random.nextDouble(), trial % 3 == 0 ? 0.01 : 0);
      Table table =
          emission(
              Solving.format(
                  "below: {eps: [%s, %s]}, layers: [{thickness: %s, eps: %s}]",
                  below.re(), below.im(), thickness, eps),
              "omega: 4, " + dipole(0, 0, z, "2, 2, 1"));
      Sommerfeld exact = new Sommerfeld(Complex.ONE, eps, below, thickness - z, z, 4);
      assertThat(table.number("purcell", 0))
          .isCloseTo((8 * exact.purcell(false) + exact.purcell(true)) / 9, within(2e-6));
    }
  }

  /** The pattern comes by reciprocity, and the shares from the dipole's own field. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "{thickness: 0.2, n: 1.2}",
        "{thickness: 0.05, eps: [-10, 1]}",
        "{thickness: 0.9, n: 1}"
      })
  void thePatternAddsUpToTheShares(String spacer) throws IOException {
    TableResult result =
        solved(
            "below: {n: 1.1}, layers: [{thickness: 0.3, n: 2}, "
                + spacer
                + ", {thickness: 0.1, n: 1.1}]",
            "omega: 4, angles: {from: 0, to: 180, points: 3601}, dipole: {position: [0, 0, "
                + (0.3 + Double.parseDouble(spacer.split("[ ,]")[1]))
                + "]}");
    Table rays = result.table("pattern").orElseThrow();
    Table table = result.table("emission").orElseThrow();
    double[] sums = new double[2];
    for (int row = 0; row < rays.size(); row++) {
      double angle = Math.toRadians(rays.number("angle", row));
      sums[angle < Math.PI / 2 ? 0 : 1] +=
          rays.number("intensity", row) * 2 * Math.PI * Math.sin(angle) * Math.PI / 3600;
    }
    assertThat(sums[0])
        .isCloseTo(table.number("up", 0) * table.number("purcell", 0), withinPercentage(0.01));
    assertThat(sums[1])
        .isCloseTo(table.number("down", 0) * table.number("purcell", 0), withinPercentage(0.1));
  }

  @Test
  void theGuidedShareIsThatOfTheSlabsModes() throws IOException {
    TableResult result = solved(SLAB, "omega: 4, " + dipole(0, 0, 0.15, "1, 0, 0"));
    Table parts = result.table("parts").orElseThrow();
    Table table = result.table("emission").orElseThrow();
    assertThat(parts.size()).isEqualTo(1);
    double index = parts.number("index_re", 0);
    double inside = 4 * Math.sqrt(4 - index * index);
    double outside = 4 * Math.sqrt(index * index - 1);
    assertThat(inside * Math.tan(0.15 * inside)).isCloseTo(outside, within(1e-6));
    // 3π E²/(4nω ∫E²), with the effective thickness d + 2/κ.
    double part = 3 * Math.PI / (4 * 2 * 4) * 2 / (0.3 + 2 / outside);
    assertThat(parts.number("purcell", 0)).isCloseTo(part, within(1e-6));
    assertThat(table.number("guided", 0) * table.number("purcell", 0))
        .isCloseTo(part, within(1e-6));
  }

  /**
   * A dipole in the middle of a film with hundreds of modes is nearly in bulk, and total reflection
   * holds all but the two cones.
   */
  @Tag("large")
  @Test
  void aThickFilmConverges() throws IOException {
    Table table =
        emission(
            "layers: [{thickness: 50, n: 1.5}]",
            "wavelength: 0.6, angles: 0, " + dipole(0, 0, 25.1, "1, 0, 0"));
    double cos = Math.sqrt(1 - 1 / 2.25);
    assertThat(table.number("purcell", 0)).isCloseTo(1, within(2e-3));
    assertThat(table.number("guided", 0)).isCloseTo((3 * cos + cos * cos * cos) / 4, within(2e-3));
  }

  /** Far, small holes change little, and no k of a few lies on the membrane's band. */
  @Tag("large")
  @Test
  void aLongCellIsNotTakenForACavity() throws IOException {
    String run =
        "task: emission, wavelength: 1.55, budget: {seconds: 20}, " + dipole(0, 0, 0.11, "1, 0, 0");
    TableResult result =
        Solving.tables(
            Solving.projectIn(
                folder,
                "format: 1\nstructure: {lattice: {square: 1.6}, layers: [{thickness: 0.22, n: 3.48, shapes: [{type: circle, radius: 0.1, center: [0.8, 0.8], n: 1}]}]}\nruns: {r: {"
                    + run
                    + "}}"),
            "r");
    Table table = result.table("emission").orElseThrow();
    assertThat(result.isSound()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("A band may cross"));
    assertThat(table.number("purcell", 0))
        .isCloseTo(
            emission(
                    "layers: [{thickness: 0.22, n: 3.48}]",
                    "wavelength: 1.55, " + dipole(0, 0, 0.11, "1, 0, 0"))
                .number("purcell", 0),
            within(table.number("error", 0)));
  }

  @Test
  void aTensorWithItsAxisInThePlaneTurnsWithTheDipole() throws IOException {
    String film =
        "layers: [{thickness: 0.3, ordinary: {n: 1.8}, extraordinary: {n: 2}, axis: [%s]}]";
    String run = "omega: 3, tolerance: 1e-4, angles: 0, ";
    agree(
        emission(Solving.format(film, "1, 0, 0"), run + dipole(0, 0, 0.35, "1, 0, 1")),
        emission(
            Solving.format(film, "1, 1, 0"), run + dipole(0, 0, 0.35, "1, 1, 1.4142135623731")),
        0);
  }

  /** The slab's modes fold into the zone, and become lines far too sharp for any mesh. */
  @Tag("long")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "period: 1, layers: [{thickness: 0.3, n: 2, shapes: [{type: bar, width: 0.3, n: 2.001}]}]",
        "lattice: {hexagonal: 1}, layers: [{thickness: 0.3, n: 2, shapes: [{type: circle, radius: 0.2, n: 2.001}]}]"
      })
  void aFaintPatternChangesLittle(String structure) throws IOException {
    String run = "omega: 2.4, " + dipole(0.45, 0, 0.2, "0, 1, 0");
    Table plain = emission(SLAB, run);
    Table faint = emission(structure, run + ", tolerance: 1e-2");
    assertThat(faint.number("purcell", 0))
        .isCloseTo(plain.number("purcell", 0), within(faint.number("error", 0) + 1e-3));
    assertThat(faint.number("up", 0) + faint.number("down", 0) + faint.number("guided", 0))
        .isCloseTo(1, within(1e-9));
  }

  @Tag("large")
  @Test
  void aGratingsIntegralIsWithinItsError() throws IOException {
    String run = "omega: 3.1, harmonics: 3, angles: 0, " + dipole(0.4, 0, 0.2, "1, 1, 1");
    agree(emission(GRATING, run + ", tolerance: 1e-3"), emission(GRATING, run), 0);
  }

  /**
   * A plane of dipoles in a cell of area A radiates 3π/(Ak²) times as much as each would alone; a
   * row of lines, 2/(ak).
   */
  @Test
  void anArrayInEmptySpaceIsASheetOfCurrent() throws IOException {
    String run = "k: 0, omega: 3, " + dipole(0.2, 0.1, 0.1, "0, 1, 0");
    assertThat(
            emission("lattice: {square: 1}, layers: [{thickness: 0.3, n: 1}]", run)
                .number("purcell", 0))
        .isCloseTo(Math.PI / 3, within(1e-9));
    assertThat(emission("period: 1, layers: [{thickness: 0.3, n: 1}]", run).number("purcell", 0))
        .isCloseTo(2.0 / 3, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.1, 0.1, 0.35, 0.5})
  @Tag("large")
  void anArraysPowerAllLeavesAGrating(double z) throws IOException {
    Table table =
        emission(
            GRATING,
            "k: [0.4, 0.3], harmonics: 5, omega: [3, 3.7, 6.5], " + dipole(0.4, 0, z, "1, 2, 3"));
    for (int row = 0; row < 3; row++) {
      assertThat(table.number("up", row) + table.number("down", row)).isCloseTo(1, within(1e-9));
    }
  }

  @Test
  void onASharpLineOneModeDoesTheWork() throws IOException {
    Mode mode =
        Solving.modes(GRATING, "k: 0.02, polarization: TE, window: {omega: [3, 4.4], min_q: 1e4}")
            .modes()
            .get(0);
    String run = "k: 0.02, harmonics: 12, " + dipole(0.3, 0, 0.15, "0, 1, 0");
    double omega =
        solved(GRATING, run + ", omega: " + mode.omega().re())
            .table("parts")
            .orElseThrow()
            .number("mode_omega_re", 0);
    Table table = emission(GRATING, run + ", omega: " + omega);
    assertThat(table.number("purcell", 0)).isGreaterThan(1000);
    assertThat(table.number("of_modes", 0))
        .isCloseTo(table.number("purcell", 0), withinPercentage(0.1));
  }

  /**
   * In the cladding, a spacer and the pattern, on either side of the mirror plane and with none.
   */
  @Tag("large")
  @ParameterizedTest
  @CsvSource({"-0.1, 1", "0.1, 1", "0.3, 1", "0.55, 1", "0.1, 1.2", "0.5, 1.2"})
  void gridsAgreeWithFourierModes(double z, double substrate) throws IOException {
    String structure = HOLES + ", below: {n: " + substrate + "}";
    String run = "k: [0.5, 0], omega: [2, 2.6], " + dipole(0.5, 0.4, z, "1, 2, 2");
    agree(emission(structure, run), emission(structure, run + ", harmonics: 5"), 3e-3);
  }

  @Tag("large")
  @Test
  void aMetalGratingAbsorbsSome() throws IOException {
    String metal =
        "period: 1, layers: [{thickness: 0.2, n: 1.5, shapes: [{type: bar, width: 0.4, eps: [-12, 1]}]}]";
    String run = "k: 0.3, omega: 3, " + dipole(0.5, 0, 0.1, "1, 0, 0");
    Table table = emission(metal, run);
    assertThat(table.number("absorbed", 0)).isBetween(0.01, 0.5);
    agree(table, emission(metal, run + ", harmonics: 120"), 5e-3);
  }

  @Test
  void aSheetIsTheMeanOfItsDipoles() throws IOException {
    String run = "omega: 3.3, harmonics: 30, angles: -20, ";
    Table sheet =
        solved(GRATING, run + "sheet: true, " + dipole(0.5, 0, 0.1, "0, 1, 0"))
            .table("pattern")
            .orElseThrow();
    double mean = 0;
    for (GaussRule.Sample sample : GaussRule.on(0.2, 0.8, 6)) {
      Table array =
          emission(
              GRATING,
              "omega: 3.3, harmonics: 30, min_q: 1e9, k: "
                  + 3.3 * Math.sin(Math.toRadians(-20))
                  + ", "
                  + dipole(sample.position(), 0, 0.1, "0, 1, 0"));
      // From a row of lines to one dipole, whose steradian holds ω² cos θ of k.
      double factor = 3 / (8 * Math.PI) * 3.3 / 2 * Math.cos(Math.toRadians(20));
      mean += factor * array.number("purcell", 0) * array.number("up", 0) * sample.weight() / 0.6;
    }
    assertThat(sheet.number("intensity", 0)).isCloseTo(mean, withinPercentage(0.1));
  }

  /** Purcell's formula, with the Q and the volume that the task cavity gives. */
  @Tag("long")
  @Test
  void aDotInACavityHasPurcellsFactor() throws IOException {
    Project project =
        Solving.projectIn(
            folder,
            Files.readString(Solving.ROOT.resolve("examples/l3-cavity.siegert.yaml")),
            "shift=0",
            "structure.supercell=[10, 6]",
            "runs.shifts.sweep={shift: [0]}",
            "runs.dot.tolerance=0.5",
            "runs.dot.wavelength.from=1.558",
            "runs.dot.wavelength.to=1.57");
    Table cavity = Solving.tables(project, "shifts").table("cavity").orElseThrow();
    Table dot = Solving.tables(project, "dot").table("emission").orElseThrow();
    assertThat(
            IntStream.range(0, dot.size())
                .mapToDouble(row -> dot.number("purcell", row))
                .max()
                .orElseThrow())
        .isCloseTo(
            3
                * cavity.number("q", 0)
                / (4 * Math.PI * Math.PI * cavity.number("reduced_volume", 0)),
            withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "layers: [{thickness: 1, n: [2, 0.1]}]|dipole: {position: [0, 0, 0.5]}|absorbs",
        "layers: [{thickness: 1, n: [2, -0.1]}]|dipole: {position: [0, 0, 2]}|gain",
        "layers: [{thickness: 1, n: 2}]|dipole: {position: [0, 0, 2], direction: [0, 0, 0]}|direction is zero",
        "layers: [{thickness: 1, n: 2}]|k: 0, dipole: {position: [0, 0, 2]}|no cell",
        "period: 1, layers: [{thickness: 1, n: 2}]|k: 0, sheet: true, dipole: {position: [0, 0, 2]}|phased array",
        "layers: [{thickness: 1, n: 2}]|dipole: {position: [0, 2]}|3 numbers"
      })
  void whatHasNoMeaningIsRefused(String structure, String run, String cause) {
    assertThatThrownBy(() -> solved(structure, "omega: 3, " + run))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
