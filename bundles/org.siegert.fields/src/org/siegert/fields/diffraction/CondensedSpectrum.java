package org.siegert.fields.diffraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Window;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Operator;
import org.siegert.search.Batches;
import org.siegert.search.Extrapolation;
import org.siegert.search.Gap;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.LimitBlock;
import org.siegert.search.Study;

/**
 * Takes a spectrum from the limits of a unit cell's condensed grids. Each point is one small solve,
 * and with no loss it keeps its power to rounding.
 */
final class CondensedSpectrum {
  /** A pole's shift counts at a frequency within about this share of it. */
  private static final double BESIDE_A_LINE = 0.05;

  /** A line is stretched over about so many of its half widths. */
  private static final double WIDTHS_OF_A_LINE = 30;

  /** The series may take this share of the tolerance. */
  private static final double SHARE_OF_THE_SERIES = 0.3;

  /** Fields are taken on this grid at the finest. */
  private static final int GRID_OF_THE_FIELDS = 4;

  /** A focus holds the driven field of each of so many points. */
  private static final int FEW_POINTS = 12;

  private static final double ROUNDING = 1e-13;

  /**
   * One point, with errors for each polarisation.
   *
   * @param shape the part of its error that is left if the lines are where they should be
   * @param ofTheSeries the part that no finer grid cuts
   */
  private record Value(
      List<Diffraction> diffractions, double[] error, double[] shape, double ofTheSeries) {}

  private final Measurement.Request request;
  private final Illumination light;
  private final Study study;
  private final List<LimitBlock> blocks;
  private final double[] frequencies;
  private final double tolerance;
  private final Memo<Integer, List<Complex>> onAGrid = new Memo<>(1);
  private final Map<SpectralPoint, Value> values = new HashMap<>();
  private final Map<SpectralPoint, Double> open = new LinkedHashMap<>();

  private CondensedSpectrum(
      Measurement.Request request, Study study, List<LimitBlock> blocks, double[] frequencies) {
    this.request = request;
    this.light = new Illumination(study.scene(), request.light().beam());
    this.study = study;
    this.blocks = blocks;
    this.frequencies = frequencies;
    this.tolerance = request.light().scene().problem().tolerance();
    request.probes().forEach(probe -> open.put(probe, Double.POSITIVE_INFINITY));
  }

  /** Nothing, if the scene is not condensed. Takes the window in which its lines are sought. */
  static Optional<Measurement> of(
      Measurement.Request request, Window window, SolveContext context) {
    Illumination given = request.light();
    ModeProblem problem = given.scene().problem();
    List<Complex> reported = request.modes().stream().map(Mode::omega).toList();
    double[] frequencies =
        request.probes().stream()
            .mapToDouble(probe -> probe.omega(reported))
            .sorted()
            .distinct()
            .toArray();
    // The eliminated orders carry power into a cladding that absorbs.
    if (!Arrays.stream(frequencies)
        .allMatch(omega -> given.cladding(true).at(Complex.of(omega)).isLossless())) {
      return Optional.empty();
    }
    Study study =
        Study.of(
            given
                .scene()
                .with(
                    problem
                        .with(window)
                        .withTolerance(request.lines().orElse(problem.tolerance() / 10))),
            context);
    return study
        .condensed(
            given.excited(study.scene().sectors().at(Ladder.startOf(study.scene()))), frequencies)
        .map(blocks -> new CondensedSpectrum(request, study, blocks, frequencies).measure());
  }

  private Measurement measure() {
    Study.Climb climb = study.climb(study.ladder().first(), this::refineTo);
    List<Complex> reported = request.modes().stream().map(Mode::omega).toList();
    blocks.forEach(LimitBlock::makeDo);
    boolean believed = blocks.stream().allMatch(block -> block.excess() <= 1);
    List<Measurement.Reading> readings = new ArrayList<>();
    List<SpectralPoint> late = List.copyOf(open.keySet());
    evaluate(late);
    for (SpectralPoint probe : request.probes()) {
      Value value = Objects.requireNonNull(values.get(probe));
      for (int p = 0; p < value.error().length; p++) {
        double error = believed ? value.error()[p] : Double.POSITIVE_INFINITY;
        readings.add(
            new Measurement.Reading(
                probe.omega(reported),
                p,
                value.diffractions().get(p),
                error,
                error + ROUNDING + value.diffractions().get(p).error(),
                believed && !open.containsKey(probe) && request.lines().isPresent()
                    ? value.error()[p] - value.shape()[p]
                    : 0));
      }
    }
    Level fine = study.ladder().level(Math.min(GRID_OF_THE_FIELDS, climb.reached()));
    Memo<Level, List<Operator>> grid = new Memo<>(1);
    return new Measurement(
        readings,
        study.ladder().level(climb.reached()).harmonics(),
        study.ladder().gridsUpTo(climb.reached()),
        poles(),
        () -> blocks.stream().map(block -> light.responder(block.operators().get(0))).toList(),
        omega ->
            light.solutions(
                grid.get(fine, () -> light.operators(fine)),
                omega + shiftOnAGrid(omega, Math.min(GRID_OF_THE_FIELDS, climb.reached()))),
        climb.shortfall());
  }

  private Optional<Gap> refineTo(int level) {
    study
        .context()
        .report(
            open.size() + " points at " + study.ladder().level(level).harmonics() + " harmonics");
    double[] unsettled = unsettled();
    study
        .context()
        .inParallel(
            blocks,
            block -> {
              block.refine(unsettled, List.of());
              return block;
            });
    double doubt = blocks.stream().mapToDouble(LimitBlock::excess).max().orElseThrow();
    if (doubt > 1) {
      return Optional.of(new Gap(doubt, Extrapolation.RATE));
    }
    // A line that is drawn from several limits would have steps in it.
    evaluate(request.gathered() ? request.probes() : List.copyOf(open.keySet()));
    double ofTheSeries =
        open.keySet().stream()
                .mapToDouble(probe -> Objects.requireNonNull(values.get(probe)).ofTheSeries())
                .max()
                .orElse(0)
            / tolerance;
    if (ofTheSeries > SHARE_OF_THE_SERIES) {
      study
          .context()
          .inParallel(
              blocks,
              block -> {
                block.sharpen(unsettled(), SHARE_OF_THE_SERIES / (4 * ofTheSeries));
                return block;
              });
      evaluate(List.copyOf(open.keySet()));
    }
    return Gap.widest(open.values().stream().map(excess -> new Gap(excess, Extrapolation.RATE)));
  }

  /**
   * The rising frequencies that will be solved again, which are all if they are gathered on lines.
   * Many are solved in a focus on the whole range too.
   */
  private double[] unsettled() {
    List<Complex> poles = poles();
    return request.gathered() || open.size() > FEW_POINTS
        ? frequencies
        : open.keySet().stream().mapToDouble(probe -> probe.omega(poles)).sorted().toArray();
  }

  private void evaluate(List<SpectralPoint> probes) {
    List<Complex> poles = poles();
    List<Value> found =
        Batches.map(
            probes,
            probe ->
                valueAt(
                    probe.omega(poles),
                    request.gathered() && probe.judge(request.modes()).mode() >= 0),
            study.context());
    for (int i = 0; i < probes.size(); i++) {
      Value value = found.get(i);
      double whole = Arrays.stream(value.error()).max().orElseThrow() / tolerance;
      double excess =
          Math.min(
              whole,
              Math.max(
                  Arrays.stream(value.shape()).max().orElseThrow() / tolerance,
                  lineExcess(probes.get(i).omega(poles))));
      values.put(probes.get(i), value);
      open.compute(probes.get(i), (probe, before) -> excess > 1 ? excess : null);
    }
  }

  private Stream<LimitBlock.Pole> allPoles() {
    return blocks.stream().flatMap(block -> block.poles().stream());
  }

  /**
   * The error of the nearest line's place over what is allowed. It is infinite if the lines have no
   * tolerance of their own.
   */
  private double lineExcess(double omega) {
    return request.lines().isEmpty()
        ? Double.POSITIVE_INFINITY
        : allPoles()
            .map(LimitBlock.Pole::estimate)
            .min(Comparator.comparingDouble(pole -> pole.omega().distanceTo(Complex.of(omega))))
            .map(pole -> pole.error() / (omega * request.lines().getAsDouble()))
            .orElse(0.0);
  }

  /**
   * Its own pole for each of the run's modes, or the mode's frequency if the beam does not excite
   * it.
   */
  private List<Complex> poles() {
    return request.modes().stream()
        .map(
            mode ->
                PoleModel.poleOf(
                    mode, allPoles().map(pole -> Map.entry(pole.mode(), pole.estimate().omega()))))
        .toList();
  }

  /**
   * Takes whether the point is placed by its distance from a line, so that the line's own place is
   * no error of it.
   */
  private Value valueAt(double omega, boolean onALine) {
    List<Diffraction> limit = diffraction(0, omega, block -> 0);
    int witnesses = blocks.get(0).operators().size();
    double[] error = new double[limit.size()];
    double[] shape = new double[limit.size()];
    double ofTheSeries = 0;
    for (int w = witnesses - 1; w > 0; w--) {
      int witness = w;
      double[] plain = distances(limit, diffraction(witness, omega, block -> 0));
      double[] aligned = plain;
      if (Arrays.stream(plain).max().orElseThrow() > tolerance / 4
          && (onALine || request.lines().isPresent())) {
        double[] moved =
            distances(
                limit,
                diffraction(
                    witness,
                    omega,
                    block ->
                        shiftAt(
                            omega,
                            block.poles(),
                            i -> block.poles().get(i).witnessed().get(witness - 1))));
        aligned =
            IntStream.range(0, plain.length)
                .mapToDouble(p -> Math.min(plain[p], moved[p]))
                .toArray();
      }
      // The first witness is that of the series, whose error adds to the grids'.
      ofTheSeries = Arrays.stream(aligned).max().orElseThrow();
      DoubleBinaryOperator together = witness == 1 ? Double::sum : Math::max;
      for (int p = 0; p < error.length; p++) {
        error[p] = together.applyAsDouble(error[p], onALine ? aligned[p] : plain[p]);
        shape[p] = together.applyAsDouble(shape[p], aligned[p]);
      }
    }
    // A line that is narrower than its own error may lie on the point, although no witness has it
    // there.
    allPoles()
        .map(LimitBlock.Pole::estimate)
        .filter(
            pole ->
                !onALine
                    && -pole.omega().im() < 4 * pole.error()
                    && Math.abs(pole.omega().re() - omega) < 4 * pole.error())
        .forEach(
            pole -> {
              double[] nearer =
                  distances(
                      limit,
                      diffraction(
                          0,
                          omega
                              + Math.max(
                                  -pole.error(), Math.min(pole.error(), pole.omega().re() - omega)),
                          block -> 0));
              Arrays.setAll(error, p -> Math.max(error[p], nearer[p]));
            });
    return new Value(limit, error, shape, ofTheSeries);
  }

  private static double[] distances(List<Diffraction> one, List<Diffraction> other) {
    return IntStream.range(0, one.size())
        .mapToDouble(p -> one.get(p).errorBy(other.get(p)))
        .toArray();
  }

  /**
   * By one of each block's operators, which answers at a frequency that is shifted with its lines.
   */
  private List<Diffraction> diffraction(
      int operator, double frequency, ToDoubleFunction<LimitBlock> shift) {
    Complex omega = Complex.of(frequency);
    return light.diffraction(
        blocks.stream()
            .map(
                block -> light.shifted(block.operators().get(operator), shift.applyAsDouble(block)))
            .toList(),
        omega,
        light.scene().sheetAt(omega));
  }

  /**
   * How far the lines round a frequency are moved, given where each pole is moved to. A pole that
   * moves down stretches its line.
   */
  private static double shiftAt(
      double omega, List<LimitBlock.Pole> poles, IntFunction<Complex> moved) {
    double weights = Math.pow(BESIDE_A_LINE * omega, -4);
    double shift = 0;
    for (int i = 0; i < poles.size(); i++) {
      Complex pole = poles.get(i).estimate().omega();
      double weight = Math.pow(pole.distanceTo(Complex.of(omega)) + ROUNDING * omega, -4);
      weights += weight;
      Complex change = moved.apply(i).minus(pole);
      double detuning = omega - pole.re();
      double widening =
          change.im()
              * pole.im()
              / (pole.im() * pole.im()
                  + Math.pow(detuning / WIDTHS_OF_A_LINE, 2)
                  + Double.MIN_NORMAL);
      shift += weight * (change.re() + detuning * widening);
    }
    return shift / weights;
  }

  private double shiftOnAGrid(double omega, int grid) {
    List<Complex> places =
        onAGrid.get(
            grid, () -> blocks.stream().flatMap(block -> block.polesOn(grid).stream()).toList());
    return shiftAt(omega, allPoles().toList(), places::get);
  }
}
