package org.siegert.operator;

import org.siegert.numerics.Complex;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * Maxwell's operator T(ω) of one symmetry block, in one discretisation. A mode is a null vector of
 * it, and a beam is a source. The search, the fields, the spectra and the sensitivities know
 * nothing else of how it is made. Several threads may use one. It is a {@link DenseOperator} or an
 * {@link IteratedOperator}.
 */
public interface Operator {

  Sector sector();

  /** T at one frequency, with the claddings' waves continued onto a sheet. */
  OperatorValue at(Complex omega, Sheet sheet);

  /** The field of a simple zero of the determinant, at any scale. */
  default Solution modeAt(Complex omega, Sheet sheet) {
    OperatorValue value = at(omega, sheet);
    return value.fieldsOf(value.nullVectors(1));
  }
}
