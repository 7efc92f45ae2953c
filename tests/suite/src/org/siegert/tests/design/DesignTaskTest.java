package org.siegert.tests.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Mode;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Progress;
import org.siegert.project.Project;
import org.siegert.tests.support.Solving;

class DesignTaskTest {
  /** A coating on a substrate of n = 2.25, whose best index and thickness are known. */
  private static final String COATING =
      """
    format: 1
    parameters: {n: 1.3, t: 0.12}
    structure: {below: {n: 2.25}, layers: [{thickness: t, n: n}]}
    runs:
      light: {task: spectrum, polarization: TE, wavelength: 1}
      d: {task: design, vary: {n: [1.1, 2], t: [0.05, 0.3]}, goal: {minimize: light.R}}
    """;

  private static final String BARS =
      """
    format: 1
    parameters: {w1: 0.3, w2: 0.15, x2: 0.45, t: 0.3}
    structure:
      period: 1
      below: {n: 1.45}
      layers:
        - {thickness: t, n: 1, shapes: [{type: bar, width: w1, n: 2.4}, {type: bar, width: w2, center: x2, n: 2.4}]}
    runs:
      pair: {task: modes, polarization: TE, harmonics: 6, window: {omega: [3.2, 4.3], min_q: 8}}
      beam: {task: spectrum, polarization: TE, harmonics: 6, wavelength: [1.1, 1.15, 1.2]}
      d:
        task: design
        vary: {w*: [0.02, 0.6], x2: [0.1, 0.9], t: [0.1, 0.9]}
        goal: {maximize: "beam.T[1].min"}
        constraints: [min_gap > 0.12, min_feature > 0.1]
    """;

  @TempDir Path folder;

  private TableResult design(String text, String... settings) throws IOException {
    return Solving.tables(Solving.projectIn(folder, text, settings), "d");
  }

  private static double valueOf(TableResult result, String table, int row) {
    return result.table(table).orElseThrow().number("value", row);
  }

  @Test
  void itFindsTheQuarterWaveCoating() throws IOException {
    TableResult result = design(COATING);
    assertThat(result.isSound()).as(result.verdict()).isTrue();
    assertThat(valueOf(result, "design", 0)).isCloseTo(1.5, within(2e-3));
    assertThat(valueOf(result, "design", 1)).isCloseTo(1 / 6.0, within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"n < 1.38", "n = 1.38", "2*n + 1 <= 3.76"})
  void aConstraintThatBindsIsMet(String constraint) throws IOException {
    TableResult result = design(COATING, "runs.d.constraints=[" + constraint + "]");
    assertThat(result.isSound()).as(result.verdict()).isTrue();
    assertThat(valueOf(result, "design", 0)).isCloseTo(1.38, within(1e-3));
    assertThat(valueOf(result, "quantities", 0))
        .isCloseTo(Math.pow((2.25 - 1.38 * 1.38) / (2.25 + 1.38 * 1.38), 2), within(2e-4));
  }

  @Test
  void oneThatCannotBeMetIsNamed() throws IOException {
    TableResult result = design(COATING, "runs.d.constraints=[light.T > 1.2]", "runs.d.trials=60");
    assertThat(result.isSound()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("light.T > 1.2 does not hold"));
  }

  @Test
  void aDeflectorKeepsItsGapsAndItsProjectGivesWhatWasFound() throws IOException {
    TableResult result = design(BARS);
    assertThat(result.isSound()).as(result.verdict() + result.notes()).isTrue();
    double first = valueOf(result, "design", 0);
    double second = valueOf(result, "design", 1);
    double place = valueOf(result, "design", 2);
    assertThat(Math.min(place, 1 - place) - (first + second) / 2).isGreaterThan(0.1199);
    assertThat(Math.min(first, second)).isGreaterThan(0.0999);
    SpectrumResult again =
        (SpectrumResult)
            Solving.result(
                    Solving.project(Files.readString(folder.resolve("d/best.siegert.yaml"))),
                    "beam")
                .result();
    assertThat(
            again.points().stream()
                .flatMap(point -> point.orders().stream())
                .filter(order -> order.transmitted() && order.order().m() == 1)
                .mapToDouble(SpectrumResult.Order::efficiency)
                .min()
                .orElseThrow())
        .isCloseTo(valueOf(result, "quantities", 0), within(1e-9))
        .isGreaterThan(2 * result.table("quantities").orElseThrow().number("start", 0));
  }

  @Test
  @Tag("large")
  void twoModesAreGivenAGapAndAPlace() throws IOException {
    TableResult result =
        design(
            BARS,
            "w1=0.5",
            "runs.d.goal={minimize: (t - 0.3)^2 + (x2 - 0.45)^2}",
            "runs.d.constraints=['pair.omega[2] - pair.omega[1] = 0.2', 'pair.wavelength[1] = 1.69']");
    assertThat(result.isSound()).as(result.verdict() + result.notes()).isTrue();
    List<Mode> modes =
        Solving.result(
                Solving.project(Files.readString(folder.resolve("d/best.siegert.yaml"))), "pair")
            .result()
            .modes()
            .orElseThrow()
            .set()
            .modes();
    assertThat(modes.get(0).wavelength()).isCloseTo(1.69, within(2e-4));
    assertThat(modes.get(1).omega().re() - modes.get(0).omega().re()).isCloseTo(0.2, within(1e-4));
  }

  @Test
  @Tag("large")
  void aSearchThatIsStoppedGoesOnWhereItWas() throws IOException {
    Project project = Solving.projectIn(folder, BARS);
    AtomicInteger reports = new AtomicInteger();
    Progress impatient =
        new Progress() {
          @Override
          public void report(String activity) {
            reports.incrementAndGet();
          }

          @Override
          public boolean isCancelled() {
            return reports.get() > 8;
          }
        };
    assertThatThrownBy(
            () ->
                Solving.RUNNER.execute(
                    project, project.select(List.of("d")).get(0), folder.resolve("d"), impatient))
        .isInstanceOf(CancellationException.class);
    Map<Path, FileTime> kept = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder.resolve("d/trials"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".npy")).toList()) {
        kept.put(file, Files.getLastModifiedTime(file));
      }
    }
    TableResult resumed = design(BARS);
    assertThat(kept)
        .hasSizeGreaterThan(5)
        .allSatisfy(
            (file, time) -> assertThat(file.toFile().lastModified()).isEqualTo(time.toMillis()));
    assertThat(resumed.table("design"))
        .isEqualTo(
            Solving.tables(Solving.projectIn(folder.resolve("afresh"), BARS), "d").table("design"));
  }

  /**
   * A coating of three quarter waves is a poorer minimum over a band, and the project's own values
   * lead to it.
   */
  @Test
  void randomStartsLeaveALocalMinimum() throws IOException {
    String text =
        COATING
            .replace("wavelength: 1}", "wavelength: [0.9, 1, 1.1]}")
            .replace("t: 0.12", "t: 0.48")
            .replace("0.3]", "0.6]");
    TableResult result = design(text, "runs.d.starts=6", "runs.d.scatter=1");
    Table starts = result.table("starts").orElseThrow();
    assertThat(result.isSound()).isTrue();
    assertThat(starts.size()).isEqualTo(6);
    assertThat(valueOf(result, "design", 1)).isCloseTo(1 / 6.0, within(5e-3));
    assertThat(valueOf(result, "quantities", 0)).isLessThan(starts.number("goal", 0) / 3);
  }

  @Tag("large")
  @Test
  void sixtyLayersMakeAFilter() throws IOException {
    String text =
        "format: 1\nparameters: {"
            + IntStream.range(0, 60)
                .mapToObj(i -> "t" + i + ": 0.1")
                .collect(Collectors.joining(", "))
            + "}\nstructure: {layers: ["
            + IntStream.range(0, 60)
                .mapToObj(i -> "{thickness: t" + i + ", n: " + (i % 2 == 0 ? 1.6 : 1.45) + "}")
                .collect(Collectors.joining(", "))
            + "]}\nruns:\n  stop: {task: spectrum, polarization: TE, wavelength: [0.7, 0.75]}\n  pass: {task: spectrum, polarization: TE, wavelength: [0.6, 0.62]}\n  d: {task: design, vary: {t*: [0.02, 0.2]}, goal: {maximize: stop.R + pass.T, until: 1.6}}";
    TableResult result = design(text);
    assertThat(result.isSound()).as(result.verdict()).isTrue();
    assertThat(valueOf(result, "quantities", 0)).isGreaterThan(1.6);
  }

  @Tag("large")
  @Test
  void aModeVolumeCanBeAGoal() throws IOException {
    TableResult result =
        design(
            """
    format: 1
    parameters: {t: 0.5}
    structure: {lattice: {square: 1}, layers: [{thickness: t, eps: 12, shapes: [{type: circle, radius: 0.2, n: 1}]}]}
    runs:
      m: {task: modes, tolerance: 2e-3, symmetry: {z: even, species: B2}, window: {omega: [2, 2.35], max_decay: 0.01}}
      d: {task: design, vary: {t: [0.45, 0.55]}, goal: {minimize: m.mode_volume}, trials: 25}
    """);
    assertThat(valueOf(result, "design", 0)).isLessThan(0.452);
    assertThat(valueOf(result, "quantities", 0))
        .isLessThan(0.96 * result.table("quantities").orElseThrow().number("start", 0));
  }

  @Test
  void theResultDependsOnTheRunsThatItNames() {
    assertThat(Solving.project(COATING).input().fingerprint("d"))
        .isNotEqualTo(Solving.project(COATING, "runs.light.wavelength=2").input().fingerprint("d"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "runs.d.goal={minimize: lihgt.R} | which the project lacks",
        "runs.d.goal={minimize: light.q} | Use one of: R, T, A",
        "runs.d.goal={minimize: R} | as in cavity.q",
        "runs.d.goal={until: 1} | one of 'maximize' and 'minimize'",
        "runs.d.goal={minimize: d.q} | not of the task modes",
        "runs.d.constraints=[1 < n < 2] | a range as two constraints",
        "runs.d.goal={minimize: light.R +} | cannot be evaluated",
        "runs.d.vary={z*: [0, 1]} | unknown parameter"
      })
  void aSlipIsExplained(String setting, String words) {
    assertThatThrownBy(() -> Solving.project(COATING, setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  /** A slab's mode has λ = 2 n t/m, whose variance has the product of the two errors too. */
  @Test
  void tolerancesAddInQuadrature() throws IOException {
    TableResult result =
        design(
            "format: 1\nparameters: {n: 3, t: 1}\nstructure: {layers: [{thickness: t, n: n}]}\nruns: {d: {task: tolerances, polarization: TE, window: {wavelength: [1.9, 2.1], min_q: 2}, spread: {n: 0.009, t: 0.004}}}");
    Table spreads = result.table("spreads").orElseThrow();
    assertThat(result.isSound()).isTrue();
    assertThat(spreads.number("wavelength_spread", 0))
        .isCloseTo(2 * Math.hypot(Math.hypot(0.003, 0.004), 0.003 * 0.004), within(1e-8));
    assertThat(spreads.word("wavelength_cause", 0)).isEqualTo("t");
    assertThat(spreads.word("q_cause", 0)).isEqualTo("n");
    // Q = mπ / (2 ln((n + 1)/(n − 1))).
    assertThat(spreads.number("q_spread", 0))
        .isCloseTo(
            3 * Math.PI / 2 / Math.pow(Math.log(2), 2) * 0.25 * 0.009, withinPercentage(0.1));
  }

  @Test
  void aBoundStateGetsTheQOfADesignThatIsOneSpreadOff() throws IOException {
    String text =
        BARS.replace("x2: 0.45", "x2: 0.5")
            .replace("w1: 0.3", "w1: 0.5")
            .replaceFirst(
                "(?s)  d:.*",
                "  d: {task: tolerances, polarization: TE, harmonics: 6, window: {omega: [3.2, 4.3], min_q: 8}, spread: {x2: 0.002}}");
    Table spreads = design(text).table("spreads").orElseThrow();
    int row =
        IntStream.range(0, spreads.size())
            .filter(i -> spreads.number("q", i) > 1e12)
            .findFirst()
            .orElseThrow();
    assertThat(spreads.number("q_typical", row))
        .isCloseTo(
            Solving.result(Solving.project(text, "x2=0.502"), "pair")
                .result()
                .modes()
                .orElseThrow()
                .set()
                .modes()
                .get(row)
                .quality()
                .value(),
            withinPercentage(2));
  }

  @Test
  @Tag("large")
  void trialsOnACoarseGridAreCorrectedTowardsTheConvergedRun() throws IOException {
    TableResult result =
        design(
"""
format: 1
parameters: {r: 0.2}
structure: {lattice: {square: 1}, layers: [{thickness: 0.5, eps: 12, shapes: [{type: circle, radius: r, eps: 1}]}]}
runs:
  one: {task: modes, tolerance: 2e-5, symmetry: {z: even, x: even, y: odd}, window: {omega: [2.3, 2.6], min_q: 20}}
  d: {task: design, vary: {r: [0.15, 0.25]}, goal: {maximize: log10(one.q), until: 2.35}}
""");
    assertThat(result.isSound()).as(result.verdict() + result.notes()).isTrue();
    Table history = result.table("history").orElseThrow();
    // The best coarse design is tried again with its correction.
    int again =
        IntStream.range(1, history.size())
            .filter(row -> history.number("r", row) == history.number("r", row - 1))
            .max()
            .orElseThrow();
    IntToDoubleFunction miss =
        row -> Math.abs(history.number("goal", row) - valueOf(result, "quantities", 0));
    assertThat(miss.applyAsDouble(again)).isLessThan(0.7 * miss.applyAsDouble(again - 1));
  }
}
