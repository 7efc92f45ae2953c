package org.siegert.search;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.siegert.core.model.SymmetryClass;
import org.siegert.operator.Discretisation;
import org.siegert.operator.Scene;

/** What the levels of a schedule cost, in operations and in memory. */
public final class CostModel {
  /**
   * A count takes hundreds of values, so it is made on the last level on which one takes fewer
   * operations than this.
   */
  private static final double COUNT_COST = 6e7;

  /**
   * The usual error of a frequency on three grids, and the factor by which each further one cuts
   * it.
   */
  private static final double ON_THREE_GRIDS = 4e-4;

  private static final double GAIN_OF_A_GRID = 2.2;

  /** Blocks or modes that are being solved at one time, on two cores. */
  private static final int AT_ONCE = 2;

  private final Scene scene;
  private final Discretisation discretisation;
  private final List<Schedule.Level> levels;
  private final Map<Integer, Double> known = new ConcurrentHashMap<>();

  private final Map<Integer, Double> sizes = new ConcurrentHashMap<>();

  CostModel(Scene scene, Discretisation discretisation, List<Schedule.Level> levels) {
    this.scene = scene;
    this.discretisation = discretisation;
    this.levels = levels;
  }

  /**
   * About how much memory the operators of a run will take at their peak. That is on the grid that
   * most structures need for a tolerance, or else on the last level that any budget allows. A run
   * takes no level that does not fit.
   */
  public static double peakBytes(Scene scene, double tolerance) {
    Schedule schedule = Schedule.of(scene);
    int level = Math.min(schedule.last(), schedule.first() + Schedule.FEWEST_LEVELS - 1);
    double error = ON_THREE_GRIDS;
    while (level < schedule.last()
        && schedule.costs().bytes(level + 1) <= Runtime.getRuntime().maxMemory()
        && (scene.hasGrids()
            ? error > tolerance
            : schedule.costs().operations(level + 1) <= Allowance.CHEAP)) {
      level++;
      error /= GAIN_OF_A_GRID;
    }
    return schedule.costs().bytes(level);
  }

  /**
   * About how much memory a run takes on a truncation, on the heap and off it. One that asks for a
   * single block solves one thing at a time.
   */
  static double bytesAt(Scene scene, int harmonics) {
    boolean alone =
        !scene.problem().symmetry().equals(SymmetryClass.ANY)
            && scene.sectors().at(Schedule.startOf(scene)).size() == 1;
    return (alone ? 1 : AT_ONCE) * scene.formulation().bytes(scene, harmonics);
  }

  double bytes(int level) {
    return sizes.computeIfAbsent(level, any -> bytesAt(scene, levels.get(level).harmonics()));
  }

  /** The operations for one value of the costliest determinant on a level. */
  double operations(int level) {
    return known.computeIfAbsent(
        level,
        any -> discretisation.cost(levels.get(level).harmonics(), levels.get(level).detail()));
  }

  /** The level to count on, once the modes have converged on the given one. */
  int countingLevel(int reached) {
    int level = scene.hasGrids() ? 0 : reached;
    while (level > 1 && operations(level) > COUNT_COST) {
      level--;
    }
    return level;
  }

  /** Whether a count on a level takes seconds, and not minutes. */
  boolean allowsACountOn(int level) {
    return operations(level) <= 10 * COUNT_COST;
  }
}
