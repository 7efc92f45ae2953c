package org.siegert.core.model;

import java.util.List;

/**
 * A path through the Brillouin zone, straight from corner to corner.
 *
 * @param corners two or more
 */
public record KPath(List<Corner> corners) {
  /**
   * One corner.
   *
   * @param name such as Gamma; empty if it was given by its numbers
   * @param k where it is
   */
  public record Corner(String name, WaveVector k) {}

  /** The distance along the path to a corner. */
  public double distanceTo(int corner) {
    double distance = 0;
    for (int i = 0; i < corner; i++) {
      WaveVector from = corners.get(i).k();
      WaveVector to = corners.get(i + 1).k();
      distance += Math.hypot(to.x() - from.x(), to.y() - from.y());
    }
    return distance;
  }

  /** The distance to its end. */
  public double length() {
    return distanceTo(corners.size() - 1);
  }

  /** The wave vector at a distance along it. */
  public WaveVector at(double distance) {
    int leg = 0;
    while (leg < corners.size() - 2 && distance >= distanceTo(leg + 1)) {
      leg++;
    }
    double share = (distance - distanceTo(leg)) / (distanceTo(leg + 1) - distanceTo(leg));
    WaveVector from = corners.get(leg).k();
    WaveVector to = corners.get(leg + 1).k();
    return new WaveVector(
        from.x() * (1 - share) + to.x() * share, from.y() * (1 - share) + to.y() * share);
  }
}
