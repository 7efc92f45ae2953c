package org.siegert.core.spi;

import java.util.List;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;

/** A way to find modes: the extension point {@code org.siegert.runtime.solvers}. */
public interface Solver {
  /** The keys that a run may have when it uses this solver, beside those that all runs have. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /**
   * Makes the checks that {@link #solve} would make, without solving.
   *
   * @throws RefusalException if the problem is outside what this solver can do
   */
  default void check(ModeProblem problem, Arguments arguments, SolveContext context) {}

  /**
   * Finds the modes in the problem's window.
   *
   * @throws RefusalException if the problem is outside what this solver can do
   */
  ModeSet solve(ModeProblem problem, Arguments arguments, SolveContext context);
}
