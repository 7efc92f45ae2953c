package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.support.RangeText;
import org.siegert.numerics.support.NumericalException;

/**
 * One search for a design. The search runs in a fixed truncation. A counted, converged run then
 * confirms its best design, and if that says otherwise, the search goes on in the finer one.
 */
final class DesignSearch {
  /**
   * One design that was tried.
   *
   * @param miss the largest share by which a constraint fails
   */
  record Trial(List<Double> values, double goal, double miss, Map<Quantity, Double> quantities) {}

  /** What the converged runs say of a design. */
  record Confirmed(
      List<Double> values,
      Map<Quantity, Quantity.Measured> quantities,
      Quantity.Measured goal,
      List<Constraint> failed,
      List<Probe.Reading> readings) {}

  /** The project's own design, the best one, and the way there. */
  record Outcome(
      Confirmed first, Confirmed last, List<Trial> history, boolean reached, List<String> notes) {}

  private static final int MOST_PASSES = 6;

  /**
   * The search goes beyond the value that is good enough by this share of the way there, since the
   * converged run differs a little.
   */
  private static final double BEYOND = 0.1;

  /** The converged goal agrees with the search's within this share of what has been gained. */
  private static final double AGREEMENT = 0.03;

  /** A push that gains less than this share of the goal has only gone on down the same valley. */
  private static final double NO_GAIN = 1e-3;

  private final Run run;
  private final Specification asked;
  private final List<Probe> probes;
  private final int trials;
  private final Progress watcher;
  private boolean justConfirmed;
  private boolean isAnOptimum;

  /**
   * What the latest finer grid took off the goal. The grids to come take up to half as much again.
   */
  private double drop;

  private final List<Trial> history = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  DesignSearch(Run run, Specification asked, List<Probe> probes, int trials, Progress watcher) {
    this.run = run;
    this.asked = asked;
    this.trials = trials;
    this.watcher = watcher;
    this.probes = probes;
  }

  /** Takes the design to begin from, to which the modes are followed from the project's own. */
  Outcome from(List<Double> start) {
    watcher.report("solving the project's own design");
    Confirmed first = confirm(asked.bounds().start());
    probes.forEach(Probe::resume);
    Confirmed last = first;
    List<Double> values = start;
    boolean done = false;
    for (int pass = 0; pass < MOST_PASSES && !done && history.size() < trials; pass++) {
      int begun = history.size();
      BooleanSupplier over =
          endOfAPass(
              first.goal().value(), last.goal().value() - asked.sign() * last.goal().error());
      boolean settled =
          descend(values, pass > 0, over)
              && (asked.goal().isConstant() || leavesASaddle(begun, over));
      if (history.size() == begun) {
        break;
      }
      Trial best = best(begun);
      values = best.values();
      justConfirmed = false;
      if (pass + 1 < MOST_PASSES && goesOnOnAFinerGrid(best, first.goal().value())) {
        continue;
      }
      watcher.report("confirming the best design");
      try {
        last = confirm(values);
      } catch (NumericalException lost) {
        notes.add(
            "The best design could not be confirmed: "
                + lost.getMessage()
                + ". The result is the design before it, and history.csv has the others.");
        break;
      }
      justConfirmed = true;
      watcher.report(
          "the converged goal is "
              + RangeText.rounded(last.goal().value(), 6)
              + ", within "
              + RangeText.rounded(last.goal().error(), 2));
      boolean agrees =
          Math.abs(last.goal().value() - best.goal())
              <= 2 * last.goal().error() + AGREEMENT * Math.abs(best.goal() - first.goal().value());
      boolean rests = settled && agrees && last.failed().isEmpty();
      done = asked.until().isPresent() ? isGoodEnough(last, asked.until().get()) : rests;
      if (done || rests || asked.exact() && !settled || !resumes()) {
        break;
      }
    }
    if (!done && history.size() >= trials) {
      notes.add(
          "The search has used its "
              + trials
              + " trials. Go on from best.siegert.yaml's values, or raise 'trials'.");
    }
    return new Outcome(first, last, history, done, List.copyOf(notes));
  }

  private boolean isGoodEnough(Confirmed design, double until) {
    return design.failed().isEmpty()
        && asked.sign() * (design.goal().value() - until) >= design.goal().error();
  }

  private boolean goesOnOnAFinerGrid(Trial best, double firstGoal) {
    // Trying that grid may use the last trial.
    return history.size() < trials && movesOnAFinerGrid(best, firstGoal) && history.size() < trials;
  }

  private boolean descend(List<Double> values, boolean near, BooleanSupplier over) {
    return new Descent(
            asked.bounds(),
            this::tried,
            asked.constraints().stream().map(Constraint::equal).toList(),
            over)
        .from(values, near);
  }

  /**
   * A symmetric design has no slope in the ways that break its symmetry, so a search may settle on
   * a saddle, or on the worst design of all. It is therefore pushed off in the ways that it has not
   * gone, until that gains nothing. Returns whether it has settled.
   */
  private boolean leavesASaddle(int begun, BooleanSupplier over) {
    while (!isAnOptimum) {
      Trial before = best(begun);
      List<List<Double>> pushes =
          Push.from(before.values(), history.stream().map(Trial::values).toList(), asked.bounds());
      Push.offTheBounds(before.values(), asked.bounds()).stream()
          .takeWhile(design -> history.size() < trials)
          .forEach(this::tried);
      boolean freed = best(begun) != before;
      int known = freed ? begun : history.size();
      if (!freed) {
        pushes.forEach(this::tried);
      }
      boolean settled = history.size() == known || descend(best(known).values(), false, over);
      double gain = asked.sign() * (best(begun).goal() - before.goal());
      isAnOptimum =
          gain
              <= NO_GAIN
                  * Math.max(
                      Math.abs(before.goal()), Math.abs(before.goal() - history.get(0).goal()));
      if (!isAnOptimum && !settled) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether the pass that begins now has used the trials, or is well beyond the value that is good
   * enough. Takes the confirmed goal at the start, and the latest one less its error.
   */
  private BooleanSupplier endOfAPass(double start, double latest) {
    int begun = history.size();
    boolean known = begun > 0 && justConfirmed;

    Optional<Double> enough = known ? beyond(AGREEMENT, start) : enough(start);
    // Where a pass begins at a confirmed design, its first trial shows by how much the trials
    // overstate the goal.
    DoubleSupplier overstatement =
        () -> known ? Math.max(0, asked.sign() * (history.get(begun).goal() - latest)) : 0;
    return () ->
        history.size() >= trials
            || history.size() > begun
                && enough
                    .filter(
                        value ->
                            best(begun).miss() <= Constraint.SLACK
                                && asked.sign() * (best(begun).goal() - value)
                                    >= overstatement.getAsDouble())
                    .isPresent();
  }

  /** The value that is good enough, and a share of the way there on top. */
  private Optional<Double> beyond(double share, double start) {
    return asked.until().map(until -> until + asked.sign() * share * Math.abs(until - start));
  }

  /** What the search aims at before it asks for a converged run. */
  private Optional<Double> enough(double start) {
    return beyond(drop > 0 ? AGREEMENT : BEYOND, start)
        .map(value -> value + asked.sign() * drop / 2);
  }

  private boolean resumes() {
    try {
      probes.forEach(Probe::resume);
      return true;
    } catch (NumericalException lost) {
      notes.add("The search could not go on from the best design: " + lost.getMessage() + ".");
      return false;
    }
  }

  /**
   * One trial on the next grid costs less than a converged run that would only send the search on.
   */
  private boolean movesOnAFinerGrid(Trial best, double start) {
    try {
      if (probes.stream().filter(probe -> probe.refine(best.values())).toList().isEmpty()) {
        return false;
      }
    } catch (NumericalException lost) {
      return false;
    }
    Optional<Double> finer =
        tried(best.values()).map(point -> -asked.sign() * point.cost().value());
    drop = Math.max(0, asked.sign() * (best.goal() - finer.orElse(best.goal())));
    return finer
        .filter(
            goal ->
                enough(start)
                    .map(enough -> asked.sign() * (goal - enough) < 0)
                    .orElse(
                        Math.abs(goal - best.goal()) > AGREEMENT * Math.abs(best.goal() - start)))
        .isPresent();
  }

  /**
   * Of those that keep the constraints, the one with the best goal; or else the one that misses
   * them least.
   */
  private Trial best(int from) {
    return Collections.min(
        history.subList(from, history.size()),
        Comparator.<Trial>comparingDouble(trial -> Math.max(Constraint.SLACK / 2, trial.miss()))
            .thenComparingDouble(trial -> -asked.sign() * trial.goal()));
  }

  private Confirmed confirm(List<Double> values) {
    List<Probe.Reading> readings = probes.stream().map(probe -> probe.confirm(values)).toList();
    Map<Quantity, Quantity.Measured> known = new HashMap<>();
    readings.forEach(reading -> known.putAll(reading.quantities()));
    Map<String, Double> parameters = run.at(asked.bounds().named(values)).parameters();
    List<Constraint> failed =
        asked.constraints().stream()
            .filter(
                one -> {
                  Quantity.Measured larger = one.larger().measured(known, parameters);
                  Quantity.Measured smaller = one.smaller().measured(known, parameters);
                  return one.miss(
                          larger.value(),
                          smaller.value(),
                          one.equal() && !asked.exact() ? larger.error() + smaller.error() : 0)
                      > Constraint.SLACK;
                })
            .toList();
    return new Confirmed(values, known, asked.goal().measured(known, parameters), failed, readings);
  }

  /** Nothing, for a design that is not valid or that loses a mode. */
  private Optional<Descent.Point> tried(List<Double> values) {
    try {
      Run design = run.at(asked.bounds().named(values));
      Map<Quantity, Quantity.Sloped> known = new HashMap<>();
      probes.forEach(probe -> known.putAll(probe.at(values)));
      Quantity.Sloped goal = asked.goal().sloped(known, design, asked.bounds(), values);
      List<Quantity.Sloped> margins = new ArrayList<>();
      double miss = 0;
      for (Constraint one : asked.constraints()) {
        List<Quantity.Sloped> sides =
            Stream.of(one.larger(), one.smaller())
                .map(side -> side.sloped(known, design, asked.bounds(), values))
                .toList();
        margins.add(Quantity.Sloped.sum(sides, 1, -1));
        miss = Math.max(miss, one.miss(sides.get(0).value(), sides.get(1).value(), 0));
      }
      history.add(
          new Trial(
              values,
              goal.value(),
              miss,
              known.entrySet().stream()
                  .collect(
                      Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().value()))));
      watcher.sketch(new Progress.Dot("trial", history.size(), "goal", goal.value()));
      String summary =
          "trial "
              + history.size()
              + ": "
              + asked.quantities().stream()
                  .limit(4)
                  .map(
                      one ->
                          one.text()
                              + " = "
                              + RangeText.rounded(
                                  Objects.requireNonNull(known.get(one)).value(), 6))
                  .collect(Collectors.joining(", "));
      watcher.report(summary);
      watcher.offer(
          new Progress.Candidate(
              asked.bounds().named(values),
              Math.max(Constraint.SLACK / 2, miss),
              -asked.sign() * goal.value(),
              summary));
      return Optional.of(
          new Descent.Point(Quantity.Sloped.sum(List.of(goal), -asked.sign()), margins, miss));
    } catch (NumericalException | RefusalException failure) {
      List<Double> inside = asked.bounds().withRoomForSlopes(values);
      if (failure instanceof RefusalException && !inside.equals(values)) {
        return tried(inside);
      }
      if (notes.size() < 3) {
        notes.add(
            "A trial was passed over: "
                + failure.getMessage()
                + "."
                + (failure instanceof RefusalException
                    ? " Narrow the bounds to designs that are valid."
                    : ""));
      }
      return Optional.empty();
    }
  }
}
