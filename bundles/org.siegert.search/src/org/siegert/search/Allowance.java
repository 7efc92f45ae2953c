package org.siegert.search;

import java.util.Locale;
import java.util.Optional;
import org.siegert.core.spi.Budget;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.RangeText;

/**
 * Spends a run's budget on the levels of a ladder. The time of the latest level, scaled by the cost
 * model, foretells that of the later ones. A level that is not cheap is begun only if the tolerance
 * is then within reach.
 */
final class Allowance {
  /** What it takes to close a gap. */
  private record Forecast(double size, double seconds, double megabytes) {}

  /**
   * A level is cheap if one value on it takes fewer operations than this, which is about half a
   * second.
   */
  static final double CHEAP = 2e10;

  private final Ladder ladder;
  private final SolveContext context;

  private final boolean hasCheapLevels;

  Allowance(Ladder ladder, SolveContext context, boolean hasCheapLevels) {
    this.hasCheapLevels = hasCheapLevels;
    this.ladder = ladder;
    this.context = context;
  }

  /**
   * Why not to go on from a level, which has taken so long and left a gap, and what the tolerance
   * would take.
   */
  Optional<String> objectionTo(int level, double seconds, Gap gap) {
    Optional<String> objection =
        level == ladder.last()
            ? Optional.of("The run has stopped at the finest discretisation that is available.")
            : ofTheBudget(level, seconds * Math.min(1, gap.shareOfTheWork()), gap);
    return objection.map(
        stopped -> ladder.scene().formulation().obstacle(ladder.scene()).orElse(stopped));
  }

  private Optional<String> ofTheBudget(int level, double seconds, Gap gap) {
    Budget budget = context.budget();
    Forecast next = forecast(level, seconds, 1);
    Forecast whole = forecast(level, seconds, gap.growth());
    boolean cheap =
        hasCheapLevels
            ? level < ladder.firstWithAnError() || ladder.costs().operations(level + 1) <= CHEAP
            : gap.equals(Gap.UNKNOWN);
    boolean allowed =
        next.megabytes() <= budget.megabytes()
            && (cheap
                ? !budget.given() || next.seconds() <= budget.seconds()
                : whole.seconds() <= budget.seconds() && whole.megabytes() <= budget.megabytes());
    return allowed ? Optional.empty() : Optional.of(describe(level, gap, whole));
  }

  /**
   * Takes the factor by which the size is to grow. Each later level is taken to grow as the next
   * does.
   */
  private Forecast forecast(int level, double latestSeconds, double growth) {
    CostModel costs = ladder.costs();
    double stride = ladder.size(level + 1) / ladder.size(level);
    double steps = Math.max(1, Math.ceil(Math.log(growth) / Math.log(stride)));
    double costlier = Math.max(1.01, costs.operations(level + 1) / costs.operations(level));
    double bytes = costs.bytes(level);
    return new Forecast(
        ladder.size(level) * Math.pow(stride, steps),
        latestSeconds * costlier * (Math.pow(costlier, steps) - 1) / (costlier - 1),
        bytes * Math.pow(costs.bytes(level + 1) / bytes, steps) / 1e6);
  }

  private String describe(int level, Gap gap, Forecast whole) {
    String cost =
        "another "
            + RangeText.rounded(Math.min(1e99, Math.ceil(whole.seconds())), 2)
            + " seconds and "
            + RangeText.rounded(Math.min(1e99, Math.ceil(whole.megabytes())), 2)
            + " megabytes";
    String stopped =
        "The run has stopped "
            + (ladder.refinesOnlyInZ()
                ? "refining in z"
                : "at " + ladder.level(level).harmonics() + " harmonics")
            + " to keep within its budget. ";
    String needed =
        !Double.isFinite(gap.excess())
            ? "The next step, which an error estimate needs, would take about "
            : ladder.refinesAMesh()
                ? "The tolerance would take about "
                : String.format(
                    Locale.ROOT,
                    "The error falls as 1/M^%.1f, so the tolerance would take about %s harmonics, and ",
                    gap.rate(),
                    RangeText.rounded(Math.min(1e99, Math.rint(whole.size())), 3));
    return stopped + needed + cost + ". Give a larger 'budget' or 'tolerance'.";
  }
}
