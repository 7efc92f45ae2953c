package org.siegert.operator.grid;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.siegert.operator.Scene;

/**
 * A piece of a sweep over which a condensed matrix is one Chebyshev series. Its place runs from −1
 * to 1. A single point is a stretch with no length.
 *
 * @param resolution that of all its places
 * @param scenes the one at each place
 * @param decay the factor by which each term is smaller than the one before
 * @param sharedGrids how many grids its points share. A finer one has all amplitudes, and pays only
 *     for many points, each of which would solve it in a focus.
 */
record Stretch(
    Resolution resolution,
    Span span,
    DoubleFunction<Scene> scenes,
    Change change,
    double decay,
    int sharedGrids) {
  /** What changes along it. Only for the light is it known how smooth the matrix is. */
  enum Change {
    NOTHING,
    LIGHT,
    MEDIA,
    WALLS
  }

  private static final int MOST_NODES = 14;

  /**
   * A grid is not quite smooth in a wall's place, and no series follows it to less than this share
   * of a frequency.
   */
  private static final double ROUGHNESS = 2e-4;

  /** Where the decay is a guess, a series' error is taken as if it were this. */
  private static final double CAUTIOUS_DECAY = 0.5;

  static Stretch of(Resolution only, Span span) {
    return new Stretch(only, span, place -> only.scene(), Change.NOTHING, 0, 0);
  }

  boolean isAPoint() {
    return change == Change.NOTHING;
  }

  boolean changesTheStructure() {
    return change == Change.MEDIA || change == Change.WALLS;
  }

  /** A scene's, with the polynomials in z that all places have. */
  Resolution resolutionOf(Scene scene) {
    return resolution.withItsDepthIn(scene);
  }

  /** The first term that a series leaves out is at most about this share of its last. */
  double slowestDecay() {
    return changesTheStructure() ? CAUTIOUS_DECAY : decay;
  }

  /** The nodes for a function of some size, as a share of a frequency. */
  int nodesFor(double size) {
    double allowed = Math.max(span.allowed(), change == Change.WALLS ? ROUGHNESS : 0);
    return isAPoint()
        ? 1
        : (int)
            Math.max(
                2, Math.min(MOST_NODES, Math.ceil(Math.log(allowed / size) / Math.log(decay))));
  }

  /** Two are the same only if they are one object, since a scene has no quick comparison. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return span.hashCode();
  }
}
