package org.siegert.task.paper;

import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Grid;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;
import org.siegert.task.modes.ModeRequest;

/** The task convergence, whose work {@link ConvergenceStudy} does. */
public final class ConvergenceTask implements Task, ResultFormat.Provider {
  private static final String LARGEST = "largest";
  private static final Parameter<String> AGAINST = Studies.against(Studies.REFINED, LARGEST);

  /**
   * What a run asks.
   *
   * @param inK whether the expansion is made in the normal wave number k, and not in ω
   * @param variants of the run, whose last name is the truncation that is measured
   * @param againstLargest whether the largest value of that name gives the reference
   */
  record Request(boolean inK, Variants variants, boolean againstLargest) {}

  @Override
  public List<Parameter<?>> parameters() {
    return Studies.keys(AGAINST, Studies.VARIANTS.required());
  }

  private static Request request(Run run, TaskContext context) {
    Grid grid = run.arguments().get(Studies.VARIANTS);
    int last = grid.names().size() - 1;
    if (last < 0
        || !Studies.TRUNCATIONS.contains(grid.names().get(last))
        || grid.axes().get(last).stream().distinct().count() < 2) {
      throw new RefusalException(
          "sweep",
          "convergence is measured over two or more values of "
              + String.join(", ", Studies.TRUNCATIONS),
          "Make one of them the last name of the sweep, as in 'sweep: {basis_size: [250, 500, 1000]}'.");
    }
    String against = run.arguments().get(AGAINST);
    return new Request(
        Studies.inK(run),
        Variants.of(
            run,
            Optional.of(against).filter(word -> !AGAINST.words().contains(word)),
            true,
            context),
        against.equals(LARGEST));
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    request(run, context);
    return Optional.of(context.problem(run));
  }

  @Override
  public Optional<Solver.Estimate> check(Run run, TaskContext context) {
    Request request = request(run, context);
    if (!ConvergenceStudy.measuresModes(ModeRequest.of(run, context), request)) {
      Studies.requireTheExpansion(run);
    }
    return Studies.check(run, request.variants(), context);
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    check(run, context);
    Request request = request(run, context);
    return new ConvergenceStudy(
            ModeRequest.of(run, context),
            request,
            new References(request.variants(), Studies.representation(run, context)))
        .execute(context);
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat("convergence", plots -> new ErrorFigures(plots).convergence());
  }
}
