package org.siegert.geometry;

import java.util.function.ToIntFunction;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * Evenly spaced points over a lattice's cell, in rows along its first vector.
 *
 * @param cell the lattice on its shortest vectors
 * @param along the number of points in a row, which is even
 * @param rows the number of rows, which is even
 * @param blur the standard deviation of the Gaussian over which the walls are averaged
 */
public record CellGrid(PlaneLattice cell, Point origin, int along, int rows, double blur) {
  /**
   * In steps of the grid. With less, the result depends on where the walls fall between the points,
   * and cannot be extrapolated.
   */
  private static final double BLUR = 0.65;

  /** The smallest that holds the orders up to a momentum, round any k of the first zone. */
  public static CellGrid holding(double momentum, PlaneLattice lattice, Point origin) {
    PlaneLattice cell = lattice.reduced();
    ToIntFunction<Point> points =
        side -> 2 * (int) (momentum * side.length() / (2 * Math.PI) + 1.7);
    return new CellGrid(
        cell,
        origin,
        points.applyAsInt(cell.a()),
        points.applyAsInt(cell.b()),
        BLUR * Math.PI / momentum);
  }

  /**
   * Of the first point from the origin, in steps. A rectangle's mirrors lie between the points, and
   * a hexagon's axis on one.
   */
  public double offset() {
    return cell.isRectangular() ? 0.5 : 0;
  }

  public int size() {
    return along * rows;
  }

  /** Points are numbered along the rows. */
  public Point placeOf(int point) {
    int row = point / along;
    return origin.plus(cell.at((point % along + offset()) / along, (row + offset()) / rows));
  }

  /**
   * The values at the points of a series on a lattice, less the orders that the grid cannot hold.
   */
  public ComplexMatrix valuesOf(FourierSeries series, PlaneLattice reciprocal) {
    PlaneLattice own = cell.reciprocal();
    ComplexMatrix terms =
        ComplexMatrix.of(
            along - 1,
            rows - 1,
            (m, n) ->
                series.at(
                    reciprocal
                        .nodeAt(own.at(m + 1 - along / 2.0, n + 1 - rows / 2.0))
                        .orElseThrow()));
    return waves(along).times(terms).times(waves(rows).transpose());
  }

  private ComplexMatrix waves(int points) {
    return ComplexMatrix.of(
        points,
        points - 1,
        (i, m) -> Complex.phase(2 * Math.PI * (m + 1 - points / 2.0) * (i + offset()) / points));
  }
}
