package org.siegert.task.design;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.siegert.core.support.Indices;

/** The noise of a measured spectrum, from the roughness of a fit's residuals. */
final class Noise {
  /**
   * A median over so many points is not moved by a line that the fit has missed, and follows a
   * noise that grows towards the ends of the range.
   */
  private static final int WINDOW = 25;

  /** The median size of a noise of 1. */
  private static final double MEDIAN_OF_A_GAUSSIAN = 0.6745;

  /**
   * Beyond this, roughness is taken for noise only where the spectrum itself is smooth from point
   * to point.
   */
  private static final double PLAUSIBLE = 0.01;

  private Noise() {}

  /**
   * Residuals that agree less than this with themselves some points on have forgotten each other.
   */
  private static final double FORGOTTEN = 0.2;

  /**
   * Half a period on, fringes agree with themselves by nearly −1, and noise does not come below
   * this.
   */
  private static final double OPPOSED = -0.5;

  /**
   * Fringes change their period along a spectrum, so they are sought in stretches of so many times
   * the residuals' memory. That is about five periods.
   */
  private static final int STRETCH = 25;

  /**
   * Takes the residuals and the fitted values. Where the points do not resolve the spectrum, a
   * misfit is as rough as noise, and must not pass for it.
   */
  static double of(double[] residuals, double[] fitted) {
    double rough = roughness(residuals);
    double white = roughness(fitted) > rough / 2 ? Math.min(rough, PLAUSIBLE) : rough;
    double[] data = Indices.array(fitted.length, i -> fitted[i] + residuals[i]);
    double smoothed =
        isSmoothedNoise(residuals)
            ? runningMedian(Arrays.stream(residuals).map(Math::abs).toArray())
                / MEDIAN_OF_A_GAUSSIAN
            : 0;
    return Math.max(white, Math.min(PLAUSIBLE, Math.max(smoothed, ofRounding(data))));
  }

  /**
   * A spectrometer's boxcar or interpolation makes noise smooth. It still forgets itself within a
   * few points, and unlike fringes it does not recur.
   */
  private static boolean isSmoothedNoise(double[] residuals) {
    int count = residuals.length;
    int memory =
        IntStream.rangeClosed(1, count / STRETCH)
            .filter(lag -> agreement(residuals, lag, 0, count) < FORGOTTEN)
            .findFirst()
            .orElse(0);
    if (memory < 2) {
      return false;
    }
    int stretches = count / (STRETCH * memory);
    return Indices.mean(
            stretches,
            i ->
                IntStream.rangeClosed(1, 6 * memory)
                    .mapToDouble(
                        lag ->
                            agreement(
                                residuals, lag, i * count / stretches, (i + 1) * count / stretches))
                    .min()
                    .orElseThrow())
        > OPPOSED;
  }

  /** Of the signs alone, so that a few missed lines have no more say than any other points. */
  private static double agreement(double[] residuals, int lag, int from, int to) {
    return IntStream.range(from + lag, to)
        .mapToDouble(i -> Math.signum(residuals[i] * residuals[i - lag]))
        .average()
        .orElse(0);
  }

  /** That of data which are all on a scale of equal steps, such as whole percents. */
  private static double ofRounding(double[] data) {
    double[] rising = Arrays.stream(data).sorted().toArray();
    double step =
        IntStream.range(1, rising.length)
            .mapToDouble(i -> rising[i] - rising[i - 1])
            .filter(gap -> gap > 1e-12)
            .min()
            .orElse(0);
    return step > 0
            && Arrays.stream(rising)
                .allMatch(
                    value -> Math.abs(Math.IEEEremainder(value - rising[0], step)) < 1e-3 * step)
        ? step / Math.sqrt(12)
        : 0;
  }

  /** The factor by which chance may leave that too low. */
  static double leeway(int points) {
    return 1 + 2 / Math.sqrt(points);
  }

  private static double roughness(double[] values) {
    return runningMedian(
            IntStream.range(2, values.length)
                .mapToDouble(i -> Math.abs(values[i] - 2 * values[i - 1] + values[i - 2]))
                .toArray())
        / (MEDIAN_OF_A_GAUSSIAN * Math.sqrt(6));
  }

  /** Its root mean square over the range. */
  private static double runningMedian(double[] sizes) {
    int width = Math.min(WINDOW, sizes.length);
    return Math.sqrt(
        IntStream.range(0, sizes.length)
            .map(i -> Math.max(0, Math.min(sizes.length - width, i - width / 2)))
            .mapToDouble(
                first -> Arrays.stream(sizes, first, first + width).sorted().toArray()[width / 2])
            .map(local -> local * local)
            .average()
            .orElseThrow());
  }
}
