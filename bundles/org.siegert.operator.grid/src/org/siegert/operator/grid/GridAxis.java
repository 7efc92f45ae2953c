package org.siegert.operator.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
import org.siegert.geometry.CellGrid;
import org.siegert.numerics.Complex;

/**
 * One direction of a grid, with real cosines and sines for its waves. A field that is even or odd
 * in a mirror across it needs only one of the two kinds, and half of the points.
 *
 * <p>A function is numbered by twice its cycles in a cell, rounded down to an even number, and plus
 * one for a sine.
 */
final class GridAxis {
  private final int points;
  private final int stride;
  private final double offset;
  private final Point side;

  /**
   * What is added to an order's whole number of cycles: k's own where that is a whole or a half,
   * since a mirror may then keep it.
   */
  private final double bloch;

  private final boolean mayMirror;
  private final double[] cosines;

  /** k's cycles in a cell, if k is fixed. */
  private final double cycles;

  /**
   * Takes the lattice vector along it, and k unless that moves along this direction with the
   * frequency.
   */
  GridAxis(CellGrid grid, boolean first, Optional<Point> k) {
    this.points = first ? grid.along() : grid.rows();
    this.stride = CellGrid.factorOf(points).orElse(points);
    this.offset = grid.offset();
    this.side = first ? grid.cell().a() : grid.cell().b();
    double halves = k.map(vector -> vector.dot(side) / Math.PI).orElse(Double.NaN);
    this.mayMirror = grid.cell().isRectangular() && Math.abs(halves - Math.rint(halves)) < 1e-12;
    this.cycles = halves / 2;
    this.bloch = mayMirror ? Math.rint(halves) / 2 : 0;
    this.cosines =
        IntStream.range(0, 4 * points)
            .mapToDouble(i -> Math.cos(Math.PI * i / (2 * points)))
            .toArray();
  }

  int points() {
    return points;
  }

  boolean mayMirror() {
    return mayMirror;
  }

  boolean hasAConstant() {
    return bloch % 1 == 0;
  }

  /**
   * The factor at each point that repeats a periodic field with k's phase from cell to cell. Takes
   * the middle of the cell that stays as it is, in cells.
   */
  List<Complex> repetition(double middle) {
    return Indices.list(
        points,
        i -> {
          double place = (i + offset) / points;
          return Complex.phase(
              2 * Math.PI * (cycles * Math.rint(place - middle) - (cycles - bloch) * place));
        });
  }

  /** The number of functions, used or not. */
  int functions() {
    return points + 2;
  }

  /** Of the order with a reciprocal vector, signed. */
  double cyclesOf(Point reciprocal) {
    return Math.rint(reciprocal.dot(side) / (2 * Math.PI)) + bloch;
  }

  /**
   * The points from one to the next of the first stage of a transform. A short axis has only that.
   */
  int stride() {
    return stride;
  }

  /** Twice a function's cycles in a cell. */
  int twiceTheCycles(int function) {
    return (function & ~1) + (hasAConstant() ? 0 : 1);
  }

  /**
   * Functions of one class have the same phase, or its opposite, from one stride to the next. It is
   * that phase, as twice its cycles in a cell.
   */
  int classOf(int function) {
    int period = 2 * points / stride();
    int rest = twiceTheCycles(function) % period;
    return Math.min(rest, period - rest);
  }

  /** A function's value at a point, or that of the one a quarter of its period ahead. */
  double valueOf(int function, int point, boolean ahead) {
    long phase =
        twiceTheCycles(function) * Math.round(2 * (point + offset))
            + ((ahead ? 1 : 0) - (function & 1)) * points;
    return cosines[Math.floorMod(phase, cosines.length)];
  }

  /**
   * The points that a transform gives, in its order. Those of a halved axis are the first half of
   * each stride, whose mirror images are the second halves.
   */
  int[] pointsOf(boolean halved) {
    int stride = stride();
    return IntStream.range(0, points)
        .filter(point -> !halved || point % stride < stride / 2)
        .toArray();
  }

  /**
   * The points from the origin to the middle of the cell, in steps. Unless the axis is halved, each
   * is followed by its opposite.
   */
  double[] places(boolean halved) {
    return IntStream.range(0, points / 2 + (offset == 0 ? 1 : 0))
        .mapToDouble(i -> i + offset)
        .flatMap(place -> halved ? DoubleStream.of(place) : DoubleStream.of(place, -place))
        .toArray();
  }

  /** The number of the point at a place. */
  int pointAt(double place) {
    return Math.floorMod(Math.round(place - offset), points);
  }

  /**
   * Orthonormal functions of some cycles, with a column for each of its places. On a halved axis
   * they are sines or cosines, and on any other Hartley's sum of the two.
   */
  double[] valuesAt(double[] cycles, boolean halved, boolean odd) {
    double[] places = places(halved);
    double[] values = new double[cycles.length * places.length];
    for (int i = 0; i < places.length; i++) {
      // A point that is its own opposite is listed twice.
      double weight =
          Math.sqrt((halved ? 2.0 : 1.0) / points * (places[i] % (points / 2.0) == 0 ? 0.5 : 1));
      for (int j = 0; j < cycles.length; j++) {
        long phase = Math.round(4 * cycles[j] * places[i]);
        double cos = cosines[Math.floorMod(phase, cosines.length)];
        double sin = cosines[Math.floorMod(phase - points, cosines.length)];
        values[j + i * cycles.length] =
            weight
                * (!halved
                    ? cos + sin
                    : cycles[j] == 0 ? (odd ? 0 : 1) : Math.sqrt(2) * (odd ? sin : cos));
      }
    }
    return values;
  }
}
