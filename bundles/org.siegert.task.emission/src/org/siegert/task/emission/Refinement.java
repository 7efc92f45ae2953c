package org.siegert.task.emission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.search.Extrapolation;
import org.siegert.search.Gap;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.Study;

/** Takes some powers up the ladder, each until it is within the tolerance. */
final class Refinement {
  /** The values on one level, for those of the points that are asked for. */
  @FunctionalInterface
  interface Solver {
    List<Power.Estimate> on(Level level, List<Integer> points);
  }

  /** An error is the last change times this, and at least the change before it times the next. */
  private static final double OF_THE_LAST = 1.5;

  private static final double OF_THE_ONE_BEFORE = 0.3;

  private final List<List<Power.Estimate>> histories = new ArrayList<>();
  private final Ladder ladder;
  private final double tolerance;
  private final double floor;
  private final Study.Climb climb;

  /** Takes the size below which an error is no longer taken as a share of the value. */
  Refinement(Setting setting, int points, double floor, Solver solver, SolveContext context) {
    this.ladder = setting.ladder();
    this.tolerance = setting.scene().problem().tolerance();
    this.floor = floor;
    IntStream.range(0, points).forEach(any -> histories.add(new ArrayList<>()));
    // A lattice's first level is fine already.
    int fewest = setting.stack().planeLattice().isPresent() ? 2 : Ladder.FEWEST_LEVELS;
    List<Integer> open = new ArrayList<>(Indices.below(points));
    this.climb =
        new Study(ladder, context)
            .climbWithCostlyWork(
                number -> {
                  if (open.isEmpty()) {
                    return Optional.empty();
                  }
                  context.report("solving at " + ladder.level(number).harmonics() + " harmonics");
                  List<Power.Estimate> values = solver.on(ladder.level(number), open);
                  IntStream.range(0, open.size())
                      .forEach(i -> histories.get(open.get(i)).add(values.get(i)));
                  if (number - ladder.first() + 1 < fewest) {
                    return Optional.of(Gap.UNKNOWN);
                  }
                  open.removeIf(point -> error(point) <= tolerance || excess(point) <= 0.5);
                  return Gap.widest(
                      open.stream()
                          .map(
                              point ->
                                  new Gap(
                                      excess(point),
                                      Extrapolation.RATE,
                                      open.size() / (double) values.size())));
                });
  }

  /** Those of the finest level that was used. */
  int harmonics() {
    return ladder.level(climb.reached()).harmonics();
  }

  Optional<String> shortfall() {
    return climb.shortfall();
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

  /** The levels' error over the tolerance. No level mends what the integral over k leaves. */
  private double excess(int point) {
    return ofTheLevels(point) / (tolerance * Math.max(floor, value(point).total()));
  }

  /** As a share of the value, or of the floor. */
  double error(int point) {
    return Math.hypot(latest(point, 0).error(), ofTheLevels(point))
        / Math.max(floor, value(point).total());
  }
}
