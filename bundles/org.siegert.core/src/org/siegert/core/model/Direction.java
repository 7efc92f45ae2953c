package org.siegert.core.model;

import org.siegert.numerics.Complex;

/**
 * A fixed direction of incidence, with which k = n ω sin θ (cos φ, sin φ) follows the frequency.
 *
 * @param sines sin θ (cos φ, sin φ)
 * @param fromBelow whether n is the lower cladding's
 */
public record Direction(WaveVector sines, boolean fromBelow) {
  /** The wave vector at a frequency, divided by the sines. Only the real part of n counts. */
  public Complex wavenumber(Structure structure, Complex omega) {
    Medium source = fromBelow ? structure.below() : structure.above();
    // This is Re n on the real axis, and unlike Re n it is analytic.
    return source
        .indexAt(omega)
        .plus(source.indexAt(omega.conjugate()).conjugate())
        .times(omega)
        .times(0.5);
  }

  /** The wave vector at a real frequency. */
  public WaveVector at(Structure structure, double omega) {
    double wavenumber = wavenumber(structure, Complex.of(omega)).re();
    return new WaveVector(wavenumber * sines.x(), wavenumber * sines.y());
  }
}
