package org.siegert.core.spi;

import java.util.function.Supplier;

/**
 * Keeps the costly numbers of a long search. A search that is begun again asks for the same ones in
 * the same order, and so is soon where it was.
 */
@FunctionalInterface
public interface Journal {
  Journal NONE = (key, work) -> work.get();

  /** What was kept under a key, or else what the work gives now. Several threads may ask. */
  double[] get(String key, Supplier<double[]> work);
}
