package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.util.Pair;
import org.siegert.core.model.Grid;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.engine.run.Journal;
import org.siegert.engine.run.Progress;
import org.siegert.engine.run.RunContext;
import org.siegert.files.Csv;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.search.Ladder;
import org.siegert.task.design.OptimizationResult.Trial;
import org.siegert.task.modes.ModeAnalysis;
import org.siegert.task.modes.ModeRequest;

/**
 * Tunes one mode, as a least-squares problem for Levenberg and Marquardt's method. A target gives a
 * miss that should vanish, and a quantity to maximise gives its inverse.
 */
public final class Optimizer {
  private static final double WAVELENGTH_MET = 1e-5;
  private static final double Q_MET = 1e-2;

  /** The weights of the targets beside a maximum: first a soft one, which lets the search move. */
  private static final double[] STIFFNESSES = {1, 100};

  private static final double WAVELENGTH_WEIGHT = 100;
  private static final int MOST_TRIALS_IN_A_PASS = 120;
  private static final int MOST_TRUNCATIONS = 3;

  /** Of the unbounded parameters, for the derivative of a sensitivity. */
  private static final double DIFFERENCE = 1e-3;

  /** Beyond this Q its logarithm is rounding. */
  private static final double HIGHEST_Q = 1e12;

  private final Designs run;
  private final Goal goal;
  private final TaskContext context;
  private final List<Trial> history = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private int best;
  private boolean settled;

  /**
   * Whether gain has lifted the mode above the real axis, so that Im ω passes through zero and does
   * not turn there.
   */
  private boolean crossesTheAxis;

  Optimizer(Designs run, Goal goal) {
    this.run = run;
    this.goal = goal;
    this.context = run.context();
  }

  public OptimizationResult optimize() {
    ModeResult plain = ModeAnalysis.execute(ModeRequest.of(run.run(), context), context.quiet());
    Mode mode = startingMode(plain.set().modes());
    List<Double> values = goal.bounds().start();
    // A plain run picks its own truncation, and the design must hold in that one.
    int harmonics = -1;
    for (int pass = 0; pass < MOST_TRUNCATIONS && harmonics != plain.set().harmonics(); pass++) {
      harmonics = plain.set().harmonics();
      Ladder ladder = Ladder.of(Scenes.of(run.problem(values)));
      TunedMode tuned =
          new TunedMode(run, values, mode, ladder.numberOf(harmonics), Journal.NONE, "");
      TunedMode.State first = tuned.at(values);
      for (double stiffness :
          goal.highestQ() || goal.sensing().isPresent() ? STIFFNESSES : new double[] {1}) {
        values = descend(tuned, first, values, stiffness);
        if (!crossesTheAxis && history.stream().anyMatch(trial -> grows(trial.omega()))) {
          crossesTheAxis = true;
          values = descend(tuned, first, values, stiffness);
        }
      }
      context.report("confirming the best design");
      plain = ModeAnalysis.execute(ModeRequest.of(run.at(values), context), context);
      Complex reached = history.get(best).omega();
      Mode.Symmetry symmetry = mode.symmetry();
      Optional<Mode> confirmed =
          plain.set().modes().stream()
              .filter(one -> one.symmetry().mayBecome(symmetry))
              .filter(one -> one.omega().distanceTo(reached) < 1e-3 * reached.abs())
              .min(Comparator.comparingDouble(one -> one.omega().distanceTo(reached)));
      if (confirmed.isEmpty()) {
        remarks.add("The mode has left the window. Widen that, or give a wavelength to keep to.");
        return result(plain, false);
      }
      mode = confirmed.get();
    }
    remarks.add(
        0,
        Words.format(
            "The best design has %s. Its mode is at the wavelength %s, with Q = %s.",
            new Grid(goal.bounds().names(), List.of()).describe(values),
            RangeText.rounded(mode.wavelength(), 8),
            Csv.number(Math.rint(10 * mode.quality().value()) / 10)));
    boolean hasItsQ = !goal.highestQ() || hasTheQOf(mode, history.get(best).omega());
    if (!hasItsQ) {
      remarks.add(
          grows(mode.omega())
              ? "That mode grows: the gain is above its threshold, and its Q is no maximum."
              : "The confirming run does not have the Q that the search found.");
    }
    return result(
        plain,
        hasItsQ
            && meetsTheTargets(mode)
            && (settled || !goal.highestQ() && goal.sensing().isEmpty()));
  }

  private OptimizationResult result(ModeResult confirmation, boolean reached) {
    remarks.addAll(goal.bounds().notesOn(history.get(best).values()));
    return new OptimizationResult(
        goal.bounds().names(),
        history,
        best,
        confirmation,
        reached,
        remarks.stream().distinct().toList());
  }

  private static boolean grows(Complex omega) {
    return omega.im() > omega.re() / HIGHEST_Q;
  }

  /**
   * Whether a confirming run's mode decays, and no faster than the search found, within that run's
   * own error.
   */
  private static boolean hasTheQOf(Mode confirmed, Complex found) {
    double allowed =
        Q_MET * Math.abs(found.im()) + found.re() / HIGHEST_Q + confirmed.error() * found.abs();
    return !grows(confirmed.omega()) && Math.abs(confirmed.omega().im() - found.im()) <= allowed;
  }

  private boolean meetsTheTargets(Mode mode) {
    return goal.wavelength().stream()
            .allMatch(wanted -> Math.abs(mode.wavelength() / wanted - 1) <= WAVELENGTH_MET)
        && goal.quality().stream()
            .allMatch(wanted -> Math.abs(mode.quality().value() / wanted - 1) <= Q_MET);
  }

  /**
   * The one that the run names; else, of those that decay, the nearest to the wavelength, or the
   * sharpest.
   */
  private Mode startingMode(List<Mode> modes) {
    Optional<Mode> chosen =
        goal.mode().isPresent()
            ? modes.stream().skip(goal.mode().getAsInt()).findFirst()
            : modes.stream()
                .filter(one -> one.kind().radiates())
                .min(
                    Comparator.comparingDouble(
                        mode ->
                            goal.wavelength().isPresent()
                                ? Math.abs(mode.wavelength() - goal.wavelength().getAsDouble())
                                : -mode.quality().value()));
    return chosen.orElseThrow(
        () ->
            new RefusalException(
                "window",
                "the window has "
                    + modes.size()
                    + " modes at the start, and none of them is one to tune",
                "Run 'task: modes' to see them, and name one with 'mode', or move the window."));
  }

  private List<Double> bounded(RealVector angles) {
    return goal.bounds().valuesAt(angles.toArray());
  }

  /** Returns the best values of this pass. */
  private List<Double> descend(
      TunedMode tuned, TunedMode.State first, List<Double> from, double stiffness) {
    // A whole turn on, since the first step is a share of the start's size, which may be zero.
    double[] start =
        Arrays.stream(goal.bounds().anglesOf(from)).map(angle -> 2 * Math.PI + angle).toArray();
    int begun = history.size();
    int count = misses(first.omega(), sensitivity(first), first, stiffness).length;
    settled = false;
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(0.1)
          .withCostRelativeTolerance(1e-6)
          .withParameterRelativeTolerance(1e-9)
          .optimize(
              new LeastSquaresBuilder()
                  .start(start)
                  .target(new double[count])
                  .model(angles -> evaluate(tuned, first, angles, stiffness))
                  .checker(
                      (iteration, before, now) ->
                          now.getCost() < (crossesTheAxis ? 1 / HIGHEST_Q : 1e-6))
                  .maxEvaluations(MOST_TRIALS_IN_A_PASS)
                  .maxIterations(MOST_TRIALS_IN_A_PASS)
                  .build());
      settled = true;
    } catch (MathIllegalStateException | NumericalException | RefusalException stopped) {
      if (history.size() == begun) {
        throw stopped;
      }
      String cure = stopped instanceof RefusalException wrong ? " " + wrong.cure() : "";
      remarks.add("The search stopped early: " + stopped.getMessage() + "." + cure);
    }
    Comparator<Integer> byMiss = Comparator.comparingDouble(i -> history.get(i).miss());
    best = IntStream.range(begun, history.size()).boxed().min(byMiss).orElseThrow();
    return history.get(best).values();
  }

  private Pair<RealVector, RealMatrix> evaluate(
      TunedMode tuned, TunedMode.State first, RealVector angles, double stiffness) {
    TunedMode.State state = tuned.at(bounded(angles));
    RealVector misses =
        new ArrayRealVector(misses(state.omega(), sensitivity(state), first, stiffness));
    history.add(new Trial(state.values(), state.omega(), sensitivity(state), misses.getNorm()));
    RunContext.watcherOf(context)
        .sketch(
            new Progress.Dot("trial", history.size(), "distance from the goal", misses.getNorm()));
    String summary =
        Words.format(
            "trial %s: wavelength %s, Q %s",
            history.size(),
            RangeText.rounded(2 * Math.PI / state.omega().re(), 7),
            Csv.number(Math.rint(Mode.Quality.of(state.omega()).value())));
    context.report(summary);
    RunContext.watcherOf(context)
        .offer(
            new Progress.Candidate(
                goal.bounds().named(state.values()), 0, misses.getNorm(), summary));
    RealMatrix jacobian = new Array2DRowRealMatrix(misses.getDimension(), angles.getDimension());
    for (int i = 0; i < angles.getDimension(); i++) {
      // The frequency moves by its sensitivity. A sensitivity's own slope takes another design.
      double step = goal.sensing().isPresent() ? DIFFERENCE : 1e-7;
      RealVector moved = angles.copy();
      moved.addToEntry(i, step);
      Complex omega =
          state
              .omega()
              .plus(state.slopes().get(i).times(bounded(moved).get(i) - state.values().get(i)));
      double sensitivity =
          goal.sensing().isPresent() ? sensitivity(tuned.at(bounded(moved))) : Double.NaN;
      jacobian.setColumnVector(
          i,
          new ArrayRealVector(misses(omega, sensitivity, first, stiffness))
              .subtract(misses)
              .mapDivide(step));
    }
    return new Pair<>(misses, jacobian);
  }

  private double sensitivity(TunedMode.State state) {
    return goal.sensing().isPresent()
        ? Math.abs(
            2
                * Math.PI
                * state.slopes().get(goal.bounds().size()).re()
                / Math.pow(state.omega().re(), 2))
        : Double.NaN;
  }

  private static double quality(Complex omega) {
    return omega.re() / Math.max(-2 * omega.im(), omega.re() / HIGHEST_Q);
  }

  /** 1/Q, which is negative for a mode that grows. */
  private static double loss(Complex omega) {
    return -2 * omega.im() / omega.re();
  }

  /**
   * Near a bound state 1/√Q is linear in the parameters, so the search goes straight to it. Near a
   * threshold 1/Q is.
   */
  private double[] misses(
      Complex omega, double sensitivity, TunedMode.State first, double stiffness) {
    DoubleStream.Builder misses = DoubleStream.builder();
    if (goal.wavelength().isPresent()) {
      double wanted = goal.wavelength().getAsDouble();
      misses.add(stiffness * WAVELENGTH_WEIGHT * (2 * Math.PI / omega.re() / wanted - 1));
    }
    if (goal.quality().isPresent()) {
      double wanted = goal.quality().getAsDouble();
      double miss = crossesTheAxis ? loss(omega) * wanted - 1 : Math.log(quality(omega) / wanted);
      misses.add(stiffness * miss);
    }
    if (goal.highestQ()) {
      misses.add(
          crossesTheAxis
              ? (loss(omega) - 1 / HIGHEST_Q)
                  / Math.max(Math.abs(loss(first.omega())), 1 / HIGHEST_Q)
              : Math.sqrt(quality(first.omega()) / quality(omega)));
    }
    if (goal.sensing().isPresent()) {
      misses.add(sensitivity(first) / sensitivity);
    }
    return misses.build().toArray();
  }
}
