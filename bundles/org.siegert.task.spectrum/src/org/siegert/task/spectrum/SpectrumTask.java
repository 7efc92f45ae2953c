package org.siegert.task.spectrum;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.run.Wafers;
import org.siegert.engine.sweep.StoredPoints;
import org.siegert.engine.sweep.Sweep;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.output.ResultFormat;
import org.siegert.search.CostModel;
import org.siegert.search.Limits;
import org.siegert.task.modes.ModeTask;
import org.siegert.task.modes.Passivity;
import org.siegert.task.modes.Variations;
import org.siegert.task.modes.bands.BandJoin;
import org.siegert.task.modes.bands.ModeJoiner;

/**
 * The task spectrum. {@link SpectrumAnalysis} does its work, and {@link SpectrumTables} has its
 * columns.
 */
public final class SpectrumTask implements Task, ResultFormat.Provider, ModeJoiner {
  static final Parameter<Double> MIN_Q =
      Parameter.number(
              "min_q",
              Parameter.Range.POSITIVE,
              "also finds the modes of at least this Q, and each one's Fano line")
          .labelled("Lowest Q")
          .optional();
  static final Parameter<Double> MAX_DECAY =
      Parameter.frequency(
              "max_decay",
              Parameter.Range.NOT_NEGATIVE,
              "also finds the modes whose −Im ω is at most this")
          .labelled("Largest decay")
          .optional();
  static final Parameter<Arguments> MODES =
      Keys.group("modes", List.of(MIN_Q, MAX_DECAY), "also find the modes in the spectrum's range")
          .withDefault(Arguments.NONE);
  static final Parameter<Boolean> GATHER =
      Parameter.flag("gather", "adds rows round each mode, so that the table has each narrow line")
          .labelled("Resolve narrow lines")
          .withDefault(false);
  static final Parameter<Boolean> REBUILD =
      Parameter.flag(
              "rebuild",
              "also sums the spectrum from resonant states and cut modes; it needs a fixed momentum and constant media")
          .labelled("Sum over the modes")
          .withDefault(false);
  static final Parameter<List<Double>> FIELDS =
      Keys.spectral("fields", 100, "the points at which to map the field, such as: 1.5, 1.55")
          .labelled("Fields at")
          .optional();

  static final Parameter<Boolean> ABSORPTION =
      Parameter.flag("absorption", "also divides A between the layers, and between the materials")
          .labelled("Where it is absorbed")
          .withDefault(false);
  static final Parameter<Boolean> JONES =
      Parameter.flag(
              "jones",
              "adds circular light, and gives the Jones matrices, Ψ and Δ, and the circular dichroism")
          .labelled("Jones matrix")
          .withDefault(false);

  /** A line's flank moves R and T by some such factor times the error of its frequency. */
  private static final double STEEPNESS = 100;

  /** Most points are on no flank. */
  private static final double USUAL_STEEPNESS = 10;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        Keys.INCIDENT_POLARIZATION,
        Keys.K,
        Keys.ANGLE,
        Keys.AZIMUTH,
        Keys.SIDE,
        Keys.OMEGA,
        Keys.WAVELENGTH,
        MODES,
        GATHER,
        REBUILD,
        FIELDS,
        ABSORPTION,
        JONES,
        ModeTask.SENSITIVITIES,
        Keys.SWEEP,
        Keys.TOLERANCE,
        Keys.HARMONICS,
        Keys.FACTORIZATION,
        Keys.POLE_RADIUS,
        Keys.BUDGET,
        Keys.SOLVER);
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    SpectrumRequest request = SpectrumRequest.of(run, context);
    new Fringes(request.problem(), request.frequencies())
        .unresolved(run.name())
        .forEach(advice -> context.warn("window", advice));
    return Optional.of(request.problem());
  }

  @Override
  public Optional<Solver.Estimate> check(Run run, TaskContext context) {
    SpectrumRequest request = SpectrumRequest.of(run, context);
    if (request.search().isPresent()) {
      return request.search().get().check(context);
    }
    Wafers wafers = new Wafers(request.problem().structure());
    double tolerance = request.problem().tolerance();
    return IntStream.rangeClosed(0, wafers.count())
        .mapToObj(stack -> Scenes.of(wafers.within(request.problem(), stack, tolerance)))
        .map(
            scene ->
                new Solver.Estimate(
                    0,
                    Limits.requireFewEnoughOrders(scene),
                    CostModel.peakBytes(scene, tolerance / STEEPNESS),
                    CostModel.seconds(
                        scene, tolerance / USUAL_STEEPNESS, request.frequencies().size())))
        .max(Comparator.comparingDouble(Solver.Estimate::bytes));
  }

  @Override
  public SpectrumResult execute(Run run, TaskContext context) {
    SpectrumRequest request = SpectrumRequest.of(run, context);
    SpectrumResult result =
        FittedTables.heldToTheTables(solved(request, context), run, request, context);
    if (context.isDrawn()) {
      result = SteppedOverLines.addedTo(result, run, request, context);
    }
    List<String> names = Variations.namesIn(run);
    return names.isEmpty()
        ? result
        : SpectrumSlopes.addedTo(result, names, new Powers(run, context));
  }

  static SpectrumResult solved(SpectrumRequest request, SolveContext context) {
    return new Wafers(request.problem().structure()).count() > 0
        ? new WaferSpectrum(request, context).execute()
        : new SpectrumAnalysis(request, context).execute();
  }

  @Override
  public Result rechecked(Result stored, ModeProblem problem) {
    return new Passivity(Scenes.dense(problem)).checked((SpectrumResult) stored);
  }

  @Override
  public Result join(Sweep sweep, StoredPoints points, TaskContext context) {
    return new BandJoin(sweep.grid(), points).join(result -> Optional.of((SpectrumResult) result));
  }

  @Override
  public boolean usesSolver(Run run) {
    return run.arguments().get(GATHER) || !run.arguments().get(MODES).given().isEmpty();
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return swept ? new MapFormat() : new SpectrumFormat();
  }
}
