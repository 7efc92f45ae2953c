package org.siegert.fields.diffraction;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.numerics.Complex;

/**
 * A place in a spectrum: a frequency, or a place on a mode's line, which moves with the mode as the
 * truncation rises.
 *
 * @param mode the mode's place in its list, or −1
 * @param value the frequency, or the distance from the mode in half widths
 */
public record SpectralPoint(int mode, double value) {
  /** Points on a line are evenly spaced in the phase of its pole, this many to a side. */
  private static final int ON_A_FLANK = 30;

  private static final double TAIL_RATIO = 1.6;

  /**
   * A line reaches so many half widths to each side, and this share of its frequency at the most.
   */
  private static final double WIDTHS_OF_A_LINE = 100;

  private static final double NARROW = 0.02;

  /** Whether a mode radiates, and has a width that is known. */
  public static boolean makesALine(Mode mode) {
    return mode.kind().radiates() && !mode.quality().lowerBound();
  }

  public static SpectralPoint at(double omega) {
    return new SpectralPoint(-1, omega);
  }

  /**
   * On each line that the given frequencies do not resolve, and down its tails to their spacing.
   */
  public static Stream<SpectralPoint> round(List<Mode> modes, List<Double> given) {
    NavigableSet<Double> grid = new TreeSet<>(given);
    return IntStream.range(0, modes.size())
        .filter(i -> SpectralPoint.makesALine(modes.get(i)))
        .boxed()
        .flatMap(
            i -> {
              Complex omega = modes.get(i).omega();
              double spacing =
                  Objects.requireNonNullElse(grid.higher(omega.re()), grid.last())
                      - Objects.requireNonNullElse(grid.lower(omega.re()), grid.first());
              double widths = spacing / Math.abs(omega.im());
              double step = Math.PI / 2 / (ON_A_FLANK + 1);
              return DoubleStream.concat(
                      IntStream.rangeClosed(0, ON_A_FLANK).mapToDouble(j -> Math.tan(j * step)),
                      DoubleStream.iterate(
                          TAIL_RATIO / step,
                          distance -> distance < widths,
                          distance -> distance * TAIL_RATIO))
                  .filter(
                      distance -> step * (1 + distance * distance) < widths || distance > 1 / step)
                  .flatMap(
                      distance ->
                          distance == 0 ? DoubleStream.of(0) : DoubleStream.of(-distance, distance))
                  .filter(
                      distance ->
                          omega.re() + distance * Math.abs(omega.im()) > grid.first()
                              && omega.re() + distance * Math.abs(omega.im()) < grid.last())
                  .mapToObj(distance -> new SpectralPoint(i, distance));
            });
  }

  /**
   * The probe by which this one's error is judged. Beside a narrow line that is a place on the
   * line, or the least error in the line's position would count as a large one in its height.
   */
  public SpectralPoint judge(List<Mode> modes) {
    return IntStream.range(0, mode < 0 ? modes.size() : 0)
        .filter(i -> SpectralPoint.makesALine(modes.get(i)))
        .mapToObj(
            i ->
                new SpectralPoint(
                    i, (value - modes.get(i).omega().re()) / Math.abs(modes.get(i).omega().im())))
        .filter(
            near ->
                Math.abs(near.value) < WIDTHS_OF_A_LINE
                    && Math.abs(value / modes.get(near.mode).omega().re() - 1) < NARROW)
        .min(Comparator.comparingDouble(near -> Math.abs(near.value)))
        .orElse(this);
  }

  /** Takes the modes' frequencies in the truncation at hand. */
  double omega(List<Complex> poles) {
    return mode < 0 ? value : poles.get(mode).re() + value * Math.abs(poles.get(mode).im());
  }
}
