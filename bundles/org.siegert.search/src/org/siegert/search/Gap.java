package org.siegert.search;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far the worst of a run's values is from its tolerance.
 *
 * @param excess its error over the error that is allowed
 * @param rate the power of a level's size by which that error falls
 * @param shareOfTheWork how much of the latest level's work goes on to the next, since what has
 *     converged stays behind
 */
public record Gap(double excess, double rate, double shareOfTheWork) {
  /** While there are too few levels for an error. */
  public static final Gap UNKNOWN = new Gap(Double.POSITIVE_INFINITY, 1);

  /** With all of the work going on. */
  public Gap(double excess, double rate) {
    this(excess, rate, 1);
  }

  /** The factor by which the size must still grow. It is 1 while the error is unknown. */
  double growth() {
    return Double.isFinite(excess) ? Math.pow(Math.max(1, excess), 1 / rate) : 1;
  }

  public static Optional<Gap> widest(Stream<Gap> gaps) {
    return gaps.max(Comparator.comparingDouble(Gap::growth));
  }
}
