package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ddogleg.optimization.FactoryOptimization;
import org.ddogleg.optimization.OptimizationException;
import org.ddogleg.optimization.UnconstrainedMinimization;
import org.ddogleg.optimization.functions.FunctionNtoN;
import org.ddogleg.optimization.functions.FunctionNtoS;
import org.ddogleg.optimization.trustregion.ConfigTrustRegion;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.siegert.core.support.Indices;
import org.siegert.task.modes.tuning.Bounds;

/**
 * Minimises a function of bounded parameters under constraints, by the augmented Lagrangian
 * (Nocedal and Wright, Numerical Optimization, chapter 17). DDogleg's BFGS methods do each
 * unconstrained search.
 */
final class Descent {
  /**
   * A design's cost, and its constraints, of which each is to be positive or zero.
   *
   * @param miss the largest share by which a constraint fails
   */
  record Point(Quantity.Sloped cost, List<Quantity.Sloped> margins, double miss) {}

  /** With more parameters than this a line search did better than a trust region. */
  private static final int MANY = 50;

  /** In radians of the bounds' angles. */
  private static final double FIRST_STEP = 0.15;

  private static final double LONGEST_STEP = 1;

  /**
   * From a flat start, such as a uniform grey, the slope grows by many decades. The search begins
   * again, in a new unit, once it has grown by this factor.
   */
  private static final double STEEPER = 30;

  /** A slope below this share of its value is rounding. */
  private static final double FLAT = 1e-9;

  private static final int MOST_ROUNDS = 10;

  /**
   * By then the design is so near its constraints that a step onto them changes the cost in second
   * order.
   */
  private static final int ROUNDS_BEFORE_NEWTON = 2;

  private static final int MOST_NEWTON_STEPS = 30;
  private static final double FIRST_PENALTY = 10;
  private static final double STIFFENING = 5;

  /**
   * A search has settled if so many trials in a row gain less than this share of all that it has
   * gained.
   */
  private static final int PATIENCE = 12;

  private static final double SETTLED = 1e-4;

  /** It has also settled if so many in a row repeat its least value, to the share below. */
  private static final int REPEATS = 3;

  private static final double REPEATED = 1e-6;

  private final Bounds bounds;
  private final Function<List<Double>, Optional<Point>> design;
  private final BooleanSupplier over;
  private final List<Boolean> equalities;
  private final Map<List<Double>, Optional<Point>> known = new HashMap<>();
  private final double[] multipliers;

  /**
   * The cost and each constraint are divided by the length of their gradients at the start, so that
   * their units do not matter.
   */
  private double[] scales = new double[0];

  private double penalty = FIRST_PENALTY;
  private double[] best = new double[0];
  private final List<Double> lowest = new ArrayList<>();
  private int repeats;

  /**
   * Takes what a design gives, unless it fails; which constraints are equalities; and whether to
   * stop.
   */
  Descent(
      Bounds bounds,
      Function<List<Double>, Optional<Point>> design,
      List<Boolean> equalities,
      BooleanSupplier over) {
    this.bounds = bounds;
    this.design = design;
    this.equalities = equalities;
    this.over = over;
    this.multipliers = new double[equalities.size()];
  }

  private Optional<Point> at(double[] angles) {
    return known.computeIfAbsent(
        bounds.valuesAt(angles),
        values ->
            over.getAsBoolean() || !values.stream().allMatch(Double::isFinite)
                ? Optional.empty()
                : design.apply(values));
  }

  /**
   * Takes whether the start is near the best design already, and returns whether it has settled.
   */
  boolean from(List<Double> values, boolean near) {
    best = bounds.anglesOf(values);
    if (near && !over.getAsBoolean()) {
      // The way through the angles changes the last digits, and would solve a known design again.
      known.put(bounds.valuesAt(best), design.apply(values));
    }
    Optional<Point> first = at(best);
    if (first.isEmpty()) {
      return false;
    }
    scales =
        Stream.concat(Stream.of(first.get().cost()), first.get().margins().stream())
            .mapToDouble(this::scaleOf)
            .toArray();
    if (first.get().cost().value() == 0
        && Arrays.stream(first.get().cost().slopes()).allMatch(slope -> slope == 0)
        && meetsItsConstraints()) {
      return true;
    }
    double missed = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS && !over.getAsBoolean(); round++) {
      minimise(round == 0 && !near ? FIRST_STEP : FIRST_STEP / 10);
      Point reached = at(best).orElseThrow();
      boolean slack =
          IntStream.range(0, multipliers.length)
              .anyMatch(
                  i ->
                      !equalities.get(i)
                          && multipliers[i] > 0
                          && reached.margins().get(i).value() / scales[i + 1] > 1e-3);
      if (reached.miss() <= Constraint.SLACK / 2 && !slack
          || round >= ROUNDS_BEFORE_NEWTON && !slack && meetsItsConstraints()) {
        return !over.getAsBoolean();
      }
      Arrays.setAll(multipliers, i -> force(reached, i));
      penalty *= reached.miss() > missed / 4 || round == 0 ? STIFFENING : 1;
      missed = reached.miss();
    }
    return false;
  }

  private double scaleOf(Quantity.Sloped one) {
    double length = new ArrayRealVector(bounds.inAngles(one.slopes(), best)).getNorm();
    // A start that is flat, and has the value zero too, gives no unit.
    if (one.value() == 0 && length < FLAT) {
      return 1;
    }
    return length > FLAT * Math.abs(one.value()) ? length : Math.abs(one.value());
  }

  /**
   * Takes the design onto the constraints that bind it, by the shortest of Newton's steps. It stays
   * where it is if they fail.
   */
  private boolean meetsItsConstraints() {
    double[] angles = best;
    double longest = LONGEST_STEP / 2;
    Point here = at(angles).orElseThrow();
    List<Integer> binding =
        Indices.where(
            multipliers.length,
            i -> equalities.get(i) || at(best).orElseThrow().margins().get(i).value() < 0);
    Function<Point, RealVector> misses =
        point ->
            new ArrayRealVector(
                binding.stream()
                    .mapToDouble(i -> point.margins().get(i).value() / scales[i + 1])
                    .toArray());
    for (int step = 0;
        step < MOST_NEWTON_STEPS
            && here.miss() > Constraint.SLACK / 4
            && longest > FIRST_STEP / 100;
        step++) {
      RealMatrix slopes = MatrixUtils.createRealMatrix(binding.size(), angles.length);
      for (int i : binding) {
        slopes.setRowVector(
            binding.indexOf(i),
            new ArrayRealVector(bounds.inAngles(here.margins().get(i).slopes(), angles))
                .mapDivide(scales[i + 1]));
      }
      RealVector move =
          new SingularValueDecomposition(slopes).getSolver().solve(misses.apply(here));
      double[] next =
          new ArrayRealVector(angles)
              .subtract(move.mapMultiply(Math.min(1, longest / move.getNorm())))
              .toArray();
      double before = misses.apply(here).getNorm();
      Optional<Point> better = at(next).filter(point -> misses.apply(point).getNorm() < before);
      angles = better.isPresent() ? next : angles;
      longest = better.isPresent() ? longest : Math.min(longest, move.getNorm()) / 3;
      here = better.orElse(here);
    }
    best = here.miss() <= Constraint.SLACK / 2 ? angles : best;
    return here.miss() <= Constraint.SLACK / 2;
  }

  private double force(Point point, int i) {
    double force = multipliers[i] - penalty * point.margins().get(i).value() / scales[i + 1];
    return equalities.get(i) ? force : Math.max(0, force);
  }

  private Quantity.Sloped merit(Point point) {
    double[] weights = new double[1 + multipliers.length];
    weights[0] = 1 / scales[0];
    double value = point.cost().value() / scales[0];
    for (int i = 0; i < multipliers.length; i++) {
      double force = force(point, i);
      weights[i + 1] = -force / scales[i + 1];
      value += (force * force - multipliers[i] * multipliers[i]) / (2 * penalty);
    }
    return new Quantity.Sloped(
        value,
        Quantity.Sloped.sum(
                Stream.concat(Stream.of(point.cost()), point.margins().stream()).toList(), weights)
            .slopes());
  }

  private boolean hasSettled() {
    int last = lowest.size() - 1;
    return repeats >= REPEATS
        || last >= PATIENCE
            && lowest.get(last - PATIENCE) - lowest.get(last)
                <= SETTLED * (lowest.get(0) - lowest.get(last));
  }

  /**
   * A library that has stopped gaining has not shown that there is no way down, so the slope at its
   * best design has the last word.
   */
  private void minimise(double firstStep) {
    lowest.clear();
    repeats = 0;
    lowest.add(merit(at(best).orElseThrow()).value());
    do {
      search(firstStep);
    } while (!over.getAsBoolean() && gainsDownhill(firstStep));
  }

  private double least() {
    return lowest.get(lowest.size() - 1);
  }

  /** A gain below this is none, beside all that has been gained. */
  private double negligible() {
    return 10 * SETTLED * (lowest.get(0) - least());
  }

  private void search(double firstStep) {
    // A curvature that has gone wrong ends a search early, so it begins again for as long as that
    // gains anything.
    for (double before = Double.POSITIVE_INFINITY;
        before - least() > negligible() && !hasSettled() && !over.getAsBoolean(); ) {
      before = least();
      ConfigTrustRegion region = new ConfigTrustRegion();
      region.regionInitial = lowest.size() == 1 ? firstStep : firstStep / 5;
      region.regionMaximum = LONGEST_STEP;
      UnconstrainedMinimization search =
          bounds.size() > MANY
              ? FactoryOptimization.quasiNewtonBfgs(null)
              : FactoryOptimization.doglegBFGS(region);
      Merit merit = new Merit(steepness() > STEEPER ? steepness() : 1);
      try {
        // The library takes its least value as a true bound, and throws once that is passed.
        search.setFunction(merit, merit, before / merit.unit - 1e3);
        search.initialize(best.clone(), 1e-13, 1e-7);
        for (int step = 0;
            step < 100_000
                && !hasSettled()
                && !over.getAsBoolean()
                && steepness() <= STEEPER * merit.unit
                && !search.iterate();
            step++) {
          continue;
        }
      } catch (OptimizationException | IllegalArgumentException stalled) {
        return;
      }
    }
  }

  /** The length of the merit's gradient at the best design. */
  private double steepness() {
    return new ArrayRealVector(bounds.inAngles(merit(at(best).orElseThrow()).slopes(), best))
        .getNorm();
  }

  /** Tries ever shorter steps down the slope, as long as that promises a gain. */
  private boolean gainsDownhill(double longest) {
    Merit merit = new Merit(1);
    RealVector from = new ArrayRealVector(best);
    double[] gradient = new double[best.length];
    merit.process(best, gradient);
    RealVector slope = new ArrayRealVector(gradient);
    double before = least();
    double negligible = Math.max(negligible(), FLAT * Math.abs(before));
    for (double length = longest;
        length > longest / 1e3
            && length * slope.getNorm() > negligible
            && before - least() <= negligible;
        length /= 10) {
      merit.process(from.subtract(slope.mapMultiply(length / slope.getNorm())).toArray());
    }
    return before - least() > negligible;
  }

  /** A design that fails counts as a poor one, so that the step is shortened. */
  private final class Merit implements FunctionNtoS, FunctionNtoN {
    private final double unit;

    Merit(double unit) {
      this.unit = unit;
    }

    @Override
    public int getNumOfInputsN() {
      return bounds.size();
    }

    @Override
    public int getN() {
      return bounds.size();
    }

    @Override
    public double process(double[] angles) {
      boolean fresh = !known.containsKey(bounds.valuesAt(angles));
      double least = least();
      double value = at(angles).map(point -> merit(point).value()).orElse(lowest.get(0) + unit);
      best = value < least ? angles.clone() : best;
      if (fresh || value < least) {
        lowest.add(Math.min(least, value));
        double same = REPEATED * Math.min(Math.abs(least), lowest.get(0) - least);
        repeats = Math.abs(value - least) < same ? repeats + 1 : 0;
      }
      return value / unit;
    }

    @Override
    public void process(double[] angles, double[] gradient) {
      double[] slopes =
          bounds.inAngles(
              at(angles).map(point -> merit(point).slopes()).orElse(new double[gradient.length]),
              angles);
      Arrays.setAll(gradient, p -> slopes[p] / unit);
    }
  }
}
