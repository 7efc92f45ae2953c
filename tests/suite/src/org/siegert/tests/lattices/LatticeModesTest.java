package org.siegert.tests.lattices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.input.InputException;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.ModeSet;
import org.siegert.numerics.Complex;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.Reference;
import org.siegert.tests.support.Solving;

/** The modes of slabs that repeat in two directions. */
class LatticeModesTest {
  static final String HOLES =
      "lattice: {square: 1}, layers: [{thickness: 0.5, eps: 12, shapes: [{type: circle, radius: 0.2, eps: 1}]}]";
  private static final String LOW = "harmonics: 2, window: {omega: [2.0, 2.6], max_decay: 0.1}";

  @Tag("large")
  @ParameterizedTest
  @ValueSource(strings = {"egg-crate:oblique", "square-holes:gamma"})
  void theReferenceModesAreFound(String label) {
    Reference reference = Reference.of(label);
    ModeSet set = reference.solve();
    Frequencies.assertSound(set);
    assertThat(reference.errorOf(set)).isLessThan(reference.tolerance());
  }

  @Tag("large")
  @Test
  void theExpansionsOwnEigenvaluesConverge() {
    Reference reference = Reference.of("egg-crate:oblique");
    double coarse =
        reference.errorOf(reference.solve("refine=false", "tolerance=1e-3", "basis_size=600"));
    double fine =
        reference.errorOf(reference.solve("refine=false", "tolerance=1e-3", "basis_size=2400"));
    assertThat(fine).isLessThan(coarse / 4).isLessThan(2e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{type: bar, width: 0.4, eps: 6}", "{type: cosine, amplitude: 1}"})
  void aGratingWrittenAsALatticeHasTheGratingsModes(String shape) {
    String layers = "below: {eps: 2}, layers: [{thickness: 0.6, eps: 3, shapes: [" + shape + "]}]";
    String run = "k: [0.5, 0.3], harmonics: 3, window: {omega: [2.5, 3.8], max_decay: 0.2}";
    Frequencies.assertSame(
        Solving.modes("period: 1, " + layers, run),
        Solving.modes("lattice: [[1, 0], [0, 0.3]], " + layers, run),
        1e-9);
  }

  private static String turned(double x, double y, double degrees) {
    Complex vector = new Complex(x, y).times(Complex.phase(Math.toRadians(degrees)));
    return "[" + vector.re() + ", " + vector.im() + "]";
  }

  private static ModeSet skewed(double degrees) {
    return Solving.modes(
        "lattice: ["
            + turned(1, 0, degrees)
            + ", "
            + turned(0.3, 0.9, degrees)
            + "], layers: [{thickness: 0.4, eps: 9, shapes: ["
            + "{type: ellipse, center: "
            + turned(0.1, 0.05, degrees)
            + ", radii: [0.3, 0.15], angle: "
            + (20 + degrees)
            + ", eps: 1}, "
            + "{type: rectangle, center: "
            + turned(0.3, 0.2, degrees)
            + ", size: [0.3, 0.2], angle: "
            + degrees
            + ", eps: 2}]}]",
        "k: "
            + turned(0.4, 0.2, degrees)
            + ", harmonics: 2, window: {omega: [2.4, 3.2], max_decay: 0.15}");
  }

  @Test
  @Tag("large")
  void turningTheWholeProblemChangesNothing() {
    Frequencies.assertSame(skewed(0), skewed(360 * new Random(8).nextDouble()), 1e-9);
  }

  @Test
  void theScatteringMatrixAgrees() {
    Frequencies.assertSame(
        Solving.modes(HOLES, LOW), Solving.modes(HOLES, LOW + ", solver: smm"), 1e-10);
  }

  @Test
  void aShapeMayLieAnywhereAndBeDrawnInPieces() {
    String square = HOLES.replace("{type: circle, radius: 0.2, eps: 1}", "%s");
    ModeSet whole =
        Solving.modes(Solving.format(square, "{type: rectangle, size: [0.4, 0.4], eps: 1}"), LOW);
    ModeSet pieces =
        Solving.modes(
            Solving.format(
                square,
                "{type: rectangle, center: [0.45, 0.3], size: [0.3, 0.4], eps: 1}, {type: polygon, vertices: [[0.5, 0.1], [0.7, 0.1], [0.7, 0.5], [0.5, 0.5]], eps: 1}"),
            LOW);
    Frequencies.assertSame(whole, pieces, 1e-8);
    assertThat(pieces.modes())
        .extracting(mode -> mode.symmetry().species())
        .containsExactlyElementsOf(
            whole.modes().stream().map(mode -> mode.symmetry().species()).toList());
  }

  @ParameterizedTest
  @CsvSource({"square, E", "hexagonal, E1"})
  void atGammaOnlyThePairsOfAVectorsSymmetryRadiate(String lattice, String bright) {
    ModeSet set =
        Solving.modes(
            HOLES.replace("square", lattice),
            "k: Gamma, harmonics: 2, window: {omega: [2.0, 3.1], min_q: 10}");
    Frequencies.assertSound(set);
    assertThat(set.modes())
        .anyMatch(mode -> mode.kind().radiates())
        .anyMatch(mode -> mode.kind() == ModeKind.BIC)
        .allSatisfy(
            mode -> {
              assertThat(mode.kind().radiates())
                  .isEqualTo(mode.symmetry().species().equals(bright));
              assertThat(set.modes())
                  .filteredOn(other -> other.omega().distanceTo(mode.omega()) < 1e-11)
                  .hasSize(mode.symmetry().species().startsWith("E") ? 2 : 1);
            });
  }

  @Test
  void theBlocksOfASymmetricPointHoldTheModesOfItsNeighbourhood() {
    Frequencies.assertSame(
        Solving.modes(HOLES, LOW), Solving.modes(HOLES, LOW + ", k: [1e-9, 3e-10]"), 1e-8);
  }

  @Tag("large")
  @Test
  void aModeThatCrossesTheWindowsEdgeAsItConvergesIsStillCounted() {
    ModeSet wide =
        Solving.modes(HOLES, "tolerance: 3e-4, window: {omega: [2.15, 2.3], max_decay: 0.02}");
    double omega = wide.modes().get(0).omega().re();
    for (double shift : new double[] {-2e-5, 2e-5}) {
      ModeSet set =
          Solving.modes(
              HOLES,
              "tolerance: 3e-4, window: {omega: [" + (omega + shift) + ", 2.3], max_decay: 0.02}");
      assertThat(set.isComplete()).isTrue();
      assertThat(set.notes())
          .anyMatch(note -> note.contains("within its error of the window's edge"));
      assertThat(set.modes()).hasSize(wide.modes().size() - (shift > 0 ? 1 : 0));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "harmonics: 60, window: {omega: [2, 3], min_q: 5} | fewer harmonics",
        "window: {omega: [2, 300], min_q: 5} | frequencies lower"
      })
  void aJobThatCannotFitIsRefusedWithWhatToChange(String run, String cure) {
    assertThatThrownBy(() -> Solving.modes(HOLES, run))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cure);
  }
}
