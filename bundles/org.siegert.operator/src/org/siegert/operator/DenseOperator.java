package org.siegert.operator;

import org.siegert.numerics.Complex;
import org.siegert.operator.sectors.Sheet;

/** An operator that is small enough to be factorised, and so has a determinant. */
public interface DenseOperator extends Operator {
  /** How many values of the determinant will be taken. */
  enum Demand {
    FEW,
    MANY
  }

  /** T at one frequency, with its factors. */
  interface Value extends OperatorValue {
    /**
     * The logarithm of a function with the zeros of det T, which is analytic round the real axis
     * between thresholds.
     */
    Complex logDeterminant();
  }

  @Override
  Value at(Complex omega, Sheet sheet);

  /**
   * A function with the zeros of det T, by the quickest way to it. For many values it may take a
   * while to prepare.
   */
  default Determinant determinant(Demand demand) {
    return sheet -> omega -> at(omega, sheet).logDeterminant();
  }

  /**
   * Gets ready for a count in the window and so far round it, as a share of the frequency. Its
   * zeros may move a little with that.
   */
  default void reach(double guard) {}

  /**
   * The share of a frequency by which a zero may be off in any direction, beside its truncation.
   */
  default double noise() {
    return 0;
  }
}
