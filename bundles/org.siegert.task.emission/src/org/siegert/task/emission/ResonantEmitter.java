package org.siegert.task.emission;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.Indices;
import org.siegert.core.support.RangeText;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.Stack;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.Resonance;
import org.siegert.search.Study;
import org.siegert.task.modes.cavities.Cavities;
import org.siegert.task.modes.cavities.Cavity;

/**
 * An emitter whose spectrum has lines: a phased array, or one dipole in a supercell, which is the
 * mean of a few arrays.
 */
final class ResonantEmitter {
  /** A mode at each k, with the relative errors of its frequency and of its width. */
  private record Tracked(Complex omega, double error, double widthError) {}

  private final EmissionRequest request;
  private final Setting setting;
  private final TaskContext context;
  private final List<ArraySpectrum> arrays = new ArrayList<>();
  private final List<Tracked> modes = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private boolean complete = true;

  private ResonantEmitter(EmissionRequest request, TaskContext context) {
    this.request = request;
    this.setting = request.setting();
    this.context = context;
  }

  static Emission ofAnArray(EmissionRequest request, TaskContext context) {
    ResonantEmitter emitter = new ResonantEmitter(request, context);
    ModeProblem own = request.setting().scene().problem();
    Run search = request.search(own.k());
    ModeResult found = (ModeResult) context.execute(search);
    Scene scene = Scenes.of(context.problem(search), found.set());
    Study study = Study.of(scene, context);

    List<Optional<Resonance>> poles = study.resonances(found.set());
    List<ArraySpectrum.Line> lines = new ArrayList<>();
    for (int i = 0; i < poles.size(); i++) {
      Mode mode = found.set().modes().get(i);
      Complex omega =
          Double.isInfinite(mode.quality().value()) ? Complex.of(mode.omega().re()) : mode.omega();
      poles
          .get(i)
          .ifPresent(
              pole -> {
                lines.add(new ArraySpectrum.Line(pole, omega));
                emitter.modes.add(
                    omega.im() != 0 && !pole.limit().equals(pole.omega())
                        ? new Tracked(
                            omega,
                            mode.error(),
                            Math.abs(pole.estimate().linewidthError() / omega.im()))
                        : new Tracked(omega, 0, 0));
              });
    }
    if (!found.set().isComplete() || lines.size() < poles.size()) {
      emitter.complete = false;
      emitter.notes.add("Some modes were not found. Raise 'min_q', or narrow the range.");
    }
    emitter.arrays.add(
        new ArraySpectrum(
            request.setting(), request.setting().at(own.k().vector()), lines, context));
    return emitter.emission();
  }

  /**
   * Each of the cavity's modes is put at its mean frequency over the zone, which is that of one
   * cavity alone. There is no result if a band may cross the frequencies, and the budget allows the
   * integral over the whole zone.
   */
  static Optional<Emission> ofASupercell(EmissionRequest request, TaskContext context) {
    ResonantEmitter emitter = new ResonantEmitter(request, context);
    Setting setting = request.setting();
    List<Cavity> cavities = setting.ladder().displaced(() -> emitter.cavities());
    int side = request.zonePoints();
    PlaneLattice reciprocal = setting.stack().planeLattice().orElseThrow().reciprocal();

    context.report("following the modes over the zone");
    emitter.arrays.addAll(
        context.inParallel(
            Indices.below(side * side),
            i -> {
              Scene scene = setting.at(reciprocal.at(i % side, i / side).times(1.0 / side));
              return new ArraySpectrum(
                  setting,
                  scene,
                  cavities.stream().map(cavity -> lineOf(cavity, scene)).toList(),
                  context);
            }));
    return emitter.ifIsolated();
  }

  private List<Cavity> cavities() {
    Cavities found = Cavities.of(request.search(new WaveVector(0, 0)).as("cavity"), context);
    List<Cavity> held =
        found.cavities().stream()
            .filter(cavity -> cavity.isHeld(request.run().structure().crystal().isPresent()))
            .toList();
    complete = found.array().isComplete();
    held.forEach(
        cavity -> modes.add(new Tracked(cavity.omega(), cavity.error(), cavity.qualityError())));
    return held;
  }

  private Optional<Emission> ifIsolated() {
    Isolation isolation = new Isolation(setting, arrays, request.frequencies(), context);
    Emission few = emission();
    ToDoubleFunction<Emission.Point> uncertainty =
        point ->
            isolation.boundAt(point.omega())
                * factor(point.omega())
                / Math.max(1, point.power().total());
    List<String> remarks = new ArrayList<>(few.notes());
    if (!few.points().stream()
        .allMatch(point -> uncertainty.applyAsDouble(point) <= request.tolerance())) {
      if (isolation.secondsOfTheZone() <= context.budget().seconds()) {
        return Optional.empty();
      }
      remarks.add(
          "A band may cross these frequencies and carry light away along the layers. The table leaves that power out, and only its error covers it. The integral over the whole zone would take about "
              + RangeText.rounded(isolation.secondsOfTheZone(), 1)
              + " seconds. Give a larger 'budget'.");
    }
    List<Emission.Point> points = new ArrayList<>();
    for (Emission.Point point : few.points()) {
      double error = Math.max(point.error(), uncertainty.applyAsDouble(point));
      points.add(
          new Emission.Point(
              point.omega(), point.power(), error, point.lineError(), point.ofTheModes()));
    }
    return Optional.of(new Emission(points, few.parts(), few.harmonics(), few.complete(), remarks));
  }

  /** On the first grid a mode of the crystal may be nearer, so the choice waits for a limit. */
  private static ArraySpectrum.Line lineOf(Cavity cavity, Scene scene) {
    Ladder ladder = Ladder.of(scene);
    return new ArraySpectrum.Line(
        Resonance.nearest(
                scene,
                ladder.level(ladder.firstWithAnError()),
                cavity.mode().symmetry(),
                cavity.omega())
            .orElseThrow(
                () ->
                    new RefusalException(
                        "task",
                        "a mode of the cavity cannot be told from the crystal's own modes",
                        "Make the supercell larger.")),
        cavity.omega());
  }

  /** From p·E of an array to a Purcell factor. */
  private double factor(double omega) {
    Stack stack = setting.stack();
    return 1
        / (cell()
            * (stack.planeLattice().isPresent()
                ? setting.emitter().bulkPower(stack, omega)
                : setting
                    .emitter()
                    .bulkPowerOfALine(stack, omega, setting.scene().problem().k().y())));
  }

  private double cell() {
    return setting.stack().planeLattice().map(PlaneLattice::area).orElse(setting.stack().period());
  }

  private List<Power.Estimate> on(Level level, List<Double> frequencies) {
    double unit = 1 / factor(frequencies.get(0));
    Function<ArraySpectrum, List<Power>> solve =
        array ->
            array.on(level, frequencies, power -> request.tolerance() / 4 * Math.max(unit, power));
    List<List<Power>> spectra =
        arrays.size() == 1
            ? List.of(solve.apply(arrays.get(0)))
            : context.inParallel(arrays, solve);
    return Indices.list(
        frequencies.size(),
        i -> {
          double omega = frequencies.get(i);
          // The lines' own spread over the zone is in the errors of their widths.
          List<Power> lines =
              arrays.stream().map(array -> ArraySpectrum.sumOf(array.resonances(), omega)).toList();
          Power.Estimate rest =
              Power.Estimate.meanOverAZone(
                  Indices.list(
                      arrays.size(),
                      k -> new Power.Estimate(spectra.get(k).get(i).minus(lines.get(k)), 0)));
          return rest.plus(
                  new Power.Estimate(
                      lines.stream().reduce(Power.ZERO, Power::plus).times(1.0 / arrays.size()),
                      change(omega, mode -> new Complex(0, mode.widthError() * mode.omega().im()))))
              .times(factor(omega));
        });
  }

  /** A mode's term, as the mean over the arrays. */
  private PoleTerm termOf(int mode) {
    Complex residue =
        arrays.stream()
            .map(array -> array.resonances().get(mode).residue())
            .reduce(Complex.ZERO, Complex::plus);
    return new PoleTerm(modes.get(mode).omega(), residue.times(1.0 / arrays.size()), 0, 0);
  }

  /** By how much p·E may change, if each mode is moved either way. */
  private double change(double omega, Function<Tracked, Complex> shift) {
    return IntStream.range(0, modes.size())
        .filter(i -> modes.get(i).omega().im() != 0)
        .mapToDouble(
            i -> {
              PoleTerm term = termOf(i);
              return DoubleStream.of(-1, 1)
                  .map(
                      way ->
                          term.movedTo(term.pole().plus(shift.apply(modes.get(i)).times(way)))
                                  .at(omega)
                                  .total()
                              - term.at(omega).total())
                  .map(Math::abs)
                  .average()
                  .orElseThrow();
            })
        .sum();
  }

  private Emission emission() {
    List<Double> frequencies = request.frequencies();
    Refinement refinement =
        new Refinement(
            setting,
            frequencies.size(),
            1,
            (level, points) -> on(level, points.stream().map(frequencies::get).toList()),
            context);
    refinement.shortfall().ifPresent(notes::add);
    List<Emission.Point> points = new ArrayList<>();
    List<Emission.Part> parts = new ArrayList<>();
    for (int i = 0; i < frequencies.size(); i++) {
      double omega = frequencies.get(i);
      double sum = 0;
      for (int mode = 0; mode < modes.size(); mode++) {
        PoleTerm term = termOf(mode);
        double part = ArraySpectrum.sumOf(List.of(term), omega).total() * factor(omega);
        parts.add(
            new Emission.Part(
                omega,
                mode + 1,
                term.pole(),
                term.volume(setting.emitter().host(setting.stack(), term.pole()).eps())
                    .times(cell()),
                part));
        sum += part;
      }
      Power power = refinement.value(i);
      points.add(
          new Emission.Point(
              omega,
              power,
              refinement.error(i),
              change(omega, mode -> Complex.of(mode.error() * mode.omega().re()))
                  * factor(omega)
                  / Math.max(1, power.total()),
              sum));
    }
    if (modes.stream()
        .anyMatch(
            mode ->
                mode.omega().im() == 0
                    && mode.omega().re() > Collections.min(frequencies)
                    && mode.omega().re() < Collections.max(frequencies))) {
      notes.add(
          "A mode with no loss is in the range. Its line has no width, so the spectrum does not show it.");
    }
    return new Emission(points, parts, refinement.harmonics(), complete, notes);
  }
}
