package org.siegert.tests.lattices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.siegert.core.input.InputException;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Structure;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sheet;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.Solving;

/** A supercell that is written as a crystal with defects is the one that is written out. */
class SupercellTest {
  private static final String CRYSTAL =
      "lattice: {hexagonal: 1}, supercell: %s, layers: [{thickness: 0.5, eps: 12, shapes: [{type: circle, radius: 0.3, n: 1, defects: [%s]}]}]";
  private static final String RUN = "window: {omega: [1.6, 1.8], min_q: 10}";

  private static Structure structure(String text) {
    return Solving.problem(Solving.project(Solving.text(text, RUN))).structure();
  }

  private static boolean isHole(Structure structure, double x, double y) {
    return structure.layers().get(0).patterns().stream()
        .anyMatch(pattern -> ((Patterning.Prism) pattern).shape().contains(x, y));
  }

  @Test
  void defectsLeaveOutMoveAndResizeHolesAndAreMirrored() {
    Structure cavity =
        structure(
            Solving.format(
                CRYSTAL,
                "[10, 6]",
                "{site: [{from: -1, to: 1}, 0], omit: true}, {site: [2, 0], shift: [0.2, 0], mirror: x}, {site: [0.5, 1], radius: 0.1, mirror: xy}"));
    double row = Math.sqrt(3) / 2;
    assertThat(cavity.layers().get(0).patterns()).hasSize(57);
    assertThat(cavity.crystal().orElseThrow().defects()).hasSize(9);
    for (int sign : new int[] {-1, 1}) {
      assertThat(isHole(cavity, sign, 0)).isFalse();
      assertThat(isHole(cavity, sign * 1.85, 0)).isFalse();
      assertThat(isHole(cavity, sign * 2.45, 0)).isTrue();
      assertThat(isHole(cavity, sign * 0.55, -row)).isTrue();
      assertThat(isHole(cavity, sign * 0.7, -row)).isFalse();
      assertThat(isHole(cavity, sign * 1.7, -row)).isTrue();
    }
  }

  @Test
  void aRowOfHolesFollowsAFormulaInItsIndex() {
    Structure beam =
        structure(
            "lattice: [[9, 0], [0, 3]], layers: [{thickness: 0.5, eps: 12, shapes: [{type: circle, repeat: {i: [-3, 3]}, center: [i, 0], radius: 0.1+0.03*i^2, n: 1}]}]");
    assertThat(beam.layers().get(0).patterns()).hasSize(7);
    for (int i = -3; i <= 3; i++) {
      assertThat(isHole(beam, i, 0.099 + 0.03 * i * i)).isTrue();
      assertThat(isHole(beam, i, 0.101 + 0.03 * i * i)).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[6, 4] | {site: [0, 1], omit: true} | half number",
        "[6, 4] | {site: [9, 0], omit: true} | there is no site",
        "[6, 4] | {site: 0, omit: true} | 'site' must be",
        "[6, 4] | {site: [0, 0], radios: 0.1} | radius",
        "[200, 200] | {site: [0, 0], omit: true} | 5000"
      })
  void aMistakeIsNamed(String size, String defect, String message) {
    assertThatThrownBy(() -> structure(Solving.format(CRYSTAL, size, defect)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSupercellBeyondTheMemoryIsRefusedWithItsSize() {
    assertThatThrownBy(
            () ->
                Solving.modes(
                    Solving.format(CRYSTAL, "[70, 60]", "{site: [0, 0], omit: true}"), RUN))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Make the cell smaller")
        .hasMessageContaining("GB");
  }

  @Tag("large")
  @Test
  void theShortFormHasTheModesOfTheLongOne() {
    String run =
        "k: [2.8, 0], symmetry: {z: even, y: odd}, tolerance: 1e-3, window: {omega: [1.66, 1.8], max_decay: 0.01}";
    String holes =
        IntStream.of(-2, -1, 1, 2, 3)
            .mapToObj(
                j ->
                    Solving.format(
                        "{type: circle, center: [%s, %d*sqrt(3)/2], radius: 0.3, n: 1}",
                        j % 2 * 0.5, j))
            .collect(Collectors.joining(", "));
    ModeSet written =
        Solving.modes(
            "lattice: [[1, 0], [0, 3*sqrt(3)]], layers: [{thickness: 0.5, eps: 12, shapes: ["
                + holes
                + "]}]",
            run);
    assertThat(written.modes()).isNotEmpty();
    Frequencies.assertSame(
        written,
        Solving.modes(Solving.format(CRYSTAL, "[1, 6]", "{site: [all, 0], omit: true}"), run),
        1e-7);
  }

  /** A short beam on glass, whose mode each grid has beyond another threshold than the limit. */
  @Tag("large")
  @Test
  void aBeamOnGlassKeepsItsModeInANarrowWindow() {
    String beam =
        "lattice: [[3.5, 0], [0, 1.5]], below: {n: 1.444}, layers: [{thickness: 0.22, n: 1, shapes: [{type: rectangle, size: [3.5, 0.5], n: 3.476}, {type: circle, repeat: {i: [-4.5, 4.5]}, center: [0.35*i, 0], radius: 0.11 - 0.03*(i/4.5)^2, n: 1}]}]";
    String run =
        "symmetry: {x: even, y: odd}, tolerance: 3e-3, window: {min_q: 200, omega: [%s, %s]}";
    ModeSet wide = Solving.modes(beam, Solving.format(run, 3.85, 4.3));
    assertThat(wide.isComplete()).isTrue();
    assertThat(wide.modes()).isNotEmpty().allMatch(Mode::converged);
    Mode mode = wide.modes().get(0);
    assertThat(
            Solving.modes(
                    beam, Solving.format(run, 0.996 * mode.omega().re(), 1.004 * mode.omega().re()))
                .modes())
        .singleElement()
        .satisfies(
            own -> {
              assertThat(own.omega().distanceTo(mode.omega()))
                  .isLessThan((own.error() + mode.error()) * mode.omega().re());
              assertThat(own.quality().value() / mode.quality().value()).isBetween(0.9, 1.1);
            });
  }

  @Test
  void aFrozenSheetIsExactAtItsAnchorAndHasNoThreshold() {
    Scene scene =
        Scenes.of(
            Solving.problem(
                Solving.project(
                    Solving.text(
                        "period: 1, layers: [{thickness: 0.3, n: 2}]",
                        "polarization: TE, window: {omega: [6, 6.5], min_q: 10}"))));
    Complex anchor = new Complex(6.25, -1e-4);
    BiFunction<Sheet, Complex, Complex> wavenumber =
        (sheet, omega) ->
            sheet.wavenumber(Medium.VACUUM, new Harmonic(1, 0), Polarization.TE, omega);
    Sheet frozen = Sheet.frozenAt(anchor, scene.thresholds());
    Complex exact = wavenumber.apply(scene.sheetAt(anchor), anchor);
    assertThat(wavenumber.apply(frozen, anchor)).isEqualTo(exact);
    assertThat(wavenumber.apply(frozen, anchor.times(1.02)).distanceTo(exact.times(1.02)))
        .isLessThan(1e-12);
    assertThat(frozen.isOpen(Medium.VACUUM, new Harmonic(1, 0), anchor.times(1.02))).isFalse();
  }
}
