package org.siegert.core.model;

/** What sort of resonance a mode is. */
public enum ModeKind {
  /** Below the light line: no diffraction order is open to it. */
  GUIDED,
  /** A bound state in the continuum: an order is open, but a mirror symmetry forbids it. */
  BIC,
  /** It radiates, but lives mostly in orders that are evanescent outside. */
  QUASI_GUIDED,
  /** It lives mostly in orders that propagate outside. */
  FABRY_PEROT;

  /** Whether such a mode couples to an open order. */
  public boolean radiates() {
    return this == QUASI_GUIDED || this == FABRY_PEROT;
  }
}
