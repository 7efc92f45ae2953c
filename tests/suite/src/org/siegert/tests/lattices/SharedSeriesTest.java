package org.siegert.tests.lattices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.SweepResult;
import org.siegert.core.spi.Progress;
import org.siegert.core.support.Stopwatch;
import org.siegert.engine.sweep.Drag;
import org.siegert.project.Project;
import org.siegert.tests.support.Solving;

/** Sweeps, sliders and loops over a parameter of a lattice, against runs of one value. */
class SharedSeriesTest {
  private static final String PROJECT =
      """
      format: 1
      parameters: {r: 0.2, t: 0.5, a: 1, e: 12, g: 0, s: 0, extra: 0}
      structure:
        lattice: {square: a}
        layers:
          - thickness: t
            eps: [e, -g]
            shapes: [{type: circle, radius: r + extra + abs(s - 0.013), eps: 1}]
      runs:
        r:
          task: modes
          tolerance: 1e-3
          symmetry: {z: even, species: E}
          window: {omega: [2.1, 2.7], min_q: 10}
      """;

  private static ModeSet modesAt(Optional<Drag> drag, String... settings) {
    Project project = Solving.project(PROJECT, settings);
    return Solving.RUNNER
        .execute(project, project.select(List.of()).get(0), drag, Progress.SILENT)
        .result()
        .modes()
        .orElseThrow()
        .set();
  }

  private static void assertAgree(List<Mode> shared, List<Mode> alone) {
    assertThat(shared)
        .isNotEmpty()
        .zipSatisfy(
            alone,
            (one, other) -> {
              assertThat(one.omega().distanceTo(other.omega()))
                  .isLessThan((one.error() + other.error()) * other.omega().abs());
              assertThat(one.omega().im() / other.omega().im()).isCloseTo(1, within(0.1));
            });
  }

  private static long productsOf(Runnable work) {
    long before = Stopwatch.countOf(Stopwatch.Work.PRODUCT_ON_A_GRID);
    work.run();
    return Stopwatch.countOf(Stopwatch.Work.PRODUCT_ON_A_GRID) - before;
  }

  /** The last has a kink. */
  @Tag("large")
  @ParameterizedTest
  @CsvSource({
    "r, 0.17, 0.25",
    "t, 0.45, 0.56",
    "a, 0.95, 1.05",
    "e, 11, 13",
    "g, -0.1, 0.05",
    "s, -0.04, 0.04"
  })
  void aPointOfASweepIsItsOwnRun(String name, double from, double to, @TempDir Path folder) {
    SweepResult sweep =
        Solving.sweep(
            Solving.project(
                PROJECT,
                Solving.format(
                    "runs.r.sweep={%s: {from: %s, to: %s, points: 11}}", name, from, to)),
            "r",
            folder);
    assertThat(sweep.isSound()).isTrue();
    for (int station : new int[] {0, 7}) {
      assertAgree(
          sweep.bands().stream()
              .filter(one -> one.station() == station)
              .map(SweepResult.BandMode::mode)
              .toList(),
          modesAt(Optional.empty(), name + "=" + (from + (to - from) * station / 10)).modes());
    }
  }

  @Test
  void aSliderSolvesNoGridOnceItHasItsSeries() {
    Optional<Drag> drag = Optional.of(new Drag(true));
    IntStream.range(0, 4).forEach(i -> modesAt(drag, "r=" + (0.2 + 0.001 * i)));
    List<ModeSet> previews = new ArrayList<>();
    assertThat(productsOf(() -> previews.add(modesAt(drag, "r=0.2117")))).isZero();
    assertThat(previews.get(0).isComplete()).isTrue();
    assertAgree(previews.get(0).modes(), modesAt(Optional.empty(), "r=0.2117").modes());
  }

  @Tag("large")
  @Test
  void aLoopLetsGoOfItsSeriesWhenAnotherParameterMoves() {
    Optional<Drag> loop = Optional.of(new Drag(false));
    IntStream.range(0, 4).forEach(i -> modesAt(loop, "r=" + (0.2 + 0.001 * i)));
    assertThat(productsOf(() -> modesAt(loop, "r=0.21")))
        .isLessThan(productsOf(() -> modesAt(Optional.empty(), "r=0.21")) / 2);
    assertThat(modesAt(loop, "r=0.211", "extra=0.02").modes())
        .zipSatisfy(
            modesAt(Optional.empty(), "r=0.211", "extra=0.02").modes(),
            (one, other) -> assertThat(one.omega().distanceTo(other.omega())).isLessThan(1e-9));
  }
}
