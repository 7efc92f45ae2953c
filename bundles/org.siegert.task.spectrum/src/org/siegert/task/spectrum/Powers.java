package org.siegert.task.spectrum;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.run.KeyCheck;
import org.siegert.engine.run.Problems;
import org.siegert.engine.run.Wafers;
import org.siegert.fields.diffraction.Beam;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.fields.diffraction.Share;
import org.siegert.fields.gradients.PowerGradients;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.operator.Scene;
import org.siegert.search.Ladder;
import org.siegert.task.modes.Variations;

/**
 * The powers of a spectrum's run with their slopes, on a level that the caller chooses. They are
 * then smooth in the parameters, as a fit or an optimisation needs. Rows are by frequency, and then
 * by polarisation.
 */
public final class Powers {
  /**
   * Across a wafer each value is a converged spectrum, so a difference takes so many steps at once.
   */
  private static final double STEPS_ACROSS_A_WAFER = 100;

  private final Run run;
  private final TaskContext context;
  private final SpectrumRequest request;
  private final boolean wafers;

  public Powers(Run run, TaskContext context) {
    this.run = run;
    this.context = context;
    this.request = SpectrumRequest.of(run, context);
    this.wafers = new Wafers(request.problem().structure()).count() > 0;
  }

  public double[] frequencies() {
    return request.frequencies().stream().mapToDouble(Double::doubleValue).toArray();
  }

  public List<String> polarizations() {
    return IntStream.range(0, request.beam().polarizations().size())
        .mapToObj(request.beam()::nameOf)
        .toList();
  }

  /** The number of the level that a result of this run has reached. */
  public int levelOf(SpectrumResult result) {
    return wafers ? 0 : Ladder.of(Scenes.of(request.problem())).numberOf(result.harmonics());
  }

  double tolerance() {
    return request.problem().tolerance();
  }

  /** How much of a parameter is a large change. */
  double sizeOf(String parameter) {
    double value = Math.abs(KeyCheck.parameter(run, parameter, "sensitivities"));
    return value > 0 ? value : Variations.sizeOfZero(run);
  }

  /**
   * Whether an order can leave at some point. A design that does not feed it has no row for it, and
   * its efficiency is 0.
   */
  public boolean propagates(Share share) {
    Scene scene = Scenes.dense(request.problem());
    Medium cladding =
        share.transmitted() == request.beam().fromBelow()
            ? scene.stack().above()
            : scene.stack().below();
    return share.order().stream()
        .allMatch(
            order ->
                (order.n() == 0 || scene.stack().planeLattice().isPresent())
                    && (order.equals(Harmonic.ZERO) || !run.arguments().get(Problems.NO_CELL))
                    && request.frequencies().stream()
                        .anyMatch(
                            omega ->
                                scene
                                    .thresholds()
                                    .isOpen(
                                        cladding,
                                        scene
                                            .sectors()
                                            .incidentOrder()
                                            .minus(Harmonic.ZERO.minus(order)),
                                        omega)));
  }

  /** Whether another has the same structure and the same light. */
  public boolean isLike(Powers other) {
    return request.problem().equals(other.request.problem())
        && request.beam().equals(other.request.beam());
  }

  /** The first level that shows every line, if roughly. */
  public int roughLevel() {
    if (wafers) {
      return 0;
    }
    return Ladder.of(Scenes.of(request.problem())).roughest();
  }

  /** Takes each parameter with its size, or 0. */
  public List<Map<Share, PowerGradients.Reading>> on(int level, Map<String, Double> parameters) {
    return on(frequencies(), level, parameters, false);
  }

  List<Map<Share, PowerGradients.Reading>> on(
      double[] frequencies, int level, Map<String, Double> parameters, boolean withErrors) {
    Map<List<Object>, SpectrumRequest> known = new ConcurrentHashMap<>();
    BiFunction<String, Double, SpectrumRequest> moved =
        (name, value) ->
            known.computeIfAbsent(
                List.of(name, value),
                any -> SpectrumRequest.of(run.at(Map.of(name, value)), context));
    List<PowerGradients.Varied> varied =
        parameters.entrySet().stream()
            .map(
                one -> {
                  DoubleFunction<SpectrumRequest> changed =
                      change ->
                          moved.apply(
                              one.getKey(),
                              KeyCheck.parameter(run, one.getKey(), "sensitivities") + change);
                  return new PowerGradients.Varied(
                      Variations.of(
                          run,
                          one.getKey(),
                          one.getValue(),
                          value -> moved.apply(one.getKey(), value).problem()),
                      change -> changed.apply(change).beam(),
                      change -> followed(frequencies, changed.apply(change).frequencies()));
                })
            .toList();
    if (wafers) {
      return acrossWafers(frequencies, varied);
    }
    Scene scene = Scenes.of(request.problem());
    PowerGradients gradients =
        new PowerGradients(new Illumination(scene, request.beam()), varied, context);
    int number = Math.min(level, Ladder.of(scene).last());
    return withErrors
        ? gradients.withErrorsAt(frequencies, number)
        : gradients.at(frequencies, number);
  }

  /**
   * Where some rows go when the run's own points move. A row that was gathered round a line stays.
   */
  private double[] followed(double[] rows, List<Double> moved) {
    List<Double> own = request.frequencies();
    if (own.equals(moved)) {
      return rows;
    }
    if (own.size() != moved.size()) {
      throw new RefusalException(
          "sensitivities",
          "a parameter sets the number of points, and has no slope",
          "Name the other parameters in a list.");
    }
    Map<Double, Deque<Double>> places = new HashMap<>();
    IntStream.range(0, own.size())
        .forEach(
            i -> places.computeIfAbsent(own.get(i), any -> new ArrayDeque<>()).add(moved.get(i)));
    return Arrays.stream(rows)
        .map(omega -> Optional.ofNullable(places.get(omega)).map(Deque::poll).orElse(omega))
        .toArray();
  }

  private List<Map<Share, PowerGradients.Reading>> acrossWafers(
      double[] frequencies, List<PowerGradients.Varied> varied) {
    record Lit(ModeProblem problem, Beam beam, double[] frequencies) {}
    Function<Lit, List<Map<Share, Double>>> solve =
        lit ->
            SpectrumTask.solved(
                    request.plain(
                        lit.problem(),
                        lit.beam(),
                        Arrays.stream(lit.frequencies()).boxed().toList(),
                        Optional.empty()),
                    context.quiet())
                .points()
                .stream()
                .map(point -> Share.valuesIn(point.power(), point.orders()))
                .toList();
    List<Map<Share, Double>> middle =
        solve.apply(new Lit(request.problem(), request.beam(), frequencies));
    double[] steps =
        varied.stream().mapToDouble(one -> STEPS_ACROSS_A_WAFER * one.variation().step()).toArray();
    List<List<List<Map<Share, Double>>>> sides =
        IntStream.range(0, steps.length)
            .mapToObj(
                p ->
                    Stream.of(-steps[p], steps[p])
                        .map(
                            change ->
                                solve.apply(
                                    new Lit(
                                        varied.get(p).variation().changedBy().apply(change),
                                        varied.get(p).beam().apply(change),
                                        varied.get(p).frequencies().apply(change))))
                        .toList())
            .toList();
    return IntStream.range(0, middle.size())
        .mapToObj(
            row -> {
              Map<Share, PowerGradients.Reading> readings = new LinkedHashMap<>();
              middle
                  .get(row)
                  .forEach(
                      (share, value) ->
                          readings.put(
                              share,
                              PowerGradients.Reading.of(
                                  value,
                                  sides.stream()
                                      .map(
                                          both ->
                                              both.stream()
                                                  .mapToDouble(
                                                      side ->
                                                          side.get(row).getOrDefault(share, 0.0)
                                                              - value)
                                                  .toArray())
                                      .toList(),
                                  steps)));
              return readings;
            })
        .toList();
  }
}
