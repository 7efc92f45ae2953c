package org.siegert.tests.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.SpectrumResult;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.operator.Scene;
import org.siegert.search.CostModel;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.Solving;

/** Metals and many digits, by the functions that are graded towards the walls. */
class WallFunctionsTest {
  private static final String BURIED =
      "period: 180, below: {eps: [-7.632, 0.731]}, layers: [{thickness: 20, eps: 2.25}, {thickness: 80, eps: 2.25, shapes: [{type: bar, width: 60, eps: [-7.632, 0.731]}]}]";
  private static final String RIDGES =
      "period: 1, below: {%1$s}, layers: [{thickness: 0.3, n: 1, shapes: [{type: %2$s, %1$s}]}]";
  private static final String METAL = "n: [0.22, 6.71]";
  private static final String DISCS =
      "format: 1\nlength_unit: nm\nstructure: {lattice: {square: 500}, above: {n: 1.46}, below: {n: 1.46}, layers: [{thickness: 35, n: 1.46, shapes: [{type: circle, radius: 60, material: gold}]}]}\nruns: {r: {task: spectrum, polarization: TE, wavelength: [780], tolerance: 2e-3}}";

  private static SpectrumResult.Point point(String structure, String run) {
    SpectrumResult result = Solving.spectrum(structure, run);
    assertThat(result.isSound()).as(result.notes().toString()).isTrue();
    return result.points().get(0);
  }

  private static SpectrumResult.Point discs(String... settings) {
    return ((SpectrumResult) Solving.result(Solving.project(DISCS, settings), "r").result())
        .points()
        .get(0);
  }

  /** The value is from finite elements. */
  @Test
  void buriedRidgesHaveTheirReflectanceWithinTheStatedError() {
    SpectrumResult.Point point =
        point(BURIED, "polarization: TM, wavelength: [500], absorption: true");
    assertThat(point.power().reflected()).isCloseTo(0.785539, within(point.error()));
    assertThat(point.absorption().get("A_layer_2"))
        .isCloseTo(point.power().absorbed(), within(1e-12));
  }

  /** Granet, J. Opt. Soc. Am. A 16, 2510 (1999). */
  @Test
  void aDeepMetalGratingHasItsPublishedEfficiency() {
    SpectrumResult.Point point =
        point(
            Solving.format(RIDGES, METAL, "bar, width: 0.5").replace("0.3", "1"),
            "polarization: TM, angle: 30, wavelength: [1], tolerance: 1e-6");
    assertThat(
            point.orders().stream()
                .filter(order -> order.order().m() == 0)
                .findFirst()
                .orElseThrow()
                .efficiency())
        .isCloseTo(0.8484781, within(1e-5));
  }

  @Tag("large")
  @Test
  void siliconInTmHasEightDigits() {
    String bars =
        "period: 1, below: {n: 1.45}, layers: [{thickness: 0.3, n: 1, shapes: [{type: bar, width: 0.6, n: 3.48}]}]";
    String run = "polarization: TM, k: 0.5, window: {omega: [3, 3.9], min_q: 10}, ";
    ModeSet set = Solving.modes(bars, run + "tolerance: 1e-8");
    assertThat(set.isComplete()).isTrue();
    assertThat(set.modes()).isNotEmpty().allMatch(Mode::converged);
    Frequencies.assertSame(set, Solving.modes(bars, run + "tolerance: 1e-4"), 1e-4);
    Frequencies.assertSame(
        set,
        Solving.modes(
            bars.replace("width: 0.6", "center: 0.123, width: 0.6")
                .replace("period: 1,", "period: 1, above: {n: 1},")
                .replace(
                    "}]}]",
                    "}]}, {thickness: 0.1, n: 1.45, shapes: [{type: bar, width: 0.3, n: 1.45 + 1e-11}]}]"),
            run + "tolerance: 1e-8"),
        2e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"angle: 0", "angle: 20"})
  void wallsThatHardlySlopeAreUprightOnes(String light) {
    String run = "polarization: TM, omega: [5], " + light;
    assertThat(
            point(
                    Solving.format(
                        RIDGES, METAL, "trapezoid, bottom_width: 0.5, top_width: 0.4999999"),
                    run)
                .power()
                .reflected())
        .isCloseTo(
            point(Solving.format(RIDGES, METAL, "bar, width: 0.5"), run).power().reflected(),
            within(1e-4));
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "trapezoid, bottom_width: 0.6, top_width: 0.3",
        "sinusoid",
        "blazed, apex: 0.7",
        "bar, width: 0.5, corner_radius: 0.05, foot_radius: -0.03"
      })
  void slopingWallsAgreeWithFourierModesInADielectricAndConvergeInAMetal(String shape) {
    String run = "polarization: TM, angle: 20, omega: [5], ";
    SpectrumResult.Point fourier =
        Solving.spectrum(
                Solving.format(RIDGES, "n: 1.5", shape),
                run + "harmonics: 14, factorization: normal-vector, tolerance: 1e-6")
            .points()
            .get(0);
    assertThat(
            point(Solving.format(RIDGES, "n: 1.5", shape), run + "tolerance: 1e-6")
                .power()
                .reflected())
        .isCloseTo(fourier.power().reflected(), within(2e-5));
    assertThat(point(Solving.format(RIDGES, METAL, shape), run + "fields: [5]").power().absorbed())
        .isPositive();
  }

  @Tag("large")
  @Test
  void aConicalMountTendsToThePlainOne() {
    String ridges = Solving.format(RIDGES, METAL, "bar, width: 0.5");
    assertThat(
            point(ridges, "polarization: TM, omega: [5], angle: 20, azimuth: 0.01")
                .power()
                .reflected())
        .isCloseTo(
            point(ridges, "polarization: TM, omega: [5], angle: 20").power().reflected(),
            within(1e-4));
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(strings = {"bar, width: 0.5", "trapezoid, bottom_width: 0.6, top_width: 0.4"})
  void aModeHasTheFieldAndTheSlopeThatFourierModesGiveIt(String shape) {
    Function<String, ModeResult> at =
        accuracy ->
            Solving.detailed(
                "parameters: {e: 4}",
                "period: 1, layers: [{thickness: 0.4, eps: e, shapes: [{type: "
                    + shape
                    + ", eps: 2}]}]",
                "polarization: TM, k: 0.4, fields: true, sensitivities: e, window: {omega: [4, 5], min_q: 20}, "
                    + accuracy);
    ModeResult walls = at.apply("tolerance: 1e-6");
    ModeResult fourier = at.apply("harmonics: 14, factorization: normal-vector, tolerance: 1e-6");
    assertThat(walls.isSound()).isTrue();
    assertThat(
            walls.sensitivities().get(0).slope().distanceTo(fourier.sensitivities().get(0).slope()))
        .isLessThan(3e-4);
    FieldMap own = walls.fields().find("mode-1").orElseThrow();
    FieldMap theirs = fourier.fields().find("mode-1").orElseThrow();
    for (int component : new int[] {0, 2, 4}) {
      for (int row = 3; row < own.up().length; row += 17) {
        assertThat(own.at(component, row, 5).abs())
            .isCloseTo(theirs.at(component, row, 5).abs(), within(0.02));
      }
    }
  }

  @Test
  void aCriticalCornerIsNamedAndARadiusMendsIt() {
    String bars =
        "period: 1, layers: [{thickness: 0.3, n: 1, shapes: [{type: bar, width: 0.4, eps: [-2, 0.05]%s}]}]";
    SpectrumResult sharp =
        Solving.spectrum(Solving.format(bars, ""), "polarization: TM, omega: [3], tolerance: 1e-3");
    assertThat(sharp.isSound()).isFalse();
    assertThat(sharp.notes())
        .anyMatch(note -> note.contains("critical interval") && note.contains("corner_radius"));
    assertThat(
            point(
                    Solving.format(bars, ", corner_radius: 0.1"),
                    "polarization: TM, omega: [3], tolerance: 1e-3")
                .power()
                .absorbed())
        .isPositive();
  }

  /**
   * Thin strips that cover half of the period are their own complement, so TM passes what TE
   * reflects.
   */
  @Tag("large")
  @Test
  void perfectStripsObeyBabinet() {
    SpectrumResult result =
        Solving.spectrum(
            "period: 1, layers: [{thickness: 1e-4, n: 1, shapes: [{type: bar, width: 0.5, material: pec}]}]",
            "omega: [4], tolerance: 1e-3");
    assertThat(result.isSound()).isTrue();
    assertThat(result.points().get(0).power().reflected())
        .isCloseTo(result.points().get(1).power().transmitted(), within(2e-3));
    assertThat(result.points())
        .allSatisfy(point -> assertThat(point.power().absorbed()).isCloseTo(0, within(1e-5)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "below: {material: pec}, layers: [%s]",
        "above: {material: pec}, layers: [%s]",
        "layers: [%s, {thickness: 1, material: pec}, {thickness: 0.1, n: 2}]"
      })
  void aPerfectConductorIsAMirrorPlane(String grounded) {
    String layer = "{thickness: %s, n: 2, shapes: [{type: bar, width: 0.4, n: 3}]}";
    String run = "k: [0.4, 0.3], harmonics: 4, window: {omega: [2, 4], min_q: 10}";
    ModeSet set =
        Solving.modes(
            "period: 1, " + Solving.format(grounded, Solving.format(layer, 0.3)),
            run + ", fields: true");
    assertThat(set.isComplete()).isTrue();
    assertThat(set.modes()).isNotEmpty();
    ModeSet whole =
        Solving.modes(
            "period: 1, layers: [" + Solving.format(layer, 0.6) + "]",
            run + ", symmetry: {z: odd}");
    assertThat(set.modes()).hasSameSizeAs(whole.modes());
    assertThat(Frequencies.farthest(Frequencies.of(set), Frequencies.of(whole))).isLessThan(1e-10);
  }

  /**
   * Nédélec elements of degree 2 in DOLFINx give 0.565, 0.533 and 0.5266 with edges of 3, 1 and 0.3
   * nm at the rim. That is still falling, by a fifth as much at each step.
   */
  @Tag("large")
  @Test
  void goldDiscsHaveTheTransmittanceOfFiniteElements() {
    SpectrumResult.Point point = discs("runs.r.fields=[780]");
    assertThat(point.converged()).isTrue();
    assertThat(point.power().transmitted()).isBetween(0.52, 0.5266);
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(ints = {2, 4, 6})
  void aMetalOnALatticeAbsorbsAtEveryTruncation(int harmonics) {
    for (String walls : List.of("radius: 60", "radius: 260")) {
      SpectrumResult.Point point =
          ((SpectrumResult)
                  Solving.result(
                          Solving.project(
                              DISCS.replace("radius: 60", walls), "runs.r.harmonics=" + harmonics),
                          "r")
                      .result())
              .points()
              .get(0);
      assertThat(point.power().absorbed()).isBetween(0.0, 1.0);
    }
  }

  @Tag("large")
  @Test
  void aDiscIsTheSameWithNoSymmetryAndAsAnEllipse() {
    double plain = discs("runs.r.harmonics=3").power().transmitted();
    assertThat(
            discs(
                    "runs.r.harmonics=3",
                    "runs.r.angle=1e-4",
                    "runs.r.azimuth=25",
                    "structure.layers.0.shapes.0={type: ellipse, center: [30, 70], radii: [60, 60.00001], angle: 10, material: gold}")
                .power()
                .transmitted())
        .isCloseTo(plain, within(1e-3));
  }

  /**
   * A long cell begins with many harmonics, and still with the coarsest cells at its walls. The
   * whole process takes 360 MB.
   */
  @Test
  void theMemoryOfALongCellIsNotOverstated() {
    Scene scene =
        Scenes.of(
            Solving.problem(
                Solving.project(
                    Solving.text(
                        "period: 4, layers: [{thickness: 0.109, n: 1, shapes: [{type: bar, repeat: {i: [-2, 2]}, center: i*0.8, width: 0.5547*(0.8 + i^2/20), n: 2.744}]}, {thickness: 0.199, n: 2.146}]",
                        "polarization: TM, k: 1.12, tolerance: 1e-6, window: {omega: [4.47, 5.47], min_q: 5}"))));
    assertThat(scene.formulation().resolvesWalls()).isTrue();
    assertThat(CostModel.peakBytes(scene, 1e-6)).isBetween(1e8, 1.5e9);
  }
}
