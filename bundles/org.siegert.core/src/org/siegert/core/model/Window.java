package org.siegert.core.model;

/**
 * The part of the complex frequency plane in which modes are wanted. It includes its edges, and has
 * no upper bound on Im ω. At least one of the two lower bounds must limit it.
 *
 * @param omegaMin the least Re ω, above zero
 * @param omegaMax the greatest Re ω
 * @param maxDecay the greatest −Im ω; infinite for no such bound
 * @param minQ the least quality factor; zero for no such bound
 */
public record Window(double omegaMin, double omegaMax, double maxDecay, double minQ) {
  /** Checks that the window is bounded and not empty. */
  public Window {
    if (!(omegaMin > 0
            && omegaMax > omegaMin
            && Double.isFinite(omegaMax)
            && maxDecay >= 0
            && minQ >= 0)
        || Double.isInfinite(maxDecay) && minQ == 0) {
      throw new IllegalArgumentException(
          "a window needs 0 < omegaMin < omegaMax and a bound on the decay");
    }
  }

  /** The greatest −Im ω in the window at a given Re ω. */
  public double decayAt(double omega) {
    return minQ > 0 ? Math.min(maxDecay, omega / (2 * minQ)) : maxDecay;
  }

  /** The greatest |ω| in the window, on or below the real axis. */
  public double radius() {
    return Math.hypot(omegaMax, decayAt(omegaMax));
  }

  /** The middle of its range of Re ω. */
  public double centre() {
    return (omegaMin + omegaMax) / 2;
  }
}
