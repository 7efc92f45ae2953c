package org.siegert.search;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.siegert.core.model.Polarization;

/**
 * How a value approaches its limit from level to level, where the latest value is the best there
 * is.
 *
 * @param levels the numbers of some successive levels
 * @param distance between the values on any two of them, by their places in that list
 * @param rounding a change below this is no sign of the truncation
 */
public record Approach(
    TruncationLadder ladder,
    Polarization field,
    List<Integer> levels,
    ToDoubleBiFunction<Integer, Integer> distance,
    double rounding) {

  private double[] sizes() {
    return levels.stream().mapToDouble(ladder::size).toArray();
  }

  /**
   * The estimated distance of the latest value from the limit. It is infinite with too few levels.
   */
  public double error() {
    if (ladder.last() == 0) {
      return 0;
    }
    if (levels.size() < Ladder.FEWEST_LEVELS) {
      return Double.POSITIVE_INFINITY;
    }
    int last = levels.size() - 1;
    double change = distance.applyAsDouble(last - 1, last);
    return Math.max(change, distance.applyAsDouble(last - 2, last - 1)) <= rounding
        ? change
        : ladder.convergence(field).tail(sizes(), distance);
  }

  /** How far it is from its tolerance, given its error over the error that is allowed. */
  public Gap gap(double excess) {
    return levels.size() < Ladder.FEWEST_LEVELS
        ? Gap.UNKNOWN
        : new Gap(excess, ladder.convergence(field).rate(sizes(), distance));
  }
}
