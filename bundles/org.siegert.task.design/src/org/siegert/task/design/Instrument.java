package org.siegert.task.design;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Run;
import org.siegert.core.support.Indices;

/**
 * What a spectrometer makes of a true spectrum: a Gaussian blur, a scale and an offset.
 *
 * @param linewidth the blur's full width at half its height, in wavelength
 */
record Instrument(double linewidth, double scale, double offset) {
  static final Parameter<Double> LINEWIDTH =
      Parameter.length(
              "linewidth",
              Parameter.Range.NOT_NEGATIVE,
              "the instrument's resolution, as a full width at half height in wavelength")
          .withDefault(0.0);
  static final Parameter<Double> SCALE =
      Parameter.number(
              "scale",
              Parameter.Range.POSITIVE,
              "the instrument multiplies the true spectrum by this; name a varied parameter to fit it")
          .withDefault(1.0);
  static final Parameter<Double> OFFSET =
      Parameter.number(
              "offset",
              Parameter.Range.ANY,
              "the instrument then adds this, as a fraction; name a varied parameter to fit it")
          .withDefault(0.0);

  /** In linewidths. There the Gaussian is 1.5e-5. */
  private static final double CUT_OFF_LINEWIDTHS = 2;

  static Instrument of(Run run) {
    return new Instrument(
        run.arguments().get(LINEWIDTH), run.arguments().get(SCALE), run.arguments().get(OFFSET));
  }

  /** The rising wavelengths at which the true spectrum is needed, with so many in a linewidth. */
  double[] nodesFor(double[] measured, int density) {
    if (linewidth == 0) {
      return measured;
    }
    double step = linewidth / density;
    return Arrays.stream(measured)
        .mapToLong(wavelength -> Math.round(wavelength / step))
        .flatMap(
            middle ->
                LongStream.rangeClosed(
                    middle - (long) (CUT_OFF_LINEWIDTHS * density),
                    middle + (long) (CUT_OFF_LINEWIDTHS * density)))
        .filter(node -> node > 0)
        .distinct()
        .sorted()
        .mapToDouble(node -> node * step)
        .toArray();
  }

  /** Takes values at the nodes, and gives them blurred and scaled, with no offset. */
  double[] blurred(double[] nodes, double[] values, double[] measured) {
    return Indices.array(
        measured.length,
        i -> {
          if (nodes == measured) {
            return scale * values[i];
          }
          int place = Arrays.binarySearch(nodes, measured[i] - CUT_OFF_LINEWIDTHS * linewidth);
          double sum = 0;
          double weights = 0;
          for (int j = place < 0 ? -place - 1 : place;
              j < nodes.length && nodes[j] < measured[i] + CUT_OFF_LINEWIDTHS * linewidth;
              j++) {
            double weight = Math.pow(2, -4 * Math.pow((nodes[j] - measured[i]) / linewidth, 2));
            sum += weight * values[j];
            weights += weight;
          }
          return scale * sum / weights;
        });
  }

  double[] seen(double[] nodes, double[] values, double[] measured) {
    return Arrays.stream(blurred(nodes, values, measured)).map(value -> value + offset).toArray();
  }
}
