package org.siegert.tests.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.Result;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.Run;
import org.siegert.fields.diffraction.Share;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.search.Aim;
import org.siegert.search.Extrapolation;
import org.siegert.search.Resonance;
import org.siegert.search.Study;
import org.siegert.tests.support.Solving;

/** Slopes from the fields, against differences of whole runs. */
class GradientTest {
  private static final String GRATING =
      """
    format: 1
    parameters: {w: 0.42, x: 0.55, n: 2.6, t: 0.3, film: 0.2, nf: 1.9, d: 1, sub: 1.45, kx: 0.4, xz: 0.1, loss: 0.01}
    structure:
      period: d
      below: {n: sub}
      layers:
        - thickness: t
          n: 1
          shapes:
            - {type: bar, width: w, n: [n, loss]}
            - {type: bar, width: 0.15, center: x, eps: {xx: 4, yy: 4.4, zz: 5, xz: xz}}
        - {thickness: film, n: nf}
    runs:
      r: {task: modes, sensitivities: all, harmonics: 4, k: kx, window: {omega: [2.6, 3.9], max_decay: 0.3}}
      s: {task: spectrum, sensitivities: all, harmonics: 4, angle: 20, azimuth: 30, omega: [3, 5.5]}
    """;

  private static final String LATTICE =
      """
    format: 1
    parameters: {r: 0.25, x: 0.02, n: 3.2, t: 0.4, wall: 85}
    structure:
      lattice: {square: 1}
      layers:
        - thickness: t
          n: n
          shapes:
            - {type: circle, radius: r, n: 1}
            - {type: circle, radius: 0.12, center: [0.5+x, 0.5], n: 1}
    runs:
      r: {task: modes, sensitivities: [r, x, n, t], tolerance: 1e-4, k: [0.5, 0], symmetry: {z: even, y: odd}, window: {omega: [2.5, 2.8], max_decay: 0.05}}
      s: {task: spectrum, sensitivities: [r, x, n, t], tolerance: 1e-3, polarization: TM, angle: 15, omega: [1.2]}
    """;

  private static Result solve(String text, String run, List<String> settings, String... more) {
    return Solving.result(
            Solving.project(
                text, Stream.concat(settings.stream(), Stream.of(more)).toArray(String[]::new)),
            run)
        .result();
  }

  private static List<Result> beside(
      String text, String run, List<String> settings, String name, double step) {
    double value =
        Solving.project(text, settings.toArray(String[]::new))
            .select(List.of(run))
            .get(0)
            .run()
            .parameters()
            .get(name);
    return Stream.of(value - step, value + step)
        .map(at -> solve(text, run, settings, name + "=" + at, "runs." + run + ".sensitivities=[]"))
        .toList();
  }

  private static void modesMatch(String text, double step, double share, String... settings) {
    ModeResult found = (ModeResult) solve(text, "r", List.of(settings));
    assertThat(found.sensitivities()).isNotEmpty().allMatch(Sensitivity::converged);
    Map<String, List<Result>> sides = new HashMap<>();
    for (Sensitivity one : found.sensitivities()) {
      // The wall is in degrees, and its step is taken in radians.
      double own = one.parameter().equals("wall") ? Math.toDegrees(step) : step;
      List<Complex> there =
          sides
              .computeIfAbsent(
                  one.parameter(), name -> beside(text, "r", List.of(settings), name, own))
              .stream()
              .map(side -> ((ModeResult) side).set().modes().get(one.mode()).omega())
              .toList();
      Complex expected = there.get(1).minus(there.get(0)).times(0.5 / own);
      assertThat(one.slope().distanceTo(expected))
          .as("%s against %s", one, expected)
          .isLessThan(share * (expected.abs() + 0.05));
    }
  }

  private static void powersMatch(String text, double step, double share, String... settings) {
    SpectrumResult found = (SpectrumResult) solve(text, "s", List.of(settings));
    assertThat(found.slopes()).isNotEmpty().allMatch(SpectrumResult.Slope::converged);
    Map<String, List<Result>> sides = new HashMap<>();
    for (SpectrumResult.Slope one : found.slopes()) {
      double[] there =
          sides
              .computeIfAbsent(
                  one.parameter(), name -> beside(text, "s", List.of(settings), name, step))
              .stream()
              .map(side -> ((SpectrumResult) side).points().get(one.point()))
              .mapToDouble(
                  point ->
                      Share.valuesIn(point.power(), point.orders())
                          .get(new Share(one.transmitted(), one.order())))
              .toArray();
      double expected = (there[1] - there[0]) / (2 * step);
      assertThat(one.value())
          .as("%s", one)
          .isCloseTo(
              expected, within(share * (Math.abs(expected) + 0.05) + Math.min(one.error(), 1e-4)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "runs.r.k=kx",
        "runs.r.k=[kx, 0.3]",
        "runs.r={task: modes, sensitivities: all, harmonics: 4, k: pi/d, window: {omega: [1.5, 2.6], max_decay: 0.1}}"
      })
  @Tag("large")
  void aGratingsModesHaveTheSlopesOfDifferences(String light) {
    modesMatch(GRATING, 1e-5, 1e-6, light);
  }

  @Test
  @Tag("large")
  void soDoModesAtAFixedAngleInADispersiveMedium() {
    modesMatch(
        GRATING.replace("k: kx", "angle: 30*kx").replace("n: nf}", "material: m}")
            + "materials: {m: {eps_inf: nf^2, lorentz: [[0.3, 7, 0.1]]}}",
        1e-5,
        1e-6);
  }

  @Test
  void aGratingsPowersHaveTheSlopesOfDifferences() {
    powersMatch(GRATING, 1e-6, 1e-6);
  }

  @Test
  void soDoThoseOfASymmetricOneOnAnAbsorbingSubstrateWhenItsMirrorBreaks() {
    powersMatch(
        GRATING
            .replace("{n: sub}", "{n: [sub, 0.2]}")
            .replace("angle: 20, azimuth: 30, omega: [3, 5.5]", "omega: [3, 7]"),
        3e-6,
        1e-6,
        "x=0.5",
        "xz=0");
  }

  @Test
  void soDoThoseAcrossAWafer() {
    powersMatch(
        GRATING
            .replace("n: nf}", "n: nf}\n    - {thickness: 900, n: 1.6, coherent: false}")
            .replace("all, harmonics: 4, angle", "[w, nf], harmonics: 4, angle"),
        1e-5,
        1e-4);
  }

  /** The limits of a lattice's modes, each solved as tightly as for a slope. */
  private static List<Complex> limitsAt(Run run) {
    return Solving.RUNNER
        .engine()
        .withContext(
            run,
            Progress.SILENT,
            context -> {
              Study study = Study.of(Scenes.of(context.problem(run)), context);
              List<Resonance> modes =
                  study.resonances(study.modes(Aim.MODES, block -> List.of())).stream()
                      .map(Optional::orElseThrow)
                      .toList();
              modes.forEach(
                  mode ->
                      mode.history(Extrapolation.FEWEST_GRIDS)
                          .orElseThrow()
                          .steps()
                          .forEach(Resonance::vectors));
              return modes.stream().map(Resonance::limit).toList();
            });
  }

  /**
   * A grid ripples as a wall passes its points, so the step is short. A run's own frequencies have
   * too much noise for that.
   */
  @Tag("large")
  @Test
  void onGridsModesHaveTheSlopesOfDifferences() {
    Run run = Solving.project(LATTICE).select(List.of("r")).get(0).run();
    List<Sensitivity> slopes = ((ModeResult) solve(LATTICE, "r", List.of())).sensitivities();
    double step = 3e-4;
    Map<String, List<List<Complex>>> sides = new HashMap<>();
    assertThat(slopes)
        .isNotEmpty()
        .allMatch(Sensitivity::converged)
        .allSatisfy(
            one -> {
              List<List<Complex>> there =
                  sides.computeIfAbsent(
                      one.parameter(),
                      name ->
                          Stream.of(-step, step)
                              .map(
                                  change ->
                                      limitsAt(
                                          run.at(
                                              Map.of(name, run.parameters().get(name) + change))))
                              .toList());
              Complex expected =
                  there
                      .get(1)
                      .get(one.mode())
                      .minus(there.get(0).get(one.mode()))
                      .times(0.5 / step);
              assertThat(one.slope().distanceTo(expected))
                  .isLessThan(5e-4 * (expected.abs() + 0.05));
            });
  }

  @Tag("large")
  @Test
  void soDoThoseWithSlopingWalls() {
    modesMatch(
        LATTICE.replace("radius: r", "radius: r, wall_angle: wall"),
        4e-3,
        2e-3,
        "runs.r.sensitivities=[r, wall]",
        "runs.r.symmetry={y: odd}");
  }

  @Tag("large")
  @Test
  void onGridsPowersHaveTheSlopesOfDifferences() {
    powersMatch(LATTICE, 4e-3, 1e-2, "runs.s.tolerance=1e-4");
  }

  @Tag("large")
  @Test
  void withFixedHarmonicsALatticeHasThemToo() {
    modesMatch(LATTICE.replace("tolerance: 1e-4", "harmonics: 3"), 1e-5, 1e-5);
  }

  /** A shear along the diagonal mixes the two partners, so neither has a slope of its own. */
  @Tag("large")
  @ParameterizedTest
  @ValueSource(strings = {"harmonics: 3", "tolerance: 1e-4"})
  void aDegeneratePairGetsTheSlopesOfItsBranches(String truncation) {
    String text =
        """
    format: 1
    parameters: {e: 0, x: 0}
    structure:
      lattice: {square: 1}
      layers:
        - {thickness: 0.5, eps: 12, shapes: [{type: ellipse, radii: [0.2+e, 0.2-e], angle: 45, center: [x, 0], n: 1}]}
    runs:
      r: {task: modes, sensitivities: all, TRUNCATION, symmetry: {z: even}, window: {omega: [2.3, 2.45], max_decay: 0.05}}
    """
            .replace("TRUNCATION", truncation);
    ModeResult found = (ModeResult) solve(text, "r", List.of());
    List<Integer> pair =
        IntStream.range(0, found.set().modes().size())
            .filter(i -> found.set().modes().get(i).symmetry().species().equals("E"))
            .boxed()
            .toList();
    assertThat(pair).hasSize(2);
    assertThat(found.sensitivities())
        .allMatch(Sensitivity::converged)
        .filteredOn(one -> one.parameter().equals("x"))
        .allMatch(one -> one.slope().abs() < 1e-3);
    double step = 2e-3;
    List<Mode> split =
        ((ModeResult) solve(text, "r", List.of("e=" + step, "runs.r.sensitivities=[]")))
            .set()
            .modes();
    Complex expected =
        split.get(pair.get(1)).omega().minus(split.get(pair.get(0)).omega()).times(0.5 / step);
    for (int side = 0; side < 2; side++) {
      assertThat(
              found
                  .sensitivities()
                  .get(pair.get(side))
                  .slope()
                  .distanceTo(expected.times(2 * side - 1)))
          .isLessThan(0.02 * expected.abs());
    }
  }

  /** In an empty lattice the folded guided modes cross at k = 0, with opposite group velocities. */
  @Test
  void bandsThatCrossGetBothSlopes() {
    String text =
        "format: 1\nparameters: {kx: 0}\nstructure: {period: 1, layers: [{thickness: 0.3, n: 2}]}\nruns: {r: {task: modes, sensitivities: all, polarization: TE, harmonics: 2, k: kx, window: {omega: [3.5, 4.6], max_decay: 0.01}}}";
    List<Sensitivity> slopes = ((ModeResult) solve(text, "r", List.of())).sensitivities();
    List<Mode> split = ((ModeResult) solve(text, "r", List.of("kx=1e-4"))).set().modes();
    double velocity = (split.get(1).omega().re() - split.get(0).omega().re()) / 2e-4;
    assertThat(slopes).hasSize(2).allMatch(Sensitivity::converged);
    assertThat(slopes.stream().mapToDouble(one -> one.slope().re()).sorted().toArray())
        .containsExactly(new double[] {-velocity, velocity}, within(1e-5));
  }
}
