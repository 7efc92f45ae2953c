package org.siegert.tests.modes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Polarization;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.search.Aim;
import org.siegert.search.Ladder;
import org.siegert.search.Resonance;
import org.siegert.search.Study;
import org.siegert.tests.support.PlainContext;
import org.siegert.tests.support.Solving;

/** A mode that is held behaves alike on every ladder. */
class ResonanceTest {
  private static final String GRATING =
      "period: 1, layers: [{thickness: t, eps: 6, shapes: [{type: bar, width: 0.2, eps: 4}]}]|polarization: TE, k: 0.4, symmetry: {z: even}, window: {omega: [3, 3.5], min_q: 20}";

  private static final String LATTICE =
      "lattice: {square: 1}, layers: [{thickness: t, eps: 12, shapes: [{type: circle, radius: 0.2, eps: 1}]}]|k: [0.5, 0], tolerance: 1e-3, symmetry: {z: even, y: odd}, window: {omega: [2.1, 2.3], min_q: 20}";

  private static ModeProblem problem(String project, double thickness) {
    String[] parts = project.split("\\|");
    return Solving.problem(
        Solving.project(Solving.text(parts[0], parts[1]) + "parameters: {t: " + thickness + "}"));
  }

  private static Resonance first(ModeProblem problem) {
    Study study = Study.of(Scenes.of(problem), new PlainContext());
    return study.resonances(study.modes(Aim.MODES, label -> List.of())).get(0).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {GRATING, LATTICE})
  void aModeThatIsContinuedIsTheOneThatACountFinds(String project) {
    Resonance mode = first(problem(project, 0.5));
    for (int step = 1; step <= 4; step++) {
      mode =
          mode.continuedTo(problem(project, 0.5 + 0.002 * step), mode.limit(), false).orElseThrow();
    }
    Resonance counted = first(problem(project, 0.508));
    assertThat(mode.limit().distanceTo(counted.limit()))
        .isLessThan(mode.estimate().error() + counted.estimate().error() + 1e-12)
        .isLessThan(first(problem(project, 0.5)).limit().distanceTo(counted.limit()) / 10);
  }

  /** The guess is the very frequency of another mode of the same block. */
  @Test
  void aNeighbourIsNotTakenForIt() {
    ModeProblem problem = problem(GRATING.replace("[3, 3.5]", "[2.5, 4]"), 0.5);
    Study study = Study.of(Scenes.of(problem), new PlainContext());
    List<Resonance> modes =
        study.resonances(study.modes(Aim.MODES, label -> List.of())).stream()
            .map(Optional::orElseThrow)
            .toList();
    assertThat(modes.get(0).continuedTo(problem, modes.get(0).limit(), false)).isPresent();
    assertThat(modes.get(0).continuedTo(problem, modes.get(1).limit(), false)).isEmpty();
  }

  /** The value is 1 + 1/M², whose limit is known. */
  @ParameterizedTest
  @ValueSource(strings = {GRATING, LATTICE})
  void anyValueConvergesWithAnErrorThatCoversIt(String project) {
    Study study = Study.of(Scenes.of(problem(project, 0.5)), new PlainContext());
    Ladder ladder = study.ladder();
    Study.Converged found =
        study
            .converge(
                ladder.first(),
                Polarization.MIXED,
                1e-3,
                number ->
                    Optional.of(
                        new Study.Reading(
                            List.of(Complex.of(1 + Math.pow(ladder.level(number).harmonics(), -2))),
                            new double[] {1e-14})))
            .orElseThrow();
    assertThat(found.lost()).isFalse();
    assertThat(found.error()).isBetween(found.limits().get(0).distanceTo(Complex.ONE), 1e-3);
  }

  @Test
  void aValueThatIsLostKeepsItsLastReading() {
    Study study = Study.of(Scenes.of(problem(GRATING, 0.5)), new PlainContext());
    Study.Converged found =
        study
            .converge(
                0,
                Polarization.TE,
                1e-9,
                number ->
                    number > 1
                        ? Optional.empty()
                        : Optional.of(
                            new Study.Reading(List.of(Complex.of(number)), new double[1])))
            .orElseThrow();
    assertThat(found.lost()).isTrue();
    assertThat(found.limits()).containsExactly(Complex.ONE);
    assertThat(found.error()).isInfinite();
  }
}
