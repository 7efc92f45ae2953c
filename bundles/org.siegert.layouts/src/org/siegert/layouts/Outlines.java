package org.siegert.layouts;

import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.siegert.geometry.PlaneLattice;
import org.siegert.numerics.Complex;

/** Polygons as lists of points x + iy, and their way to and from Java's areas. */
final class Outlines {
  static final int MOST_CORNERS = 50_000;

  private Outlines() {}

  static Path2D line(List<Complex> points) {
    Path2D path = new Path2D.Double();
    for (Complex point : points) {
      if (path.getCurrentPoint() == null) {
        path.moveTo(point.re(), point.im());
      } else {
        path.lineTo(point.re(), point.im());
      }
    }
    return path;
  }

  /** It is positive for one that goes anticlockwise. */
  static double area(List<Complex> loop) {
    return IntStream.range(0, loop.size())
            .mapToDouble(
                i ->
                    PlaneLattice.cross(
                        loop.get(i).minus(loop.get(0)),
                        loop.get((i + 1) % loop.size()).minus(loop.get(0))))
            .sum()
        / 2;
  }

  /** All that any of them covers. */
  static Area union(List<List<Complex>> polygons) {
    if (polygons.size() < 2) {
      return polygons.isEmpty() ? new Area() : new Area(line(polygons.get(0)));
    }
    Area union = union(polygons.subList(0, polygons.size() / 2));
    union.add(union(polygons.subList(polygons.size() / 2, polygons.size())));
    return union;
  }

  /** With only their true corners. Takes how far a curve may be from its chords. */
  static List<List<Complex>> loopsOf(java.awt.Shape shape, double flatness) {
    List<List<Complex>> loops = new ArrayList<>();
    double[] numbers = new double[6];
    for (PathIterator path = shape.getPathIterator(null, flatness); !path.isDone(); path.next()) {
      int kind = path.currentSegment(numbers);
      if (kind == PathIterator.SEG_MOVETO) {
        loops.add(new ArrayList<>());
      }
      if (kind != PathIterator.SEG_CLOSE) {
        loops.get(loops.size() - 1).add(new Complex(numbers[0], numbers[1]));
      }
    }
    return loops.stream().map(Outlines::corners).filter(loop -> loop.size() > 2).toList();
  }

  private static List<Complex> corners(List<Complex> loop) {
    double rounding = 1e-12 * loop.stream().mapToDouble(Complex::abs).max().orElseThrow();
    List<Complex> apart =
        IntStream.range(0, loop.size())
            .filter(i -> loop.get(i).distanceTo(loop.get((i + 1) % loop.size())) > rounding)
            .mapToObj(loop::get)
            .toList();
    int count = apart.size();
    return IntStream.range(0, count)
        .filter(
            i -> {
              Complex in = apart.get(i).minus(apart.get((i + count - 1) % count));
              Complex out = apart.get((i + 1) % count).minus(apart.get(i));
              return Math.abs(PlaneLattice.cross(in, out)) > rounding * (in.abs() + out.abs())
                  || PlaneLattice.dot(in, out) < 0;
            })
        .mapToObj(apart::get)
        .toList();
  }
}
