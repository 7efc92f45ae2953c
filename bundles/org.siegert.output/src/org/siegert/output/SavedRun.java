package org.siegert.output;

import java.util.List;
import java.util.Optional;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Result;
import org.siegert.core.support.Words;

/**
 * A result as its folder holds it.
 *
 * @param named the numbers, with the run's name and unit
 * @param fingerprint of the input that gave them
 * @param swept whether they are joined from the points of a sweep
 * @param method how they were found, in a few words
 */
public record SavedRun(
    NamedResult named, String fingerprint, String task, boolean swept, String method) {
  static <R extends Result> String method(
      Result result, ResultFormat<R> format, String solver, double seconds) {
    return Words.format("%s, %.2f s", format.method(format.type().cast(result), solver), seconds);
  }

  /** The same result under another name. */
  public SavedRun as(String name) {
    return new SavedRun(
        new NamedResult(name, named.lengthUnit(), named.result()),
        fingerprint,
        task,
        swept,
        method);
  }

  public ResultFormat<?> format(Catalogue catalogue) {
    return format(task, swept, catalogue);
  }

  /** A task that is not installed is taken to have given tables, which can be read without it. */
  static ResultFormat<?> format(String task, boolean swept, Catalogue catalogue) {
    return Optional.ofNullable(catalogue.tasks().get(task))
        .<ResultFormat<?>>map(installed -> ResultFormat.of(installed, swept))
        .orElseGet(() -> new TableFormat(task, plots -> List.of()));
  }
}
