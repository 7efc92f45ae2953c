package org.siegert.tests.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.spi.Progress;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.project.ConfiguredRun;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import org.siegert.search.Level;
import org.siegert.search.LevelZeros;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.Reference;
import org.siegert.tests.support.Solving;

/** Each way of saving time gives what the plain way does. */
class ShortcutTest {
  private static final String BARS =
      "period: 1, layers: [{thickness: 1.2, eps: 1, shapes: [{type: bar, width: 0.5, eps: 4}]}]";

  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aCondensedLayerHasTheZerosOfTheExactOneWithinTheirErrors(int seed) {
    Random random = new Random(seed);
    String structure =
        Solving.format(
            "period: 1, below: {eps: %d}, layers: [{thickness: %f, eps: 2, shapes: [{type: bar, width: %f, eps: [%f, %f]}, {type: cosine, amplitude: 0.3, phase: %d}]}]",
            1 + seed % 2,
            0.3 + random.nextDouble(),
            0.2 + 0.6 * random.nextDouble(),
            4 + 8 * random.nextDouble(),
            seed % 3 == 0 ? 0.1 : 0,
            seed % 4);
    Project project =
        Solving.project(
            Solving.text(
                structure,
                "k: "
                    + seed % 5 * 0.4
                    + ", harmonics: 4, window: {omega: [1.5, 4.5], max_decay: 0.5}"));
    Scene scene = Scenes.of(project.select(List.of()).get(0).problem().orElseThrow());
    ModeSet set = Solving.result(project, "r").result().modes().orElseThrow().set();
    Frequencies.assertSound(set);
    assertThat(set.modes())
        .isNotEmpty()
        .allSatisfy(
            mode -> {
              Sector sector =
                  scene.sectors().at(4).stream()
                      .filter(one -> one.label().symmetry().equals(mode.symmetry()))
                      .findFirst()
                      .orElseThrow();
              Complex exact =
                  new LevelZeros(scene, new Level(0, 0)).near(mode.omega(), sector).orElseThrow();
              assertThat(exact.distanceTo(mode.omega()))
                  .isLessThan(mode.error() * mode.omega().abs());
            });
  }

  /** The second has a line with a Q of a million, on which some points lie. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "angle: 10, azimuth: 20 | 1 | 7",
        "k: 1.22 | 3.55 | 3.57",
        "angle: 35, side: below | 2 | 6"
      })
  void aDenseSpectrumIsTheOneThatEachPointGivesAlone(String light, double from, double to) {
    String structure = BARS + (light.contains("azimuth") ? ", below: {eps: [2, 0.1]}" : "");
    SpectrumResult dense =
        Solving.spectrum(
            structure,
            light
                + ", harmonics: 2, tolerance: 1e-8, omega: {from: "
                + from
                + ", to: "
                + to
                + ", points: 3000}");
    assertThat(dense.isSound()).isTrue();
    List<SpectrumResult.Point> points = dense.points();
    // Where R changes fastest, and some points in between.
    List<Integer> chosen =
        Stream.concat(
                IntStream.range(1, 3000)
                    .boxed()
                    .sorted(
                        Comparator.comparingDouble(
                            i ->
                                -Math.abs(
                                    points.get(2 * i).power().reflected()
                                        - points.get(2 * i - 2).power().reflected())))
                    .limit(20),
                IntStream.range(0, 30).mapToObj(i -> 100 * i + 7))
            .toList();
    List<SpectrumResult.Point> alone =
        Solving.spectrum(
                structure,
                light
                    + ", harmonics: 2, omega: "
                    + chosen.stream().map(i -> points.get(2 * i).omega()).toList())
            .points();
    for (int i = 0; i < alone.size(); i++) {
      SpectrumResult.Point point = points.get(2 * chosen.get(i / 2) + i % 2);
      assertThat(point.power().reflected())
          .isCloseTo(
              alone.get(i).power().reflected(), within(point.error() + alone.get(i).error()));
      assertThat(point.power().transmitted())
          .isCloseTo(
              alone.get(i).power().transmitted(), within(point.error() + alone.get(i).error()));
      assertThat(point.orders()).hasSameSizeAs(alone.get(i).orders());
    }
  }

  @Test
  void aFineSweepHasTheModesOfSingleRuns(@TempDir Path folder) {
    String run = "polarization: TE, harmonics: 3, window: {omega: [1, 4.8], max_decay: 0.3}, ";
    SweepResult sweep =
        Solving.sweep(
            Solving.project(Solving.text(BARS, run + "sweep: {k: {from: 0, to: pi, points: 41}}")),
            "r",
            folder);
    assertThat(sweep.isSound()).isTrue();
    for (int station : new int[] {0, 8, 17, 40}) {
      List<Mode> swept =
          sweep.bands().stream()
              .filter(one -> one.station() == station)
              .map(SweepResult.BandMode::mode)
              .toList();
      ModeSet single = Solving.modes(BARS, run + "k: " + sweep.stations().get(station).position());
      assertThat(
              Frequencies.farthest(
                  Frequencies.of(single), swept.stream().map(Mode::omega).toList()))
          .isLessThan(1e-12);
      assertThat(swept)
          .extracting(Mode::kind)
          .isEqualTo(single.modes().stream().map(Mode::kind).toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"polarization=TE", "polarization=TM", "polarization=both"})
  void theRealFormOfTheExpansionHasTheComplexOnesEigenvalues(String setting) {
    Project project =
        Reference.of("paper:te")
            .project(
                setting,
                setting.endsWith("both") ? "k=[0.3, 0.4]" : "k=0.3",
                "refine=false",
                "basis_size=200",
                "harmonics=1");
    ConfiguredRun run = project.select(List.of("te")).get(0);
    // Contributions need the eigenvectors, which come from the complex form.
    Function<Boolean, List<Complex>> solved =
        complex ->
            Frequencies.of(
                new Runner(Solving.CATALOGUE, 2, complex)
                    .execute(project, run, Path.of("unused"), Progress.SILENT)
                    .result()
                    .modes()
                    .orElseThrow()
                    .set());
    assertThat(Frequencies.farthest(solved.apply(false), solved.apply(true))).isLessThan(1e-10);
  }
}
