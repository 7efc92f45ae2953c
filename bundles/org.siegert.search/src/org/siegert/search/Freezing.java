package org.siegert.search;

import java.util.List;
import java.util.Optional;
import org.siegert.numerics.Complex;
import org.siegert.numerics.zeros.LogFunction;
import org.siegert.numerics.zeros.ZeroSearch;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.sectors.Sheet;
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
   * The share of the frequency over which a pull is tried, and the largest pull of a mode that is
   * indifferent.
   */
  private static final double TRIAL_STEP = 0.01;

  private static final double INDIFFERENT = 0.03;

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

  /**
   * That of a zero of level 0 at its own real frequency, if it hardly feels the claddings. One that
   * lives in an order near its threshold does feel them.
   */
  static Optional<Freezing> ofAnIndifferent(
      Eigenpair zero, DenseOperator operator, Thresholds thresholds) {
    Complex omega = zero.omega();
    Complex anchor = omega.times(1 + TRIAL_STEP);
    LogFunction function =
        operator.determinant(DenseOperator.Demand.FEW).on(Sheet.frozenAt(anchor, thresholds));
    return ZeroSearch.another(
            function, Strip.around(omega, TRIAL_STEP, List.of(), omega), omega, List.of())
        .map(
            moved ->
                new Freezing(
                    Complex.of(omega.re()), moved.minus(omega).dividedBy(anchor.minus(omega))))
        .filter(own -> own.pull.abs() < INDIFFERENT);
  }

  /** The same pull at another anchor. */
  Freezing at(Complex other) {
    return new Freezing(other, pull);
  }

  private Complex missAt(Complex limit) {
    return pull.times(SAFETY * limit.distanceTo(anchor));
  }

  Estimate addedTo(Estimate limit) {
    return limit.offBy(missAt(limit.omega()));
  }

  boolean serves(Complex limit, List<Thresholds.Cut> cuts, double tolerance) {
    return missAt(limit).abs() <= OF_THE_TOLERANCE * tolerance * limit.abs()
        && Math.abs(missAt(limit).im())
            <= OF_THE_TOLERANCE * ModeAssessment.QUALITY_TOLERANCE * Math.abs(limit.im())
        && cuts.stream()
            .allMatch(
                cut ->
                    limit.distanceTo(anchor) <= OF_THE_WAY * cut.branchPoint().distanceTo(anchor));
  }
}
