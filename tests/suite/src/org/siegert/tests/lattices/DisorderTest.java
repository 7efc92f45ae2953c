package org.siegert.tests.lattices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Point;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.geometry.Sites;
import org.siegert.tests.support.Solving;

/** Random errors of each hole of a cavity, against direct solves. */
class DisorderTest {
  private static final String CAVITY =
      """
      format: 1
      parameters: {scatter: 0, seed: 1, grown: 0}
      structure:
        lattice: {hexagonal: 1}
        supercell: [10, 6]
        layers:
          - thickness: 0.6
            n: 3.4
            shapes:
              - type: circle
                radius: 0.29 + scatter*random(seed, i, j, 3)
                center: ["scatter*random(seed, i, j, 1)", "scatter*random(seed, i, j, 2)"]
                n: 1
                defects:
                  - {site: [{from: -1, to: 1}, 0], omit: true}
                  - {site: [2, 0], shift: [0.2, 0], mirror: x}
                  - {site: [0.5, 1], radius: "0.29 + grown + scatter*random(seed, 0.5, 1, 3)"}
      runs:
        fab: {task: tolerances, disorder: {position: 0.005, radius: 0.005}, symmetry: {z: even, x: even, y: odd}, window: {omega: [1.65, 1.7], min_q: 300}, tolerance: 2e-3}
        direct: {task: modes, symmetry: {z: even}, window: {omega: [1.665, 1.685], min_q: 300}, tolerance: 1e-2}
      """;

  private static TableResult spreads(String... settings) {
    return (TableResult) Solving.result(Solving.project(CAVITY, settings), "fab").result();
  }

  private static Mode direct(String... settings) {
    return Solving.result(Solving.project(CAVITY, settings), "direct")
        .result()
        .modes()
        .orElseThrow()
        .set()
        .modes()
        .get(0);
  }

  /** One hole is made larger and smaller, which breaks both mirrors. */
  @Tag("large")
  @Test
  void oneHoleShiftsAndScattersAsDirectSolvesHaveIt() {
    double step = 0.015;
    TableResult result = spreads("runs.fab.disorder={radius: " + step + "}");
    Table spreads = result.table("spreads").orElseThrow();
    Table sites = result.table("sites").orElseThrow();
    int row =
        IntStream.range(0, sites.size())
            .filter(
                i ->
                    Math.hypot(sites.number("x", i) - 0.5, sites.number("y", i) - Math.sqrt(0.75))
                        < 1e-6)
            .findFirst()
            .orElseThrow();
    Mode larger = direct("grown=" + step);
    Mode smaller = direct("grown=" + -step);
    double added =
        (1 / larger.quality().value() + 1 / smaller.quality().value()) / 2
            - 1 / spreads.number("q", 0);
    assertThat(result.isSound()).isTrue();
    assertThat(sites.size()).isEqualTo(57);
    assertThat(sites.number("wavelength_spread", row))
        .isCloseTo((smaller.wavelength() - larger.wavelength()) / 2, withinPercentage(3));
    assertThat(
            sites.number("loss_share", row)
                * (1 / spreads.number("q_typical", 0) - 1 / spreads.number("q", 0)))
        .isCloseTo(added, withinPercentage(15));
  }

  /** Each bound is three standard errors of so many samples. */
  @Tag("long")
  @Test
  void theSpreadsAreThoseOfSeededSamples() {
    Table spreads = spreads().table("spreads").orElseThrow();
    List<Mode> samples =
        IntStream.rangeClosed(1, 24)
            .mapToObj(seed -> direct("scatter=0.005", "seed=" + seed))
            .toList();
    ToDoubleFunction<ToDoubleFunction<Mode>> mean =
        value -> samples.stream().mapToDouble(value).average().orElseThrow();
    ToDoubleFunction<ToDoubleFunction<Mode>> deviation =
        value ->
            Math.sqrt(
                mean.applyAsDouble(
                    mode -> Math.pow(value.applyAsDouble(mode) - mean.applyAsDouble(value), 2)));
    assertThat(1 / mean.applyAsDouble(mode -> 1 / mode.quality().value()))
        .isCloseTo(spreads.number("q_typical", 0), withinPercentage(16));
    assertThat(mean.applyAsDouble(mode -> mode.quality().value()))
        .isCloseTo(spreads.number("q_mean", 0), withinPercentage(20));
    assertThat(deviation.applyAsDouble(mode -> mode.quality().value()))
        .isCloseTo(spreads.number("q_deviation", 0), withinPercentage(44));
    assertThat(deviation.applyAsDouble(Mode::wavelength))
        .isCloseTo(spreads.number("wavelength_spread", 0), withinPercentage(44));
  }

  /**
   * An H1 cavity's two dipoles differ only by their supercell. It absorbs, and has a mirror in z.
   */
  @Tag("large")
  @Test
  void aModeWithANearPartnerGetsNoQWithDisorder() {
    TableResult result =
        (TableResult)
            Solving.result(
                    Solving.project(
                        Solving.text(
                            "lattice: {hexagonal: 1}, supercell: [8, 8], layers: [{thickness: 0.55, n: [3.4, 0.002], shapes: [{type: circle, radius: 0.33, n: 1, defects: [{site: [0, 0], omit: true}]}]}]",
                            "window: {omega: [1.9, 1.98], min_q: 50}, tolerance: 1e-2, symmetry: {z: even, x: even, y: odd}"),
                        "runs.r.task=cavity",
                        "runs.r.disorder={position: 2.4e-4, radius: 2.4e-4}"),
                    "r")
                .result();
    Table cavity = result.table("cavity").orElseThrow();
    assertThat(result.isSound()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("Disorder mixes mode 1"));
    assertThat(cavity.number("q_disordered", 0)).isNaN();
    assertThat(cavity.number("radiated_up", 0)).isCloseTo(0.5, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "runs.fab.disorder={position: 2} | is not small beside the least radius",
        "runs.fab.disorder={position: 0} | nothing has a spread",
        "runs.fab.harmonics=5 | Remove 'harmonics'",
        "structure.layers=[{thickness: 1, n: 3, shapes: [{type: circle, n: 1, radius: random(1, 2, 3)}]}] | formula in quotes",
        "structure.layers=[{thickness: 1, n: 3, shapes: [{type: circle, n: 1, radius: 0.2, center: [random(1, i), 0]}]}] | comma in quotes",
        "structure={lattice: {square: 1}, layers: [{thickness: 0.3, n: 3, shapes: [{type: circle, radius: 0.2, n: 1}]}]} | Give the structure a 'supercell'"
      })
  void whatCannotBeDoneIsRefused(String setting, String message) {
    assertThatThrownBy(() -> spreads(setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aHoleThroughTwoLayersIsOneSiteAndABeamIsNone() {
    String layer =
        "{thickness: 0.1, n: 1, shapes: [{type: rectangle, size: [4, 0.5], n: %s}, {type: ellipse, repeat: {i: [-1, 1]}, center: [i, 0.01], radii: [0.2, 0.05], n: 1}]}";
    Sites sites =
        new Sites(
            Solving.problem(
                    Solving.project(
                        Solving.text(
                            "lattice: [[4, 0], [0, 2]], layers: ["
                                + Solving.format(layer, 3)
                                + ", "
                                + Solving.format(layer, 2)
                                + "]",
                            "window: {omega: [1, 2], min_q: 10}")))
                .structure());
    assertThat(sites.count()).isEqualTo(3);
    assertThat(sites.radius()).isCloseTo(0.1, within(1e-9));
    assertThat(sites.middleOf(2).distanceTo(new Point(1, 0.01))).isLessThan(1e-9);
  }
}
