package org.siegert.task.modes;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.run.KeyCheck;
import org.siegert.operator.Variation;

/** The parameters that a run's key sensitivities names, each as a way to change its problem. */
public final class Variations {

  private static final String ALL = "all";

  private Variations() {}

  /** The word all stands for every parameter, unless one has that name. */
  public static List<String> namesIn(Run run) {
    List<String> names = run.arguments().find(ModeTask.SENSITIVITIES).orElse(List.of());
    return names.equals(List.of(ALL)) && !run.parameters().containsKey(ALL)
        ? List.copyOf(run.parameters().keySet())
        : names;
  }

  static List<Variation> of(Run run, TaskContext context) {
    return namesIn(run).stream()
        .map(
            name ->
                of(run, name, 0, value -> inTheWindowOf(run, run.at(Map.of(name, value)), context)))
        .toList();
  }

  /** The size of a parameter whose value is 0. It may be a length or a pure number. */
  public static double sizeOfZero(Run run) {
    return 0.1 * Math.min(1, run.structure().lattice().period());
  }

  /**
   * The window stays as it is, even where it depends on the parameter. A symmetry that was asked
   * for may break.
   */
  public static ModeProblem inTheWindowOf(Run run, Run changed, TaskContext context) {
    return context.problem(
        changed.with(Keys.WINDOW, run.arguments().get(Keys.WINDOW)).without(Keys.SYMMETRY.name()));
  }

  /**
   * Takes a size that the parameter is known to have, such as the width of its bounds, or 0; and
   * the problem at each of its values.
   */
  public static Variation of(
      Run run, String parameter, double size, DoubleFunction<ModeProblem> problems) {
    String key = ModeTask.SENSITIVITIES.name();
    double value = KeyCheck.parameter(run, parameter, key);
    DoubleFunction<ModeProblem> moved =
        change -> {
          try {
            return problems.apply(value + change);
          } catch (RefusalException invalid) {
            throw new RefusalException(
                key,
                "'" + parameter + "' cannot move both ways from its value: " + invalid.getMessage(),
                "Move it off that limit, or name the other parameters in a list.");
          }
        };
    double scale = Math.max(size, Math.abs(value));
    return new Variation(
        parameter,
        Variation.SHARE * (scale != 0 ? scale : sizeOfZero(run)),
        moved,
        change -> {
          try {
            moved.apply(change);
            return scale == 0 || Math.abs(change) < scale;
          } catch (RefusalException invalid) {
            return false;
          }
        });
  }
}
