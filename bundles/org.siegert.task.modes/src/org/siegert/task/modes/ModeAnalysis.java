package org.siegert.task.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Ancestor;
import org.siegert.core.model.FieldMap;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.model.Structure;
import org.siegert.core.model.Window;
import org.siegert.core.spi.SolveContext;
import org.siegert.engine.run.PoleHoles;
import org.siegert.engine.run.Wafers;
import org.siegert.fields.Confinement;
import org.siegert.fields.ModeField;
import org.siegert.fields.gradients.ModeGradients;
import org.siegert.geometry.Boundaries;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.Variation;
import org.siegert.search.Pole;
import org.siegert.search.Schedule;
import org.siegert.search.Slopes;
import org.siegert.search.TruncationError;

/** Finds a run's modes, and works out what else it asks about them. */
public final class ModeAnalysis {
  /** More maps than this would take gigabytes. */
  private static final int MOST_FIELDS = 300;

  /** Cuts are given out to this many times the window's reach. */
  private static final double REACH = 2;

  private ModeAnalysis() {}

  public static ModeResult execute(ModeRequest run, SolveContext context) {
    ModeProblem problem = run.problem();
    ModeSet set = run.solver().solve(problem, run.arguments(), context);
    Scene scene = Scenes.of(problem, set);
    List<String> notes = notesOnTheWindow(scene, set);
    ModeSet judged =
        new FitErrors(scene)
            .addedTo(
                new Passivity(scene).checked(withTruncationErrors(set, scene, context)), context);
    judged = MaterialSlopes.withShares(judged, scene, context);
    if (reachesCornerModes(scene)) {
      judged =
          new ModeSet(
              judged.modes(),
              new ModeSet.Count(
                  judged.count().counted(),
                  false,
                  judged.count().harmonics(),
                  judged.count().recovered()),
              judged.harmonics(),
              judged.basis(),
              judged.notes(),
              judged.grids());
    }
    List<ModeField> fields = List.of();
    List<Sensitivity> sensitivities = new ArrayList<>();
    List<Ancestor> ancestors =
        run.ancestors() ? ancestors(set, Scenes.dense(problem), context) : List.of();
    if (run.ancestors() && ancestors.size() < set.modes().size()) {
      notes.add(
          "Some modes have no ancestor, because they pass through a cut when the pattern is faded away.");
    }
    if (run.fields() || run.waveguide() || !run.variations().isEmpty()) {
      Schedule schedule = Schedule.of(scene);
      Schedule.Level level = schedule.levelOf(set.harmonics());
      context.report(run.fields() ? "working out the fields" : "working out the sensitivities");
      List<Optional<Pole>> poles = Pole.of(set.modes(), scene, level, context);

      if (run.waveguide() || !run.variations().isEmpty()) {
        sensitivities.addAll(slopes(run.variations(), set, poles, scene, context));
        judged =
            run.waveguide()
                ? Waveguide.measured(judged, problem, Slopes.of(scene, poles, level, context))
                : judged;
      }
      if (run.fields() && scene.stack().planeLattice().isPresent()) {
        judged = withVolumes(judged, poles, scene, level, context);
      }
      if (!sensitivities.stream().allMatch(Sensitivity::converged)) {
        notes.add(
            "Some sensitivities have not settled. A slope counts as converged if it has four good digits, or is zero. No slope exists at an exceptional point, or where two walls touch, so move the design a little away from there.");
      }
      fields = run.fields() ? fields(set, poles, scene, level, context) : fields;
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

  /**
   * Where the harmonics are free, the level before shows what the truncation leaves. Grids have
   * their own way to that.
   */
  private static List<Sensitivity> slopes(
      List<Variation> variations,
      ModeSet set,
      List<Optional<Pole>> poles,
      Scene scene,
      SolveContext context) {
    Schedule schedule = Schedule.of(scene);
    int number = schedule.numberOf(set.harmonics());
    ModeGradients gradients = new ModeGradients(scene, poles, schedule.level(number), context);
    if (variations.isEmpty()
        || scene.hasGrids()
        || number == 0
        || scene.problem().harmonics().isPresent()) {
      return gradients.of(variations);
    }
    Schedule.Level coarser = schedule.level(number - 1);
    return gradients.of(
        variations,
        new ModeGradients(scene, Pole.of(set.modes(), scene, coarser, context), coarser, context));
  }

  private static List<String> notesOnTheWindow(Scene scene, ModeSet set) {
    ModeProblem problem = scene.problem();
    List<String> notes = new ArrayList<>();
    Wafers.noteOn(problem.structure()).ifPresent(notes::add);
    notes.addAll(PoleHoles.notesOn(problem.window()));
    if (reachesCornerModes(scene)) {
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
      ModeSet set,
      List<Optional<Pole>> poles,
      Scene scene,
      Schedule.Level level,
      SolveContext context) {
    return Modes.replaced(
        set,
        context.inParallel(
            IntStream.range(0, poles.size()).boxed().toList(),
            i ->
                poles
                    .get(i)
                    .filter(any -> i < MOST_FIELDS)
                    .map(pole -> Confinement.of(pole, scene, level))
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
        IntStream.range(0, errors.length)
            .mapToObj(i -> Modes.withTruncationError(set.modes().get(i), errors[i]))
            .toList());
  }

  /** The pattern's end does not depend on the truncation, so a cheap one will do. */
  private static List<Ancestor> ancestors(ModeSet set, Scene scene, SolveContext context) {
    context.report("tracing the modes back");
    Schedule schedule = Schedule.of(scene);
    Schedule.Level level = schedule.level(Math.min(1, schedule.last()));
    List<Optional<Pole>> poles = Pole.of(set.modes(), scene, level, context);
    Ancestry ancestry = new Ancestry(scene, level);
    return context
        .inParallel(
            IntStream.range(0, poles.size()).boxed().toList(),
            i -> poles.get(i).flatMap(pole -> ancestry.of(i, pole)))
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  /**
   * On the real axis a metal's Im ε is positive, so a negative one at the window's foot shows a
   * zero between.
   */
  private static boolean reachesCornerModes(Scene scene) {
    ModeProblem problem = scene.problem();
    // A right angle has such modes only down to a ratio of -3. Plane waves alone invent them at any
    // ratio.
    double lowest =
        Scenes.followsWalls(scene) && scene.stack().isUpright()
            ? -3
                * scene.media().stream()
                    .mapToDouble(medium -> medium.eps().re())
                    .reduce(1, Math::max)
            : Double.NEGATIVE_INFINITY;
    Window window = problem.window();
    List<Layer> patterned =
        problem.structure().layers().stream().filter(layer -> !layer.patterns().isEmpty()).toList();
    return !patterned.isEmpty()
        && window.holes().stream().noneMatch(hole -> hole.meets(window))
        && !problem.polarizations().equals(List.of(Polarization.TE))
        && new Structure(problem.structure().lattice(), Medium.VACUUM, patterned, Medium.VACUUM)
            .dispersions().stream()
                .flatMap(dispersion -> lowerEdge(window).map(dispersion::permittivity))
                .anyMatch(eps -> eps.re() < 0 && eps.re() > lowest && eps.im() < 0);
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
      ModeSet set,
      List<Optional<Pole>> poles,
      Scene scene,
      Schedule.Level level,
      SolveContext context) {
    Scene reversed = scene.with(scene.problem().reversed());
    List<List<Integer>> groups =
        Pole.degenerate(poles.subList(0, Math.min(MOST_FIELDS, poles.size())));
    Function<List<Integer>, List<ModeField>> fieldsOf =
        group ->
            ModeField.of(
                group,
                set.modes(),
                group.stream().map(i -> poles.get(i).orElseThrow()).toList(),
                scene,
                reversed,
                level);
    return context.inParallel(groups, fieldsOf).stream()
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(field -> field.budget().mode()))
        .toList();
  }

  private static List<ModeResult.Cut> cuts(Scene scene) {
    double reach = REACH * scene.problem().window().radius();
    int orders =
        scene
            .problem()
            .harmonics()
            .orElse(
                (scene.stack().planeLattice().isPresent() ? 1 : (int) REACH)
                    * Schedule.startOf(scene));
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

  private static Stream<Complex> lowerEdge(Window window) {
    return IntStream.rangeClosed(0, 32)
        .mapToDouble(i -> window.omegaMin() + i * (window.omegaMax() - window.omegaMin()) / 32)
        .mapToObj(omega -> new Complex(omega, -window.decayAt(omega)));
  }

  private static List<String> notesOnThePoles(List<Optional<Pole>> poles, int served) {
    List<String> notes = new ArrayList<>();
    if (poles.contains(Optional.<Pole>empty()) || served < Math.min(MOST_FIELDS, poles.size())) {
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
