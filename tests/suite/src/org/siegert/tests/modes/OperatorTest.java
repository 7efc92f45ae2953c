package org.siegert.tests.modes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Operator;
import org.siegert.operator.ProductValue;
import org.siegert.operator.Scene;
import org.siegert.search.Level;
import org.siegert.search.LevelZeros;
import org.siegert.tests.support.Solving;

/** What every operator owes its users. */
class OperatorTest {
  private static final String TWO_LAYERS =
      "period: 1, below: {n: 1.45}, layers: [{thickness: 0.2, n: 1, shapes: [{type: trapezoid, bottom_width: 0.7, top_width: 0.3, n: [2, 0.1]}]}, {thickness: 0.2, n: 2, shapes: [{type: bar, center: 0.2, width: 0.3, n: 1}]}]";

  /** Four bars round a fourfold axis, with no mirror. */
  private static final String PINWHEEL =
      "lattice: {square: 1}, layers: [{thickness: 0.5, eps: 12, shapes: ["
          + Stream.of(
                  "[0.2, 0.1], size: [0.3, 0.12]",
                  "[-0.1, 0.2], size: [0.12, 0.3]",
                  "[-0.2, -0.1], size: [0.3, 0.12]",
                  "[0.1, -0.2], size: [0.12, 0.3]")
              .map(bar -> "{type: rectangle, n: 1, center: " + bar + "}")
              .collect(Collectors.joining(", "))
          + "]}]";

  private static final String RUN =
      "k: [0.4, 0.3], harmonics: 3, tolerance: 1e-6, window: {omega: [3, 4], min_q: 5}";

  private final Scene scene =
      Scenes.of(Solving.problem(Solving.project(Solving.text(TWO_LAYERS, RUN))));
  private final Operator operator = scene.operator(scene.sectors().at(3).get(0), 1);

  private ProductValue at(Complex omega) {
    return (ProductValue) operator.at(omega, scene.sheetAt(omega));
  }

  private static ComplexMatrix random(int rows, int seed) {
    Random random = new Random(seed);
    return ComplexMatrix.of(
        rows, 2, (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian()));
  }

  @Test
  void solvingUndoesApplyingAndTheTransposeIsOne() {
    ProductValue value = at(new Complex(3.3, -0.1));
    ComplexMatrix x = random(value.size(), 1);
    ComplexMatrix y = random(value.size(), 2);
    assertThat(value.solve(value.apply(x)).minus(x).norm()).isLessThan(1e-11 * x.norm());
    assertThat(
            value
                .solveTransposed(y)
                .transpose()
                .times(value.apply(x))
                .minus(y.transpose().times(x))
                .norm())
        .isLessThan(1e-10);
  }

  @Test
  void aZeroOfTheDeterminantHasANullVectorOnEitherSide() {
    Complex guess = Solving.modes(TWO_LAYERS, RUN).modes().get(0).omega();
    Complex omega =
        new LevelZeros(scene, new Level(3, 1)).near(guess, operator.sector()).orElseThrow();
    ProductValue value = at(omega);
    assertThat(value.apply(value.nullVectors(1)).norm()).isLessThan(1e-11);
    assertThat(
            value.leftNullVectors(1).transpose().times(value.apply(random(value.size(), 3))).norm())
        .isLessThan(1e-11);
    ProductValue beside = at(omega.plus(0.01));
    assertThat(beside.apply(beside.nullVectors(1)).norm()).isGreaterThan(1e-4);
  }

  @Test
  void aDegeneratePairWithNoMirrorHasTwoFields() {
    ModeResult result =
        Solving.detailed(
            "", PINWHEEL, "harmonics: 2, fields: true, window: {omega: [2.1, 2.6], min_q: 10}");
    List<Mode> modes = result.set().modes();
    int first =
        IntStream.range(1, modes.size())
                .filter(i -> modes.get(i).omega().distanceTo(modes.get(i - 1).omega()) < 1e-10)
                .findFirst()
                .orElseThrow()
            - 1;
    List<ComplexMatrix> pair =
        Stream.of(first, first + 1)
            .map(
                mode ->
                    result
                        .fields()
                        .find(FieldMaps.nameOfMode(mode) + FieldMaps.FROM_ABOVE)
                        .orElseThrow()
                        .values())
            .map(
                values ->
                    ComplexMatrix.of(
                        values.length / 2,
                        1,
                        (i, j) -> new Complex(values[2 * i], values[2 * i + 1])))
            .toList();
    assertThat(
            pair.get(0).adjoint().times(pair.get(1)).norm()
                / pair.get(0).norm()
                / pair.get(1).norm())
        .isLessThan(0.2);
    assertThat(pair.get(0).norm() / pair.get(1).norm())
        .as("both are normalised")
        .isBetween(0.8, 1.25);
  }
}
