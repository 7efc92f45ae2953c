package org.siegert.tests.modes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.siegert.core.support.Stopwatch;
import org.siegert.tests.support.Solving;

/**
 * A solver that does more work is slower on any machine. Each bound is about a quarter above what
 * the case takes, and one that is far too high fails too.
 */
class WorkTest {
  private static final String BARS =
      "period: 1, below: {n: 1.45}, layers: [{thickness: 0.4, n: 1, shapes: [{type: bar, width: 0.6, n: 3}]}]";

  private static final String HOLES =
      "lattice: {square: 1}, layers: [{thickness: 0.5, eps: 12, shapes: [{type: circle, radius: 0.2, eps: 1}]}]";

  private static void assertTakes(Stopwatch.Work work, long most, Runnable run) {
    long before = Stopwatch.countOf(work);
    run.run();
    assertThat(Stopwatch.countOf(work) - before).as(work.name()).isBetween(most / 2, most);
  }

  @ParameterizedTest
  @CsvSource({"TE, 700", "TM, 800"})
  void theModesOfAGrating(String field, long most) {
    assertTakes(
        Stopwatch.Work.DETERMINANT,
        most,
        () ->
            Solving.modes(
                BARS, "k: 0.5, window: {omega: [2.5, 5], min_q: 5}, polarization: " + field));
  }

  @ParameterizedTest
  @CsvSource({
    "DETERMINANT, false, 400",
    "PRODUCT_ON_A_GRID, false, 1260",
    "PRODUCT_ON_A_GRID, true, 2000"
  })
  void theModesOfALatticeAndTheirFields(Stopwatch.Work work, boolean fields, long most) {
    assertTakes(
        work,
        most,
        () ->
            Solving.modes(
                HOLES, "tolerance: 1e-3, window: {omega: [2, 2.6], min_q: 10}, fields: " + fields));
  }

  @Test
  void theSpectrumOfALattice() {
    assertTakes(
        Stopwatch.Work.PRODUCT_ON_A_GRID,
        820,
        () ->
            Solving.spectrum(
                HOLES, "polarization: TM, tolerance: 1e-2, omega: {from: 2, to: 2.6, points: 61}"));
  }
}
