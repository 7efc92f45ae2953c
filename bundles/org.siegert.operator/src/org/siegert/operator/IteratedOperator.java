package org.siegert.operator;

import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.sectors.Sheet;

/**
 * An operator on a grid. It has products and no determinant, so its modes are found by iteration,
 * from the vectors of a coarser one.
 */
public interface IteratedOperator extends Operator {
  /**
   * The largest ω² E*·D of a vector x, as a mean over the cell would have it, and how its logarithm
   * changes: by Re gᵀδx, and by the real part of an overlap where ε changes at the peak itself.
   *
   * @param source g
   */
  record Peak(double value, ComplexMatrix source, Overlap ofTheMedium) {}

  /** T at one frequency, with the steps of that iteration. */
  interface Value extends ProductValue {
    /** How much larger T x is at another frequency of the same operator, given the T x here. */
    ComplexMatrix changeTo(Value other, ComplexMatrix vectors, ComplexMatrix images);

    /**
     * Newton's step towards a null vector: the t orthogonal to x for which T t + r is a multiple of
     * the slope.
     *
     * @param residual r = T x
     * @param slope (∂T/∂ω) x
     * @param accuracy the share of r that an iteration may leave
     */
    ComplexMatrix correction(
        ComplexMatrix residual, ComplexMatrix vector, ComplexMatrix slope, double accuracy);

    /** The left null vector that goes with a right one, to a residual. */
    ComplexMatrix leftOf(ComplexMatrix right, double accuracy);

    /** What a vector radiates. It is that of a mode if |xᴴ (∂T/∂ω) x| is 1. */
    Leak leakOf(ComplexMatrix vector);

    /** The largest energy density of a vector. */
    Peak peakOf(ComplexMatrix vector);

    /** T⁻ᵀ b for one source, of which it may leave a share. */
    ComplexMatrix solveTransposed(ComplexMatrix source, double accuracy);

    /** The g for which gᵀx is a weighted sum of those amplitudes. */
    ComplexMatrix sourceOf(ComplexMatrix weights);

    /**
     * The adjoint λ of a value gᵀx of a mode, which a change of T changes by −λᵀ δT x. The mode
     * keeps its energy and its phase.
     *
     * @param source g
     * @param slope (∂T/∂ω) x
     * @param accuracy the share of g that an iteration may leave
     */
    ComplexMatrix adjointOf(
        ComplexMatrix source, ComplexMatrix left, ComplexMatrix slope, double accuracy);
  }

  @Override
  Value at(Complex omega, Sheet sheet);

  /**
   * A vector of a coarser operator of the same block, or of one of a slightly different structure,
   * in this one's unknowns.
   */
  ComplexMatrix carried(Operator from, ComplexMatrix vector);

  /**
   * The same field in the cell round its own middle, and repeated with this operator's k. Takes a
   * vector at k = 0 on the same grid, of any block. What this block lacks of it is left out.
   */
  ComplexMatrix repeated(Operator from, ComplexMatrix vector);

  /**
   * ∂T/∂ω times the vector of one of its zeros, by a central difference over a step of this share
   * of the frequency.
   */
  default ComplexMatrix frequencyDerivative(Eigenpair pair, double share) {
    Complex step = new Complex(0, share * pair.omega().abs());
    return at(pair.omega().plus(step), pair.sheet().followingBy(step))
        .apply(pair.vector())
        .minus(
            at(pair.omega().minus(step), pair.sheet().followingBy(step.negate()))
                .apply(pair.vector()))
        .times(step.inverse().times(0.5));
  }
}
