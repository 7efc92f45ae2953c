package org.siegert.geometry;

import java.util.Optional;
import java.util.function.Function;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;

/**
 * A smooth field over the cell that equals n nᵀ at each wall, where n is the wall's unit normal.
 * The normal lies in the plane of x and one other axis, so two entries give all of it.
 *
 * @param second the other axis: y on a lattice, and z on a grating
 * @param xx the series of n_x n_x
 * @param cross that of n_x times the component along the other axis
 */
public record WallNormals(Tensor.Axis second, FourierSeries xx, FourierSeries cross) {
  /** For upright walls along y. */
  public static final WallNormals ALONG_X =
      new WallNormals(
          Tensor.Axis.Z, FourierSeries.constant(Complex.ONE), FourierSeries.constant(Complex.ZERO));

  /**
   * From the series of τ = (n_x + i n_y)², with which 2 n_x n_x = 1 + Re τ and 2 n_x n_y = Im τ.
   */
  static WallNormals inThePlane(FourierSeries tau, Harmonic bounds) {
    Function<Harmonic, Complex> conjugate = order -> tau.at(Harmonic.ZERO.minus(order)).conjugate();
    return new WallNormals(
        Tensor.Axis.Y,
        FourierSeries.of(
            bounds,
            order ->
                tau.at(order)
                    .plus(conjugate.apply(order))
                    .times(0.25)
                    .plus(order.equals(Harmonic.ZERO) ? 0.5 : 0)),
        FourierSeries.of(
            bounds, order -> tau.at(order).minus(conjugate.apply(order)).timesI().times(-0.25)));
  }

  /** The normal, if all the walls are upright and parallel. */
  public Optional<Point> common() {
    if (this == ALONG_X) {
      return Optional.of(Point.ALONG_X);
    }
    Complex square =
        new Complex(2 * xx.at(Harmonic.ZERO).re() - 1, 2 * cross.at(Harmonic.ZERO).re());
    return second == Tensor.Axis.Y && square.abs() > 1 - 1e-10
        ? Optional.of(Point.of(square.sqrt()))
        : Optional.empty();
  }
}
