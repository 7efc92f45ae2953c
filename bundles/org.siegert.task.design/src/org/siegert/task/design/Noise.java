package org.siegert.task.design;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The noise of a measured spectrum, from the roughness of a fit's residuals. */
final class Noise {
  /**
   * A median over so many points is not moved by a line that the fit has missed, and follows a
   * noise that grows towards the ends of the range.
   */
  private static final int WINDOW = 25;

  /** The median size of a second difference, for a noise of 1. */
  private static final double MEDIAN = 0.6745 * Math.sqrt(6);

  /**
   * Beyond this, roughness is taken for noise only where the spectrum itself is smooth from point
   * to point.
   */
  private static final double PLAUSIBLE = 0.01;

  private Noise() {}

  /**
   * Takes the residuals and the fitted values. Where the points do not resolve the spectrum, a
   * misfit is as rough as noise, and must not pass for it.
   */
  static double of(double[] residuals, double[] fitted) {
    double noise = roughness(residuals);
    return roughness(fitted) > noise / 2 ? Math.min(noise, PLAUSIBLE) : noise;
  }

  /** The factor by which chance may leave that too low. */
  static double leeway(int points) {
    return 1 + 2 / Math.sqrt(points);
  }

  private static double roughness(double[] values) {
    double[] bends =
        IntStream.range(2, values.length)
            .mapToDouble(i -> Math.abs(values[i] - 2 * values[i - 1] + values[i - 2]))
            .toArray();
    int width = Math.min(WINDOW, bends.length);
    return Math.sqrt(
        IntStream.range(0, bends.length)
            .map(i -> Math.max(0, Math.min(bends.length - width, i - width / 2)))
            .mapToDouble(
                first ->
                    Arrays.stream(bends, first, first + width).sorted().toArray()[width / 2]
                        / MEDIAN)
            .map(local -> local * local)
            .average()
            .orElseThrow());
  }
}
