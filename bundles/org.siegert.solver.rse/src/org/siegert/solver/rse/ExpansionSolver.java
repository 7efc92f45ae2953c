package org.siegert.solver.rse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.siegert.core.model.Composition;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Origin;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Basis;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.spi.Solver;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.search.Aim;
import org.siegert.search.CostModel;
import org.siegert.search.Ladder;
import org.siegert.search.Study;

/**
 * Takes every candidate from one eigenproblem in the states of a planar stack, then refines and
 * counts.
 */
public final class ExpansionSolver implements Solver {

  @Override
  public List<Parameter<?>> parameters() {
    return ExpansionPlan.PARAMETERS;
  }

  @Override
  public Optional<Estimate> check(ModeProblem problem, Arguments arguments, SolveContext context) {
    ExpansionPlan plan = ExpansionPlan.of(problem, arguments, context);
    int harmonics = Ladder.startOf(plan.scene());
    double exact = CostModel.peakBytes(plan.scene(), problem.tolerance());
    return Optional.of(
        new Estimate(
            plan.truncation().map(BasisTruncation::size).orElse(0L),
            harmonics,
            exact + plan.bytes(),
            CostModel.seconds(plan.scene(), problem.tolerance(), 0) + plan.seconds()));
  }

  @Override
  public ModeSet solve(ModeProblem problem, Arguments arguments, SolveContext context) {
    Optional<ModeSet> followed =
        ExpansionPlan.isUsual(arguments)
                && (!ExpansionPlan.namesABasis(arguments) || context.row().isPresent())
            ? follow(Scenes.of(problem), context)
            : Optional.empty();
    if (followed.isPresent()) {
      return followed.get();
    }
    ExpansionPlan plan = ExpansionPlan.of(problem, arguments, context);
    Scene scene = plan.scene();
    Study study = Study.of(scene, context);
    if (plan.truncation().isEmpty()) {
      return withBasis(
          study.modes(Aim.MODES, label -> List.of()),
          Optional.empty(),
          study.ladder().needsNoCloseCandidates()
                  || scene.stack().media().contains(Medium.PERFECT_CONDUCTOR)
              ? List.of()
              : List.of(
                  "The expansion would need too many states, so contour integrals located the modes instead."));
    }
    BasisTruncation truncation = plan.truncation().get();
    context.report(
        "expanding in " + truncation.size() + " states of the " + plan.provider() + " basis");
    Map<Sector.Label, Expansion> expansions = expand(plan, context);
    ModeSet refined = study.modes(Aim.MODES, label -> eigenvalues(expansions, label::equals));
    ModeSet result =
        arguments.get(ExpansionPlan.REFINE)
            ? refined
            : UnrefinedModes.of(
                refined,
                symmetry -> eigenvalues(expansions, label -> label.symmetry().equals(symmetry)),
                problem.window());
    List<Composition.State> states =
        expansions.values().stream().flatMap(expansion -> expansion.states().stream()).toList();
    ModeSet.BasisUse use =
        new ModeSet.BasisUse(
            plan.provider(),
            states.size(),
            (int) states.stream().filter(state -> state.origin() == Origin.CUT).count(),
            truncation.omegaMax(),
            truncation.harmonics(scene),
            context.isDrawn()
                ? Optional.of(Compositions.of(result.modes(), expansions, problem.window()))
                : Optional.empty());
    return withBasis(result, Optional.of(use), List.of());
  }

  private static Map<Sector.Label, Expansion> expand(ExpansionPlan plan, SolveContext context) {
    Function<Sector, List<List<Basis.State>>> states = plan.states(context);
    Map<Sector.Label, Expansion> byLabel = new LinkedHashMap<>();
    context
        .inParallel(
            plan.truncation().orElseThrow().sectors(),
            sector ->
                Map.entry(
                    sector.label(), plan.expand(sector, states.apply(sector), context.isDrawn())))
        .forEach(entry -> byLabel.put(entry.getKey(), entry.getValue()));
    return byLabel;
  }

  private static List<Complex> eigenvalues(
      Map<Sector.Label, Expansion> expansions, Predicate<Sector.Label> wanted) {
    return expansions.entrySet().stream()
        .filter(entry -> wanted.test(entry.getKey()))
        .flatMap(entry -> entry.getValue().eigenvalues().stream())
        .toList();
  }

  private static ModeSet withBasis(
      ModeSet set, Optional<ModeSet.BasisUse> basis, List<String> notes) {
    return new ModeSet(
        set.modes(),
        set.count(),
        set.harmonics(),
        basis,
        Stream.concat(set.notes().stream(), notes.stream()).toList(),
        set.grids());
  }

  /**
   * Where the search is cheap, the modes of a like problem are candidates enough, and the count
   * does the rest.
   */
  private static Optional<ModeSet> follow(Scene scene, SolveContext context) {
    Study study = Study.of(scene, context);
    // There the expansion would serve only the plot of what each mode is made of.
    if (study.ladder().needsNoCloseCandidates()
        && (context.row().isPresent() || !context.isDrawn())) {
      return Optional.of(study.modes(Aim.MODES, label -> List.of()));
    }
    return (study.ladder().followsNeighboursCheaply()
            ? context.neighbour()
            : Optional.<ModeSet>empty())
        .map(
            near ->
                withBasis(
                    study.modes(Aim.MODES, label -> candidatesIn(near, label.symmetry())),
                    Optional.empty(),
                    List.of(
                        "Points with a basis size of 0 needed no expansion, because the search began from a neighbouring point's modes. The modes are still counted at every point.")))
        .filter(ModeSet::isComplete);
  }

  private static List<Complex> candidatesIn(ModeSet near, Mode.Symmetry symmetry) {
    return near.modes().stream()
        .filter(mode -> mode.symmetry().mayBecome(symmetry))
        .map(Mode::omega)
        .toList();
  }
}
