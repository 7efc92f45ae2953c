package org.siegert.task.modes.cavities;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.model.Window;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.fields.gradients.Disorder;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.operator.Scene;
import org.siegert.search.Ladder;
import org.siegert.search.Resonance;
import org.siegert.search.Study;
import org.siegert.task.modes.Measure;
import org.siegert.task.modes.ModeAnalysis;

/**
 * The modes of a supercell that its defect holds, as one cavity alone has them.
 *
 * @param array all modes of the supercell at k = 0
 * @param poles one for each of those
 */
public record Cavities(
    List<Cavity> cavities, ModeSet array, List<Optional<Resonance>> poles, Window window) {
  public static final Parameter<Double> APERTURE =
      Parameter.number(
              "aperture",
              new Parameter.Range(0, false, 10),
              "the numerical aperture of a lens above the cavity")
          .withDefault(0.65);
  public static final Parameter<Integer> ZONE_POINTS =
      Parameter.integer(
              "zone_points",
              Parameter.Range.between(2, 8),
              "the values of k along each side of the supercell's zone with which an average over it begins")
          .withDefault(2);

  /** A cavity's mode has at least this share of its energy near the defect. */
  private static final double HELD = 0.5;

  /** Takes a run of the task cavity. */
  public static Cavities of(Run run, TaskContext context) {
    context.check(run);
    Scene scene = Scenes.of(context.problem(run));
    // The array's own Q may be far higher and harder to settle than the cavity's, and is not asked
    // for.
    ModeResult found = ModeAnalysis.frequenciesOf(scene, run, context);
    List<Optional<Resonance>> poles = Study.of(scene, context).resonances(found.set());
    context.report("working out the mode volumes");
    // A volume has its two digits long before a frequency has its four.
    int level = Ladder.of(scene).firstForAChange(Integer.MAX_VALUE);
    ModeSet set =
        ModeAnalysis.withVolumes(
            found.set(),
            poles.stream()
                .map(pole -> pole.flatMap(own -> own.on(Math.min(own.number(), level))))
                .toList(),
            context);
    Map<Disorder.Kind, Double> spreads = DisorderKey.spreadsOf(run);
    List<Cavity> cavities = new ArrayList<>();
    for (int i = 0; i < poles.size(); i++) {
      Mode mode = set.modes().get(i);
      if (Measure.DEFECT_SHARE.of(mode) >= HELD) {

        ZoneAverage zone =
            new ZoneAverage(poles.get(i).orElseThrow(), run.arguments().get(ZONE_POINTS), context);
        Optional<Disorder> disorder = Optional.empty();
        Optional<String> doubt = Optional.empty();
        if (!spreads.isEmpty()) {
          context.report("working out the disorder");
          disorder = Disorder.of(poles.get(i).orElseThrow(), spreads, context);
          doubt = DisorderKey.doubtOf(disorder, i);
        }
        cavities.add(new Cavity(i, mode, zone, scene.problem().tolerance(), disorder, doubt));
      }
    }
    return new Cavities(cavities, set, poles, scene.problem().window());
  }

  /** Its verdict and its notes, with some tables. */
  public TableResult result(List<Table> tables) {
    List<String> notes = new ArrayList<>(array.notes());
    cavities.forEach(cavity -> notes.addAll(cavity.shortfalls()));
    cavities.forEach(cavity -> cavity.doubt().ifPresent(notes::add));
    if (cavities.isEmpty()) {
      notes.add(
          "No mode in the window has half of its energy near a defect. Move the window into the crystal's gap, or make the supercell larger.");
    }
    boolean converged = cavities.stream().allMatch(Cavity::isConverged);
    return new TableResult(
        tables,
        array.isComplete() && converged,
        cavities.size()
            + " in the cavity, of "
            + array.modes().size()
            + " found"
            + (array.isComplete() ? ", complete" : ", INCOMPLETE")
            + (converged ? "" : ", NOT CONVERGED"),
        notes,
        List.of(),
        Optional.of(window));
  }
}
