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
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Window;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.CondensedBlock;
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
  /** The series may take this share of the tolerance. */
  private static final double SHARE_OF_THE_SERIES = 0.3;

  /** Solving all grids again takes longer than a new one did, and does not recur. */
  private static final double BESIDE_A_SHARPENING = 0.4;

  /** Fields are taken on this grid at the finest. */
  private static final int GRID_OF_THE_FIELDS = 4;

  private static final double ROUNDING = 1e-13;

  private final Measurement.Request request;
  private final LimitResponse response;
  private final Illumination light;
  private final Study study;
  private final List<LimitBlock> blocks;
  private final double[] frequencies;
  private final double tolerance;
  private final Memo<Integer, List<Complex>> onAGrid = new Memo<>(1);
  private final Map<SpectralPoint, LimitResponse.Value> values = new HashMap<>();
  private final Map<SpectralPoint, Double> open = new LinkedHashMap<>();

  private CondensedSpectrum(
      Measurement.Request request, Study study, List<LimitBlock> blocks, double[] frequencies) {
    this.request = request;
    this.light = new Illumination(study.scene(), request.light().beam());
    this.study = study;
    this.blocks = blocks;
    this.frequencies = frequencies;
    this.tolerance = request.light().scene().problem().tolerance();
    this.response = new LimitResponse(light, blocks, tolerance, request.lines().isPresent());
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
    // The last grid has left them unsolved if its limit is not believed.
    evaluate(believed ? List.of() : List.copyOf(open.keySet()));
    for (SpectralPoint probe : request.probes()) {
      LimitResponse.Value value = Objects.requireNonNull(values.get(probe));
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
    boolean sharpens = ofTheSeries > SHARE_OF_THE_SERIES;
    if (sharpens) {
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
    return Gap.widest(
        open.values().stream()
            .map(
                excess ->
                    new Gap(
                        excess,
                        Extrapolation.RATE_OF_THE_LIMIT,
                        sharpens ? BESIDE_A_SHARPENING : 1)));
  }

  /**
   * The rising frequencies that will be solved again, which are all if they are gathered on lines.
   * Many are solved in a focus on the whole range too.
   */
  private double[] unsettled() {
    List<Complex> poles = poles();
    return request.gathered() || open.size() > CondensedBlock.Focus.FEW_FREQUENCIES
        ? frequencies
        : open.keySet().stream().mapToDouble(probe -> probe.omega(poles)).sorted().toArray();
  }

  private void evaluate(List<SpectralPoint> probes) {
    List<Complex> poles = poles();
    List<LimitResponse.Value> found =
        Batches.map(
            probes,
            probe ->
                response.at(
                    probe.omega(poles),
                    request.gathered() && probe.judge(request.modes()).mode() >= 0),
            study.context());
    for (int i = 0; i < probes.size(); i++) {
      LimitResponse.Value value = found.get(i);
      double whole = LimitResponse.largest(value.error()) / tolerance;
      double excess =
          Math.min(
              whole,
              Math.max(
                  LimitResponse.largest(value.shape()) / tolerance,
                  lineExcess(probes.get(i).omega(poles))));
      values.put(probes.get(i), value);
      open.compute(probes.get(i), (probe, before) -> excess > 1 ? excess : null);
    }
  }

  /**
   * The error of the nearest line's place over what is allowed. It is infinite if the lines have no
   * tolerance of their own.
   */
  private double lineExcess(double omega) {
    return request.lines().isEmpty()
        ? Double.POSITIVE_INFINITY
        : response
            .poles()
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
                    mode,
                    response.poles().map(pole -> Map.entry(pole.mode(), pole.estimate().omega()))))
        .toList();
  }

  private double shiftOnAGrid(double omega, int grid) {
    List<Complex> places =
        onAGrid.get(
            grid, () -> blocks.stream().flatMap(block -> block.polesOn(grid).stream()).toList());
    return LimitResponse.shiftAt(omega, response.poles().toList(), places::get);
  }
}
