package org.siegert.task.modes.bands;

import java.util.Optional;
import java.util.function.BiFunction;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.run.Executed;
import org.siegert.engine.sweep.Joiner;
import org.siegert.engine.sweep.StoredPoints;
import org.siegert.engine.sweep.Sweep;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.operator.Scene;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.Signature;
import org.siegert.search.Study;
import org.siegert.task.modes.Passivity;

/** Joins points that have modes into bands. */
public interface ModeJoiner extends Joiner {
  @Override
  default BiFunction<Executed, TaskContext, double[]> signer(Sweep sweep, TaskContext context) {
    int heights = Signature.heightsFor(Scenes.of(problem(sweep.run(), context).orElseThrow()));
    return (point, its) ->
        point
            .result()
            .modes()
            .map(modes -> signatures(point.problem().orElseThrow(), modes.set(), heights, its))
            .orElse(new double[0]);
  }

  /** As {@link Task#problem} gives it. */
  Optional<ModeProblem> problem(Run run, TaskContext context);

  /** A cheap truncation will do. */
  private static double[] signatures(
      ModeProblem problem, ModeSet set, int heights, SolveContext context) {
    Scene scene = Scenes.of(problem, set);
    Study study = Study.of(scene, context);
    Ladder ladder = study.ladder();
    Level level = ladder.level(ladder.countableUpTo(ladder.numberOf(set.harmonics())));
    return Signature.of(scene, study.resonances(set.modes(), level), heights);
  }

  @Override
  default Result rechecked(Result stored, ModeProblem problem) {
    return new Passivity(Scenes.of(problem)).checked(stored.modes().orElseThrow());
  }

  @Override
  default Result join(Sweep sweep, StoredPoints points, TaskContext context) {
    return new BandJoin(sweep.grid(), points).join(any -> Optional.empty());
  }
}
