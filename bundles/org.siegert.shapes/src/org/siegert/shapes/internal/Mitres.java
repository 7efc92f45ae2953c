package org.siegert.shapes.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;

/**
 * How a polygon's corners move when all its sides move outwards alike.
 *
 * @param velocities of each corner, for a unit of that distance
 */
record Mitres(List<Point> corners, List<Point> velocities) {
  static Mitres of(List<Point> given) {
    List<Point> corners = Indices.kept(given, i -> side(given, i).length() > 0);
    int count = corners.size();
    double area = Indices.sum(count, i -> corners.get(i).cross(side(corners, i)));
    IntFunction<Point> outward =
        i -> side(corners, i).quarterTurn().times(-Math.signum(area) / side(corners, i).length());
    List<Point> velocities = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Point sum = outward.apply(i).plus(outward.apply((i + count - 1) % count));
      velocities.add(sum.times(2 / Math.pow(sum.length(), 2)));
    }
    return new Mitres(corners, velocities);
  }

  private static Point side(List<Point> points, int from) {
    return points.get((from + 1) % points.size()).minus(points.get(from));
  }

  /**
   * How far the sides can move, either way, before one of them has no length. It is 0 for a polygon
   * with no area.
   */
  double room() {
    double least =
        IntStream.range(0, corners.size())
            .mapToDouble(i -> side(corners, i).length() / side(velocities, i).length())
            .min()
            .orElse(0);
    return Double.isNaN(least) ? 0 : least;
  }

  List<Point> grown(double by) {
    return Indices.list(corners.size(), i -> corners.get(i).plus(velocities.get(i).times(by)));
  }
}
