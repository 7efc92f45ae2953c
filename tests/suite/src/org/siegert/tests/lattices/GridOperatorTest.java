package org.siegert.tests.lattices;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Pairing;
import org.siegert.operator.ProductValue;
import org.siegert.operator.Scene;
import org.siegert.operator.grid.FourierGrid;
import org.siegert.search.CostModel;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.Reference;
import org.siegert.tests.support.Solving;

/** The operator on a grid, against its own algebra and against dense Fourier modes. */
class GridOperatorTest {
  private static final String SKEWED =
      "lattice: [[1, 0], [0.3, 0.9]], below: {n: 1.4}, layers: [{thickness: 0.3, eps: [6, 0.1], shapes: [{type: ellipse, center: [0.1, 0], radii: [0.3, 0.2], angle: 20, wall_angle: 80, eps: 1}, {type: circle, center: [0.5, 0.4], radius: 0.1, eps: 2}]}, {thickness: 0.1, eps: 3}]";

  @ParameterizedTest
  @ValueSource(strings = {SKEWED, LatticeModesTest.HOLES})
  void solvingUndoesApplyingAndTheTransposeIsOne(String structure) {
    Scene scene =
        Scenes.of(
            Solving.problem(
                Solving.project(
                    Solving.text(
                        structure,
                        "k: [0.4, 0], tolerance: 1e-7, window: {omega: [2, 2.6], min_q: 5}"))));
    Level level = Ladder.of(scene).level(1);
    Complex omega = new Complex(2.3, -0.05);
    ProductValue value =
        (ProductValue)
            scene
                .operator(scene.sectors().at(level.harmonics()).get(0), level.detail())
                .at(omega, scene.sheetAt(omega));
    Random random = new Random(4);
    ComplexMatrix x =
        ComplexMatrix.of(
            value.size(), 1, (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian()));
    ComplexMatrix y =
        ComplexMatrix.of(
            value.size(), 1, (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian()));

    assertThat(scene.formulation()).isInstanceOf(FourierGrid.class);
    assertThat(value.solve(value.apply(x)).minus(x).norm()).isLessThan(1e-6 * x.norm());
    assertThat(
            value
                .solveTransposed(y)
                .transpose()
                .times(value.apply(x))
                .minus(y.transpose().times(x))
                .norm())
        .isLessThan(1e-7 * x.norm() * y.norm());
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(strings = {"square-holes:default", "square-holes:fine"})
  void theReferenceModesAreWithinTheirStatedErrors(String label) {
    Reference reference = Reference.of(label);
    ModeSet set = reference.solve();
    double[] distances = Frequencies.distances(Frequencies.of(set), reference.frequencies());

    Frequencies.assertSound(set);
    assertThat(set.grids()).hasSizeGreaterThanOrEqualTo(3);
    assertThat(reference.errorOf(set)).isLessThan(reference.tolerance());
    for (int i = 0; i < distances.length; i++) {
      // The reference is good to 3e-6.
      assertThat(distances[i]).isLessThan(set.modes().get(i).error() + 3e-6);
    }
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void onARandomLatticeBothOperatorsAgreeWithinTheirErrors(int seed) {
    Random random = new Random(7919L * seed);
    double[] r = random.doubles(8).toArray();
    String shape =
        List.of(
                "circle, radius: %1$s",
                "ellipse, radii: [%1$s, %2$s], angle: 30", "rectangle, size: [2*%1$s, 2*%2$s]")
            .get(seed % 3);
    String structure =
        Solving.format(
            "lattice: [[1, 0], [0, %s]], below: {n: %s}, layers: [{thickness: %s, eps: [%s, %s], shapes: [{eps: 1, type: %s}]}]",
            0.85 + 0.1 * r[0],
            seed % 2 == 0 ? 1 : 1.3,
            0.3 + 0.2 * r[1],
            4 + 2 * r[2],
            seed > 4 ? 0.05 : 0,
            Solving.format(shape, 0.15 + 0.1 * r[3], 0.15 + 0.1 * r[4]));
    String run = Solving.format("k: [%s, 0], window: {omega: [2.8, 3.9], min_q: 15}", r[5]);
    ModeSet grid = Solving.modes(structure, run);
    ModeSet dense = Solving.modes(structure, run + ", harmonics: 5");

    Frequencies.assertSound(grid);
    assertThat(grid.grids()).isNotEmpty();
    assertThat(dense.grids()).isEmpty();
    int[] partners =
        Pairing.nearest(Frequencies.of(grid), Frequencies.of(dense), Double.POSITIVE_INFINITY);
    assertThat(dense.modes()).isNotEmpty().hasSameSizeAs(grid.modes());
    for (int i = 0; i < partners.length; i++) {
      Mode own = grid.modes().get(i);
      Mode theirs = dense.modes().get(partners[i]);
      assertThat(own.symmetry()).isEqualTo(theirs.symmetry());
      assertThat(own.omega().distanceTo(theirs.omega()) / own.omega().abs())
          .isLessThan(own.error() + theirs.totalError());
    }
  }

  @Test
  void aLongCellAtTheEdgeOfItsZoneHasGrids() {
    String structure =
        "lattice: [[1, 0], [0, 7]], layers: [{thickness: 0.5, eps: 12, shapes: [{type: circle, radius: 0.3, eps: 1}]}]";

    Scene scene =
        Scenes.of(
            Solving.problem(
                Solving.project(
                    Solving.text(structure, "k: X, window: {omega: [1, 1.2], min_q: 5}"))));
    assertThat(scene.formulation()).isInstanceOf(FourierGrid.class);
  }

  @Test
  void theMemoryThatIsForetoldIsThatOfTheLastGrid() {
    Scene scene = Scenes.of(Solving.problem(Reference.of("square-holes:fine").project()));

    assertThat(CostModel.peakBytes(scene, 1e-5))
        .isBetween(1e8, 6e8)
        .isGreaterThan(10 * CostModel.peakBytes(scene, 1e-3));
  }
}
