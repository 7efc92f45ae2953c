package org.siegert.core.spi;

import java.util.Optional;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;

/** What the product lends to a task. Plug-ins call it, and do not implement it. */
public interface TaskContext extends SolveContext {
  /** Executes another run, such as {@code run.as("modes")}, on this run's threads and budget. */
  Result execute(Run run);

  /**
   * The search for modes that a run with the keys of {@link Keys#ofModes} describes.
   *
   * @throws RefusalException if those do not fit each other or the structure
   */
  ModeProblem problem(Run run);

  /** The solver that a run names. */
  Solver solver(Run run);

  /**
   * This context for one of many small solves: it reports no progress, and keeps no composition.
   */
  TaskContext quiet();

  /** This context for a run that has its whole budget, however long the task has taken. */
  TaskContext afresh(Run run);

  /** Who is to see the results as they come. In a quiet context nobody is. */
  Progress watcher();

  /** Who watches the whole run, even where this context is quiet. */
  Progress progress();

  /** Where a long search keeps its costly numbers. */
  Journal journal();

  /** Makes the checks that executing another run would make, and says what that would take. */
  Optional<Solver.Estimate> check(Run run);

  /** While a project is read, tells the user that a key's value is valid but probably not meant. */
  void warn(String key, String advice);
}
