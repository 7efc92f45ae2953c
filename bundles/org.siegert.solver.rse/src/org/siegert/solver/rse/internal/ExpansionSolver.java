package org.siegert.solver.rse.internal;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Composition;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Origin;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Basis;
import org.siegert.core.spi.BasisProvider;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.PlanarStack;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.spi.Solver;
import org.siegert.maxwell.internal.operator.Discretisation;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.operator.StackOperator;
import org.siegert.maxwell.internal.search.Ladder;
import org.siegert.maxwell.internal.search.ModeSearch;
import org.siegert.maxwell.internal.sector.Sector;
import org.siegert.numerics.Complex;

/**
 * Takes every candidate from one eigenproblem in the states of a planar stack, then refines and
 * counts.
 */
public final class ExpansionSolver implements Solver {
  private static final Parameter<String> BASIS =
      Parameter.basis("basis", "the basis provider; chosen from the structure if left out")
          .optional();
  private static final Parameter<Boolean> REFINE =
      Parameter.flag("refine", "false gives the expansion's own eigenvalues").withDefault(true);
  private static final Parameter<Double> OMEGA_MAX =
      Parameter.frequency("omega_max", Parameter.Range.POSITIVE, "the basis's truncation frequency")
          .optional();
  private static final Parameter<Integer> BASIS_SIZE =
      Parameter.integer(
              "basis_size",
              Parameter.Range.between(1, 100_000),
              "the basis size to aim for, cut modes included")
          .optional();
  private static final Parameter<Double> CUT_RATIO =
      Parameter.number(
              "cut_ratio", Parameter.Range.between(0, 100), "cut modes for each resonant state")
          .withDefault(1.0);

  /** The matrices of a block's size, or of its mesh's, that are alive at once. */
  private static final int MATRICES_ALIVE = 6;

  private static final int BYTES_IN_AN_ENTRY = 16;

  /** The basis that a run will use, and its truncation, unless it is too large to be of use. */
  private record Plan(Scene scene, String provider, Basis basis, Optional<Truncation> truncation) {}

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(BASIS, REFINE, OMEGA_MAX, BASIS_SIZE, CUT_RATIO);
  }

  @Override
  public Optional<Estimate> check(ModeProblem problem, Arguments arguments, SolveContext context) {
    Plan plan = plan(problem, arguments, context);
    int harmonics = problem.harmonics().orElse(Ladder.firstHarmonics(plan.scene()));
    double exact = Ladder.bytesAt(plan.scene(), harmonics);
    return Optional.of(
        plan.truncation()
            .map(
                truncation ->
                    new Estimate(
                        truncation.size(),
                        harmonics,
                        exact + bytes(plan.scene(), plan.basis(), truncation)))
            .orElse(new Estimate(0, harmonics, exact)));
  }

  private static Plan plan(ModeProblem problem, Arguments arguments, SolveContext context) {
    Scene scene = Scene.of(problem);
    Ladder.requireFeasible(scene);
    PlanarStack mean = scene.stack().mean();
    Map.Entry<String, BasisProvider> provider = provider(mean, arguments, context);
    Basis basis = provider.getValue().create(mean, problem.window(), arguments.get(CUT_RATIO));
    return new Plan(
        scene,
        provider.getKey(),
        basis,
        truncationAskedFor(scene, basis, arguments)
            .or(
                () ->
                    Optional.of(Truncation.forCandidates(scene, basis))
                        .filter(usual -> usual.largestBlock() <= Truncation.LARGEST_USUAL_BLOCK)));
  }

  @Override
  public ModeSet solve(ModeProblem problem, Arguments arguments, SolveContext context) {
    Plan plan = plan(problem, arguments, context);
    Scene scene = plan.scene();
    Basis basis = plan.basis();

    Discretisation exact = StackOperator.discretisation(scene);
    if (plan.truncation().isEmpty()) {
      return withBasis(
          ModeSearch.run(scene, exact, label -> List.of(), context),
          Optional.empty(),
          List.of(
              "The expansion would need too many states, so contour integrals located the modes instead."));
    }
    Truncation truncation = plan.truncation().get();
    context.report(
        "expanding in " + truncation.size() + " states of the " + plan.provider() + " basis");
    Map<Sector.Label, Expansion> expansions = expand(scene, basis, truncation, context);
    ModeSet refined =
        ModeSearch.run(scene, exact, label -> eigenvalues(expansions, label::equals), context);
    ModeSet result =
        arguments.get(REFINE)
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
            truncation.harmonics(),
            context.wantsComposition()
                ? Optional.of(Compositions.of(result.modes(), expansions, problem.window()))
                : Optional.empty());
    return withBasis(result, Optional.of(use), List.of());
  }

  private static Map.Entry<String, BasisProvider> provider(
      PlanarStack mean, Arguments arguments, SolveContext context) {
    Optional<String> named = arguments.find(BASIS);
    return context.basisProviders().entrySet().stream()
        .filter(entry -> named.isEmpty() || named.get().equals(entry.getKey()))
        .filter(entry -> entry.getValue().fit(mean) != BasisProvider.Fit.NONE)
        .max(Comparator.comparing(entry -> entry.getValue().fit(mean)))
        .orElseThrow(
            () ->
                new RefusalException(
                    BASIS.name(),
                    named
                            .map(name -> "the basis '" + name + "' cannot")
                            .orElse("no installed basis can")
                        + " treat this structure",
                    "Leave out 'basis' to have one chosen, or use solver: smm."));
  }

  private static Optional<Truncation> truncationAskedFor(
      Scene scene, Basis basis, Arguments arguments) {
    Optional<Double> omegaMax = arguments.find(OMEGA_MAX);
    Optional<Integer> size = arguments.find(BASIS_SIZE);
    if (omegaMax.isPresent() && size.isPresent()) {
      throw new RefusalException(
          BASIS_SIZE.name(),
          "omega_max and basis_size both set the size of the basis",
          "Keep one of them.");
    }
    if (size.isEmpty() && omegaMax.isEmpty() && arguments.get(REFINE)) {
      return Optional.empty();
    }
    Truncation truncation =
        size.isPresent()
            ? Truncation.ofSize(scene, basis, size.get())
            : Truncation.at(
                scene, basis, omegaMax.orElseGet(() -> Truncation.usualOmegaMax(scene, basis)));
    requireMemory(scene, basis, truncation, size.isPresent() ? BASIS_SIZE : OMEGA_MAX);
    return Optional.of(truncation);
  }

  private static double bytes(Scene scene, Basis basis, Truncation truncation) {
    double size =
        Math.max(
            truncation.largestBlock(),
            truncation.sectors().stream()
                .mapToLong(
                    sector ->
                        Perturbation.size(scene, sector, basis.reference(), truncation.omegaMax()))
                .max()
                .orElse(0));
    return size * size * MATRICES_ALIVE * BYTES_IN_AN_ENTRY;
  }

  private static void requireMemory(
      Scene scene, Basis basis, Truncation truncation, Parameter<?> culprit) {
    double needed = bytes(scene, basis, truncation);
    if (needed > Runtime.getRuntime().maxMemory()) {
      throw new RefusalException(
          culprit.name(),
          String.format(
              Locale.ROOT,
              "a basis of %d states needs about %.1f GB, and Java may use %.1f GB",
              truncation.size(),
              needed / 1e9,
              Runtime.getRuntime().maxMemory() / 1e9),
          "Ask for a smaller basis, or give Java more with -Xmx in SIEGERT_JAVA_OPTIONS.");
    }
  }

  private static Map<Sector.Label, Expansion> expand(
      Scene scene, Basis basis, Truncation truncation, SolveContext context) {
    List<Basis.Channel> channels =
        truncation.sectors().stream()
            .flatMap(
                sector ->
                    IntStream.range(0, sector.size()).mapToObj(c -> Expansion.channel(sector, c)))
            .distinct()
            .toList();
    List<List<Basis.State>> states =
        context.inParallel(channels, channel -> basis.states(channel, truncation.omegaMax()));
    List<Expansion> expansions =
        context.inParallel(
            truncation.sectors(),
            sector ->
                Expansion.of(
                    scene,
                    sector,
                    basis.reference(),
                    truncation.omegaMax(),
                    IntStream.range(0, sector.size())
                        .mapToObj(c -> states.get(channels.indexOf(Expansion.channel(sector, c))))
                        .toList(),
                    context.wantsComposition()));
    Map<Sector.Label, Expansion> byLabel = new LinkedHashMap<>();
    for (int i = 0; i < expansions.size(); i++) {
      byLabel.put(truncation.sectors().get(i).label(), expansions.get(i));
    }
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
        Stream.concat(set.notes().stream(), notes.stream()).toList());
  }
}
