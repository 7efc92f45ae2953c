package org.siegert.core.internal;

import java.util.Optional;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.SolveContext;

/** A context that may know the modes of a problem much like the one at hand, as along a sweep. */
public interface Neighbourly extends SolveContext {
  /** They may have to be found first, so ask only if they are of use. */
  Optional<ModeSet> neighbour();
}
