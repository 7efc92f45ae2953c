package org.siegert.core.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;

/** What the product lends to a solver while it runs. Plug-ins call it, and do not implement it. */
public interface SolveContext {
  /** The installed basis providers, by name. */
  Map<String, BasisProvider> basisProviders();

  /** Applies a function to each item on the run's threads, and returns the results in order. */
  <T, R> List<R> inParallel(List<T> items, Function<T, R> work);

  /**
   * Whether the result will be drawn, and so needs what only its plots show, such as the basis
   * states that each mode is made of.
   */
  boolean isDrawn();

  /** Tells the user what is being done now. */
  void report(String activity);

  /**
   * Call this often in long work.
   *
   * @throws java.util.concurrent.CancellationException if the user has cancelled the run
   */
  void checkCancelled();

  /** What the run may still spend. */
  default Budget budget() {
    return Budget.usual();
  }

  /**
   * The modes of a problem much like the one at hand, as along a sweep. They may have to be found
   * first, so ask only if they are of use.
   */
  default Optional<ModeSet> neighbour() {
    return Optional.empty();
  }

  /** The row of a sweep that the problem at hand is a point of, if it is one. */
  default Optional<Row> row() {
    return Optional.empty();
  }

  /**
   * Whether the result is shown for a moment only, so that the first levels with an error will do.
   */
  default boolean isPreview() {
    return false;
  }

  /**
   * Keeps what a solver has worked out for a problem beside its result, such as the modes' vectors.
   * A run keeps this for its latest few problems, and frees it when it ends.
   */
  default void keep(ModeProblem problem, Object work) {}

  /** What was kept for a problem, if it is still there and of that type. */
  default <T> Optional<T> kept(ModeProblem problem, Class<T> type) {
    return Optional.empty();
  }
}
