package org.siegert.numerics.matrix;

import java.util.function.BiConsumer;

/** A linear map on blocks of vectors in single precision. */
@FunctionalInterface
public interface BlockMap {
  /** Itself for blocks of so many vectors, with room of its own. One thread uses that. */
  BiConsumer<Singles, Singles> on(int width, Arena arena);
}
