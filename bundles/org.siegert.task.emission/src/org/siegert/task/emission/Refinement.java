package org.siegert.task.emission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Words;
import org.siegert.search.Ladder;
import org.siegert.search.Level;

/**
 * Takes some values through ever finer levels, each until it is within the tolerance or the budget
 * is spent.
 */
final class Refinement {
  /** The values on one level, for those of the points that are asked for. */
  @FunctionalInterface
  interface Solver {
    List<Power.Estimate> on(int level, List<Integer> points);
  }

  /** An error is the last change times this, and at least the change before it times the next. */
  private static final double OF_THE_LAST = 1.5;

  private static final double OF_THE_ONE_BEFORE = 0.3;

  /** About how much longer each level takes than the one before. */
  private static final double COSTLIER = 3;

  private final List<List<Power.Estimate>> histories = new ArrayList<>();
  private final List<Level> levels;
  private final double tolerance;
  private final double floor;
  private int reached;
  private Optional<String> shortfall = Optional.empty();

  /** Takes the size below which an error is no longer taken as a share of the value. */
  Refinement(Setting setting, int points, double floor, Solver solver, SolveContext context) {
    this.levels = setting.levels();
    this.tolerance = setting.scene().problem().tolerance();
    this.floor = floor;
    IntStream.range(0, points).forEach(any -> histories.add(new ArrayList<>()));
    // A lattice's first level is fine already.
    int fewest = setting.stack().planeLattice().isPresent() ? 2 : Ladder.FEWEST_LEVELS;
    List<Integer> open = IntStream.range(0, points).boxed().toList();
    for (reached = 0; points > 0; reached++) {
      context.report("solving at " + harmonics() + " harmonics");
      long start = System.nanoTime();
      List<Power.Estimate> values = solver.on(reached, open);
      for (int i = 0; i < open.size(); i++) {
        histories.get(open.get(i)).add(values.get(i));
      }
      boolean early = reached + 1 < fewest;
      int before = open.size();
      open = open.stream().filter(point -> early || gainsFromAFinerLevel(point)).toList();
      if (open.isEmpty() || reached + 1 == levels.size()) {
        return;
      }
      double seconds = COSTLIER * (System.nanoTime() - start) / 1e9 * open.size() / before;
      double megabytes = Ladder.of(setting.scene()).bytes(levels.get(reached + 1)) / 1e6;
      if (!early
          && (seconds > context.budget().seconds() || megabytes > context.budget().megabytes())) {
        shortfall =
            Optional.of(
                Words.format(
                    "The run has stopped at %d harmonics to keep within its budget. The next level would take about %.0f seconds and %.0f megabytes. Give a larger 'budget' or 'tolerance'.",
                    harmonics(), Math.ceil(seconds), Math.ceil(megabytes)));
        return;
      }
    }
  }

  /** Those of the finest level that was used. */
  int harmonics() {
    return levels.get(reached).harmonics();
  }

  Optional<String> shortfall() {
    return shortfall;
  }

  private Power.Estimate latest(int point, int back) {
    List<Power.Estimate> own = histories.get(point);
    return own.get(Math.max(0, own.size() - 1 - back));
  }

  Power value(int point) {
    return latest(point, 0).value();
  }

  private double ofTheLevels(int point) {
    return Math.max(
        OF_THE_LAST * value(point).minus(latest(point, 1).value()).size(),
        OF_THE_ONE_BEFORE * latest(point, 1).value().minus(latest(point, 2).value()).size());
  }

  /** No level mends what the integral over k leaves. */
  private boolean gainsFromAFinerLevel(int point) {
    return error(point) > tolerance
        && ofTheLevels(point) > 0.5 * tolerance * Math.max(floor, value(point).total());
  }

  /** As a share of the value, or of the floor. */
  double error(int point) {
    return Math.hypot(latest(point, 0).error(), ofTheLevels(point))
        / Math.max(floor, value(point).total());
  }
}
