package org.siegert.core.spi;

import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Factorization;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;

/** A way to find modes: the extension point {@code org.siegert.runtime.solvers}. */
public interface Solver {
  /**
   * What a run will take, roughly.
   *
   * @param basisSize the number of basis states; zero if there is no basis
   * @param harmonics the truncation |m| ≤ M with which it starts
   * @param bytes the memory for its largest matrices
   * @param seconds those of one solve on two cores
   */
  record Estimate(long basisSize, int harmonics, double bytes, double seconds) {}

  /** The keys that a run may have when it uses this solver, beside those that all runs have. */
  default List<Parameter<?>> parameters() {
    return List.of();
  }

  /**
   * Makes the checks that {@link #solve} would make, without solving, and says what that would
   * take.
   *
   * @throws RefusalException if the problem is outside what this solver can do
   */
  default Optional<Estimate> check(ModeProblem problem, Arguments arguments, SolveContext context) {
    return Optional.empty();
  }

  /**
   * Finds the modes in the problem's window.
   *
   * @throws RefusalException if the problem is outside what this solver can do
   */
  ModeSet solve(ModeProblem problem, Arguments arguments, SolveContext context);

  /** The factorisation that it always uses at sloping walls, if it has only one. */
  default Optional<Factorization> factorization() {
    return Optional.empty();
  }
}
