package org.siegert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.Variation;

/**
 * The slopes dω/dp of some modes, from their {@link FirstOrder} shifts at a few values of a
 * parameter. The steps are chosen here, and give each slope its error.
 */
public final class Derivatives implements Slopes {

  /** Factors on both steps, for a mode with a close neighbour. */
  private static final double[] SCALES = {3e-2, 1e-3};

  /** A slope has converged with this relative error. */
  private static final double TOLERANCE = 1e-4;

  /** A mode's shift below this share of its frequency is rounding. */
  private static final double NO_SHIFT = 2e-13;

  /**
   * A parameter that is 0 has no scale of its own, and a faint one hardly moves the mode. Its step
   * grows by this factor, at most so many times, until the mode moves by this share of its
   * frequency.
   */
  private static final double WIDENING = 100;

  private static final int MOST_WIDENINGS = 5;
  private static final double CLEAR_SHIFT = 1e-8;

  /**
   * A pair that splits has a kink as large as its shift. A smooth one is below this share of it.
   */
  private static final double KINK = 0.01;

  /**
   * One try at a slope.
   *
   * @param sensitivity converged if it has four digits
   * @param shift the most that the mode has moved, as a share of its frequency
   * @param vanishes whether the slope is nothing beside rounding, or beside the shift of second
   *     order
   */
  private record Trial(Sensitivity sensitivity, double shift, boolean vanishes) {

    boolean isFaint() {
      return !sensitivity.converged() && shift < CLEAR_SHIFT;
    }

    boolean isSettled() {
      return sensitivity.converged() || vanishes;
    }

    Sensitivity verdict() {
      return new Sensitivity(
          sensitivity.mode(),
          sensitivity.parameter(),
          sensitivity.slope(),
          sensitivity.error(),
          isSettled());
    }
  }

  private final Scene scene;
  private final Level level;
  private final SolveContext context;
  private final List<Optional<FirstOrder>> modes;

  /** Takes the modes as zeros on a level. One that has none there gets no slope. */
  public Derivatives(
      Scene scene, List<Optional<Resonance>> poles, Level level, SolveContext context) {
    this.scene = scene;
    this.level = level;
    this.context = context;
    LevelOperators operators = new LevelOperators(scene, level);
    this.modes = context.inParallel(poles, given -> given.map(mode -> mode.firstOrder(operators)));
  }

  /**
   * Each slope to four digits if any step gives them. One that is zero, as by symmetry, has
   * converged too.
   */
  @Override
  public List<Sensitivity> of(Variation variation) {
    Map<Integer, Trial> best = trials(variation, mode -> true, 1, 1);
    for (int i = 1; i <= MOST_WIDENINGS && allows(variation, Math.pow(WIDENING, i)); i++) {
      Set<Integer> faint = modesWith(best, Trial::isFaint);
      if (faint.isEmpty()) {
        break;
      }
      best.putAll(trials(variation, faint::contains, Math.pow(WIDENING, i), 1));
    }
    for (double scale : SCALES) {
      trials(variation, modesWith(best, trial -> !trial.isSettled())::contains, scale, scale)
          .forEach(
              (mode, trial) ->
                  best.merge(
                      mode,
                      trial,
                      (old, now) ->
                          now.sensitivity().error() < old.sensitivity().error() ? now : old));
    }
    return best.values().stream().map(Trial::verdict).toList();
  }

  @Override
  public List<Sensitivity> curvatures(Variation variation, double offset) {
    List<Sensitivity> before = beside(variation, -offset);
    return beside(variation, offset).stream()
        .flatMap(
            after ->
                before.stream()
                    .filter(one -> one.mode() == after.mode())
                    .map(one -> difference(one, after, offset)))
        .toList();
  }

  private List<Sensitivity> beside(Variation variation, double offset) {
    Scene moved = scene.with(variation.changedBy().apply(offset));
    List<Optional<Resonance>> there =
        context.inParallel(
            modes,
            given ->
                given
                    .map(FirstOrder::mode)
                    .flatMap(
                        pole ->
                            Resonance.nearest(
                                moved, level, pole.sector().label().symmetry(), pole.omega())));
    return new Derivatives(moved, there, level, context).of(variation.around(offset));
  }

  /** The second derivative, from the slopes at an offset to either side. */
  static Sensitivity difference(Sensitivity before, Sensitivity after, double offset) {
    return new Sensitivity(
        after.mode(),
        after.parameter(),
        after.slope().minus(before.slope()).times(0.5 / offset),
        (before.error() + after.error()) / (2 * offset),
        before.converged() && after.converged());
  }

  private static Set<Integer> modesWith(Map<Integer, Trial> trials, Predicate<Trial> property) {
    return trials.entrySet().stream()
        .filter(trial -> property.test(trial.getValue()))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /**
   * The variation with a step that moves the faintest of the modes clearly, as far as it may grow.
   */
  Variation widened(Variation variation) {
    double scale = 1;
    for (int i = 0;
        i < MOST_WIDENINGS
            && allows(variation, WIDENING * scale)
            && !modesWith(trials(variation, mode -> true, scale, 1), Trial::isFaint).isEmpty();
        i++) {
      scale *= WIDENING;
    }
    return new Variation(
        variation.name(), scale * variation.step(), variation.changedBy(), variation.allows());
  }

  /** From the variation's own step alone. */
  public List<Sensitivity> rough(Variation variation) {
    return trials(variation, mode -> true, 1, 1).values().stream().map(Trial::sensitivity).toList();
  }

  private static boolean allows(Variation variation, double scale) {
    return variation.allows().test(2 * scale * variation.step())
        && variation.allows().test(-2 * scale * variation.step());
  }

  /** Takes factors on the parameter's step and on the frequency's. */
  private Map<Integer, Trial> trials(
      Variation variation, IntPredicate wanted, double scale, double frequencyScale) {
    List<Integer> open =
        IntStream.range(0, modes.size())
            .filter(i -> modes.get(i).isPresent() && wanted.test(i))
            .boxed()
            .toList();
    List<FirstOrder> asked = open.stream().map(i -> modes.get(i).orElseThrow()).toList();
    double step = scale * variation.step();
    double share = frequencyScale * FirstOrder.FREQUENCY_STEP;
    List<List<List<Complex>>> shifts =
        context.inParallel(
            open.isEmpty() ? List.<Integer>of() : List.of(-2, -1, 0, 1, 2),
            steps ->
                shifts(
                    scene.with(variation.changedBy().apply(steps * step)),
                    asked,
                    Math.abs(steps) == 1 ? List.of(share, 2 * share) : List.of(share)));
    Map<Integer, Trial> trials = new TreeMap<>();
    for (int i = 0; i < open.size(); i++) {
      int place = i;
      Complex wide =
          shifts.get(3).get(i).get(1).minus(shifts.get(1).get(i).get(1)).times(0.5 / step);
      List<Complex> own = shifts.stream().map(row -> row.get(place).get(0)).toList();
      double frequency = asked.get(i).mode().omega().abs();
      trials.put(open.get(i), estimate(open.get(i), variation, step, own, wide, frequency));
    }
    return trials;
  }

  /**
   * From the shifts at −2 to 2 steps, and the slope with twice the step in ω. The error is what
   * doubling either step changes, and the kink that is left where a degenerate pair splits.
   */
  private static Trial estimate(
      int mode,
      Variation variation,
      double step,
      List<Complex> shifts,
      Complex wide,
      double frequency) {
    Complex near = shifts.get(3).minus(shifts.get(1)).times(0.5 / step);
    Complex far = shifts.get(4).minus(shifts.get(0)).times(0.25 / step);

    Complex inner = shifts.get(1).plus(shifts.get(3));
    Complex outer = shifts.get(0).plus(shifts.get(4));
    double kink = inner.times(4).minus(outer).distanceTo(shifts.get(2).times(6)) / (4 * step);
    double error = near.distanceTo(far) + near.distanceTo(wide) + kink + 1e-15 * frequency / step;
    double shift =
        Math.max(shifts.get(1).distanceTo(shifts.get(2)), shifts.get(3).distanceTo(shifts.get(2)));
    double stated = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    boolean converged = error <= TOLERANCE * near.abs();
    boolean vanishes =
        step >= variation.step()
            && near.abs() * step <= TOLERANCE * shift + NO_SHIFT * frequency
            && kink * step <= KINK * shift + NO_SHIFT * frequency;
    Sensitivity sensitivity = new Sensitivity(mode, variation.name(), near, stated, converged);
    return new Trial(sensitivity, shift / frequency, vanishes);
  }

  private List<List<Complex>> shifts(Scene changed, List<FirstOrder> asked, List<Double> shares) {
    LevelOperators operators = new LevelOperators(changed, level);
    List<List<Complex>> shifts = new ArrayList<>();
    for (FirstOrder mode : asked) {
      context.checkCancelled();
      shifts.add(mode.shifts(operators, shares));
    }
    return shifts;
  }
}
