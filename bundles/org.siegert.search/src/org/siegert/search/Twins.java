package org.siegert.search;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Eigenpair;

/** Whether two followed modes are one and the same. */
final class Twins {
  /** Two searches may end on one zero this many residuals apart, as a share of its frequency. */
  private static final double RESIDUALS = 6;

  /** Among close modes a residual leaves a tenth of a neighbour in a field. */
  private static final double SAME_FIELD = 0.98;

  private Twins() {}

  private static Optional<Eigenpair> pairOf(FollowedMode mode, int level) {
    return mode.trail().on(level).map(Newton.Root::pair);
  }

  private static double overlap(FollowedMode one, FollowedMode other, int level) {
    return pairOf(one, level)
        .filter(any -> one.block() == other.block())
        .flatMap(own -> pairOf(other, level).map(theirs -> own.vector().dot(theirs.vector()).abs()))
        .orElse(0.0);
  }

  /** Whether both have much the same field on a level. */
  static boolean areAlike(FollowedMode one, FollowedMode other, int level) {
    return overlap(one, other, level) > Resonance.LEAST_LIKENESS;
  }

  /** Whether both have fallen onto one zero on a level. */
  static boolean coincide(FollowedMode one, FollowedMode other, int level) {
    if (one.isUnmoved() || !(overlap(one, other, level) > SAME_FIELD)) {
      return false;
    }
    Complex omega = pairOf(one, level).orElseThrow().omega();
    // Each frozen mode has claddings of its own.
    return one.isFrozen()
        || other.isFrozen()
        || omega.distanceTo(pairOf(other, level).orElseThrow().omega())
            < RESIDUALS * one.block().residualAt(omega) * omega.abs();
  }

  /** What takes some modes out of a vector on a level. */
  static UnaryOperator<ComplexMatrix> deflation(List<FollowedMode> modes, int level) {
    List<Eigenpair> pairs = modes.stream().map(mode -> mode.on(level).orElseThrow()).toList();
    List<ComplexMatrix> weights =
        Indices.list(
            pairs.size(), i -> modes.get(i).grid(level).frequencyDerivative(pairs.get(i), 1e-7));
    return given -> {
      ComplexMatrix rest = given;
      for (int i = 0; i < pairs.size(); i++) {
        ComplexMatrix mode = pairs.get(i).vector();
        rest = rest.minus(mode.times(weights.get(i).dot(rest).dividedBy(weights.get(i).dot(mode))));
      }
      return rest;
    };
  }

  /** Whether the count knows them as two, since both began on one sheet, or with other fields. */
  static boolean areCountedApart(FollowedMode one, FollowedMode other) {
    return one.trail().chart().sheet().equals(other.trail().chart().sheet())
        || !areAlike(one, other, 0);
  }
}
