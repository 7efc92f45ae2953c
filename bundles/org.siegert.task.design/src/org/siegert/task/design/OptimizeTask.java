package org.siegert.task.design;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.model.Window;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.output.ResultFormat;
import org.siegert.task.modes.ModeRequest;
import org.siegert.task.modes.ModeTask;
import org.siegert.task.modes.tuning.Bounds;

/** The task optimize, whose work {@link Tuning} sets out. */
public final class OptimizeTask implements Task, ResultFormat.Provider {

  private static final Parameter<Double> WAVELENGTH =
      Parameter.length(
              "wavelength", Parameter.Range.POSITIVE, "the wavelength to bring the mode to")
          .labelled("Reach λ")
          .optional();
  private static final Parameter<Double> QUALITY =
      Parameter.number("q", Parameter.Range.POSITIVE, "the Q to bring the mode to")
          .labelled("Reach Q")
          .optional();
  private static final Parameter<Arguments> TARGET =
      Keys.group("target", List.of(WAVELENGTH, QUALITY), "what the mode is to reach")
          .withDefault(Arguments.NONE);
  private static final Parameter<Boolean> HIGHEST_Q =
      Parameter.flag("q", "the quality factor").labelled("Q").withDefault(false);
  private static final Parameter<String> SENSED =
      Keys.name("sensitivity", "|dλ/dp| for a parameter p").labelled("sensitivity to").optional();
  private static final Parameter<Arguments> MAXIMIZE =
      Keys.oneOf(
              "maximize",
              List.of(HIGHEST_Q, SENSED),
              "what is to be as large as the bounds and the targets allow")
          .labelled("Maximise")
          .withDefault(Arguments.NONE);
  private static final Parameter<Integer> MODE =
      Parameter.integer(
              "mode",
              Parameter.Range.between(1, 1e6),
              "which mode of the window to tune, by its number in a plain run")
          .optional();

  static final List<Parameter<?>> OWN_KEYS = List.of(Bounds.VARY, TARGET, MAXIMIZE, MODE);

  /** A wavelength is to be met to this, so its own error should be no larger. */
  private static final double TOLERANCE = 1e-5;

  @Override
  public List<Parameter<?>> parameters() {
    return ModeTask.KEYS.stream()
        .flatMap(key -> key == Keys.SWEEP ? OWN_KEYS.stream() : Stream.of(key))
        .toList();
  }

  /** The tolerance of a run that gives neither that nor its harmonics. */
  static Optional<Double> ownTolerance(Run run) {
    return run.arguments().find(Keys.TOLERANCE).isEmpty()
            && run.arguments().find(Keys.HARMONICS).isEmpty()
        ? Optional.of(TOLERANCE)
        : Optional.empty();
  }

  private static Run plain(Run run) {
    return ownTolerance(run).map(tolerance -> run.with(Keys.TOLERANCE, tolerance)).orElse(run);
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    ModeProblem problem = ModeRequest.of(plain(run), context).problem();
    goal(run);
    return Optional.of(problem);
  }

  @Override
  public Optional<Solver.Estimate> check(Run run, TaskContext context) {
    return ModeRequest.of(plain(run), context).check(context);
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    return new Tuning(plain(run).as("modes"), goal(run), context).result();
  }

  private static Goal goal(Run run) {
    Arguments keys = run.arguments();
    Arguments target = keys.get(TARGET);
    Arguments maximize = keys.get(MAXIMIZE);
    Function<Parameter<Double>, OptionalDouble> wanted =
        key -> target.find(key).stream().mapToDouble(Double::doubleValue).findFirst();
    Goal goal =
        new Goal(
            Bounds.of(run),
            wanted.apply(WAVELENGTH),
            wanted.apply(QUALITY),
            maximize.get(HIGHEST_Q),
            maximize.find(SENSED),
            keys.find(MODE).stream().mapToInt(mode -> mode - 1).findFirst());
    if (goal.highestQ() && goal.quality().isPresent()) {
      throw new RefusalException(
          "maximize", "Q cannot both be maximised and have a target", "Keep one of them.");
    }
    if (target.given().isEmpty() && !goal.highestQ() && goal.sensing().isEmpty()) {
      throw new RefusalException(
          "",
          "the optimisation needs a goal",
          "Give 'target: {wavelength, q}', 'maximize: q' or 'maximize: {sensitivity: NAME}'.");
    }
    Window window = keys.get(Keys.WINDOW);
    if (goal.wavelength().stream()
        .map(wavelength -> 2 * Math.PI / wavelength)
        .anyMatch(omega -> omega <= window.omegaMin() || omega >= window.omegaMax())) {
      throw new RefusalException(
          "target.wavelength",
          "the wavelength to reach is not inside the window",
          "Widen the window, so that it holds the mode both at the start and at the goal.");
    }
    return goal;
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new OptimizationFormat();
  }
}
