package org.siegert.core.spi;

import java.util.Comparator;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * How a run tells its caller what it is doing, and learns that it should stop. Any thread may call
 * it.
 */
public interface Progress {
  Progress SILENT = activity -> {};

  void report(String activity);

  /** One point of a plot of what has been found so far. */
  record Dot(String across, double x, String up, double y) {}

  /** Says that so many of its parts are done. */
  default void advance(int done, int total) {}

  default void sketch(Dot dot) {}

  /**
   * A design that a search has tried.
   *
   * @param miss by how much it fails its constraints
   * @param cost what the search makes small
   * @param summary its figures, as a phrase
   */
  record Candidate(Map<String, Double> values, double miss, double cost, String summary) {
    public static final Comparator<Candidate> BEST_FIRST =
        Comparator.comparingDouble(Candidate::miss).thenComparingDouble(Candidate::cost);
  }

  /** Hears of each, so that the best outlives a search that is cancelled. */
  default void offer(Candidate candidate) {}

  default boolean isCancelled() {
    return false;
  }

  /** One that only says when to stop. */
  static Progress silent(BooleanSupplier cancelled) {
    return new Progress() {
      @Override
      public void report(String activity) {}

      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }
    };
  }
}
