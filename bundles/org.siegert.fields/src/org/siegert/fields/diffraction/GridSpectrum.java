package org.siegert.fields.diffraction;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.siegert.core.model.Dispersion;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Window;
import org.siegert.core.spi.SolveContext;
import org.siegert.materials.Measured;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.operator.Scene;
import org.siegert.search.Batches;
import org.siegert.search.Extrapolation;
import org.siegert.search.FollowedMode;
import org.siegert.search.Gap;
import org.siegert.search.Ladder;
import org.siegert.search.Limits;
import org.siegert.search.Study;

/**
 * Takes a spectrum over the grids of a lattice. Each range of its background, and each of its
 * poles, goes only as far as the tolerance needs.
 */
final class GridSpectrum {
  /** Lines are taken out of the background down to this Q. Broader ones are smooth enough. */
  private static final double LOWEST_Q = 8;

  /** Poles of ε must be this share of the frequency away from where the structure's are sought. */
  private static final double CLEAR_OF_A_MATERIAL = 0.08;

  /**
   * The background costs the most. Within this share of the tolerance it goes on only if its error
   * is larger than the poles'.
   */
  private static final double BACKGROUND = 0.7;

  /**
   * With more modes than this in a block, each radiates into many orders, and their lines overlap.
   */
  private static final double MOST_LINES = 100;

  private final Measurement.Request request;
  private final List<Mode> modes;
  private final List<SpectralPoint> probes;
  private final Study study;
  private final Illumination illumination;
  private final List<Complex> reported;
  private final PoleModel model;
  private final boolean lossless;

  /** The frequencies whose background, and the poles whose places, the next grid must mend. */
  private final List<Double> open = new ArrayList<>();

  private final Set<FollowedMode> moving = new HashSet<>();
  private List<PoleModel.Value> values = List.of();

  private GridSpectrum(
      Measurement.Request request, Scene scene, boolean analytic, SolveContext context) {
    this.request = request;
    this.modes = request.modes();
    this.probes = request.probes();
    this.study = Study.of(scene, context);
    this.illumination = new Illumination(scene, request.light().beam());
    this.lossless = scene.isLossless();
    this.reported = modes.stream().map(Mode::omega).toList();
    DoubleStream centres =
        modes.stream().filter(SpectralPoint::makesALine).mapToDouble(mode -> mode.omega().re());
    this.model =
        new PoleModel(
            illumination,
            analytic,
            DoubleStream.concat(
                    probes.stream().mapToDouble(probe -> probe.omega(reported)), centres)
                .toArray(),
            context);
  }

  /**
   * Where no poles can be found or followed, each frequency is extrapolated by itself, which takes
   * finer grids near a line.
   */
  static Measurement of(Measurement.Request request, SolveContext context) {
    Scene scene = request.light().scene();
    ModeProblem problem = scene.problem();
    Window given = problem.window();
    Window deep =
        new Window(
            given.omegaMin(),
            given.omegaMax(),
            Math.max(given.omegaMax() / (2 * LOWEST_Q), given.decayAt(given.omegaMax())),
            0);
    Optional<Window> searched =
        Stream.concat(Stream.of(deep), request.found().map(any -> given).stream())
            .filter(
                window ->
                    problem.structure().dispersions().stream()
                        .allMatch(dispersion -> isAnalytic(dispersion, window, window == deep)))
            .findFirst();
    Optional<Measurement> condensed = CondensedSpectrum.of(request, searched.orElse(deep), context);
    if (condensed.isPresent()) {
      return condensed.get();
    }
    try {
      if (searched.isPresent()
          && (request.found().isPresent()
              || Limits.modesNear(scene)
                  < MOST_LINES * scene.sectors().at(Ladder.startOf(scene)).size())) {
        return new GridSpectrum(request, scene.with(problem.with(searched.get())), true, context)
            .measure();
      }
    } catch (NumericalException lost) {
      context.report("a pole was lost, so each point is solved by itself");
    }
    return new GridSpectrum(request, scene, false, context).measure();
  }

  /** The window of a run's own modes has been checked already. */
  private static boolean isAnalytic(Dispersion dispersion, Window window, boolean unchecked) {
    double margin = CLEAR_OF_A_MATERIAL * window.omegaMax();
    return !unchecked
        || !(dispersion instanceof Measured)
            && dispersion.poles().stream()
                .noneMatch(
                    pole ->
                        pole.re() > window.omegaMin() - margin
                            && pole.re() < window.omegaMax() + margin
                            && -pole.im() < window.decayAt(pole.re()) + margin);
  }

  private Measurement measure() {
    probes.forEach(probe -> open.add(probe.omega(reported)));
    Study.Climb climb = study.climb(study.ladder().first(), this::refineTo);
    return measurement(climb.reached(), climb.shortfall());
  }

  private DoubleStream openFrequencies() {
    return open.stream().mapToDouble(Double::doubleValue);
  }

  private Optional<Gap> refineTo(int level) {
    int solves = model.solvesFor(openFrequencies(), moving);
    DoubleStream centres =
        level > Extrapolation.FEWEST_GRIDS
            ? DoubleStream.empty()
            : modes.stream()
                .filter(SpectralPoint::makesALine)
                .mapToDouble(mode -> mode.omega().re());
    model.refine(level, DoubleStream.concat(openFrequencies(), centres), moving);
    List<Complex> poles = modes.stream().map(model::poleOf).toList();
    values = Batches.map(probes, probe -> valueAt(probe, poles), study.context());
    open.clear();
    moving.clear();
    double excess = 0;
    for (int i = 0; i < values.size(); i++) {
      for (int p = 0; p < values.get(i).ofBackground().length; p++) {
        excess = Math.max(excess, judge(probes.get(i), values.get(i), p));
      }
    }
    return excess > 1
        ? Optional.of(
            new Gap(
                excess,
                Extrapolation.RATE,
                model.solvesFor(openFrequencies(), moving) / (double) Math.max(1, solves)))
        : Optional.empty();
  }

  /** With no loss, the power that is missing is a part of the extrapolation's error. */
  private double errorOf(PoleModel.Value value, int polarization) {
    return Math.max(
        value.error(polarization),
        lossless ? Math.abs(value.diffractions().get(polarization).power().absorbed()) : 0);
  }

  /** Notes what the next grid must mend at a probe, and returns its error over the tolerance. */
  private double judge(SpectralPoint probe, PoleModel.Value value, int polarization) {
    double tolerance = study.scene().problem().tolerance();
    double worst = errorOf(value, polarization);
    if (worst > tolerance) {
      double largest =
          value.ofPoles().values().stream()
              .mapToDouble(errors -> errors[polarization])
              .max()
              .orElse(0);
      value.ofPoles().entrySet().stream()
          .filter(entry -> entry.getValue()[polarization] >= largest / 3)
          .forEach(entry -> moving.add(entry.getKey()));
      if (value.ofBackground()[polarization] > Math.min(BACKGROUND * tolerance, worst / 2)
          || worst > value.error(polarization)) {
        open.add(probe.omega(reported));
      }
    }
    return worst / tolerance;
  }

  /** A gathered point is placed on the model's own line, as it lies on the mode's. */
  private PoleModel.Value valueAt(SpectralPoint probe, List<Complex> poles) {
    SpectralPoint judge = request.gathered() ? probe.judge(modes) : probe;
    return judge.mode() < 0
        ? model.at(judge.value(), Optional.empty())
        : model.at(judge.omega(poles), Optional.of(poles.get(judge.mode())));
  }

  private Measurement measurement(int level, Optional<String> shortfall) {
    Ladder ladder = study.ladder();
    List<Measurement.Reading> readings = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      PoleModel.Value value = values.get(i);
      for (int p = 0; p < value.diffractions().size(); p++) {
        readings.add(
            new Measurement.Reading(
                probes.get(i).omega(reported),
                p,
                value.diffractions().get(p),
                value.error(p),
                errorOf(value, p),
                0));
      }
    }
    return new Measurement(
        readings,
        ladder.level(level).harmonics(),
        ladder.gridsUpTo(level),
        modes.stream().map(model::poleOf).toList(),
        model::responders,
        omega -> illumination.solutions(model.operators(), model.shifted(omega)),
        shortfall);
  }
}
