package org.siegert.task.cavity;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.operator.Scene;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;
import org.siegert.task.modes.ModeRequest;
import org.siegert.task.modes.PickedField;
import org.siegert.task.modes.cavities.Cavities;
import org.siegert.task.modes.cavities.DisorderKey;
import org.siegert.task.modes.cavities.Hemisphere;

/**
 * The task cavity: the modes of a supercell that its defect holds, as one cavity alone has them.
 */
public final class CavityTask implements Task, ResultFormat.Provider {

  private static final Parameter<List<List<Double>>> MEASURED =
      Keys.rows(
              "measured",
              List.of(
                  Parameter.number("value", Parameter.Range.ANY, "of the swept parameter"),
                  Parameter.number("q", Parameter.Range.POSITIVE, "the quality factor")),
              "published or measured points [value, Q], to plot beside a sweep")
          .optional();

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        Keys.WINDOW,
        Keys.SYMMETRY,
        Cavities.ZONE_POINTS,
        Cavities.APERTURE,
        DisorderKey.DISORDER,
        MEASURED,
        Keys.SWEEP,
        Keys.TOLERANCE,
        Keys.BUDGET);
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    if (!(run.structure().lattice() instanceof Lattice.Planar)) {
      throw new RefusalException(
          "task",
          "the task cavity needs a lattice",
          "Give the structure a 'lattice' and a 'supercell', or take the task modes.");
    }
    DisorderKey.spreadsOf(run);
    return Optional.of(context.problem(run));
  }

  @Override
  public Optional<Solver.Estimate> check(Run run, TaskContext context) {

    Scene scene = Scenes.of(problem(run, context).orElseThrow());
    if (scene.hasPatternedMetal() || !scene.symmetries().isPatterned()) {
      throw new RefusalException(
          "task",
          "the task cavity needs holes or posts in a dielectric, and no patterned metal",
          "Take the task modes, and sweep k over the zone.");
    }
    return ModeRequest.of(run, context).check(context);
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    Cavities found = Cavities.of(run, context);
    return found.result(
        CavityTables.of(
            found,
            found.cavities().stream()
                    .collect(
                        Collectors.toMap(
                            cavity -> cavity, cavity -> new Hemisphere(cavity.zone(), context)))
                ::get,
            run.arguments().get(Cavities.APERTURE),
            run.arguments().find(MEASURED).orElse(List.of())));
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat("cavity", plots -> new CavityFigures(plots).all(), CavityTables.BRIEF)
        .withFields(PickedField::inATable);
  }

  @Override
  public Optional<String> watchedColumn(Run run) {
    return Optional.of("q");
  }
}
