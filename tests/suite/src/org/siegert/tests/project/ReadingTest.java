package org.siegert.tests.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.siegert.tests.project.BadInputTest.GOOD;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Polarization;
import org.siegert.core.spi.Parameter;
import org.siegert.files.Expression;
import org.siegert.files.Node;
import org.siegert.project.tables.PointFile;
import org.siegert.tests.support.Solving;

/** What a valid file means. */
@Tag("text")
class ReadingTest {
  private static ModeProblem problem(String... settings) {
    return Solving.project(GOOD, settings).select(List.of("te")).get(0).problem().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "1 + 2*3, 7",
    "-2^2, -4",
    "2^3^2/100, 5.12",
    "8/4/2, 1",
    "2^-1, 0.5",
    "sqrt(d + 3)*fill, 1",
    "cos(radians(60)), 0.5",
    "1E-3, 0.001",
    "−.5, -0.5"
  })
  void anExpressionHasItsUsualValue(String expression, double value) {
    assertThat(problem("runs.te.k=" + expression).k().x()).isCloseTo(value, within(1e-15));
  }

  private static double valueOf(String formula) {
    return Expression.evaluate(
        new Node.Scalar(formula, new Place("test", 1)), name -> 0, (value, unit) -> value);
  }

  @Test
  void randomNumbersAreNormalIndependentAndFixedByTheirArguments() {
    double[] drawn =
        IntStream.range(0, 4000)
            .mapToDouble(i -> valueOf("random(7, " + i % 64 + ", " + i / 64 + ")"))
            .toArray();
    assertThat(Arrays.stream(drawn).average().orElseThrow()).isCloseTo(0, within(0.05));
    assertThat(Arrays.stream(drawn).map(x -> x * x).average().orElseThrow())
        .isCloseTo(1, within(0.07));
    assertThat(
            IntStream.range(1, drawn.length)
                .mapToDouble(i -> drawn[i] * drawn[i - 1])
                .average()
                .orElseThrow())
        .isCloseTo(0, within(0.05));
    assertThat(valueOf("random(0.1 + 0.2, -0)"))
        .isEqualTo(valueOf("random(0.3, 0)"))
        .isNotEqualTo(valueOf("random(0, 0.3)"));
  }

  @Test
  void theDefaultToleranceDependsOnWhetherHarmonicsAreFixed() {
    assertThat(problem().tolerance()).isEqualTo(1e-10);
    assertThat(problem("runs.te.harmonics=null").tolerance()).isEqualTo(1e-4);
  }

  @Test
  void bothPolarisationsAreTheDefault() {
    assertThat(problem("runs.te.polarization=null").polarizations())
        .containsExactly(Polarization.TE, Polarization.TM);
  }

  @Test
  void aWindowInWavelengthIsOneInFrequency() {
    assertThat(problem("runs.te.window={wavelength: [pi/2, 2*pi], max_decay: 0.2}").window())
        .isEqualTo(problem().window());
  }

  @Test
  void setChangesAParameterOrAnyKey() {
    assertThat(problem("fill=0.25").structure())
        .isEqualTo(problem("structure.layers[0].shapes.0.width=0.25").structure())
        .isNotEqualTo(problem().structure());
  }

  @Test
  void setMayDefineARunWholeOrFromItsTask() {
    String window = "{omega: [1, 2], min_q: 5}";
    assertThat(
            problem("runs.more={task: modes, polarization: TM, window: " + window + "}")
                .structure())
        .isEqualTo(
            problem(
                    "runs.more.task=modes",
                    "runs.more.polarization=TM",
                    "runs.more.window=" + window)
                .structure());
  }

  @ParameterizedTest
  @CsvSource({
    "fil=1, Did you mean 'fill'?",
    "runs.tm.k=1, unknown run 'tm'",
    "structure.layers.3.eps=1, has no item '3'",
    "runs.te.harmonics=-1, at least 0",
    "fill, not NAME=VALUE"
  })
  void aWrongSettingIsBlamed(String setting, String words) {
    assertThatThrownBy(() -> problem(setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--set " + setting)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,0.5\n1.5,2",
        "x,z\r\n\r\n0, 0.5\r\n1.5, 2\r\n",
        "Scan 3\nx;z\n0;0,5\n1,5;2\n;\n",
        "# heights\n0\t5e-1\n1.5  2"
      })
  void aTableOfPointsMayBeWrittenInSeveralWays(String text) {
    assertThat(PointFile.parse(text, "a.csv", Optional.empty(), List.of()))
        .containsExactly(new Parameter.Vertex(0, 0.5), new Parameter.Vertex(1.5, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,1\n1,", "0,1\n0,5,0,2", "0,1\n1,NaN", "x,z\n,1"})
  void aSpoiltRowIsNamed(String text) {
    assertThatThrownBy(() -> PointFile.parse(text, "a.csv", Optional.empty(), List.of()))
        .hasMessageStartingWith("a.csv:2: ");
  }
}
