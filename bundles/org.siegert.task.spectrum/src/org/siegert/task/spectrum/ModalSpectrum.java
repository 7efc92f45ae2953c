package org.siegert.task.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.spi.SolveContext;
import org.siegert.engine.run.Batches;
import org.siegert.fields.diffraction.Diffraction;
import org.siegert.fields.diffraction.Diffractions;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.fields.diffraction.Share;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Operator;
import org.siegert.search.Allowance;
import org.siegert.search.Approach;
import org.siegert.search.Pole;
import org.siegert.search.Schedule;

/**
 * Takes a spectrum by Fourier modes, raising the truncation at each point until the tolerance holds
 * there.
 */
final class ModalSpectrum {
  /**
   * One probe's shares of the power on each level so far, and its latest readings. Each has an
   * entry for each polarisation.
   */
  private static final class Series {
    private final SpectralPoint probe;
    private final List<Integer> levels = new ArrayList<>();
    private final List<List<Map<Share, Double>>> shares = new ArrayList<>();
    private List<Measurement.Reading> readings = List.of();

    Series(SpectralPoint probe) {
      this.probe = probe;
    }
  }

  private final SpectrumRequest run;
  private final Illumination illumination;
  private final Schedule schedule;
  private final List<Mode> modes;
  private final ToDoubleFunction<Measurement.Reading> errors;
  private final SolveContext context;

  /** Takes the whole error of a reading, of which the truncation's is a part. */
  ModalSpectrum(
      SpectrumRequest run,
      Illumination illumination,
      List<Mode> modes,
      ToDoubleFunction<Measurement.Reading> errors,
      SolveContext context) {
    this.run = run;
    this.illumination = illumination;
    this.schedule = Schedule.of(illumination.scene());
    this.modes = modes;
    this.errors = errors;
    this.context = context;
  }

  /**
   * Takes the harmonics that the modes have needed, which show that a much lower level is not worth
   * trying.
   */
  Measurement measure(List<SpectralPoint> probes, Optional<Integer> ofModes) {
    List<Series> all = probes.stream().map(Series::new).toList();
    int level = ofModes.map(schedule::firstFor).orElse(0);
    Allowance allowance = new Allowance(schedule, context);
    List<Complex> poles = measure(all, level);
    while (goesOn(all, level, allowance)) {
      // A line that is drawn from several truncations would have steps in it.
      poles =
          measure(
              all.stream()
                  .filter(series -> run.gather() || series.readings.stream().anyMatch(this::isOpen))
                  .toList(),
              ++level);
    }
    Schedule.Level reached = schedule.level(level);
    Memo<Schedule.Level, List<Operator>> made = new Memo<>(1);
    Supplier<List<Operator>> operators =
        () -> made.get(reached, () -> illumination.operators(reached));
    return new Measurement(
        all.stream().flatMap(series -> series.readings.stream()).toList(),
        reached.harmonics(),
        List.of(),
        poles,
        () -> operators.get().stream().map(illumination::responder).toList(),
        omega -> illumination.solutions(operators.get(), omega),
        allowance.shortfall());
  }

  private boolean isOpen(Measurement.Reading reading) {
    return !(errors.applyAsDouble(reading) <= run.problem().tolerance());
  }

  private boolean goesOn(List<Series> all, int level, Allowance allowance) {
    allowance.endLevel();
    return schedule.last() > 0
        && Allowance.Gap.widest(all.stream().flatMap(this::gaps))
            .filter(gap -> allowance.allowsAStepFrom(level, gap))
            .isPresent();
  }

  /**
   * What finer levels have yet to do. They cannot cut the part of an error that is not the
   * truncation's.
   */
  private Stream<Allowance.Gap> gaps(Series series) {
    double tolerance = run.problem().tolerance();
    return series.readings.stream()
        .filter(this::isOpen)
        .map(
            reading -> {
              double rest = Math.max(0, errors.applyAsDouble(reading) - reading.error());
              return approach(series, reading.polarization())
                  .gap(reading.error() / (rest < tolerance ? tolerance - rest : rest));
            })
        .filter(gap -> gap.excess() > 1);
  }

  /** Returns the modes' frequencies on the level. */
  private List<Complex> measure(List<Series> open, int level) {
    Schedule.Level step = schedule.level(level);
    context.report(open.size() + " points at " + step.harmonics() + " harmonics");
    List<Optional<Pole>> located = Pole.of(modes, illumination.scene(), step, context);
    List<Complex> poles =
        IntStream.range(0, modes.size())
            .mapToObj(i -> located.get(i).map(Pole::omega).orElse(modes.get(i).omega()))
            .toList();
    Diffractions at =
        new Diffractions(
            illumination,
            step,
            open.stream().mapToDouble(series -> series.probe.omega(poles)).toArray(),
            context);
    Batches.map(open, series -> record(series, level, poles, at), context);
    return poles;
  }

  private Series record(Series series, int level, List<Complex> poles, Diffractions at) {
    double omega = series.probe.omega(poles);
    List<Diffraction> results = at.apply(omega);
    SpectralPoint judge =
        run.gather() && schedule.last() > 0 ? series.probe.judge(modes) : series.probe;
    List<Diffraction> judged = judge == series.probe ? results : at.apply(judge.omega(poles));
    series.levels.add(level);
    series.shares.add(judged.stream().map(Diffraction::shares).toList());
    series.readings =
        IntStream.range(0, results.size())
            .mapToObj(
                p -> new Measurement.Reading(omega, p, results.get(p), approach(series, p).error()))
            .toList();
    return series;
  }

  private Approach approach(Series series, int polarization) {
    return new Approach(
        schedule,
        illumination.fieldOf(polarization),
        series.levels,
        (i, j) ->
            Share.distance(
                series.shares.get(i).get(polarization), series.shares.get(j).get(polarization)),
        SpectrumAnalysis.ROUNDING);
  }
}
