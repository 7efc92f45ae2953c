package org.siegert.task.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import org.siegert.core.support.Indices;
import org.siegert.task.modes.tuning.Bounds;

/**
 * Designs a little to either side of one, in a seeded direction that a search has not yet gone in.
 */
final class Push {
  /**
   * As shares of the bounds: the length of a push, and the least step that counts as having gone
   * somewhere.
   */
  private static final double LENGTH = 0.03;

  private static final double EXPLORED = 1e-4;

  private static final int MOST_ON_BOUNDS = 6;

  private Push() {}

  /** None, if the designs that were tried span all directions. */
  static List<List<Double>> from(List<Double> design, List<List<Double>> tried, Bounds bounds) {
    List<RealVector> explored = new ArrayList<>();
    for (List<Double> other : tried) {
      RealVector rest =
          without(
              explored,
              new ArrayRealVector(
                  Indices.array(
                      bounds.size(),
                      p -> (other.get(p) - design.get(p)) / bounds.list().get(p).width())));
      if (rest.getNorm() > EXPLORED) {
        explored.add(rest.unitVector());
      }
    }
    if (explored.size() == bounds.size()) {
      return List.of();
    }
    Random random = new Random(tried.size());
    RealVector way =
        without(
            explored,
            new ArrayRealVector(
                DoubleStream.generate(random::nextGaussian).limit(bounds.size()).toArray()));
    return DoubleStream.of(LENGTH, -LENGTH)
        .mapToObj(
            length ->
                Indices.list(
                    bounds.size(),
                    p -> {
                      Bounds.Bound bound = bounds.list().get(p);
                      return Math.max(
                          bound.low(),
                          Math.min(
                              bound.high(),
                              design.get(p)
                                  + length * bound.width() * way.getEntry(p) / way.getLInfNorm()));
                    }))
        .filter(pushed -> !pushed.equals(design))
        .toList();
  }

  /**
   * A design with each parameter that is on a bound moved off it, one at a time, unless there are
   * many. A layer with no thickness has no slope, so only that shows whether it would help.
   */
  static List<List<Double>> offTheBounds(List<Double> design, Bounds bounds) {
    List<String> held = bounds.atABound(design);
    return held.size() > MOST_ON_BOUNDS
        ? List.of()
        : held.stream()
            .map(bounds.names()::indexOf)
            .map(p -> Bounds.moved(design, p, bounds.stepInwards(design, p, LENGTH)))
            .toList();
  }

  private static RealVector without(List<RealVector> directions, RealVector vector) {
    return directions.stream()
        .reduce(
            vector,
            (rest, direction) -> rest.subtract(direction.mapMultiply(rest.dotProduct(direction))));
  }
}
