package org.siegert.tests.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.siegert.tests.support.Solving.format;
import static org.siegert.tests.support.Solving.spectrum;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.core.model.SpectrumResult;
import org.siegert.numerics.Complex;

/** Spectra against closed forms and invariants. */
class SpectrumTest {
  static final String LAMELLAR =
      "period: 1, layers: [{thickness: 0.5, eps: 1, shapes: [{type: bar, width: 0.5, eps: 12}]}]";

  /** With no mirror plane, and with a layer like the cladding, which the solver leaves out. */
  private static final String CROOKED =
      "period: 1, below: {eps: 2.1}, layers: [{thickness: 0.13, eps: 1}, {thickness: 0.3, eps: 1.5,"
          + " shapes: [{type: bar, width: 0.3, eps: 9}, {type: bar, center: 0.37, width: 0.15, eps: %s}]}, {thickness: 0.15, eps: 5}]";

  static SpectrumResult.Point only(String structure, String run) {
    List<SpectrumResult.Point> points = spectrum(structure, run).points();
    assertThat(points).hasSize(1);
    return points.get(0);
  }

  static SpectrumResult.Order order(SpectrumResult.Point point, boolean transmitted, int order) {
    return point.orders().stream()
        .filter(one -> one.transmitted() == transmitted && one.order().m() == order)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"TE, 0, 0", "TM, 0, 35", "TE, 40, 0", "TM, -40, 0", "TE, 70, 90", "TM, 55, 25"})
  void anAbsorbingFilmOnAnAbsorbingSubstrateFollowsAiry(
      String polarization, double angle, double azimuth) {
    double omega = 3;
    List<Complex> eps = List.of(Complex.of(1.69), new Complex(6, 0.4), new Complex(2, 0.3));
    double momentum = 1.3 * omega * Math.sin(Math.toRadians(angle));
    List<Complex> normal =
        eps.stream()
            .map(value -> value.times(omega * omega).plus(-momentum * momentum).sqrt())
            .toList();
    List<Complex> y =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    polarization.equals("TE") ? normal.get(i) : normal.get(i).dividedBy(eps.get(i)))
            .toList();
    IntFunction<Complex> fresnel =
        i -> y.get(i).minus(y.get(i + 1)).dividedBy(y.get(i).plus(y.get(i + 1)));
    Complex across = normal.get(1).timesI().times(0.4).exp();
    Complex bounces = fresnel.apply(0).times(fresnel.apply(1)).times(across.squared()).plus(1);
    Complex r =
        fresnel
            .apply(0)
            .plus(fresnel.apply(1).times(across.squared()))
            .dividedBy(bounces)
            .times(normal.get(0).timesI().times(2 * 0.2).exp());
    Complex t =
        fresnel.apply(0).plus(1).times(fresnel.apply(1).plus(1)).times(across).dividedBy(bounces);

    SpectrumResult.Point point =
        only(
            "period: 0.3, above: {n: 1.3}, below: {eps: [2, 0.3]}, layers: [{thickness: 0.2, n: 1.3}, {thickness: 0.4, eps: [6, 0.4]}]",
            format(
                "polarization: %s, angle: %s, azimuth: %s, omega: [3]",
                polarization, angle, azimuth));
    assertThat(point.power().reflected()).isCloseTo(Math.pow(r.abs(), 2), within(1e-13));
    assertThat(point.power().transmitted())
        .isCloseTo(Math.pow(t.abs(), 2) * y.get(2).re() / y.get(0).re(), within(1e-13));
    SpectrumResult.Order specular = order(point, false, 0);
    if (angle != 0 || azimuth == 0) {
      assertThat((polarization.equals("TE") ? specular.s() : specular.p()).distanceTo(r))
          .isLessThan(1e-13);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "angle: 0",
        "angle: 20",
        "angle: 35, azimuth: 50",
        "angle: 50, side: below",
        "angle: 50, azimuth: 70, side: below",
        "k: [0.4, 0.3], polarization: [1, [0.3, 1]]"
      })
  void aLosslessGratingKeepsTheEnergy(String light) {
    assertThat(
            spectrum(
                    format(CROOKED, 6),
                    light + ", harmonics: 6, omega: {from: 1, to: 4*pi, points: 40}")
                .points())
        .allMatch(point -> Math.abs(point.power().absorbed()) < 1e-10 && point.converged());
  }

  @ParameterizedTest
  @ValueSource(strings = {"TE", "TM"})
  void slopingWallsKeepItToo(String polarization) {
    SpectrumResult result =
        spectrum(
            "period: 1, below: {n: 1.5}, layers: [{thickness: 0.3, n: 1, shapes: [{type: blazed, n: 1.5}]}]",
            "angle: 10, tolerance: 3e-3, omega: [5, 8], polarization: " + polarization);
    assertThat(result.isSound()).isTrue();
    assertThat(result.points()).allMatch(point -> Math.abs(point.power().absorbed()) < 1e-10);
  }

  /**
   * The zeroth orders' truncation is the same both ways, so it holds to rounding, and with loss.
   */
  @Test
  void reciprocityHolds() {
    String structure = format(CROOKED, "[6, 0.5]");
    String run = "harmonics: 5, omega: [7], ";
    SpectrumResult.Point forward = only(structure, run + "polarization: TE, k: [1.1, 0.8]");
    SpectrumResult.Point back = only(structure, run + "polarization: TM, k: [-1.1, -0.8]");
    SpectrumResult.Point up =
        only(structure, run + "polarization: TE, k: [-1.1, -0.8], side: below");
    assertThat(order(forward, false, 0).p().abs())
        .isGreaterThan(1e-3)
        .isCloseTo(order(back, false, 0).s().abs(), within(1e-12));
    double ratio = Math.sqrt((49 - 1.85) / (2.1 * 49 - 1.85));
    assertThat(order(forward, true, 0).s().distanceTo(order(up, true, 0).s().times(ratio)))
        .isLessThan(1e-12);
  }

  @Test
  void shiftingTheGratingTurnsEachOrdersPhase() {
    String run = "polarization: TM, angle: 10, harmonics: 5, omega: [9]";
    Complex centred = order(only(LAMELLAR, run), true, -1).p();
    Complex shifted =
        order(only(LAMELLAR.replace("width", "center: 0.1, width"), run), true, -1).p();
    assertThat(shifted.distanceTo(centred.times(Complex.phase(0.2 * Math.PI)))).isLessThan(1e-12);
  }

  @Test
  void anAzimuthAtNormalIncidenceIsTheLimitOfSmallAngles() {
    String run =
        "polarization: [1, [0.5, 0.7]], azimuth: 30, harmonics: 4, omega: [7], side: %s, angle: %s";
    for (String side : List.of("above", "below")) {
      assertThat(only(format(CROOKED, 6), format(run, side, 0)).power().reflected())
          .isCloseTo(
              only(format(CROOKED, 6), format(run, side, 1e-7)).power().reflected(), within(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"TE", "TM"})
  void aRayleighAnomalyIsTheLimitFromBothSides(String polarization) {
    List<SpectrumResult.Point> points =
        spectrum(
                LAMELLAR,
                "harmonics: 6, omega: [2*pi - 1e-14, 2*pi, 2*pi + 1e-14], polarization: "
                    + polarization)
            .points();
    assertThat(points)
        .allMatch(
            point ->
                point.converged()
                    && Math.abs(point.power().reflected() - points.get(1).power().reflected())
                        < 1e-5);
  }

  @Test
  @Tag("large")
  void aFoldedKGivesTheSameAsItsAngle() {
    String run = "polarization: TE, tolerance: 1e-5, omega: [9], ";
    SpectrumResult.Point byK = only(LAMELLAR, run + "k: 9*sin(radians(60))");
    assertThat(order(byK, true, -1).efficiency())
        .isCloseTo(order(only(LAMELLAR, run + "angle: 60"), true, -1).efficiency(), within(3e-5));
  }

  /**
   * So wide a grating is a phase mask, and a step of half a wave sends 4/π² into each first order.
   */
  @Tag("large")
  @Test
  void aPeriodOfAHundredWavelengthsIsAPhaseMask() {
    SpectrumResult.Point point =
        only(
            "period: 100, layers: [{thickness: 5, n: 1, shapes: [{type: bar, width: 50, n: 1.1}]}]",
            "polarization: TE, wavelength: [1], tolerance: 1e-3");
    assertThat(point.converged()).isTrue();
    assertThat(point.power().absorbed()).isCloseTo(0, within(1e-10));
    assertThat(order(point, true, 1).efficiency()).isCloseTo(4 / (Math.PI * Math.PI), within(5e-3));
  }
}
