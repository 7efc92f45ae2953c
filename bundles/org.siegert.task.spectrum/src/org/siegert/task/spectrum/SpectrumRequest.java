package org.siegert.task.spectrum;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.siegert.core.model.Jones;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.Structure;
import org.siegert.core.model.Window;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.RangeText;
import org.siegert.engine.run.Dispersions;
import org.siegert.engine.run.Incidence;
import org.siegert.engine.run.PoleHoles;
import org.siegert.engine.run.Problems;
import org.siegert.engine.run.Wafers;
import org.siegert.fields.diffraction.Beam;
import org.siegert.geometry.Stack;
import org.siegert.numerics.Complex;
import org.siegert.task.modes.ModeRequest;

/**
 * What a run asks of a spectrum.
 *
 * @param problem the structure and the wave vector, with the spectrum's range as its window
 * @param frequencies in the order given
 * @param search for the modes in its range, if they are wanted
 * @param gather whether points are added round each mode
 * @param rebuild whether it is also summed from resonant states and cut modes
 * @param fields the frequencies at which the field is wanted
 * @param absorbers those between which A is divided, if it is
 * @param lines the share of its frequency to which each line is placed, if the tolerance is for the
 *     rest alone
 */
record SpectrumRequest(
    ModeProblem problem,
    Beam beam,
    List<Double> frequencies,
    Optional<ModeRequest> search,
    boolean gather,
    boolean rebuild,
    List<Double> fields,
    Optional<Absorbers> absorbers,
    OptionalDouble lines) {
  /** The tolerances of a lattice whose run gives none. A patterned metal converges more slowly. */
  private static final double ON_A_LATTICE = 1e-3;

  private static final double ON_A_METAL_LATTICE = 1e-2;

  /** Points gather round the modes of at least this Q, unless the run says otherwise. */
  private static final double USUAL_LOWEST_Q = 20;

  static SpectrumRequest of(Run run, TaskContext context) {
    Arguments keys = run.arguments();
    Parameter<List<Double>> key = Problems.spectralKey(run, "the spectrum");
    List<Double> frequencies = Problems.frequencies(keys.get(key), key);
    List<Double> fields =
        Problems.frequencies(keys.find(SpectrumTask.FIELDS).orElse(List.of()), key);
    List<Double> all = Stream.concat(frequencies.stream(), fields.stream()).toList();
    double from = Collections.min(all);
    double to = Math.max(Collections.max(all), from * (1 + 1e-13));
    Optional<Window> searched = searched(keys, from, to);
    if (searched.isPresent() && to - from < 1e-9 * to) {
      throw new RefusalException(
          key.name(),
          "modes are sought between the spectrum's first and last frequency, and these are the same",
          "Give two or more different points.");
    }
    Window window = searched.orElse(new Window(from, to, 0, 0));
    Structure measured =
        Dispersions.measuredAt(Problems.structureFor(run, window), all, window, key.name());
    // The lines and the modes that make them must come from the same ε.
    Structure ready =
        searched.isPresent()
            ? Dispersions.analyticIn(Problems.structureFor(run, window), window, key.name())
            : measured;
    Incidence incidence = Incidence.of(run, ready, window);
    all.forEach(omega -> requirePropagating(incidence, measured, omega));
    Beam beam = new Beam(polarizations(keys), incidence.azimuth(), incidence.fromBelow());
    List<Polarization> excited = excited(ready, beam, incidence);
    ModeProblem problem =
        Problems.of(
            run,
            ready,
            incidence,
            excited,
            searched.isPresent() ? PoleHoles.cutInto(window, ready, excited, run) : window,
            Optional.empty());
    Wafers wafers = new Wafers(ready);
    boolean rebuild = keys.get(SpectrumTask.REBUILD);
    if (rebuild) {
      requireOneSetOfStates(problem);
    }
    boolean usual =
        ready.lattice() instanceof Lattice.Planar
            && keys.find(Keys.TOLERANCE).isEmpty()
            && problem.harmonics().isEmpty();
    return new SpectrumRequest(
        usual
            ? problem.withTolerance(
                hasAPatternedMetal(ready, window) ? ON_A_METAL_LATTICE : ON_A_LATTICE)
            : problem,
        beam,
        frequencies,
        searched.map(
            any ->
                new ModeRequest(
                    wafers.within(problem, wafers.main(), problem.tolerance()),
                    context.solver(run),
                    keys,
                    false,
                    false,
                    List.of())),
        keys.get(SpectrumTask.GATHER),
        rebuild,
        fields,
        keys.get(SpectrumTask.ABSORPTION)
            ? Optional.of(new Absorbers(ready, run, frequencies))
            : Optional.empty(),
        usual ? OptionalDouble.of(problem.tolerance()) : OptionalDouble.empty());
  }

  private static boolean hasAPatternedMetal(Structure structure, Window window) {
    return Stack.of(structure)
        .patternedMedia()
        .anyMatch(
            medium ->
                DoubleStream.of(window.omegaMin(), window.omegaMax())
                    .anyMatch(omega -> medium.at(Complex.of(omega)).eps().re() < 0));
  }

  /**
   * The powers alone, of other light or of another problem, with the same tolerance of the lines.
   */
  SpectrumRequest plain(ModeProblem other, Beam light, List<Double> at, Optional<Absorbers> parts) {
    return new SpectrumRequest(
        other, light, at, Optional.empty(), false, false, List.of(), parts, lines);
  }

  /** Of a run that seeks modes. */
  static ModeProblem problemOfTheModes(Run run, TaskContext context) {
    return of(run, context).search().orElseThrow().problem();
  }

  private static void requireOneSetOfStates(ModeProblem problem) {
    Structure structure = problem.structure();
    if (problem.direction().isPresent() || !structure.dispersions().isEmpty()) {
      throw new RefusalException(
          "rebuild",
          "'rebuild' needs a fixed k and no dispersion, since otherwise the states change with the frequency",
          "Give 'k' or normal incidence, and constant media; or use 'modes' for each mode's own line.");
    }
    if (new Wafers(structure).count() > 0
        || Stream.of(structure.above(), structure.below())
            .anyMatch(cladding -> cladding.anisotropy().isPresent())
        || structure.media().contains(Medium.PERFECT_CONDUCTOR)) {
      throw new RefusalException(
          "rebuild",
          "'rebuild' does not work with a wafer, an anisotropic cladding or a perfect conductor",
          "Use 'modes' for each mode's own line.");
    }
  }

  private static Optional<Window> searched(Arguments keys, double from, double to) {
    Arguments edge = keys.get(SpectrumTask.MODES);
    if (edge.given().isEmpty()) {
      return keys.get(SpectrumTask.GATHER)
          ? Optional.of(new Window(from, to, Double.POSITIVE_INFINITY, USUAL_LOWEST_Q))
          : Optional.empty();
    }
    return Optional.of(
        new Window(
            from,
            to,
            edge.find(SpectrumTask.MAX_DECAY).orElse(Double.POSITIVE_INFINITY),
            edge.find(SpectrumTask.MIN_Q).orElse(0.0)));
  }

  private static void requirePropagating(Incidence incidence, Structure structure, double omega) {
    double index = incidence.requireTransparent(structure, omega, "side");
    if (incidence.direction().isEmpty() && incidence.k().length() >= index * omega) {
      throw new RefusalException(
          "k",
          "at omega = "
              + RangeText.of(omega)
              + " no light of this k can come in: it is not above the light line",
          "Begin above omega = "
              + RangeText.of(incidence.k().length() / index)
              + ", or give an 'angle'.");
    }
  }

  private static List<Jones> polarizations(Arguments keys) {
    Optional<Jones> given = keys.find(Keys.INCIDENT_POLARIZATION);
    if (given.filter(jones -> jones.s().abs() + jones.p().abs() == 0).isPresent()) {
      throw new RefusalException(
          "polarization", "the Jones vector is zero", "Give its s or its p a value.");
    }
    if (keys.get(SpectrumTask.JONES) && given.isPresent()) {
      throw new RefusalException(
          "polarization", "'jones' takes every polarisation", "Remove 'polarization'.");
    }
    return keys.get(SpectrumTask.JONES)
        ? List.of(Jones.TE, Jones.TM, Beam.LEFT, Beam.RIGHT)
        : given.map(List::of).orElse(List.of(Jones.TE, Jones.TM));
  }

  private static List<Polarization> excited(Structure structure, Beam beam, Incidence incidence) {
    if (!ModeProblem.separates(structure, incidence.k())) {
      return List.of(Polarization.MIXED);
    }
    boolean turned = incidence.k().x() == 0 && beam.azimuth() != 0;
    return Stream.of(Polarization.TE, Polarization.TM)
        .filter(
            field ->
                turned
                    || beam.polarizations().stream()
                        .anyMatch(
                            jones -> (field == Polarization.TE ? jones.s() : jones.p()).abs() > 0))
        .toList();
  }
}
