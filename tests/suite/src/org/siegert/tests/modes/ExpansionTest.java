package org.siegert.tests.modes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.siegert.core.model.ModeSet;
import org.siegert.tests.support.Reference;
import org.siegert.tests.support.Solving;

/** The expansion's own eigenvalues, with no refinement. */
@Tag("large")
class ExpansionTest {
  private static final Reference PAPER = Reference.of("paper:te");

  private static double paperError(int size, int cutRatio) {
    return PAPER.errorOf(
        PAPER.solve("refine=false", "basis_size=" + size, "cut_ratio=" + cutRatio));
  }

  @ParameterizedTest
  @CsvSource({
    "paper:te, slab, 3e-6",
    "paper:tm, slab, 2e-5",
    "lamellar-on-glass:te, numerical, 3e-4",
    "lamellar-on-glass:tm, numerical, 3e-4"
  })
  void twoThousandStatesAreAccurate(String label, String provider, double bound) {
    Reference reference = Reference.of(label);
    ModeSet set = reference.solve("refine=false", "basis_size=2000");
    assertThat(set.basis().orElseThrow().provider()).isEqualTo(provider);
    assertThat(set.basis().orElseThrow().size()).isBetween(1800, 2200);
    assertThat(reference.errorOf(set)).isLessThan(bound);
  }

  @Test
  void theErrorFallsAsTheCubeOfTheBasisSize() {
    assertThat(Math.log(paperError(500, 1) / paperError(2000, 1)) / Math.log(4))
        .isBetween(2.5, 3.5);
  }

  @Test
  void withoutCutModesItStalls() {
    assertThat(paperError(1000, 0)).isBetween(6e-4, 1e-3);
    assertThat(paperError(2000, 0)).isBetween(6e-4, 1e-3);
  }

  @Test
  void eachUnrefinedModeCarriesItsTrueError() {
    ModeSet set = PAPER.solve("refine=false", "basis_size=400");
    double stated = set.modes().stream().mapToDouble(mode -> mode.error()).max().orElseThrow();
    assertThat(stated / PAPER.errorOf(set)).isBetween(0.99, 1.01);
  }

  @Test
  void theSingleCutOffNeedsNoHarmonics() {
    ModeSet set = PAPER.solve("refine=false", "harmonics=null", "omega_max=16");
    assertThat(set.basis().orElseThrow().omegaMax()).isEqualTo(16);
    assertThat(PAPER.errorOf(set)).isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"TE, slab", "TM, slab", "TE, numerical", "TM, numerical"})
  void aPatternInMuConvergesToo(String polarization, String basis) {
    ModeSet set =
        Solving.modes(
            "period: 1.2, layers: [{thickness: 0.5, eps: 6},"
                + " {thickness: 1, eps: 6, shapes: [{type: bar, width: 0.5, eps: 6.5, mu: 1.3}]},"
                + " {thickness: 0.5, eps: 6}]",
            Solving.format(
                "polarization: %s, basis: %s, k: 0.4, harmonics: 3, refine: false, basis_size: 900,"
                    + " window: {omega: [0.5, 3], max_decay: 0.4}",
                polarization, basis));
    assertThat(set.isComplete()).isTrue();
    assertThat(set.modes()).hasSizeGreaterThan(8).allMatch(mode -> mode.error() < 3e-4);
  }
}
