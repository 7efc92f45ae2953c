package org.siegert.task.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.siegert.core.model.Ancestor;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.spi.Solver;
import org.siegert.core.support.Indices;
import org.siegert.engine.run.PoleHoles;
import org.siegert.engine.run.Wafers;
import org.siegert.fields.Confinement;
import org.siegert.fields.ModeField;
import org.siegert.fields.gradients.ModeGradients;
import org.siegert.geometry.Boundaries;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.search.Aim;
import org.siegert.search.CornerModes;
import org.siegert.search.Extrapolation;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.Resonance;
import org.siegert.search.Study;
import org.siegert.search.TruncationError;

/** Finds a run's modes, and works out what else it asks about them. */
public final class ModeAnalysis {
  /** More maps than this would take gigabytes. */
  private static final int MOST_FIELDS = 300;

  /** Cuts are given out to this many times the window's reach. */
  private static final double CUTS_OVER_WINDOW = 2;

  private ModeAnalysis() {}

  /** A scene's counted modes, with their frequencies converged and not their Q. */
  public static ModeResult frequenciesOf(Scene scene, Run run, SolveContext context) {
    Solver counter =
        (problem, keys, own) -> Study.of(scene, own).modes(Aim.FREQUENCIES, label -> List.of());
    return execute(
        new ModeRequest(scene.problem(), counter, run.arguments(), false, false, List.of()),
        context);
  }

  public static ModeResult execute(ModeRequest run, SolveContext context) {
    ModeProblem problem = run.problem();
    ModeSet set = run.solver().solve(problem, run.arguments(), context);
    Scene scene = Scenes.of(problem, set);
    boolean cornered = CornerModes.areInTheWindowOf(scene);
    List<String> notes = notesOnTheWindow(problem, set, cornered);
    ModeSet judged =
        new FitErrors(scene)
            .addedTo(
                new Passivity(scene).checked(withTruncationErrors(set, scene, context)), context);
    judged = Modes.trustedIf(!cornered, MaterialSlopes.withShares(judged, scene, context));
    List<ModeField> fields = List.of();
    List<Sensitivity> sensitivities = new ArrayList<>();
    List<Ancestor> ancestors =
        run.ancestors() ? ancestors(set, Scenes.dense(problem), context) : List.of();
    if (run.ancestors() && ancestors.size() < set.modes().size()) {
      notes.add(
          "Some modes have no ancestor, because they pass through a cut when the pattern is faded away.");
    }
    if (run.fields() || run.waveguide() || !run.variations().isEmpty()) {
      Study study = Study.of(scene, context);
      context.report(run.fields() ? "working out the fields" : "working out the sensitivities");
      List<Optional<Resonance>> poles = study.resonances(set);
      sensitivities.addAll(
          run.variations().isEmpty()
              ? List.of()
              : ModeGradients.of(study, set, poles, run.variations()));
      if (run.waveguide()) {
        judged =
            Waveguide.measured(
                judged,
                problem,
                new ModeGradients(study, poles, Extrapolation.MOST_GRIDS_OF_A_SLOPE));
      }
      if (run.fields() && scene.stack().planeLattice().isPresent()) {
        judged = withVolumes(judged, poles, context);
      }
      if (!sensitivities.stream().allMatch(Sensitivity::converged)) {
        notes.add(
            "Some sensitivities have not settled. A slope counts as converged if it has four good digits, or is zero. No slope exists at an exceptional point, or where two walls touch, so move the design a little away from there.");
      }
      fields = run.fields() ? fields(set, poles, scene, context) : fields;
      notes.addAll(notesOnThePoles(poles, run.fields() ? fields.size() : poles.size()));
    }
    return new ModeResult(
        judged.withNotes(notes),
        problem.window(),
        cuts(scene),
        withOutline(fields.stream().flatMap(field -> field.maps().stream()).toList(), scene),
        fields.stream().map(ModeField::budget).toList(),
        sensitivities,
        ancestors,
        run.waveguide() ? CrystalBands.edges(problem, context) : List.of());
  }

  private static List<String> notesOnTheWindow(ModeProblem problem, ModeSet set, boolean cornered) {
    List<String> notes = new ArrayList<>();
    Wafers.noteOn(problem.structure()).ifPresent(notes::add);
    notes.addAll(PoleHoles.notesOn(problem.window()));
    if (cornered) {
      notes.add(
          "The window is so deep that a patterned metal's eps is real and negative in it. There the metal's corners have infinitely many modes, so the count cannot be trusted. Raise 'min_q', or lower 'max_decay'.");
    } else if (!set.isComplete() && set.notes().isEmpty()) {
      notes.add(
          "The modes that were found do not match the independent count. Split the window, or make it less deep.");
    }
    return notes;
  }

  /** Adds what {@link Confinement} says of each mode on a lattice. */
  public static ModeSet withVolumes(
      ModeSet set, List<Optional<Resonance>> poles, SolveContext context) {
    return Modes.replaced(
        set,
        context.inParallel(
            Indices.below(poles.size()),
            i ->
                poles
                    .get(i)
                    .filter(any -> i < MOST_FIELDS)
                    .map(Confinement::of)
                    .map(
                        held ->
                            Modes.withMeasures(
                                set.modes().get(i),
                                Map.of(
                                    Measure.MODE_VOLUME,
                                    held.volume(),
                                    Measure.REDUCED_VOLUME,
                                    held.reducedVolume(),
                                    Measure.MODE_VOLUME_ERROR,
                                    held.error(),
                                    Measure.DEFECT_SHARE,
                                    held.defectShare()),
                                true))
                    .orElse(set.modes().get(i))));
  }

  private static ModeSet withTruncationErrors(ModeSet set, Scene scene, SolveContext context) {
    if (scene.problem().harmonics().isEmpty()) {
      return set;
    }
    double[] errors = new TruncationError(scene).of(set.modes(), context);
    return Modes.replaced(
        set,
        Indices.list(errors.length, i -> Modes.withTruncationError(set.modes().get(i), errors[i])));
  }

  /** The pattern's end does not depend on the truncation, so a cheap one will do. */
  private static List<Ancestor> ancestors(ModeSet set, Scene scene, SolveContext context) {
    context.report("tracing the modes back");
    Study study = Study.of(scene, context);
    Level level = study.ladder().level(Math.min(1, study.ladder().last()));
    List<Optional<Resonance>> poles = study.resonances(set.modes(), level);
    Ancestry ancestry = new Ancestry(scene, level);
    return context
        .inParallel(
            Indices.below(poles.size()), i -> poles.get(i).flatMap(pole -> ancestry.of(i, pole)))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  public static FieldMaps withOutline(List<FieldMap> maps, Scene scene) {
    return maps.isEmpty()
        ? FieldMaps.NONE
        : new FieldMaps(
            maps,
            Boundaries.of(scene.stack(), scene.stack().top() + scene.stack().gap(true)),
            Boundaries.fromAbove(scene.stack(), scene.problem().structure()));
  }

  private static List<ModeField> fields(
      ModeSet set, List<Optional<Resonance>> poles, Scene scene, SolveContext context) {
    Scene reversed = scene.with(scene.problem().reversed());
    List<List<Integer>> groups =
        Resonance.degenerate(poles.subList(0, Math.min(MOST_FIELDS, poles.size())));
    Function<List<Integer>, List<ModeField>> fieldsOf =
        group ->
            ModeField.of(
                group,
                set.modes(),
                group.stream().map(i -> poles.get(i).orElseThrow()).toList(),
                reversed);
    return context.inParallel(groups, fieldsOf).stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(field -> field.budget().mode()))
        .toList();
  }

  private static List<ModeResult.Cut> cuts(Scene scene) {
    double reach = CUTS_OVER_WINDOW * scene.problem().window().radius();
    int orders =
        scene
            .problem()
            .harmonics()
            .orElse(
                (scene.stack().planeLattice().isPresent() ? 1 : (int) CUTS_OVER_WINDOW)
                    * Ladder.startOf(scene));
    return scene.thresholds().cutsOf(scene.sectors().orders(orders).stream()).stream()
        .filter(cut -> cut.branchPoint().re() > 1e-6 * reach && cut.branchPoint().abs() < reach)
        .map(
            cut -> {
              double length = Math.copySign(reach, cut.slope().re()) / cut.slope().abs();
              Complex end = cut.branchPoint().minus(cut.slope().conjugate().timesI().times(length));
              return new ModeResult.Cut(List.of(cut.branchPoint(), end));
            })
        .distinct()
        .toList();
  }

  private static List<String> notesOnThePoles(List<Optional<Resonance>> poles, int served) {
    List<String> notes = new ArrayList<>();
    if (poles.contains(Optional.<Resonance>empty())
        || served < Math.min(MOST_FIELDS, poles.size())) {
      notes.add("Some modes are too ill-conditioned to have a field or a sensitivity.");
    }
    if (served < poles.size() && poles.size() > MOST_FIELDS) {
      notes.add(
          "Only the first "
              + MOST_FIELDS
              + " modes have fields. Narrow the window to see the others.");
    }
    return notes;
  }
}
