package org.siegert.task.spectrum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.RangeText;
import org.siegert.fields.Sampling;
import org.siegert.fields.diffraction.Diffraction;
import org.siegert.fields.diffraction.Diffractions;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.fields.diffraction.Measurement;
import org.siegert.fields.diffraction.Share;
import org.siegert.fields.diffraction.SpectralPoint;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.search.Batches;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.Limits;
import org.siegert.search.TruncationError;
import org.siegert.task.modes.ModeAnalysis;
import org.siegert.task.modes.Passivity;

/** Computes a spectrum, judges its points, and works out what else the run asks about it. */
final class SpectrumAnalysis {

  /** What rounding makes of the powers on a line with a Q of about 1e10. */
  private static final double NARROW_LINE = 1e-4;

  /** The values that only serve an error estimate may be off by this. */
  private static final double OF_AN_ESTIMATE = 1e-8;

  private final SpectrumRequest run;
  private final SolveContext context;
  private final Scene scene;

  private final Passivity passivity;
  private final Ladder ladder;
  private final Illumination illumination;
  private final Optional<ModeResult> found;
  private final List<Mode> modes;

  /**
   * In a wafer that absorbs, the light and its reflection interfere, so R + T is not bounded by 1.
   * The sum of all echoes is exact all the same.
   */
  private final boolean fromAWafer;

  SpectrumAnalysis(SpectrumRequest run, SolveContext context) {
    this(run, false, context);
  }

  SpectrumAnalysis(SpectrumRequest run, boolean fromAWafer, SolveContext context) {
    this.fromAWafer = fromAWafer;
    this.run = run;
    this.context = context;
    this.scene = Scenes.of(run.problem());

    this.passivity = new Passivity(scene);
    Limits.requireFewEnoughOrders(scene);
    this.ladder = Ladder.of(scene);
    this.illumination = new Illumination(scene, run.beam());
    this.found = run.search().map(search -> ModeAnalysis.execute(search, context));
    this.modes = found.map(result -> result.set().modes()).orElse(List.of());
  }

  SpectrumResult execute() {
    List<SpectralPoint> probes =
        Stream.concat(
                run.frequencies().stream().map(SpectralPoint::at),
                run.gather() ? SpectralPoint.round(modes, run.frequencies()) : Stream.empty())
            .toList();
    Measurement measured =
        Measurement.of(
            new Measurement.Request(
                illumination, probes, found.map(ModeResult::set), run.gather(), run.lines()),
            reading -> point(reading).error(),
            context);
    List<SpectrumResult.Point> points =
        new ArrayList<>(measured.readings().stream().map(this::point).toList());
    if (run.gather()) {
      Comparator<SpectrumResult.Point> rising =
          Comparator.comparingDouble(SpectrumResult.Point::omega);
      List<Double> asked = run.frequencies();
      points.sort(asked.get(0) < asked.get(asked.size() - 1) ? rising : rising.reversed());
    }
    List<String> remarks = new ArrayList<>();
    if (run.gather() && !modes.isEmpty() && ladder.last() > 0) {
      remarks.add(
          "On a resonance line, the error of R and T says how well the line's height and shape are known. The error of its mode says how well its position is known.");
    }
    if (ladder.last() == 0
        && (run.beam().fromBelow() ? scene.stack().below() : scene.stack().above())
            .at(Complex.of(run.frequencies().get(0)))
            .isLossless()
        && points.stream().anyMatch(point -> !point.converged() && point.error() < NARROW_LINE)) {
      remarks.add(
          "On a narrow line, rounding can exceed the tolerance. Give a larger 'tolerance'.");
    }
    measured
        .shortfall()
        .ifPresent(
            stop ->
                remarks.add(
                    RangeText.withTheToleranceReached(
                        stop,
                        points.stream()
                            .filter(point -> !point.converged())
                            .mapToDouble(SpectrumResult.Point::error),
                        run.problem().tolerance())));

    List<SpectrumResult.Point> judged =
        run.problem().harmonics().isPresent() ? withTruncationErrors(points) : points;
    List<SpectrumResult.Point> rebuilt =
        run.rebuild()
            ? new RebuiltSpectrum(illumination, Ladder.of(Scenes.dense(run.problem())), context)
                .addedTo(judged, remarks)
            : judged;
    SpectrumResult result =
        new SpectrumResult(
            run.absorbers()
                .map(absorbers -> withAbsorption(rebuilt, absorbers, measured))
                .orElse(rebuilt),
            measured.harmonics(),
            found,
            lines(measured),
            fields(measured),
            remarks,
            measured.grids(),
            List.of(),
            List.of());
    return fromAWafer ? result : passivity.checked(result);
  }

  private List<SpectrumResult.Point> withAbsorption(
      List<SpectrumResult.Point> points, Absorbers absorbers, Measurement measured) {
    int width = run.beam().polarizations().size();
    return Batches.map(
            IntStream.range(0, points.size() / width).boxed().toList(),
            i ->
                absorbers.addedTo(
                    points.subList(i * width, (i + 1) * width), illumination, measured.lit()),
            context)
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Takes the points with each frequency's polarisations together, as they are made. */
  private List<SpectrumResult.Point> withTruncationErrors(List<SpectrumResult.Point> points) {
    TruncationError estimate = new TruncationError(scene);
    List<Level> levels = estimate.levels(false);
    int[] harmonics = levels.stream().mapToInt(Level::harmonics).toArray();
    int width = run.beam().polarizations().size();
    double[] frequencies =
        IntStream.range(0, points.size() / width)
            .mapToDouble(i -> points.get(i * width).omega())
            .toArray();
    List<Optional<Diffractions>> others =
        levels.stream()
            .map(
                level ->
                    Optional.of(level)
                        .filter(any -> level.harmonics() != run.problem().harmonics().orElseThrow())
                        .map(
                            other ->
                                new Diffractions(
                                    illumination, other, frequencies, OF_AN_ESTIMATE, context)))
            .toList();
    Function<Integer, List<SpectrumResult.Point>> judge =
        i -> {
          List<Optional<List<Diffraction>>> values =
              others.stream().map(other -> other.map(at -> at.apply(frequencies[i]))).toList();
          List<SpectrumResult.Point> judged = new ArrayList<>();
          for (int p = 0; p < width; p++) {
            SpectrumResult.Point point = points.get(i * width + p);
            int polarization = p;
            List<Map<Share, Double>> shares =
                values.stream()
                    .map(
                        value ->
                            value
                                .map(all -> all.get(polarization).shares())
                                .orElseGet(() -> Share.valuesIn(point.power(), point.orders())))
                    .toList();
            double error = estimate.of(harmonics, shares, illumination.fieldOf(p), Share::distance);
            double bounded =
                passivity.bounded(
                    Math.max(error, fromAWafer ? 0 : passivity.excess(point.power())));
            judged.add(point.with(point.rebuilt(), OptionalDouble.of(bounded)));
          }
          return judged;
        };
    List<Integer> places = IntStream.range(0, frequencies.length).boxed().toList();
    return Batches.map(places, judge, context).stream().flatMap(List::stream).toList();
  }

  private SpectrumResult.Point point(Measurement.Reading reading) {
    double omega = reading.omega();
    Diffraction diffraction = reading.diffraction();
    SpectrumResult.Power power = diffraction.power();

    Complex index =
        (run.beam().fromBelow() ? scene.stack().below() : scene.stack().above())
            .indexAt(Complex.of(omega));
    // In a medium that absorbs a little, the incident and the reflected flux cannot quite be told
    // apart.
    double error = reading.error() + (fromAWafer ? 0 : 2 * Math.abs(index.arg()));
    SpectrumResult.Point point =
        new SpectrumResult.Point(
            omega,
            run.beam().nameOf(reading.polarization()),
            power,
            error,
            error - reading.ofTheLines() <= run.problem().tolerance(),
            diffraction.orders(),
            Optional.empty(),
            OptionalDouble.empty(),
            Map.of(),
            reading.ofTheLines());
    return fromAWafer ? point : passivity.checked(point);
  }

  private List<SpectrumResult.Fano> lines(Measurement measured) {
    List<Integer> bright =
        IntStream.range(0, modes.size())
            .filter(i -> SpectralPoint.makesALine(modes.get(i)))
            .boxed()
            .toList();
    List<Illumination.Responder> responders =
        bright.isEmpty() ? List.of() : measured.responders().get();
    return context
        .inParallel(bright, mode -> FanoLines.of(mode, measured.poles(), illumination, responders))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private FieldMaps fields(Measurement measured) {
    List<Double> frequencies = run.fields();
    return ModeAnalysis.withOutline(
        context
            .inParallel(
                IntStream.range(0, frequencies.size()).boxed().toList(),
                i ->
                    Sampling.lit(
                        illumination, measured.lit().apply(frequencies.get(i)), "lit-" + (i + 1)))
            .stream()
            .flatMap(List::stream)
            .toList(),
        scene);
  }
}
