package org.siegert.core.model;

/** How a field behaves in a mirror plane. */
public enum Parity {
  EVEN,
  ODD,
  /** The problem has no such mirror plane. */
  NONE;

  /** Odd for even and even for odd. */
  public Parity opposite() {
    return switch (this) {
      case EVEN -> ODD;
      case ODD -> EVEN;
      case NONE -> NONE;
    };
  }
}
