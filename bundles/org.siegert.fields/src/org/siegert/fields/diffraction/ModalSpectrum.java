package org.siegert.fields.diffraction;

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
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Operator;
import org.siegert.search.Approach;
import org.siegert.search.Batches;
import org.siegert.search.Gap;
import org.siegert.search.Level;
import org.siegert.search.Resonance;
import org.siegert.search.Study;
import org.siegert.search.TruncationLadder;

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

  /** What rounding leaves of a share of the power, at the least. */
  private static final double ROUNDING = 1e-13;

  private final Measurement.Request request;
  private final Illumination illumination;
  private final Study study;
  private final TruncationLadder ladder;
  private final List<Mode> modes;
  private final ToDoubleFunction<Measurement.Reading> errors;
  private final SolveContext context;
  private final double tolerance;
  private final boolean lossless;

  /** The modes' frequencies on the latest level. */
  private List<Complex> poles = List.of();

  ModalSpectrum(
      Measurement.Request request,
      ToDoubleFunction<Measurement.Reading> errors,
      Study study,
      TruncationLadder ladder) {
    this.request = request;
    this.illumination = request.light();
    this.study = study;
    this.ladder = ladder;
    this.modes = request.modes();
    this.errors = errors;
    this.context = study.context();
    this.tolerance = study.scene().problem().tolerance();
    this.lossless = study.scene().isLossless();
  }

  Measurement measure() {
    List<Series> all = request.probes().stream().map(Series::new).toList();
    // The harmonics that the modes have needed show that a much lower level is not worth trying.
    int first = request.found().map(found -> ladder.firstFor(found.harmonics())).orElse(0);
    Study.Climb climb =
        study.climb(
            first,
            level -> {
              // A line that is drawn from several truncations would have steps in it.
              measure(
                  all.stream()
                      .filter(
                          series ->
                              level == first
                                  || request.gathered()
                                  || series.readings.stream().anyMatch(this::isOpen))
                      .toList(),
                  level);
              return Gap.widest(all.stream().flatMap(this::gaps));
            });
    Level reached = ladder.level(climb.reached());
    Memo<Level, List<Operator>> made = new Memo<>(1);
    Supplier<List<Operator>> operators =
        () -> made.get(reached, () -> illumination.operators(reached));
    return new Measurement(
        all.stream().flatMap(series -> series.readings.stream()).toList(),
        reached.harmonics(),
        List.of(),
        poles,
        () -> operators.get().stream().map(illumination::responder).toList(),
        omega -> illumination.solutions(operators.get(), omega),
        climb.shortfall());
  }

  private boolean isOpen(Measurement.Reading reading) {
    return !(errors.applyAsDouble(reading) <= tolerance);
  }

  /**
   * What finer levels have yet to do. They cannot cut the part of an error that is not the
   * truncation's.
   */
  private Stream<Gap> gaps(Series series) {

    return series.readings.stream()
        .filter(this::isOpen)
        .map(
            reading -> {
              double rest = Math.max(0, errors.applyAsDouble(reading) - reading.truncation());
              return approach(series, reading.polarization())
                  .gap(reading.truncation() / (rest < tolerance ? tolerance - rest : rest));
            })
        .filter(gap -> gap.excess() > 1);
  }

  private void measure(List<Series> open, int level) {
    Level step = ladder.level(level);
    context.report(open.size() + " points at " + step.harmonics() + " harmonics");
    List<Optional<Resonance>> located = study.resonances(modes, step);
    poles =
        IntStream.range(0, modes.size())
            .mapToObj(i -> located.get(i).map(Resonance::omega).orElse(modes.get(i).omega()))
            .toList();
    Diffractions at =
        new Diffractions(
            illumination,
            step,
            open.stream().mapToDouble(series -> series.probe.omega(poles)).toArray(),
            context);
    Batches.map(open, series -> record(series, level, at), context);
  }

  private Series record(Series series, int level, Diffractions at) {
    double omega = series.probe.omega(poles);
    List<Diffraction> results = at.apply(omega);
    SpectralPoint judge =
        request.gathered() && ladder.last() > 0 ? series.probe.judge(modes) : series.probe;
    List<Diffraction> judged = judge == series.probe ? results : at.apply(judge.omega(poles));
    series.levels.add(level);
    series.shares.add(judged.stream().map(Diffraction::shares).toList());
    series.readings =
        IntStream.range(0, results.size())
            .mapToObj(
                p -> {
                  Diffraction own = results.get(p);
                  double truncation = approach(series, p).error();
                  double missing = lossless ? Math.abs(own.power().absorbed()) : 0;
                  return new Measurement.Reading(
                      omega,
                      p,
                      own,
                      truncation,
                      truncation + own.error() + Math.max(ROUNDING, missing),
                      0);
                })
            .toList();
    return series;
  }

  private Approach approach(Series series, int polarization) {
    return new Approach(
        ladder,
        illumination.fieldOf(polarization),
        series.levels,
        (i, j) ->
            Share.distance(
                series.shares.get(i).get(polarization), series.shares.get(j).get(polarization)),
        ROUNDING);
  }
}
