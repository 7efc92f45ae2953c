package org.siegert.geometry;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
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

  /** With this, eight points to a crystal's pitch put its modes within about half a percent. */
  private static final double SHARP_BLUR = 0.2;

  /** From so many points on, a transform is quicker in two stages. */
  private static final int LONG_SIDE = 80;

  /** The two factors of a long side differ from its root by no more than this factor. */
  private static final double UNEVEN_FACTORS = 1.6;

  /**
   * The largest even factor of a long side's points that is near their root. A short side has none.
   */
  public static OptionalInt factorOf(int points) {
    double root = Math.sqrt(points);
    return points < LONG_SIDE
        ? OptionalInt.empty()
        : IntStream.rangeClosed(
                (int) Math.ceil(root / UNEVEN_FACTORS), (int) (root * UNEVEN_FACTORS))
            .filter(factor -> factor % 2 == 0 && points % factor == 0)
            .max();
  }

  private static int composite(int points) {
    return points < LONG_SIDE || factorOf(points).isPresent() ? points : composite(points + 2);
  }

  /** The smallest that holds the orders up to a momentum, round any k of the first zone. */
  public static CellGrid holding(double momentum, PlaneLattice lattice, Point origin) {
    PlaneLattice cell = lattice.reduced();
    ToIntFunction<Point> points =
        side -> composite(2 * (int) (momentum * side.length() / (2 * Math.PI) + 1.7));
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
    List<Harmonic> orders = orders(reciprocal);
    return valuesOf(ComplexMatrix.of(orders.size(), 1, (i, any) -> series.at(orders.get(i))));
  }

  /** The orders of a lattice that it holds. */
  public List<Harmonic> orders(PlaneLattice reciprocal) {
    PlaneLattice own = cell.reciprocal();
    return Indices.list(
        (along - 1) * (rows - 1),
        i ->
            reciprocal
                .nodeAt(own.at(i % (along - 1) + 1 - along / 2.0, i / (along - 1) + 1 - rows / 2.0))
                .orElseThrow());
  }

  /** From a column with a term for each of its orders to one with a value at each point. */
  public ComplexMatrix valuesOf(ComplexMatrix terms) {
    return waves(along)
        .times(terms.reshape(along - 1, rows - 1))
        .times(waves(rows).transpose())
        .reshape(size(), 1);
  }

  /** The way back. */
  public ComplexMatrix termsOf(ComplexMatrix values) {
    return waves(along)
        .adjoint()
        .times(values.reshape(along, rows))
        .times(waves(rows).conjugate().times(Complex.of(1.0 / size())))
        .reshape((along - 1) * (rows - 1), 1);
  }

  /**
   * The same points with less blur. That has a smaller error, but one that cannot be extrapolated.
   */
  public CellGrid sharpened() {
    return new CellGrid(cell, origin, along, rows, blur * SHARP_BLUR / BLUR);
  }

  private ComplexMatrix waves(int points) {
    return ComplexMatrix.of(
        points,
        points - 1,
        (i, m) -> Complex.phase(2 * Math.PI * (m + 1 - points / 2.0) * (i + offset()) / points));
  }
}
