package org.siegert.tests.lattices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFolder;
import org.siegert.output.RunResult;
import org.siegert.project.Project;
import org.siegert.project.read.ProjectReader;
import org.siegert.task.modes.Measure;
import org.siegert.tests.support.Solving;

/** Mode volumes, the Q of one cavity, and light that travels along a waveguide. */
class CavityTest {
  private static final String W1 =
      "lattice: {hexagonal: 1}, supercell: [1, 8], layers: [{thickness: 0.5, eps: 12, shapes: [{type: circle, radius: 0.3, n: 1, defects: [{site: [all, 0], omit: true}]}]}]";

  @TempDir private Path folder;

  /** The lowest TE mode of a plain slab has E = cos(qz) inside, and the same at every x and y. */
  @Test
  void theVolumeOfAPlainSlabsModeIsItsClosedForm() {
    Mode mode =
        Solving.modes(
                "lattice: {square: 1}, layers: [{thickness: 0.4, n: 3}]",
                "k: [2, 0], harmonics: 1, fields: true, symmetry: {z: even, y: odd}, window: {omega: [0.7, 1.5], max_decay: 0.01}")
            .modes()
            .get(0);
    double omega = mode.omega().re();
    double q = Math.sqrt(9 * omega * omega - 4);
    double decay = Math.sqrt(4 - omega * omega);
    double volume =
        0.2 + Math.sin(0.4 * q) / (2 * q) + Math.pow(Math.cos(0.2 * q), 2) / (9 * decay);
    assertThat(Measure.MODE_VOLUME.of(mode)).isCloseTo(volume, withinPercentage(0.1));
    assertThat(Measure.REDUCED_VOLUME.of(mode))
        .isCloseTo(volume * Math.pow(3 / mode.wavelength(), 3), withinPercentage(0.1));
  }

  @Test
  void aGratingsGroupIndexAndDispersionAreThoseOfItsBand() {
    assertSlopes(
        "period: 1, layers: [{thickness: 0.5, n: 3, shapes: [{type: bar, width: 0.3, n: 2}]}]",
        "polarization: TE, harmonics: 8, symmetry: {z: even}, window: {omega: [0.8, 1.5], max_decay: 0.01}",
        2.5,
        1e-3,
        1e-3);
  }

  @Tag("large")
  @Test
  void soAreThoseOfALineDefect() {
    assertSlopes(
        W1,
        "symmetry: {z: even, y: odd}, tolerance: 2e-4, window: {omega: [1.85, 1.94], max_decay: 0.01}",
        1.3,
        0.03,
        0.5);
  }

  private static void assertSlopes(
      String structure, String run, double k, double step, double percent) {
    DoubleFunction<Complex> band =
        at -> Solving.modes(structure, run + ", k: " + at).modes().get(0).omega();
    Mode mode = Solving.modes(structure, run + ", waveguide: true, k: " + k).modes().get(0);
    double before = band.apply(k - step).re();
    double after = band.apply(k + step).re();
    double velocity = (after - before) / (2 * step);
    double bend = (after - 2 * mode.omega().re() + before) / (step * step);
    assertThat(mode.converged()).isTrue();
    assertThat(Measure.GROUP_VELOCITY.of(mode)).isCloseTo(velocity, withinPercentage(percent));
    assertThat(Measure.GROUP_INDEX.of(mode))
        .isCloseTo(1 / Math.abs(velocity), withinPercentage(percent));
    assertThat(Measure.GVD.of(mode))
        .isCloseTo(-bend / Math.pow(Math.abs(velocity), 3), withinPercentage(20 * percent));
    assertThat(Measure.LOSS_DB.of(mode))
        .isCloseTo(
            10 * Math.log10(Math.exp(-2 * mode.omega().im() / Math.abs(velocity))),
            within(1e-12 + 0.01 * Measure.LOSS_DB.of(mode)));
  }

  @Tag("large")
  @Test
  void aWaveguidesMeasuresAndItsCrystalsBandsAreStored() throws IOException {
    Project project =
        Solving.project(
            Solving.text(
                W1,
                "k: 2.8, waveguide: true, symmetry: {z: even, y: odd}, tolerance: 1e-3, window: {omega: [1.55, 1.8], max_decay: 0.01}"));
    RunResult run = Solving.result(project, "r");
    ModeResult result = (ModeResult) run.result();
    new ResultFolder(folder).write(run, new ResultFiles());
    ModeResult saved = (ModeResult) Solving.saved(folder);
    assertThat(result.bandEdges()).isNotEmpty().isEqualTo(saved.bandEdges());
    Mode guided = result.set().modes().get(result.set().modes().size() - 1);
    assertThat(guided.omega().re()).isGreaterThan(result.bandEdges().get(1));
    assertThat(guided.measures())
        .isNotEmpty()
        .isEqualTo(saved.set().modes().get(saved.set().modes().size() - 1).measures());
  }

  @Tag("large")
  @Test
  void theL3CavityHasTheModeOfAnIndependentCode() {
    ModeSet set =
        Solving.result(
                ProjectReader.read(
                    Solving.ROOT.resolve("tests/suite/resources/reference/l3-crystal.siegert.yaml"),
                    List.of(),
                    Solving.CATALOGUE),
                "cavity")
            .result()
            .modes()
            .orElseThrow()
            .set();
    assertThat(set.isComplete()).isTrue();
    assertThat(set.modes())
        .singleElement()
        .satisfies(
            mode -> {
              assertThat(mode.converged()).isTrue();
              assertThat(mode.omega().re()).isCloseTo(1.68689, withinPercentage(0.02));
              assertThat(mode.omega().im()).isCloseTo(-1.5848e-4, withinPercentage(3));
            });
  }

  @Tag("long")
  @Test
  void oneCavityHasTheSameQInTwoSupercellsWithinItsErrors() {
    List<Table> tables = Stream.of("[11, 6]", "[12, 8]").map(size -> cavity(size)).toList();
    ToDoubleFunction<Table> q = table -> table.number("q", 0);
    assertThat(Math.abs(q.applyAsDouble(tables.get(0)) - q.applyAsDouble(tables.get(1))))
        .isLessThan(
            tables.stream()
                .mapToDouble(table -> q.applyAsDouble(table) * table.number("q_error", 0))
                .sum());
    Table table = tables.get(1);
    assertThat(q.applyAsDouble(table)).isBetween(4000.0, 6500.0);
    assertThat(table.number("defect_share", 0)).isGreaterThan(0.9);
    assertThat(table.number("radiated_up", 0)).isCloseTo(0.5, within(1e-6));
    assertThat(table.number("collected", 0)).isCloseTo(0.5, within(1e-6));
  }

  /** Along y its copies radiate so alike that the first four values of k leave 10%. */
  @Tag("large")
  @Test
  void aCavityTakesTheValuesOfKThatItsQNeeds() {
    TableResult result = result("[12, 8]");
    Table cavity = result.tables().get(0);
    Table zone = result.table("zone").orElseThrow();
    assertThat(result.isSound()).isTrue();
    assertThat(cavity.number("q_error", 0)).isLessThan(0.05);
    assertThat(Indices.sum(zone.size(), row -> zone.number("stands_for", row))).isGreaterThan(4);
    // That of a supercell of 16 by 10, with 2 by 16 values of k.
    assertThat(cavity.number("q", 0)).isCloseTo(4983, withinPercentage(5));
    assertThat(cavity.number("radiated_up", 0)).isCloseTo(0.5, within(1e-6));
  }

  @Tag("large")
  @Test
  void aSupercellThatIsTooSmallIsToldWhichWouldDo() {
    TableResult result = result("[6, 4]");
    assertThat(result.isSound()).isFalse();
    assertThat(result.notes())
        .anyMatch(note -> note.matches(".*A supercell of \\[(8|1\\d), (6|8|1[02])] should do.*"));
  }

  private static Table cavity(String size) {
    return result(size).tables().get(0);
  }

  private static TableResult result(String size) {
    String structure =
        "lattice: {hexagonal: 1}, supercell: "
            + size
            + ", layers: [{thickness: 0.6, n: 3.4, shapes: [{type: circle, radius: 0.29, n: 1, defects: [{site: [{from: -1, to: 1}, 0], omit: true}]}]}]";
    String run =
        "symmetry: {z: even, x: even, y: odd}, tolerance: 2e-3, aperture: 1, window: {omega: [1.66, 1.72], max_decay: 0.005}";
    return (TableResult)
        Solving.result(
                Solving.project(
                    Solving.text(structure, run).replace("task: modes", "task: cavity")),
                "r")
            .result();
  }
}
