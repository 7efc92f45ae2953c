package org.siegert.core.model;

/** Which field lies in the plane of the layers and across the in-plane wave vector. */
public enum Polarization {
  /** The electric field: along the grooves, where k_y = 0. */
  TE,
  /** The magnetic field. */
  TM,
  /** Both at once: a mode in which the structure couples the two. */
  MIXED
}
