package org.siegert.core.model;

/** Where a basis state comes from. */
public enum Origin {
  /** Bound to the stack by total reflection. */
  GUIDED,
  /** A guided mode's partner that grows outside; it is off the physical sheet. */
  ANTI_GUIDED,
  /** A standing wave between the surfaces that radiates. */
  FABRY_PEROT,
  /** A state with Re ω = 0. */
  LEAKY,
  /** A pole that stands for a piece of a cut. */
  CUT
}
