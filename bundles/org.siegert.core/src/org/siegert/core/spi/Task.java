package org.siegert.core.spi;

import java.util.List;
import java.util.Optional;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.model.TableResult;

/**
 * Something that a run can do: the extension point {@code org.siegert.runtime.tasks}. The reader,
 * the schema, the list of extensions and the workbench's form follow from its keys. Result files,
 * the terminal's table, sweeps and viewers follow from its result. Several threads call a task at
 * once.
 */
public interface Task {
  /** Its keys, in the order of its form. {@link Keys} has those that tasks share. */
  List<Parameter<?>> parameters();

  /**
   * Checks that the keys fit each other, and gives the structure and the light that the run is
   * about, if there are any. It is called whenever a project is read, so it must be quick.
   *
   * @throws RefusalException if they do not
   */
  default Optional<ModeProblem> problem(Run run, TaskContext context) {
    return run.arguments().find(Keys.WINDOW).map(any -> context.problem(run));
  }

  /**
   * Makes the checks that {@link #execute} would make, without solving, and says what that would
   * take.
   *
   * @throws RefusalException if the run is outside what this task can do
   */
  default Optional<Solver.Estimate> check(Run run, TaskContext context) {
    return problem(run, context)
        .flatMap(problem -> context.solver(run).check(problem, run.arguments(), context));
  }

  /**
   * Does the work, at one point if the run is swept. The result of a plug-in's task is a {@link
   * TableResult}.
   *
   * @throws RefusalException if the run is outside what this task can do
   */
  Result execute(Run run, TaskContext context);

  /** The plots of its tables. */
  default List<Chart> charts() {
    return List.of();
  }

  /** The column of its first table that is drawn point by point while a sweep runs. */
  default Optional<String> watchedColumn(Run run) {
    return Optional.empty();
  }
}
