package org.siegert.core.model;

import org.siegert.numerics.Complex;

/** A permittivity that depends on frequency. It must be immutable: several threads read it. */
public interface Dispersion {
  /** What messages call it. */
  String name();

  /** Its value, which must be analytic wherever modes are sought. */
  Complex permittivity(Complex omega);
}
