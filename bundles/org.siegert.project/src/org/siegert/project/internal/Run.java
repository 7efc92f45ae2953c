package org.siegert.project.internal;

import java.util.function.Function;
import java.util.regex.Pattern;
import org.siegert.core.internal.Extension;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Solver;

/** One of a project's run configurations. */
public sealed interface Run {
  /** A run's name is also its folder's. */
  Pattern NAME = Pattern.compile("[\\p{L}\\d_]([\\p{L}\\d_ .+=,()-]{0,98}[\\p{L}\\d_)+-])?");

  String DEFAULT_SOLVER = "rse";

  String name();

  /**
   * A search for modes.
   *
   * @param name its key in the file
   * @param problem the question
   * @param solver who answers it
   * @param arguments the solver's own keys
   * @param places where each of its keys stands
   */
  record Modes(
      String name,
      ModeProblem problem,
      Extension<Solver> solver,
      Arguments arguments,
      Function<String, Place> places)
      implements Run {
    /** A solver's refusal, at the line of the key that it blames. */
    public InputException blame(RefusalException refusal) {
      return new InputException(
          places.apply(refusal.key()), String.valueOf(refusal.getMessage()), refusal.cure());
    }
  }

  /**
   * A run that needs something which is not installed. The project's other runs still work.
   *
   * @param name its key in the file
   * @param reason what to tell a user who asks for it
   */
  record Unavailable(String name, InputException reason) implements Run {}
}
