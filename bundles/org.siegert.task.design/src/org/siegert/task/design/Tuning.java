package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.siegert.core.model.Grid;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.spi.Journal;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.Indices;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.files.Csv;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.search.Ladder;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.modes.tuning.Designs;

/**
 * Puts what the task optimize asks of one mode as a goal and constraints, for the search that
 * designs anything.
 */
record Tuning(Run run, Goal goal, TaskContext context) {
  private static final int MOST_TRIALS = 300;

  /** The shares within which the targets count as met. */
  private static final double WAVELENGTH_MET = 1e-5;

  private static final double Q_MET = 1e-2;

  /**
   * A mode with gain is kept at this loss, since beyond it the sign of Q is rounding. With levels
   * to climb it is this share of the tolerance, or no converged run would confirm it.
   */
  private static final double LEAST_LOSS = 1e-12;

  private static final double LEAST_LOSS_IN_A_TOLERANCE = 0.1;

  /** 1/Q, which is linear in a gain, and quadratic round a bound state. */
  private static final String LOSS = "(2*mode.decay/mode.omega)";

  OptimizationResult result() {
    Designs designs =
        new Designs(run, goal.bounds(), goal.sensing().stream().toList(), context.quiet());
    List<Constraint> constraints = new ArrayList<>();
    goal.wavelength()
        .ifPresent(
            wanted -> constraints.add(within(WAVELENGTH_MET, "mode.wavelength/" + wanted, true)));
    goal.quality().ifPresent(wanted -> constraints.add(within(Q_MET, LOSS + "*" + wanted, true)));
    if (goal.highestQ() && mayHaveGain(designs)) {
      Scene scene = Scenes.of(designs.problem(goal.bounds().start()));
      double least =
          Ladder.of(scene).last() == 0
              ? LEAST_LOSS
              : LEAST_LOSS_IN_A_TOLERANCE * scene.problem().tolerance();
      constraints.add(within(1, LOSS + "/" + least, false));
    }
    String sensitivity = goal.sensing().isPresent() ? "-mode." + ModeProbe.SENSITIVITY : "0";
    Formula cost = new Formula(goal.highestQ() ? LOSS : sensitivity, "maximize");
    Specification asked =
        new Specification(goal.bounds(), cost, -1, Optional.empty(), constraints, true);
    // The history has the frequency, whatever is asked.
    List<Quantity> recorded =
        new Formula("mode.wavelength + " + LOSS + " + " + sensitivity, "").quantities();
    Probe probe = new ModeProbe(designs, recorded, Journal.NONE, this::startingRow);
    return resultOf(
        new DesignSearch(run, asked, List.of(probe), MOST_TRIALS, context.watcher())
            .from(goal.bounds().start()));
  }

  /** That a ratio is 1, or at least 1, within a share. */
  private static Constraint within(double share, String ratio, boolean equal) {
    return Constraint.of(
        "1 + " + Constraint.SLACK / share + "*(" + ratio + " - 1) " + (equal ? "=" : ">") + " 1");
  }

  private boolean mayHaveGain(Designs designs) {
    List<Double> start = goal.bounds().start();
    return IntStream.range(0, start.size())
        .anyMatch(
            p ->
                DoubleStream.of(
                        goal.bounds().list().get(p).low(), goal.bounds().list().get(p).high())
                    .anyMatch(
                        end -> {
                          try {
                            return !Scenes.dense(
                                    designs.problem(Bounds.moved(start, p, end - start.get(p))))
                                .isPassive();
                          } catch (RefusalException invalid) {
                            return false;
                          }
                        }));
  }

  /**
   * The one that the run names; else, of those that decay, the nearest to the wavelength, or the
   * sharpest.
   */
  private int startingRow(List<Mode> modes) {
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
    return 1
        + modes.indexOf(
            chosen.orElseThrow(
                () ->
                    new RefusalException(
                        "window",
                        "the window has "
                            + modes.size()
                            + " modes at the start, and none of them is one to tune",
                        "Run 'task: modes' to see them, and name one with 'mode', or move the window.")));
  }

  private static Complex omegaIn(Map<Quantity, Double> quantities) {
    return new Complex(valueIn(quantities, "omega"), -valueIn(quantities, "decay"));
  }

  private static double valueIn(Map<Quantity, Double> quantities, String name) {
    return quantities.entrySet().stream()
        .filter(one -> one.getKey().name().equals(name))
        .mapToDouble(Map.Entry::getValue)
        .findFirst()
        .orElse(Double.NaN);
  }

  private OptimizationResult resultOf(DesignSearch.Outcome outcome) {
    List<Double> values = outcome.last().values();
    List<OptimizationResult.Trial> history =
        outcome.history().stream()
            .map(
                trial -> {
                  Complex omega = omegaIn(trial.quantities());
                  double sensitivity = valueIn(trial.quantities(), ModeProbe.SENSITIVITY);
                  return new OptimizationResult.Trial(
                      trial.values(),
                      omega,
                      sensitivity,
                      trial.miss()
                          + (goal.highestQ()
                              ? Math.abs(trial.goal())
                              : goal.sensing().isPresent() ? 1 / sensitivity : 0));
                })
            .toList();
    if (history.isEmpty()) {
      throw new RefusalException(
          "vary", String.join(" ", outcome.notes()), "Begin from another design.");
    }
    Complex omega =
        omegaIn(
            outcome.last().quantities().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, one -> one.getValue().value())));
    List<String> remarks = new ArrayList<>(outcome.notes());
    remarks.add(
        0,
        Words.format(
            "The best design has %s. Its mode is at the wavelength %s, with Q = %s.",
            new Grid(goal.bounds().names(), List.of()).describe(values),
            RangeText.rounded(2 * Math.PI / omega.re(), 8),
            Csv.number(Math.rint(10 * Mode.Quality.of(omega).value()) / 10)));
    if (goal.highestQ() && omega.im() > LEAST_LOSS * omega.re()) {
      remarks.add("That mode grows: the gain is above its threshold, and its Q is no maximum.");
    }
    remarks.addAll(goal.bounds().notesOn(values));
    int best =
        Collections.min(
            Indices.below(history.size()),
            Comparator.comparingDouble(
                i -> goal.bounds().distance(history.get(i).values(), values)));
    return new OptimizationResult(
        goal.bounds().names(),
        history,
        best,
        (ModeResult) outcome.last().readings().get(0).result().orElseThrow(),
        outcome.reached(),
        remarks);
  }
}
