package org.siegert.maxwell.internal.geometry;

import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;

/** One cell of a layer at one height, on a grating or on a lattice. */
public interface CrossSection {
  /** The medium, if there is only one. */
  Optional<Medium> uniformMedium();

  /** Whether ε (for TE) or μ (for TM) is the same everywhere. */
  boolean isConstant(Polarization field);

  /** The media that occur, with a grading sampled. */
  Stream<Medium> media();

  /** The mean of ε for TE, and of μ for TM. */
  Complex mean(Polarization field);

  /** ε for TE and μ for TM, at the place x + iy. */
  Complex valueAt(Complex place, Polarization field);

  /** The medium at the place x + iy, less any grading. */
  Medium mediumAt(Complex place);
}
