package org.siegert.task.paper;

import java.util.List;
import java.util.Optional;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.numerics.Complex;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;
import org.siegert.task.modes.ModeRequest;

/** The task expansion, whose work {@link EigenvalueStudy} does. */
public final class ExpansionTask implements Task, ResultFormat.Provider {
  private static final Parameter<List<Complex>> CONTRIBUTIONS =
      Keys.complexList(
              "contributions",
              "the eigenvalues nearest to these get their basis states' contributions, such as: [2.1, [2.12, -0.001]]")
          .optional();
  private static final Parameter<String> AGAINST = Studies.against(Studies.REFINED);

  /**
   * What a run asks.
   *
   * @param variants of the run
   * @param contributions the eigenvalues nearest to these are taken apart
   */
  record Request(Variants variants, List<Complex> contributions) {}

  @Override
  public List<Parameter<?>> parameters() {
    return Studies.keys(CONTRIBUTIONS, AGAINST, Studies.VARIANTS);
  }

  private static Variants variants(Run run, TaskContext context) {
    return Variants.of(
        run,
        run.arguments().find(AGAINST).filter(word -> !AGAINST.words().contains(word)),
        false,
        context);
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    variants(run, context);
    return Optional.of(context.problem(run));
  }

  @Override
  public Optional<Solver.Estimate> check(Run run, TaskContext context) {
    Studies.requireTheExpansion(run);
    return Studies.check(run, variants(run, context), context);
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    check(run, context);
    Variants variants = variants(run, context);
    return new EigenvalueStudy(
            ModeRequest.of(run, context),
            new Request(variants, run.arguments().find(CONTRIBUTIONS).orElse(List.of())),
            new References(variants, Studies.representation(run, context)))
        .execute(context);
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat("expansion", plots -> new ExpansionFigures(plots).eigenvalues());
  }
}
