package org.siegert.task.cavity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Result;
import org.siegert.core.model.TableResult;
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
import org.siegert.search.Aim;
import org.siegert.search.Ladder;
import org.siegert.search.Resonance;
import org.siegert.search.Study;
import org.siegert.task.modes.Measure;
import org.siegert.task.modes.ModeAnalysis;
import org.siegert.task.modes.ModeRequest;
import org.siegert.task.modes.PickedField;

/**
 * The task cavity: the modes of a supercell that its defect holds, as one cavity alone has them.
 */
public final class CavityTask implements Task, ResultFormat.Provider {
  public static final Parameter<Integer> ZONE_POINTS =
      Parameter.integer(
              "zone_points",
              Parameter.Range.between(2, 8),
              "the values of k along each side of the supercell's zone, over which the loss is averaged")
          .withDefault(2);
  private static final Parameter<Double> APERTURE =
      Parameter.number(
              "aperture",
              new Parameter.Range(0, false, 10),
              "the numerical aperture of a lens above the cavity")
          .withDefault(0.65);
  private static final Parameter<List<List<Double>>> MEASURED =
      Keys.rows(
              "measured",
              List.of(
                  Parameter.number("value", Parameter.Range.ANY, "of the swept parameter"),
                  Parameter.number("q", Parameter.Range.POSITIVE, "the quality factor")),
              "published or measured points [value, Q], to plot beside a sweep")
          .optional();

  /** A cavity's mode has at least this share of its energy near the defect. */
  private static final double HELD = 0.5;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        Keys.WINDOW,
        Keys.SYMMETRY,
        ZONE_POINTS,
        APERTURE,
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
    return Optional.of(context.problem(run));
  }

  @Override
  public Optional<Solver.Estimate> check(Run run, TaskContext context) {
    sceneOf(run, context);
    return ModeRequest.of(run, context).check(context);
  }

  private Scene sceneOf(Run run, TaskContext context) {
    Scene scene = Scenes.of(problem(run, context).orElseThrow());
    if (!Ladder.of(scene).displacesLines()) {
      throw new RefusalException(
          "task",
          "the task cavity needs holes or posts in a dielectric, and no patterned metal",
          "Take the task modes, and sweep k over the zone.");
    }
    return scene;
  }

  /** The cavities that a run finds, and its result. */
  public record Found(List<Cavity> cavities, boolean isComplete, TableResult result) {}

  @Override
  public Result execute(Run run, TaskContext context) {
    return find(run, context).result();
  }

  public Found find(Run run, TaskContext context) {
    Scene scene = sceneOf(run, context);
    check(run, context);
    // The array's own Q may be far higher and harder to settle than the cavity's, and is not asked
    // for.
    Solver array =
        (problem, keys, own) -> Study.of(scene, own).modes(Aim.FREQUENCIES, label -> List.of());
    ModeResult found =
        ModeAnalysis.execute(
            new ModeRequest(scene.problem(), array, run.arguments(), false, false, List.of()),
            context);
    List<Optional<Resonance>> poles = Study.of(scene, context).resonances(found.set());
    context.report("working out the mode volumes");
    ModeSet set = ModeAnalysis.withVolumes(found.set(), poles, context);
    List<String> notes = new ArrayList<>(set.notes());
    List<Cavity> cavities = new ArrayList<>();
    for (int i = 0; i < poles.size(); i++) {
      Mode mode = set.modes().get(i);
      if (Measure.DEFECT_SHARE.of(mode) >= HELD) {
        context.report("averaging mode " + (i + 1) + " over the zone");
        ZoneAverage zone =
            new ZoneAverage(
                scene, poles.get(i).orElseThrow(), run.arguments().get(ZONE_POINTS), context);
        Cavity cavity =
            new Cavity(i, mode, zone, new Hemisphere(scene, zone), scene.problem().tolerance());
        cavities.add(cavity);
        notes.addAll(cavity.shortfalls());
      }
    }
    if (cavities.isEmpty()) {
      notes.add(
          "No mode in the window has half of its energy near a defect. Move the window into the crystal's gap, or make the supercell larger.");
    }
    boolean converged = cavities.stream().allMatch(Cavity::isConverged);
    return new Found(
        cavities,
        set.isComplete(),
        new TableResult(
            CavityTables.of(
                cavities,
                set.modes(),
                poles,
                run.arguments().get(APERTURE),
                run.arguments().find(MEASURED).orElse(List.of())),
            set.isComplete() && converged,
            cavities.size()
                + " in the cavity, of "
                + set.modes().size()
                + " found"
                + (set.isComplete() ? ", complete" : ", INCOMPLETE")
                + (converged ? "" : ", NOT CONVERGED"),
            notes,
            List.of(),
            Optional.of(scene.problem().window())));
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat("cavity", named -> new CavityFigures(named).all(), CavityTables.BRIEF)
        .withFields(PickedField::inATable);
  }

  @Override
  public Optional<String> watchedColumn(Run run) {
    return Optional.of("q");
  }
}
