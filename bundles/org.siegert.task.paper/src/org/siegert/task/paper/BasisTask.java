package org.siegert.task.paper;

import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;
import org.siegert.task.modes.ModeRequest;

/** The task basis, whose work {@link BasisStudy} does. */
public final class BasisTask implements Task, ResultFormat.Provider {
  @Override
  public List<Parameter<?>> parameters() {
    return Studies.keys();
  }

  @Override
  public Optional<Solver.Estimate> check(Run run, TaskContext context) {
    Studies.requireTheExpansion(run);
    if (!Studies.inK(run)) {
      return ModeRequest.of(run, context).check(context);
    }
    InWavenumber.slabOf(context.problem(run));
    return Optional.empty();
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    check(run, context);
    return BasisStudy.execute(ModeRequest.of(run, context), Studies.representation(run, context));
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat("basis", plots -> new ExpansionFigures(plots).basis());
  }
}
