package org.siegert.tests.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.siegert.tests.support.Frequencies.assertSame;
import static org.siegert.tests.support.Solving.format;
import static org.siegert.tests.support.Solving.modes;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.ModeSet;
import org.siegert.numerics.Complex;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.Solving;

/** What must not change the modes. */
class InvarianceTest {
  private static final String WINDOW = "window: {omega: [1.5, 4], max_decay: 0.4}";
  private static final String FILM = "{thickness: 0.15, eps: 5}";

  /** Two unequal bars, so that there is no mirror plane to hide a wrong phase. */
  private static String bars(double shift) {
    return format(
        "{thickness: 0.3, eps: 1.5, shapes: [{type: bar, center: %s, width: 0.3, eps: 9},"
            + " {type: bar, center: %s, width: 0.15, eps: [6, 0.1]}]}",
        shift, shift + 0.37);
  }

  private static String onGlass(String layers) {
    return "period: 1, below: {eps: 2.1}, layers: [" + layers + "]";
  }

  private static ModeSet at(String k, String structure) {
    return modes(structure, "harmonics: 3, k: " + k + ", " + WINDOW);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.7", "[0.7, 0.4]"})
  @Tag("large")
  void shiftingTheCell(String k) {
    assertSame(
        at(k, onGlass(bars(0) + "," + FILM)), at(k, onGlass(bars(2.41) + "," + FILM)), 1e-11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.7", "[0.7, 0.4]"})
  @Tag("large")
  void turningTheStackOver(String k) {
    assertSame(
        at(k, onGlass(bars(0) + "," + FILM)),
        at(k, "period: 1, above: {eps: 2.1}, layers: [" + FILM + "," + bars(0) + "]"),
        1e-11);
  }

  @Test
  void reversingKWhichIsReciprocity() {
    String structure = onGlass(bars(0) + "," + FILM);
    assertSame(at("[0.7, 0.4]", structure), at("[-0.7, -0.4]", structure), 1e-11);
  }

  @Test
  void aVanishingKyGivesTeAndTmTogether() {
    String structure = onGlass(bars(0) + "," + FILM);
    assertSame(at("0.7", structure), at("[0.7, 1e-7]", structure), 1e-10);
  }

  @Test
  void splittingALayer() {
    assertSame(
        at("0.7", onGlass(bars(0) + "," + bars(0))),
        at("0.7", onGlass(bars(0).replace("thickness: 0.3", "thickness: 0.6"))),
        1e-11);
  }

  @Test
  void exchangingEpsAndMuExchangesTeAndTm() {
    String layer =
        "period: 1, layers: [{thickness: 0.5, eps: 1, shapes: [{type: bar, width: 0.5, %s}]}]";
    assertSame(
        modes(
            format(layer, "eps: 8, mu: 1.5"), "polarization: TE, harmonics: 4, k: 0.5, " + WINDOW),
        modes(
            format(layer, "eps: 1.5, mu: 8"), "polarization: TM, harmonics: 4, k: 0.5, " + WINDOW),
        1e-11);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nm, 1000", "m, 1e-6"})
  void changingTheUnit(String unitAndScale) {
    String project =
        """
        format: 1
        length_unit: %s
        parameters: {s: %s}
        structure:
          period: 0.63*s
          below: {n: 1.444}
          layers:
            - {thickness: 0.07*s, n: 3.476, shapes: [{type: bar, width: 0.2*s, n: 1}]}
            - {thickness: 0.15*s, n: 3.476}
        runs:
          r: {task: modes, k: 0.3/s, harmonics: 4, window: {wavelength: [1.1*s, 2*s], min_q: 5}}
        """;
    String[] parts = unitAndScale.split(", ");
    ModeSet microns =
        Solving.result(Solving.project(format(project, "um", 1)), "r")
            .result()
            .modes()
            .orElseThrow()
            .set();
    ModeSet other =
        Solving.result(Solving.project(format(project, parts[0], parts[1])), "r")
            .result()
            .modes()
            .orElseThrow()
            .set();
    Frequencies.assertSound(other);
    List<Complex> rescaled =
        Frequencies.of(other).stream().map(w -> w.times(Double.parseDouble(parts[1]))).toList();
    assertThat(Frequencies.farthest(Frequencies.of(microns), rescaled)).isLessThan(1e-11);
  }

  @Tag("large")
  @Test
  void aDoubledPeriodGivesTheFoldedModes() {
    String run = "polarization: TE, tolerance: 1e-5, k: %s, " + WINDOW;
    String layer =
        "period: %s, below: {eps: 2.1}, layers: [{thickness: 0.4, eps: 1, shapes: [%s]}]";
    String bar = "{type: bar, center: %s, width: 0.5, eps: 6}";
    String single = format(layer, 1, format(bar, 0));
    List<Complex> folded =
        Stream.of("0.4", "0.4 + pi")
            .flatMap(k -> Frequencies.of(modes(single, format(run, k))).stream())
            .toList();
    ModeSet doubled =
        modes(format(layer, 2, format(bar, 0) + "," + format(bar, 1)), format(run, 0.4));
    Frequencies.assertSound(doubled);
    assertThat(Frequencies.farthest(folded, Frequencies.of(doubled))).isLessThan(2e-5);
  }

  @Tag("large")
  @Test
  void addingReciprocalVectorsToK() {
    String structure = onGlass(bars(0) + "," + FILM);
    String run = "polarization: TE, tolerance: 1e-4, k: %s, " + WINDOW;
    assertSame(
        modes(structure, format(run, 0.7)), modes(structure, format(run, "0.7 - 14*pi")), 1e-11);
  }
}
