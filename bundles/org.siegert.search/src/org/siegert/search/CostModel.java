package org.siegert.search;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.siegert.core.model.SymmetryClass;
import org.siegert.operator.Discretisation;
import org.siegert.operator.Scene;

/** What the levels of a ladder cost, in operations and in memory. */
public final class CostModel {

  /** Blocks or modes that are being solved at one time, on two cores. */
  private static final int AT_ONCE = 2;

  private static final double OPERATIONS_IN_A_SECOND = 6e10;

  private final Scene scene;
  private final Discretisation discretisation;
  private final List<Level> levels;
  private final Map<Integer, Double> known = new ConcurrentHashMap<>();

  private final Map<Integer, Double> sizes = new ConcurrentHashMap<>();

  CostModel(Scene scene, Discretisation discretisation, List<Level> levels) {
    this.scene = scene;
    this.discretisation = discretisation;
    this.levels = levels;
  }

  /**
   * About how much memory the operators of a run will take at their peak. A run takes no level that
   * does not fit.
   */
  public static double peakBytes(Scene scene, double tolerance) {
    Ladder ladder = Ladder.of(scene);
    return ladder.costs().bytes(ladder.usualFor(tolerance));
  }

  /**
   * About how long a search takes, or a spectrum of so many frequencies. It is a guess at how far
   * the ladder is climbed.
   */
  public static double seconds(Scene scene, double tolerance, int frequencies) {
    Ladder ladder = Ladder.of(scene);
    return secondsFor(
        IntStream.rangeClosed(0, ladder.likelyFor(tolerance))
            .mapToDouble(
                level -> ladder.costs().operations(level) * ladder.solvesOn(level, frequencies))
            .sum());
  }

  /** On two cores. */
  public static double secondsFor(double operations) {
    return operations / OPERATIONS_IN_A_SECOND;
  }

  /**
   * About how much memory a run takes on a truncation, on the heap and off it. One that asks for a
   * single block solves one thing at a time.
   */
  private double bytesOn(Level level) {
    boolean alone =
        !scene.problem().symmetry().equals(SymmetryClass.ANY)
            && scene.sectors().at(Ladder.startOf(scene)).size() == 1;
    return (alone ? 1 : AT_ONCE)
        * scene.formulation().bytes(scene, level.harmonics(), level.detail());
  }

  double bytes(int level) {
    return sizes.computeIfAbsent(level, any -> bytesOn(levels.get(level)));
  }

  /** The operations for one value of the costliest determinant on a level. */
  double operations(int level) {
    return known.computeIfAbsent(
        level,
        any -> discretisation.cost(levels.get(level).harmonics(), levels.get(level).detail()));
  }

  boolean fits(int level) {
    return bytes(level) <= Runtime.getRuntime().maxMemory();
  }

  /** Whether a count on a level takes seconds, and not minutes. */
  boolean allowsACountOn(int level) {
    return operations(level) <= 10 * TruncationLadder.COUNT_OPERATIONS;
  }
}
