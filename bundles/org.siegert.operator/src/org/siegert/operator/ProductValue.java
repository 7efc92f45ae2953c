package org.siegert.operator;

import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * A value of T that multiplies vectors as well as it solves for them. A rough operator that keeps
 * its factors alone has no such value.
 */
public interface ProductValue extends OperatorValue {
  /** T x. */
  ComplexMatrix apply(ComplexMatrix vectors);
}
