package org.siegert.layouts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;

/**
 * The outline of a GDSII path. It may cross itself, and covers whatever it winds round. Where the
 * format leaves that open, it is what KLayout shows.
 */
final class Stroke {
  /** A round end is half a polygon of twice this many corners. */
  private static final int ROUND = 64;

  private Stroke() {}

  /**
   * The ends are flush, round, square or extended by given lengths, for the types 0, 1, 2 and 4. A
   * negative width is not magnified.
   */
  static List<Point> outlineOf(GdsLibrary.Element path, double magnification) {
    List<Point> given = path.points();
    List<Point> points =
        Indices.kept(given, i -> i == 0 || given.get(i).distanceTo(given.get(i - 1)) > 0);
    int type = path.whole(Gds.PATHTYPE, 0);
    double width = path.whole(Gds.WIDTH, 0);
    double half = (width < 0 ? -width / magnification : width) / 2;
    double before = type == 4 ? path.whole(Gds.BGNEXTN, 0) : type == 2 ? half : 0;
    double after = type == 4 ? path.whole(Gds.ENDEXTN, 0) : before;
    int last = points.size() - 1;
    // A path of one point lies along x.
    List<Point> ways =
        last == 0
            ? List.of(Point.ALONG_X)
            : Indices.list(last, i -> points.get(i + 1).minus(points.get(i)).unit());
    List<Point> outline = new ArrayList<>();
    for (int i = 1; i < last; i++) {
      outline.addAll(joint(points.get(i), ways.get(i - 1), ways.get(i), half));
    }
    outline.addAll(end(points.get(last), ways.get(ways.size() - 1), after, half, type == 1));
    for (int i = last - 1; i > 0; i--) {
      outline.addAll(joint(points.get(i), ways.get(i).negate(), ways.get(i - 1).negate(), half));
    }
    outline.addAll(end(points.get(0), ways.get(0).negate(), before, half, type == 1));
    return outline;
  }

  /**
   * The right-hand edge at a bend. Outer edges go on until they meet, but for half the width at the
   * most, so an acute corner is cut off.
   */
  private static List<Point> joint(Point place, Point in, Point out, double half) {
    double turn = out.relativeTo(in).angle();
    Point first = place.minus(in.quarterTurn().times(half));
    Point second = place.minus(out.quarterTurn().times(half));
    double reach = half * Math.min(1, Math.tan(Math.abs(turn) / 2));
    return turn >= 0 || turn == -Math.PI
        ? List.of(first.plus(in.times(reach)), second.minus(out.times(reach)))
        : List.of(first, place, second);
  }

  /** From the right-hand edge round to the left. */
  private static List<Point> end(
      Point place, Point way, double extension, double half, boolean round) {
    int sides = round ? ROUND : 1;
    return IntStream.rangeClosed(0, sides)
        .mapToObj(
            i ->
                i == 0
                    ? Point.ALONG_Y.negate()
                    : i == sides
                        ? Point.ALONG_Y
                        : Point.direction(Math.PI * (i / (double) sides - 0.5)))
        .map(side -> place.plus(way.turnedBy(side.times(half).plus(new Point(extension, 0)))))
        .toList();
  }
}
