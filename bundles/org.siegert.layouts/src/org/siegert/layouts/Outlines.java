package org.siegert.layouts;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;

/** Polygons as lists of points, and their way to and from Java's areas. */
final class Outlines {
  static final int MOST_CORNERS = 50_000;

  private Outlines() {}

  static Path2D line(List<Point> points) {
    Path2D path = new Path2D.Double();
    for (Point point : points) {
      if (path.getCurrentPoint() == null) {
        path.moveTo(point.x(), point.y());
      } else {
        path.lineTo(point.x(), point.y());
      }
    }
    return path;
  }

  /** It is positive for one that goes anticlockwise. */
  static double area(List<Point> loop) {
    return Indices.sum(
            loop.size(),
            i ->
                loop.get(i)
                    .minus(loop.get(0))
                    .cross(loop.get((i + 1) % loop.size()).minus(loop.get(0))))
        / 2;
  }

  /** All that any of them covers. */
  static Area union(List<List<Point>> polygons) {
    if (polygons.size() < 2) {
      return polygons.isEmpty() ? new Area() : new Area(line(polygons.get(0)));
    }
    Area union = union(polygons.subList(0, polygons.size() / 2));
    union.add(union(polygons.subList(polygons.size() / 2, polygons.size())));
    return union;
  }

  /** With only their true corners. Takes how far a curve may be from its chords. */
  static List<List<Point>> loopsOf(java.awt.Shape shape, double flatness) {
    List<List<Point>> loops = new ArrayList<>();
    double[] numbers = new double[6];
    for (PathIterator path = shape.getPathIterator(null, flatness); !path.isDone(); path.next()) {
      int kind = path.currentSegment(numbers);
      if (kind == PathIterator.SEG_MOVETO) {
        loops.add(new ArrayList<>());
      }
      if (kind != PathIterator.SEG_CLOSE) {
        loops.get(loops.size() - 1).add(new Point(numbers[0], numbers[1]));
      }
    }
    return loops.stream().map(Outlines::corners).filter(loop -> loop.size() > 2).toList();
  }

  private static List<Point> corners(List<Point> loop) {
    double rounding = 1e-12 * loop.stream().mapToDouble(Point::length).max().orElseThrow();
    List<Point> apart =
        Indices.kept(loop, i -> loop.get(i).distanceTo(loop.get((i + 1) % loop.size())) > rounding);
    int count = apart.size();
    return IntStream.range(0, count)
        .filter(
            i -> {
              Point in = apart.get(i).minus(apart.get((i + count - 1) % count));
              Point out = apart.get((i + 1) % count).minus(apart.get(i));
              return Math.abs(in.cross(out)) > rounding * (in.length() + out.length())
                  || in.dot(out) < 0;
            })
        .mapToObj(apart::get)
        .toList();
  }
}
