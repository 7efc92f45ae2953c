package org.siegert.tests.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Structure;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.geometry.Widths;
import org.siegert.tests.support.Solving;

/**
 * What a search, a spread and a fit report is what a scan, a quadrature or other data would show.
 */
class OptimumTest {
  private static final String TWO_BARS =
      """
      format: 1
      parameters: {x: 700, t: 400}
      structure: {period: 1400, layers: [{thickness: t, n: 1, shapes: [{type: bar, width: 200, n: 3.5}, {type: bar, width: 100, center: x, n: 3.5}]}]}
      runs:
        b: {task: spectrum, wavelength: [1000], polarization: TE, harmonics: 10}
        d: {task: design, vary: {x: [300, 1100]}, goal: {maximize: b.R}}
      """;

  private static final String NEAR_A_HALVED_CELL =
      """
      format: 1
      parameters: {w: 120, s: 0}
      structure:
        period: 400
        below: {n: 1.45}
        layers:
          - {thickness: 40, n: 1, shapes: [{type: bar, width: 100, center: -100, n: 2}, {type: bar, width: w, center: 100 + s, n: 2}]}
          - {thickness: 150, n: 2}
      runs:
        m: {task: modes, polarization: TE, harmonics: 8, window: {wavelength: [650, 760], min_q: 20}}
        d: {task: tolerances, polarization: TE, harmonics: 8, window: {wavelength: [650, 760], min_q: 20}, spread: {s: 10}}
      """;

  @TempDir Path folder;

  private TableResult solved(String text, String... settings) throws IOException {
    TableResult result = Solving.tables(Solving.projectIn(folder, text, settings), "d");
    assertThat(result.isSound()).as(result.verdict() + result.notes()).isTrue();
    return result;
  }

  private static double valueOf(TableResult result, String table) {
    return result.table(table).orElseThrow().number("value", 0);
  }

  @Test
  void aSymmetricStartIsLeftOnlyIfItIsNoOptimum() throws IOException {
    assertThat(valueOf(solved(TWO_BARS), "quantities")).isGreaterThan(0.42);
    assertThat(valueOf(solved(TWO_BARS, "runs.d.goal={minimize: b.R}"), "design"))
        .isCloseTo(700, within(1.0));
  }

  /**
   * The first parameter has a slope, so the search moves, and settles with the second still on its
   * ridge.
   */
  @Test
  void aSaddleIsLeft() throws IOException {
    TableResult result =
        solved(
            TWO_BARS,
            "runs.d.vary={x: [600, 800], t: [300, 500]}",
            "runs.d.goal={minimize: (t - 450)^2 + 100*cos((x - 700)/20)}");
    assertThat(valueOf(result, "quantities")).isCloseTo(-100, within(0.1));
  }

  /**
   * Thin starts lead to no second layer, and a quarter wave of the first. Others lead to no
   * reflection at all.
   */
  @ParameterizedTest
  @CsvSource({"10, 10, 0.01", "10, 10, 0", "0, 0, 0", "30, 6, 0", "50, 15, 0"})
  void aSearchGoesOnAlongABound(double first, double second, double thinnest) throws IOException {
    TableResult result =
        solved(
            Solving.format(
                "format: 1\nparameters: {a: %s, b: %s}\nstructure: {below: {n: 1.5}, layers: [{thickness: a, n: 1.38}, {thickness: b, n: 2.1}]}\nruns: {s: {task: spectrum, polarization: TE, wavelength: [600]}, d: {task: design, vary: {a: [%3$s, 200], b: [%3$s, 200]}, goal: {minimize: s.R}}}",
                first, second, thinnest));
    assertThat(valueOf(result, "quantities"))
        .isLessThan(Math.pow((1.38 * 1.38 - 1.5) / (1.38 * 1.38 + 1.5), 2) + 1e-4);
  }

  /**
   * The data are those of a film in closed form, with seeded noise that a boxcar has smoothed, or
   * rounded, or with fringes that the model lacks.
   */
  @ParameterizedTest
  @CsvSource({
    "0.006, 5, 1e-9, 0, a good fit",
    "0.012, 15, 1e-9, 0, a good fit",
    "0, 1, 0.01, 0, a good fit",
    "0.0005, 1, 1e-9, 0.008, POOR"
  })
  void smoothedOrRoundedDataAreNoMisfit(
      double noise, int boxcar, double step, double fringes, String verdict) throws IOException {
    double[] raw = DoubleStream.generate(new Random(2)::nextGaussian).limit(1000).toArray();
    Files.writeString(
        folder.resolve("film.csv"),
        IntStream.range(0, 800)
            .mapToObj(
                i -> {
                  double wavelength = 400 + i / 2.0;
                  double cos = Math.cos(4 * Math.PI * 600 / wavelength);
                  double one = -1 / 3.0;
                  double two = 1 / 7.0;
                  double reflected =
                      (one * one + two * two + 2 * one * two * cos)
                              / (1 + one * one * two * two + 2 * one * two * cos)
                          + noise * Arrays.stream(raw, i, i + boxcar).average().orElseThrow()
                          + fringes * Math.sin(1.5e5 / wavelength);
                  return wavelength + "," + step * Math.rint(reflected / step);
                })
            .collect(Collectors.joining("\n", "wavelength (nm),R\n", "")));
    assertThat(
            Solving.tables(
                    Solving.projectIn(
                        folder,
                        "format: 1\nlength_unit: nm\nparameters: {t: 280}\nstructure: {below: {n: 1.5}, layers: [{thickness: t, n: 2}]}\nruns: {d: {task: fit, data: film.csv, quantity: R, vary: {t: [200, 400]}}}"),
                    "d")
                .verdict())
        .contains(verdict);
  }

  @Test
  void aGoalFollowsAParameterThatDependsOnAVariedOne() throws IOException {
    assertThat(
            valueOf(
                solved(
                    TWO_BARS.replace("t: 400", "t: 400, y: 2*x"),
                    "runs.d.goal={minimize: (y - 1000)^2}"),
                "design"))
        .isCloseTo(500, within(0.5));
  }

  @Test
  void aWavelengthCanBeVaried() throws IOException {
    assertThat(
            valueOf(
                solved(
                    "format: 1\nparameters: {wl: 900}\nstructure: {layers: [{thickness: 200, n: 2}]}\nruns: {s: {task: spectrum, polarization: TE, wavelength: [wl]}, d: {task: design, vary: {wl: [700, 1000]}, goal: {maximize: s.T}}}"),
                "design"))
        .isCloseTo(800, within(0.1));
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void aGreyStartBecomesADeflector(double noise) throws IOException {
    Random random = new Random(1);
    String text =
        "format: 1\nparameters: {"
            + IntStream.range(0, 52)
                .mapToObj(i -> "e" + i + ": " + (6.5 + noise * random.nextDouble(-1, 1)))
                .collect(Collectors.joining(", "))
            + "}\nstructure: {period: 1.37, above: {n: 1.45}, layers: [{thickness: 0.38, n: 1, shapes: ["
            + IntStream.range(0, 52)
                .mapToObj(
                    i -> "{type: bar, width: 1.37/52, center: 1.37*" + i + "/52, eps: e" + i + "}")
                .collect(Collectors.joining(", "))
            + "]}]}\nruns: {beam: {task: spectrum, polarization: TE, wavelength: [1.05], harmonics: 5}, d: {task: design, vary: {e*: [1, 12]}, goal: {maximize: 'beam.T[1]', until: 0.25}}}";
    assertThat(valueOf(solved(text), "quantities")).isGreaterThan(0.25);
  }

  @Test
  void aSlotLeavesWallsAsWideAsTheSmallestFeature() throws IOException {
    assertThat(
            valueOf(
                solved(
                    """
        format: 1
        parameters: {s: 100}
        structure: {period: 600, layers: [{thickness: 200, n: 1, shapes: [{type: bar, width: 300, n: 3.5}, {type: bar, width: s, n: 1}]}]}
        runs:
          b: {task: spectrum, wavelength: [2500], polarization: TE}
          d: {task: design, vary: {s: [60, 298]}, goal: {maximize: b.T}, constraints: [min_feature > 60, min_gap > 60]}
        """),
                "design"))
        .isBetween(179.0, 180.02);
  }

  /** Each row has the shapes, the narrowest feature and the narrowest gap. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {type: circle, radius: 0.3, n: 2} | 0.6 | 0.4
      {type: circle, radius: 0.3, n: 2}, {type: circle, radius: 0.2, center: [0.05, 0], n: 1} | 0.05 | 0.4
      {type: rectangle, size: [0.8, 0.1], n: 2}, {type: rectangle, size: [0.14, 0.7], n: 2} | 0.1 | 0.2
      {type: rectangle, size: [0.5, 0.5], n: 2}, {type: rectangle, size: [0.01, 0.3], n: 2} | 0.5 | 0.5
      {type: polygon, vertices: [[0, 0], [0.6, 0], [0.6, 0.07], [0.1, 0.07], [0.1, 0.6], [0, 0.6]], n: 2} | 0.07 | 0.4
      {type: polygon, vertices: [[0.02, 0], [0.3, -0.1], [0.3, 0.1]], n: 2}, {type: polygon, vertices: [[-0.02, 0], [-0.3, 0.1], [-0.3, -0.1]], n: 2} | 0.1884 | 0.04
      {type: circle, radius: 0.25, center: [-0.24, 0], n: 2}, {type: circle, radius: 0.25, center: [0.24, 0], n: 2} | 0.14 | 0.02
      {type: bar, width: 0.3, n: 2} | 0.3 | 0.7
      """)
  void widthsAreThoseOfTheFinishedPattern(String shapes, double feature, double gap) {
    Structure structure =
        Solving.project(
                "format: 1\nstructure: {lattice: {square: 1}, layers: [{thickness: 1, n: 1, shapes: ["
                    + shapes
                    + "]}]}")
            .structure();
    Widths widths = new Widths(structure.layers().get(0), structure.lattice());
    assertThat(
            widths.narrowest(false).stream().mapToDouble(Widths.Width::value).min().orElseThrow())
        .isCloseTo(feature, withinPercentage(1));
    assertThat(widths.narrowest(true).stream().mapToDouble(Widths.Width::value).min().orElseThrow())
        .isCloseTo(gap, withinPercentage(1));
  }

  @Test
  void aGapOnALatticeBindsAtItsValue() throws IOException {
    assertThat(
            valueOf(
                solved(
                    "format: 1\nparameters: {r: 0.2}\nstructure: {lattice: {hexagonal: 1}, layers: [{thickness: 1, n: 3, shapes: [{type: circle, radius: r, n: 1}]}]}\nruns: {d: {task: design, vary: {r: [0.1, 0.49]}, goal: {maximize: r}, constraints: [min_gap > 0.2]}}"),
                "design"))
        .isBetween(0.398, 0.4006);
  }

  /** Gauss and Hermite's rule of three points is exact for the variance of a parabola. */
  @Test
  void aSpreadWithNoSlopeIsThatOfAQuadrature() throws IOException {
    Table spreads = solved(NEAR_A_HALVED_CELL).table("spreads").orElseThrow();
    List<List<Mode>> modes =
        Stream.of(0.0, 10 * Math.sqrt(3))
            .map(
                s ->
                    Solving.result(Solving.project(NEAR_A_HALVED_CELL, "s=" + s), "m")
                        .result()
                        .modes()
                        .orElseThrow()
                        .set()
                        .modes())
            .toList();
    for (int row = 0; row < 2; row++) {
      double change = modes.get(1).get(row).wavelength() - modes.get(0).get(row).wavelength();
      assertThat(spreads.number("wavelength_spread", row))
          .isCloseTo(Math.abs(change) * Math.sqrt(2) / 3, withinPercentage(3));
      assertThat(spreads.number("wavelength_shift", row))
          .isCloseTo(change / 3, withinPercentage(3));
    }
  }

  /** The loss goes as the square of w − 100, whose mean is twice its value. */
  @Test
  void aSpreadThatLandsOnASymmetryIsNoAlarm() throws IOException {
    Table spreads =
        solved(NEAR_A_HALVED_CELL, "w=105", "runs.d.spread={w: 5}").table("spreads").orElseThrow();
    assertThat(spreads.number("q_typical", 0))
        .isCloseTo(spreads.number("q", 0) / 2, withinPercentage(6));
  }

  /**
   * Narrow lines in the wrong places are as rough as noise. Noise that grows towards one end is
   * still noise.
   */
  @Tag("large")
  @ParameterizedTest
  @CsvSource({"400, 0, POOR", "420, 0, a good fit", "420, 0.03, a good fit"})
  void aMisfitDoesNotPassForNoise(double period, double atTheEnd, String verdict)
      throws IOException {
    String structure =
        "period: %s, below: {n: 1.46}, layers: [{thickness: %s, n: 1, shapes: [{type: bar, width: 231, n: 2}]}, {thickness: 160, n: 2}]";
    Random random = new Random(2);
    Files.write(
        folder.resolve("data.csv"),
        Solving.spectrum(
                Solving.format(structure, period, 60),
                "polarization: TE, angle: 8, wavelength: {from: 560, to: 860, points: 151}")
            .points()
            .stream()
            .map(
                point ->
                    2 * Math.PI / point.omega()
                        + ","
                        + (point.power().reflected()
                            + (0.003 + (point.omega() < 2 * Math.PI / 810 ? atTheEnd : 0))
                                * random.nextGaussian()))
            .toList());
    assertThat(
            Solving.tables(
                    Solving.projectIn(
                        folder,
                        "format: 1\nparameters: {etch: 58}\nstructure: {"
                            + Solving.format(structure, 420, "etch")
                            + "}\nruns: {d: {task: fit, data: data.csv, quantity: R, polarization: TE, angle: 8, starts: 1, vary: {etch: [40, 90]}}}"),
                    "d")
                .verdict())
        .contains(verdict);
  }
}
