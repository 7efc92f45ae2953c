package org.siegert.core.model;

import java.util.List;

/**
 * A stack of periodic layers between two half-spaces.
 *
 * @param lattice the periodicity, which all layers share
 * @param above the upper cladding
 * @param layers from the top down
 * @param below the lower cladding
 */
public record Structure(Lattice lattice, Medium above, List<Layer> layers, Medium below) {
  /** Checks that there is a layer. */
  public Structure {
    layers = List.copyOf(layers);
    if (layers.isEmpty()) {
      throw new IllegalArgumentException("a structure needs a layer");
    }
  }
}
