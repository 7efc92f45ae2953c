package org.siegert.core.spi;

import org.siegert.core.model.Window;

/** A source of basis states: the extension point {@code org.siegert.runtime.basisProviders}. */
public interface BasisProvider {
  /** How well a provider suits a structure. A run that names no basis takes the best. */
  enum Fit {
    /** It cannot treat the structure. */
    NONE,
    /** It can, but converges slowly, or should be used only when named. */
    POOR,
    /** It converges well. */
    GOOD,
    /** It converges well, and is exact or cheap. */
    BEST
  }

  /** How well this provider suits a structure, given as its mean over x. */
  Fit fit(PlanarStack mean);

  /**
   * Makes the basis for a structure.
   *
   * @param mean the structure averaged over x
   * @param window where the expansion has to be accurate
   * @param cutRatio how many cut modes to give for each resonant state
   */
  Basis create(PlanarStack mean, Window window, double cutRatio);
}
