package org.siegert.fields.gradients;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.fields.diffraction.Beam;
import org.siegert.fields.diffraction.Diffraction;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.fields.diffraction.Share;
import org.siegert.geometry.SublayerChange;
import org.siegert.numerics.Complex;
import org.siegert.operator.Operator;
import org.siegert.operator.Overlap;
import org.siegert.operator.Solution;
import org.siegert.operator.Variation;
import org.siegert.search.History;
import org.siegert.search.Ladder;
import org.siegert.search.Level;

/**
 * R, T and each order's efficiency on one level, with their slopes in many parameters. One that
 * changes the layers alone costs an overlap with the {@link Adjoints}, and any other two more
 * solves.
 */
public final class PowerGradients {
  /**
   * A parameter, which may turn the beam and move the points too. Each function takes its change.
   */
  public record Varied(
      Variation variation, DoubleFunction<Beam> beam, DoubleFunction<double[]> frequencies) {}

  /**
   * One share of one point.
   *
   * @param slopes one for each parameter
   */
  public record Reading(double value, double[] slopes, double[] errors) {
    /** Takes the changes a step to either side, for each parameter. */
    public static Reading of(double value, List<double[]> changes, double[] steps) {
      List<Difference> all =
          Indices.list(
              steps.length,
              p ->
                  Difference.of(
                      Complex.of(changes.get(p)[0]), Complex.of(changes.get(p)[1]), steps[p], 10));
      return new Reading(
          value,
          all.stream().mapToDouble(one -> one.slope().re()).toArray(),
          all.stream().mapToDouble(Difference::error).toArray());
    }
  }

  /**
   * A variation's step is chosen for solves that leave this share of a value. Noisier ones take a
   * step that is longer by the root of their excess, up to so many times.
   */
  private static final double NOISE_OF_A_STEP = 1e-13;

  private static final double MOST_STEPS = 50;

  /** The tolerance of an iteration whose results are subtracted. */
  private static final double TIGHT = 1e-7;

  /** The fields of so many frequencies are in memory at a time. */
  private static final int BATCH = 16;

  private final Illumination light;
  private final Ladder ladder;
  private final List<Varied> parameters;
  private final SolveContext context;
  private final List<Sides> sides;

  public PowerGradients(Illumination light, List<Varied> parameters, SolveContext context) {
    this.light = light;
    this.parameters = parameters;
    this.context = context;
    this.ladder = Ladder.of(light.scene());
    double steps = Math.min(MOST_STEPS, Math.sqrt(ladder.noise() / NOISE_OF_A_STEP));
    this.sides = context.inParallel(parameters, one -> Sides.of(one.variation(), steps));
  }

  /**
   * For each frequency and then each polarisation, as far as the levels up to one have brought it.
   */
  public List<Map<Share, Reading>> at(double[] frequencies, int number) {
    History<Integer> history = ladder.historyOf(number);
    return combined(
        history.steps().stream().map(step -> on(frequencies, ladder.level(step))).toList(),
        history.fit().limit(),
        history.fit().deviations());
  }

  /** The same, with all of the error that the level leaves. */
  public List<Map<Share, Reading>> withErrorsAt(double[] frequencies, int number) {
    OptionalInt witness = ladder.witnessOf(number);
    return witness.isEmpty()
        ? at(frequencies, number)
        : combined(
            List.of(at(frequencies, witness.getAsInt()), at(frequencies, number)),
            new double[] {0, 1},
            List.of(new double[] {-2, 2}));
  }

  /** Takes weights on the levels: those of the result, and those of each estimate of its error. */
  private List<Map<Share, Reading>> combined(
      List<List<Map<Share, Reading>>> levels, double[] limit, List<double[]> deviations) {
    List<Map<Share, Reading>> finest = levels.get(levels.size() - 1);
    for (int row = 0; row < finest.size(); row++) {
      int place = row;
      finest
          .get(row)
          .replaceAll(
              (share, last) -> {
                List<Reading> all =
                    levels.stream()
                        .map(level -> level.get(place).getOrDefault(share, last))
                        .toList();
                ToDoubleBiFunction<double[], Integer> sum =
                    (weights, p) ->
                        Indices.sum(
                            all.size(),
                            i ->
                                weights[i] * (p < 0 ? all.get(i).value() : all.get(i).slopes()[p]));
                return new Reading(
                    sum.applyAsDouble(limit, -1),
                    Indices.array(sides.size(), p -> sum.applyAsDouble(limit, p)),
                    Indices.array(
                        sides.size(),
                        p ->
                            last.errors()[p]
                                + deviations.stream()
                                    .mapToDouble(
                                        deviation -> Math.abs(sum.applyAsDouble(deviation, p)))
                                    .max()
                                    .orElse(Double.POSITIVE_INFINITY)));
              });
    }
    return finest;
  }

  private List<Map<Share, Reading>> on(double[] frequencies, Level level) {
    List<Integer> numbers = Indices.below(sides.size());
    List<Integer> told =
        numbers.stream()
            .filter(
                p ->
                    parameters.get(p).beam().apply(sides.get(p).step()).equals(light.beam())
                        && Arrays.equals(
                            parameters.get(p).frequencies().apply(sides.get(p).step()), frequencies)
                        && sides.get(p).changesFrom(light.scene()).isPresent())
            .toList();
    List<Map<Share, Double>> values = new ArrayList<>();
    // For each parameter and side, the change of each row's shares.
    Map<Integer, List<List<Map<Share, Double>>>> changes = new HashMap<>();
    Adjoints.of(light, level, told.size())
        .ifPresent(adjoints -> byAdjoints(adjoints, frequencies, level, told, values, changes));
    changes
        .values()
        .removeIf(
            both ->
                both.get(0).stream()
                    .anyMatch(row -> row.values().stream().anyMatch(change -> change.isNaN())));
    List<Integer> rest = numbers.stream().filter(p -> !changes.containsKey(p)).toList();
    if (values.isEmpty() || !rest.isEmpty()) {
      List<Map<Share, Double>> middle =
          solved(
              rest.isEmpty() ? light : lit(light.scene().problem(), light.beam()),
              frequencies,
              level);
      values.clear();
      values.addAll(middle);
      for (int p : rest) {
        Sides both = sides.get(p);
        changes.put(
            p,
            Stream.of(-1, 1)
                .map(
                    side ->
                        less(
                            solved(
                                lit(
                                    side < 0 ? both.before() : both.after(),
                                    parameters.get(p).beam().apply(side * both.step())),
                                parameters.get(p).frequencies().apply(side * both.step()),
                                level),
                            middle))
                .toList());
      }
    }
    return readings(values, changes);
  }

  private List<Map<Share, Reading>> readings(
      List<Map<Share, Double>> values, Map<Integer, List<List<Map<Share, Double>>>> changes) {
    List<Integer> numbers = Indices.below(sides.size());
    double[] steps = sides.stream().mapToDouble(Sides::step).toArray();
    return Indices.list(
        values.size(),
        row -> {
          Map<Share, Reading> readings = new LinkedHashMap<>();
          values
              .get(row)
              .forEach(
                  (share, value) ->
                      readings.put(
                          share,
                          Reading.of(
                              value,
                              numbers.stream()
                                  .map(
                                      p ->
                                          Objects.requireNonNull(changes.get(p)).stream()
                                              .mapToDouble(
                                                  side -> side.get(row).getOrDefault(share, 0.0))
                                              .toArray())
                                  .toList(),
                              steps)));
          return readings;
        });
  }

  private Illumination lit(ModeProblem problem, Beam beam) {
    return new Illumination(
        light.scene().with(problem.withTolerance(Math.min(TIGHT, problem.tolerance()))), beam);
  }

  private static List<Map<Share, Double>> less(
      List<Map<Share, Double>> rows, List<Map<Share, Double>> middle) {
    IntStream.range(0, rows.size())
        .forEach(
            row ->
                rows.get(row)
                    .replaceAll(
                        (share, value) -> value - middle.get(row).getOrDefault(share, 0.0)));
    return rows;
  }

  private List<Map<Share, Double>> solved(Illumination own, double[] frequencies, Level level) {
    List<Illumination.Responder> responders =
        own.operators(level).stream().map(own::responder).toList();
    return context
        .inParallel(
            Arrays.stream(frequencies).mapToObj(Complex::of).toList(),
            omega -> {
              context.checkCancelled();
              return own.diffraction(responders, omega, own.scene().sheetAt(omega));
            })
        .stream()
        .flatMap(List::stream)
        .map(Diffraction::shares)
        .toList();
  }

  private void byAdjoints(
      Adjoints adjoints,
      double[] frequencies,
      Level level,
      List<Integer> told,
      List<Map<Share, Double>> values,
      Map<Integer, List<List<Map<Share, Double>>>> changes) {
    record Lit(List<Diffraction> diffractions, List<Map<Share, Overlap>> overlaps) {}
    List<Operator> operators = light.operators(level);

    told.forEach(p -> changes.put(p, List.of(new ArrayList<>(), new ArrayList<>())));
    for (int first = 0; first < frequencies.length; first += BATCH) {
      List<Lit> batch =
          context.inParallel(
              Arrays.stream(frequencies, first, Math.min(frequencies.length, first + BATCH))
                  .boxed()
                  .toList(),
              omega -> {
                context.checkCancelled();
                List<Solution> direct = light.solutions(operators, omega);
                return new Lit(light.diffraction(direct), adjoints.at(direct));
              });
      batch.forEach(one -> one.diffractions().forEach(own -> values.add(own.shares())));
      context.inParallel(
          told,
          p -> {
            context.checkCancelled();
            List<List<SublayerChange>> both = sides.get(p).changesFrom(light.scene()).orElseThrow();
            for (int side = 0; side < 2; side++) {
              for (Lit one : batch) {
                for (Map<Share, Overlap> overlaps : one.overlaps()) {
                  Objects.requireNonNull(changes.get(p))
                      .get(side)
                      .add(changesOf(overlaps, both.get(side)));
                }
              }
            }
            return p;
          });
    }
  }

  private static Map<Share, Double> changesOf(
      Map<Share, Overlap> overlaps, List<SublayerChange> changes) {
    Map<Share, Double> sums = new HashMap<>();
    overlaps.forEach(
        (share, overlap) -> {
          double change = overlap.with(changes).re();
          sums.merge(share.total(), change, Double::sum);
          share.order().ifPresent(any -> sums.put(share, change));
        });
    return sums;
  }
}
