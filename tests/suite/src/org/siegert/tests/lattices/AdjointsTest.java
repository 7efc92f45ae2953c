package org.siegert.tests.lattices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.siegert.core.model.ModeProblem;
import org.siegert.fields.gradients.ModeGradients;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.operator.Variation;
import org.siegert.search.Aim;
import org.siegert.search.ModeAdjoints;
import org.siegert.search.Resonance;
import org.siegert.search.Study;
import org.siegert.tests.support.PlainContext;
import org.siegert.tests.support.Solving;

/** The slopes of a mode's volume and of what it radiates, against differences on the same grid. */
@Tag("large")
class AdjointsTest {
  private static final String CELL =
      """
      format: 1
      parameters: {r: 0.25, x: 0.3, n: 3.2}
      structure:
        lattice: [[2.6, 0], [0, 1.1]]
        below: {n: %s}
        layers:
          - thickness: 0.4
            n: n
            shapes:
              - {type: circle, radius: r, n: 1}
              - {type: circle, center: [0.7 + x, %s], radius: 0.2, n: 1}
      runs:
        r: {task: modes, tolerance: 1e-2, window: {omega: [2.2, 2.5], min_q: 40}}
      """;

  @ParameterizedTest
  @CsvSource({"1, 0, r, 0.25", "1.45, 0.2, x, 0.3", "1, 0.2, n, 3.2"})
  void eachSlopeIsItsDifference(double below, double y, String parameter, double value) {
    String text = Solving.format(CELL, below, y);
    DoubleFunction<ModeProblem> problems =
        change -> Solving.problem(Solving.project(text, parameter + "=" + (value + change)));
    Study study = Study.of(Scenes.of(problems.apply(0)), new PlainContext());
    Resonance pole =
        study
            .resonances(study.modes(Aim.MODES, block -> List.of()))
            .get(0)
            .orElseThrow()
            .on(1)
            .orElseThrow();
    ModeGradients gradients = new ModeGradients(study, List.of(Optional.of(pole)), 1);
    List<Variation> variation = List.of(new Variation(parameter, 1e-6, problems, change -> true));
    double step = 2e-3;
    List<ModeAdjoints> sides =
        Stream.of(-step, step)
            .map(
                change ->
                    pole.continuedTo(problems.apply(change), pole.limit(), false)
                        .flatMap(Resonance::adjoints)
                        .orElseThrow())
            .toList();
    ModeAdjoints own = pole.adjoints().orElseThrow();
    assertThat(own.leak().loss()).isCloseTo(-pole.omega().im(), withinPercentage(2));
    Stream.<Function<ModeAdjoints, ModeAdjoints.Sloped>>of(
            ModeAdjoints::logVolume, adjoints -> adjoints.upward(momentum -> 1 / (1 + momentum)))
        .forEach(
            figure ->
                assertThat(gradients.of(figure.apply(own).change(), variation).get(0))
                    .isCloseTo(
                        (figure.apply(sides.get(1)).value() - figure.apply(sides.get(0)).value())
                            / (2 * step),
                        withinPercentage(5)));
  }
}
