package org.siegert.search;

import java.util.List;
import org.siegert.numerics.Complex;
import org.siegert.operator.sectors.Thresholds;

/**
 * What it does to a mode that the claddings are frozen at an anchor. That is exact if the mode's
 * limit is the anchor.
 *
 * @param pull how far the mode moves for a unit that the anchor is off
 */
record Freezing(Complex anchor, Complex pull) {
  /** The pull was measured over a longer way, and grows towards a threshold. */
  private static final double SAFETY = 3;

  /**
   * Frozen claddings serve for this share of the way to a threshold, and may leave this share of
   * the tolerance.
   */
  private static final double OF_THE_WAY = 0.15;

  private static final double OF_THE_TOLERANCE = 0.1;

  /**
   * From a zero before and after, and the frequency that the claddings had before. No anchor moves
   * a mode farther than itself.
   */
  static Freezing of(Complex anchor, Complex before, Complex after, Complex claddings) {
    Complex move = after.minus(before);
    return new Freezing(
        anchor,
        move.times(1 / (Math.max(move.abs(), claddings.distanceTo(anchor)) + Double.MIN_NORMAL)));
  }

  private Complex missAt(Complex limit) {
    return pull.times(SAFETY * limit.distanceTo(anchor));
  }

  Estimate addedTo(Estimate limit) {
    return limit.offBy(missAt(limit.omega()));
  }

  boolean serves(Complex limit, List<Thresholds.Cut> cuts, double tolerance) {
    return missAt(limit).abs() <= OF_THE_TOLERANCE * tolerance * limit.abs()
        && cuts.stream()
            .allMatch(
                cut ->
                    limit.distanceTo(anchor) <= OF_THE_WAY * cut.branchPoint().distanceTo(anchor));
  }
}
