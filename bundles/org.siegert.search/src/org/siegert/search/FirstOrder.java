package org.siegert.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Eigenpair;

/**
 * How far one mode moves when its operator changes a little, to first order.
 *
 * <p>With the mode's left and right null vectors w and x, that is −wᵀ T x / wᵀ (∂T/∂ω) x, where T
 * is the changed operator at the old frequency. So differences in a parameter give ∂T/∂p, and
 * nothing is solved again.
 */
abstract sealed class FirstOrder permits DenseFirstOrder, GridFirstOrder {
  /**
   * The usual step for ∂T/∂ω, as a share of the frequency. It balances curvature against rounding.
   */
  static final double FREQUENCY_STEP = 1e-6;

  /** A changed T that makes more than this of x has other unknowns. */
  static final double SAME_UNKNOWNS = 1e-3;

  private final Resonance mode;
  private final Eigenpair right;
  private final ComplexMatrix left;
  private final Map<Double, ComplexMatrix> slopes = new ConcurrentHashMap<>();

  FirstOrder(Resonance mode, Eigenpair right, ComplexMatrix left) {
    this.mode = mode;
    this.right = right;
    this.left = left;
  }

  /** Whether its vectors serve. */
  abstract boolean isSimple();

  /**
   * The shift in a changed scene, for each of some steps in ω. It is NaN if the mode cannot be told
   * among the new blocks.
   */
  abstract List<Complex> shifts(LevelOperators changed, List<Double> shares);

  Resonance mode() {
    return mode;
  }

  Eigenpair right() {
    return right;
  }

  ComplexMatrix left() {
    return left;
  }

  /** wᵀ y. */
  Complex projected(ComplexMatrix image) {
    return left.transpose().times(image).get(0, 0);
  }

  /** (∂T/∂ω) x. */
  ComplexMatrix slope(double share) {
    return slopes.computeIfAbsent(
        share,
        any ->
            right
                .operator()
                .frequencyDerivative(right.omega(), right.sheet(), right.vector(), step(share)));
  }

  Complex step(double share) {
    return new Complex(0, share * mode.omega().abs());
  }

  /** The vectors of a simple zero. */
  Optional<Resonance.Vectors> vectors() {
    return isSimple()
        ? Optional.of(new Resonance.Vectors(right, left, slope(FREQUENCY_STEP)))
        : Optional.empty();
  }

  /** Takes wᵀ T x. */
  List<Complex> quotients(Complex change, List<Double> shares) {
    return shares.stream()
        .map(share -> change.dividedBy(projected(slope(share))).negate())
        .toList();
  }
}
