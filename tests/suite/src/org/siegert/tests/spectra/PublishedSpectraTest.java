package org.siegert.tests.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.siegert.tests.spectra.SpectrumTest.LAMELLAR;
import static org.siegert.tests.spectra.SpectrumTest.only;
import static org.siegert.tests.spectra.SpectrumTest.order;
import static org.siegert.tests.support.Solving.format;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.siegert.core.model.SpectrumResult;
import org.siegert.tests.support.Solving;

/**
 * Against Granet (1999) and Lalanne and Hugonin (2000), as other solvers' test suites quote them,
 * and against values computed with S4.
 */
@Tag("large")
class PublishedSpectraTest {
  @ParameterizedTest
  @CsvSource({
    "TE, 1, -1, 0.7342789, 2e-5",
    "TM, 1, 0, 0.8484781, 5e-4",
    "TM, 0.1, -1, 0.3408, 1e-3",
    "TM, 0.1, 0, 0.6312, 1e-3",
    "TM, 4.8, -1, 0.0503, 1e-3",
    "TM, 4.8, 0, 0.4985, 1e-3"
  })
  void granetsMetalGrating(
      String polarization, double depth, int order, double efficiency, double bound) {
    SpectrumResult.Point point =
        only(
            format(
                "period: 1, below: {n: [0.22, 6.71]}, layers: [{thickness: %s, n: 1, shapes: [{type: bar, width: 0.5, n: [0.22, 6.71]}]}]",
                depth),
            "angle: 30, wavelength: [1], harmonics: 160, polarization: " + polarization);
    assertThat(order(point, false, order).efficiency()).isCloseTo(efficiency, within(bound));
  }

  @Test
  void lalanneAndHugoninsDielectricGrating() {
    SpectrumResult.Point point =
        only(
            "period: 2, below: {n: 1.5}, layers: [{thickness: 1, n: 1, shapes: [{type: bar, width: 0.468, n: 2.3}]}]",
            "angle: 30, wavelength: [1], polarization: TM");
    assertThat(point.converged()).isTrue();
    assertThat(order(point, true, 1).efficiency()).isCloseTo(0.51062, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({
    "1, TE, 0.656089 0.487187 0.788092 0.282828 0.802293",
    "1, TM, 0.942911 0.001106 0.012048 0.022778 0.912714",
    "2.1, TE, 0.729687 0.615230 0.755578 0.725089 0.905770",
    "2.1, TM, 0.990513 0.001185 0.012940 0.662996 0.916518"
  })
  void transmissionAtNormalIncidence(double substrate, String polarization, String values) {
    List<SpectrumResult.Point> points =
        Solving.spectrum(
                "below: {eps: " + substrate + "}, " + LAMELLAR,
                "tolerance: 5e-5, wavelength: [1/0.3, 1/0.45, 1/0.6, 1/0.8, 1/1.2], polarization: "
                    + polarization)
            .points();
    assertThat(points.stream().mapToDouble(point -> point.power().transmitted()).toArray())
        .containsExactly(
            Arrays.stream(values.split(" ")).mapToDouble(Double::parseDouble).toArray(),
            within(1e-4));
  }
}
