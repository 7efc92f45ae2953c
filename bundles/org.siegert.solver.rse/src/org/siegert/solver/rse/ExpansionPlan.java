package org.siegert.solver.rse;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Basis;
import org.siegert.core.spi.BasisProvider;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.PlanarStack;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Stopwatch;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;
import org.siegert.search.CostModel;
import org.siegert.search.Limits;

/**
 * The basis that a run will use.
 *
 * @param provider the basis's name
 * @param truncation how much of it is kept, unless that would be too much to be of use
 */
record ExpansionPlan(
    Scene scene, String provider, Basis basis, Optional<BasisTruncation> truncation) {
  private static final Parameter<String> BASIS =
      Parameter.basis("basis", "the basis provider; chosen from the structure if left out")
          .optional();
  static final Parameter<Boolean> REFINE =
      Parameter.flag("refine", "false gives the expansion's own eigenvalues").withDefault(true);
  private static final Parameter<Double> OMEGA_MAX =
      Parameter.frequency("omega_max", Parameter.Range.POSITIVE, "the basis's truncation frequency")
          .optional();
  static final Parameter<Integer> BASIS_SIZE =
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

  /** The operations of an eigenproblem, over the cube of its size. */
  private static final double EIGENPROBLEM = 200;

  static final List<Parameter<?>> PARAMETERS =
      List.of(BASIS, REFINE, OMEGA_MAX, BASIS_SIZE, CUT_RATIO);

  static ExpansionPlan of(ModeProblem problem, Arguments arguments, SolveContext context) {
    Scene scene = Scenes.of(problem);
    Limits.requireFeasible(scene);
    if (scene.stack().media().contains(Medium.PERFECT_CONDUCTOR) && !isUsual(arguments)) {
      throw new RefusalException(
          "task",
          "no basis has the states of a perfect conductor, so the expansion alone cannot give these modes",
          "Remove 'refine', 'basis_size' and 'omega_max'.");
    }
    PlanarStack mean = scene.stack().mean();
    Map.Entry<String, BasisProvider> provider = provider(mean, arguments, context);
    long start = System.nanoTime();
    Basis basis = provider.getValue().create(mean, problem.window(), arguments.get(CUT_RATIO));
    Optional<BasisTruncation> truncation = truncationAskedFor(scene, basis, arguments);
    if (truncation.isEmpty() && !scene.stack().media().contains(Medium.PERFECT_CONDUCTOR)) {
      truncation =
          Optional.of(BasisTruncation.forCandidates(scene, basis, context.isDrawn()))
              .filter(usual -> usual.largestBlock() <= BasisTruncation.LARGEST_USUAL_BLOCK);
    }
    ExpansionPlan plan = new ExpansionPlan(scene, provider.getKey(), basis, truncation);
    Stopwatch.add(Stopwatch.Stage.BASIS, start);
    return plan;
  }

  /** The memory for its largest block. */
  double bytes() {
    return truncation.map(kept -> bytes(scene, basis, kept)).orElse(0.0);
  }

  /** Those of its eigenproblems. */
  double seconds() {
    return truncation
        .map(
            kept ->
                CostModel.secondsFor(kept.size() * EIGENPROBLEM * Math.pow(kept.largestBlock(), 2)))
        .orElse(0.0);
  }

  /** The states of each channel of each sector. A channel that several share is solved once. */
  Function<Sector, List<List<Basis.State>>> states(SolveContext context) {
    BasisTruncation kept = truncation.orElseThrow();
    Function<Sector, Stream<Basis.Channel>> channelsOf =
        sector -> IntStream.range(0, sector.size()).mapToObj(c -> Expansion.channel(sector, c));
    List<Basis.Channel> channels = kept.sectors().stream().flatMap(channelsOf).distinct().toList();
    List<List<Basis.State>> states =
        context.inParallel(
            channels,
            channel -> {
              long start = System.nanoTime();
              List<Basis.State> own = basis.states(channel, kept.omegaMax());
              Stopwatch.add(Stopwatch.Stage.BASIS, start);
              return own;
            });
    return sector ->
        channelsOf.apply(sector).map(channel -> states.get(channels.indexOf(channel))).toList();
  }

  Expansion expand(Sector sector, List<List<Basis.State>> states, boolean withCoefficients) {
    return Expansion.of(
        scene,
        sector,
        basis.reference(),
        truncation.orElseThrow().omegaMax(),
        states,
        withCoefficients);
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

  private static Optional<BasisTruncation> truncationAskedFor(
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
    BasisTruncation truncation =
        size.isPresent()
            ? BasisTruncation.ofSize(scene, basis, size.get())
            : BasisTruncation.at(
                scene,
                basis,
                omegaMax.orElseGet(() -> BasisTruncation.usualOmegaMax(scene, basis)));
    requireMemory(scene, basis, truncation, size.isPresent() ? BASIS_SIZE : OMEGA_MAX);
    return Optional.of(truncation);
  }

  private static double bytes(Scene scene, Basis basis, BasisTruncation truncation) {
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
      Scene scene, Basis basis, BasisTruncation truncation, Parameter<?> culprit) {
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

  static boolean namesABasis(Arguments arguments) {
    return arguments.find(BASIS).isPresent();
  }

  /** Whether a run leaves the expansion to us, and wants only the refined modes. */
  static boolean isUsual(Arguments arguments) {
    return arguments.get(REFINE)
        && arguments.find(BASIS_SIZE).isEmpty()
        && arguments.find(OMEGA_MAX).isEmpty();
  }
}
