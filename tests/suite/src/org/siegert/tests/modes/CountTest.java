package org.siegert.tests.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.siegert.tests.support.Solving.format;
import static org.siegert.tests.support.Solving.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.maxwell.ExactModes;
import org.siegert.numerics.Complex;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.PlainContext;
import org.siegert.tests.support.Reference;

/** The count, in the places where it is hard. */
class CountTest {
  private static final String LAMELLAR =
      "period: 1, layers: [{thickness: 0.5, eps: 1, shapes: [{type: bar, width: 0.5, eps: 12}]}]";

  private static ModeSet bothSolvers(String structure, String run) {
    ModeSet set = modes(structure, run);
    Frequencies.assertSame(set, modes(structure, run + ", solver: smm"), 1e-9);
    return set;
  }

  private static ModeSet fromCandidates(Reference reference, List<Complex> candidates) {
    ModeProblem problem =
        reference.project().select(List.of(reference.run())).get(0).problem().orElseThrow();
    return ExactModes.from(problem, candidates, new PlainContext());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aCandidateTakenAwayIsNoticedAndRecovered(int index) {
    Reference reference = Reference.of("lossy-sensor:te");
    List<Complex> candidates = new ArrayList<>(reference.frequencies());
    assertThat(fromCandidates(reference, candidates).count().recovered()).isZero();
    candidates.remove(index);
    ModeSet set = fromCandidates(reference, candidates);
    assertThat(set.count().recovered()).isEqualTo(1);
    assertThat(reference.errorOf(set)).isLessThan(1e-9);
  }

  @Test
  void theCountNeedsNoCandidateAtAll() {
    Reference paper = Reference.of("paper:te");
    ModeSet set = fromCandidates(paper, List.of());
    assertThat(set.count().counted()).hasValue(31);
    assertThat(paper.errorOf(set)).isLessThan(1e-9);
  }

  @Test
  void aBasisTooSmallToHoldEveryModeIsIncomplete() {
    ModeSet set = Reference.of("paper:te").solve("refine=false", "basis_size=20");
    assertThat(set.count().counted()).hasValue(31);
    assertThat(set.modes()).hasSizeLessThan(31);
    assertThat(set.isComplete()).isFalse();
  }

  @Test
  void anEmptyWindowIsComplete() {
    ModeSet set = modes(LAMELLAR, "harmonics: 4, window: {omega: [0.2, 0.4], max_decay: 0.01}");
    assertThat(set.modes()).isEmpty();
    assertThat(set.isComplete()).isTrue();
  }

  @Test
  void aWindowIncludesModesOnItsEdges() {
    String run = "polarization: TE, k: 0.8, harmonics: 4, window: {omega: [%s, %s], max_decay: %s}";
    List<Complex> wide = Frequencies.of(modes(LAMELLAR, format(run, 1, 5.2, 0.8)));
    double deepest = wide.stream().mapToDouble(omega -> -omega.im()).max().orElseThrow();
    ModeSet tight =
        bothSolvers(
            LAMELLAR, format(run, wide.get(0).re(), wide.get(wide.size() - 1).re(), deepest));
    assertThat(Frequencies.farthest(wide, Frequencies.of(tight))).isLessThan(1e-12);
  }

  @Test
  void aWindowOfNoDepthHoldsTheBoundStates() {
    ModeSet set = Reference.of("paper:te").solve("window.max_decay=0");
    Frequencies.assertSound(set);
    assertThat(set.modes()).hasSize(12);
  }

  /** A film of thickness t guides at κ = P² (ε − 1) t / 2, a share κ²/2P² below its threshold. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-4, 1e-5})
  void aModeJustBesideABranchPointIsFound(double thickness) {
    ModeSet set =
        bothSolvers(
            format("period: 1, layers: [{thickness: %s, eps: 3}]", thickness),
            "polarization: TE, k: 1, harmonics: 0, window: {omega: [0.5, 1.5], max_decay: 0.2}");
    assertThat(set.modes()).hasSize(1);
    assertThat((1 - set.modes().get(0).omega().re()) / (thickness * thickness / 2))
        .isBetween(0.99, 1.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 1e-8, 1e-12})
  void thresholdsThatNearlyCoincideChangeNothing(double k) {
    String run = "harmonics: 4, k: %s, window: {omega: [1, 7.5], max_decay: 0.3}";
    Frequencies.assertSame(
        modes(LAMELLAR, format(run, 0)), bothSolvers(LAMELLAR, format(run, k)), 1e-6);
  }

  /** With ε = μ they coincide, and the least k_y puts both into one block. */
  @Test
  void teAndTmOfAnImpedanceMatchedGratingAreDegenerateAndBothReturned() {
    ModeSet set =
        bothSolvers(
            "period: 1, below: {eps: 1.2, mu: 1.2}, layers: [{thickness: 0.5, eps: 1,"
                + " shapes: [{type: bar, width: 0.5, eps: 3, mu: 3}]}]",
            "k: [0.5, 1e-13], harmonics: 3, window: {omega: [1, 4.5], max_decay: 0.3}");
    List<Complex> omegas = Frequencies.of(set);
    assertThat(omegas)
        .allMatch(a -> omegas.stream().filter(b -> a.distanceTo(b) < 1e-9).count() == 2);
  }

  /**
   * Two coupled guides, one with loss: Newton's method on the squared gap finds where they merge.
   */
  @Tag("large")
  @Test
  void anExceptionalPointCountsTwiceAndItsErrorIsHonest() {
    double[] at = {6, 0.12};
    for (int step = 0; step < 9; step++) {
      Complex value = squaredGap(coupledGuides(at[0], at[1]));
      Complex slope = squaredGap(coupledGuides(at[0] + 1e-6, at[1])).minus(value).times(1e6);
      Complex move = value.dividedBy(slope);
      at = new double[] {at[0] - move.re(), at[1] - move.im()};
    }
    ModeSet set = coupledGuides(at[0], at[1]);
    assertThat(set.isComplete()).isTrue();
    assertThat(Math.sqrt(squaredGap(set).abs())).isLessThan(1e-6);
    assertThat(set.modes()).allMatch(mode -> mode.error() > 1e-11 && mode.error() < 1e-5);
  }

  private static ModeSet coupledGuides(double eps, double loss) {
    return modes(
        format(
            "period: 0.1, layers: [{thickness: 0.3, eps: [%s, %s]}, {thickness: 0.9, eps: 1},"
                + " {thickness: 0.3, eps: 6}]",
            eps, loss),
        "polarization: TE, k: 5, harmonics: 0, window: {omega: [2.2, 3.6], max_decay: 0.3}");
  }

  private static Complex squaredGap(ModeSet pair) {
    assertThat(pair.modes()).hasSize(2);
    return pair.modes().get(0).omega().minus(pair.modes().get(1).omega()).squared();
  }

  @Test
  void aSlabAHundredWavelengthsThickHasItsLadder() {
    double n = 2;
    double thickness = 100;
    List<Complex> ladder =
        IntStream.range(0, 1000)
            .mapToObj(m -> new Complex(m * Math.PI, -Math.log(3)).times(1 / (n * thickness)))
            .filter(omega -> omega.re() >= 6.01 && omega.re() <= 6.5)
            .toList();
    ModeSet set =
        bothSolvers(
            "period: 0.1, layers: [{thickness: 100, n: 2}]",
            "polarization: TE, harmonics: 1, window: {omega: [6.01, 6.5], max_decay: 0.1}");
    assertThat(Frequencies.farthest(ladder, Frequencies.of(set))).isLessThan(1e-12);
  }

  @Tag("large")
  @Test
  void aGratingOnALayerAHundredWavelengthsThickIsCounted() {
    ModeSet set =
        bothSolvers(
            "period: 0.8, layers: [{thickness: 0.2, n: 1, shapes: [{type: bar, width: 0.4, n: 2}]},"
                + " {thickness: 100, n: 1.5}]",
            "polarization: TM, k: 0.3, harmonics: 4, window: {omega: [6.2, 6.3], max_decay: 0.05}");
    assertThat(set.modes()).hasSizeGreaterThan(15);
  }
}
