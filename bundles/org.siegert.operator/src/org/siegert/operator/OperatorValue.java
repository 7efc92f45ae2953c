package org.siegert.operator;

import java.util.Optional;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.InverseIteration;

/**
 * An {@link Operator} at one frequency. Vectors are the columns of a matrix. One thread uses it.
 */
public interface OperatorValue {
  /** The number of unknowns. */
  int size();

  /** T⁻¹ b. */
  ComplexMatrix solve(ComplexMatrix sources);

  /** T⁻ᵀ b, with no complex conjugate. */
  ComplexMatrix solveTransposed(ComplexMatrix sources);

  /** The fields that some null vectors stand for. */
  Solution fieldsOf(ComplexMatrix vectors);

  /**
   * The fields that plane waves make. Only an operator on a grid takes a sector with a z parity.
   *
   * @param incident the channels' u at the stack's face, a column for each solution
   */
  Solution lit(ComplexMatrix incident, boolean fromBelow);

  /**
   * What sheets of current inside the stack make. The modal operators need a face at that height,
   * and no z parity.
   *
   * @param jump by how much u and v are larger above the sheet than below it
   * @param permittivity that of the medium in which the current flows
   */
  Radiation radiate(double z, Amplitudes jump, Complex permittivity);

  /** The logarithm of an analytic function whose zeros are the poles of T, if it has any near. */
  default Complex logPoles() {
    return Complex.ZERO;
  }

  /** The b of T x = b that plane waves make, as {@link #lit} takes them. */
  ComplexMatrix sourcesOf(ComplexMatrix incident, boolean fromBelow);

  /** The orthonormal vectors x, so many of them, with the least T x. */
  default ComplexMatrix nullVectors(int count) {
    return InverseIteration.step(this::solve, size(), count);
  }

  /** The same for the transpose. */
  default ComplexMatrix leftNullVectors(int count) {
    return InverseIteration.step(this::solveTransposed, size(), count);
  }

  /**
   * The overlap of one of its vectors with a left vector of any block of the same grid, which is
   * −wᵀ δT x / ω². Only an operator on a grid has it.
   */
  default Optional<LocalOverlap> overlap(
      ComplexMatrix right, OperatorValue other, ComplexMatrix left) {
    return Optional.empty();
  }
}
