package org.siegert.tests.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.siegert.tests.support.Solving.format;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.SpectrumResult;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.output.RunResult;
import org.siegert.task.modes.Passivity;
import org.siegert.tests.support.Solving;

/** What is against physics says so, and what only looks odd does not. */
class PassivityTest {

  private static final String SLAB = "period: 1, layers: [{thickness: 1, eps: %s}]";

  @Test
  void aSpectrumThatGivesBackMoreThanItGetsIsMarked() {
    RunResult run =
        Solving.result(
            Solving.project(
                Solving.text(format(SLAB, 4), "polarization: TE, omega: [3]")
                    .replace("modes", "spectrum")),
            "r");
    SpectrumResult.Point spoilt =
        new SpectrumResult.Point(
            3,
            "TE",
            new SpectrumResult.Power(0.9, 0.4),
            1e-11,
            true,
            List.of(),
            Optional.empty(),
            OptionalDouble.empty(),
            Map.of(),
            0);
    SpectrumResult result =
        new Passivity(Scenes.of(run.problem().orElseThrow()))
            .checked(
                new SpectrumResult(
                    List.of(spoilt),
                    0,
                    Optional.empty(),
                    List.of(),
                    FieldMaps.NONE,
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of()));
    assertThat(result.points().get(0).error()).isCloseTo(0.3, within(1e-12));
    assertThat(result.isSound()).isFalse();
    assertThat(result.notes()).anyMatch(note -> note.contains("against physics"));
  }

  @Test
  void gainMayGiveBackMore() {
    SpectrumResult result =
        Solving.spectrum(format(SLAB, "[4, -0.2]"), "polarization: TE, omega: [3]");
    assertThat(result.points().get(0).power().absorbed()).isNegative();
    assertThat(result.isSound()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"4, false", "'[4, -1e-9]', true"})
  void aModeThatGrowsIsMarkedUnlessThereIsGain(String eps, boolean sound) {
    RunResult run =
        Solving.result(
            Solving.project(
                Solving.text(
                    format(SLAB, eps), "polarization: TE, window: {omega: [1, 2], min_q: 1}")),
            "r");
    ModeResult found = run.result().modes().orElseThrow();
    Mode mode = found.set().modes().get(0);
    Complex growing = mode.omega().conjugate();
    ModeSet spoilt =
        new ModeSet(
            List.of(
                new Mode(
                    growing,
                    mode.error(),
                    Mode.Quality.of(growing),
                    mode.kind(),
                    mode.symmetry(),
                    true)),
            found.set().count(),
            0,
            Optional.empty(),
            List.of());
    ModeResult checked =
        new Passivity(Scenes.of(run.problem().orElseThrow()))
            .checked(
                new ModeResult(
                    spoilt,
                    found.window(),
                    List.of(),
                    found.fields(),
                    List.of(),
                    List.of(),
                    List.of(),
                    List.of()));
    assertThat(checked.isSound()).isEqualTo(sound);
    assertThat(checked.notes().stream().anyMatch(note -> note.contains("against physics")))
        .isEqualTo(!sound);
  }

  /** There the unconjugated norm vanishes, so it cannot tell the kinds apart. */
  @ParameterizedTest
  @ValueSource(doubles = {0.005, 0.007332923668257465, 0.01})
  void aKindDoesNotFlipAtAnExceptionalPoint(double k) {
    ModeResult result =
        Solving.detailed(
            "parameters: {f: 0.46705725874273624}",
            "period: 1, layers: [{thickness: 0.5, eps: 4 - f*1, shapes: [{type: bar, width: f, eps: 5 - f*1}]}]",
            "polarization: TE, harmonics: 10, window: {omega: [3.4, 3.9], min_q: 20}, k: " + k);
    assertThat(result.set().modes())
        .hasSize(2)
        .allMatch(mode -> mode.kind() == ModeKind.QUASI_GUIDED);
  }
}
