package org.siegert.maxwell.internal.operator;

import java.util.List;
import java.util.function.IntFunction;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Polarization;
import org.siegert.maxwell.internal.geometry.Band;
import org.siegert.maxwell.internal.geometry.Mosaic;
import org.siegert.maxwell.internal.geometry.PlaneSeries;
import org.siegert.maxwell.internal.geometry.Section;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.matrix.ComplexMatrix;

/**
 * The matrices by which ε or μ multiplies a Fourier series, by Li's rules: ⟦ε⟧ for a field along a
 * wall, and ⟦1/ε⟧⁻¹ for one across it.
 *
 * @param xx from E_x to D_x
 * @param yy from E_y to D_y
 * @param zz from E_z to D_z
 * @param xz from E_z to D_x, and from E_x to D_z
 * @param xy from E_y to D_x, and from E_x to D_y
 */
public record MaterialTensor(
    ComplexMatrix xx, ComplexMatrix yy, ComplexMatrix zz, ComplexMatrix xz, ComplexMatrix xy) {
  /**
   * What an upright band's tensor depends on.
   *
   * @param layer its media and shapes
   * @param height tells the bands of one layer apart
   * @param field TE for ε, and TM for μ
   * @param crossesWalls whether the field does
   * @param orders the truncation
   */
  public record Key(
      Layer layer,
      double height,
      Polarization field,
      boolean crossesWalls,
      List<Harmonic> orders) {}

  /**
   * On a lattice, with the factorisation along the walls' normals that {@link #alongNormals}
   * describes.
   */
  static MaterialTensor of(
      Mosaic mosaic, Polarization field, List<Harmonic> orders, Complex origin) {
    Harmonic bounds = PlaneSeries.boundsFor(orders);
    ComplexMatrix along = mosaic.series(field, false, bounds, origin).toeplitz(orders);
    ComplexMatrix none = new ComplexMatrix(orders.size(), orders.size());
    return mosaic
        .normals(origin)
        .map(
            normals -> {
              ComplexMatrix jump =
                  along.minus(
                      mosaic.series(field, true, bounds, origin).toeplitz(orders).inverse());
              // With τ = (n_x + i n_y)², 2n n = 1 + (Re τ, Im τ; Im τ, −Re τ).
              ComplexMatrix tau = normals.toeplitz(orders);
              ComplexMatrix conjugate = tau.adjoint();
              ComplexMatrix mean = along.plus(Complex.of(-0.5), jump);
              ComplexMatrix split = symmetrised(jump, tau.plus(conjugate));
              return new MaterialTensor(
                  mean.plus(Complex.of(-0.25), split),
                  mean.plus(Complex.of(0.25), split),
                  along,
                  none,
                  symmetrised(jump, tau.minus(conjugate)).times(new Complex(0, 0.25)));
            })
        .orElse(new MaterialTensor(along, along, along, none, none));
  }

  /** For vertical walls. The costly ⟦1/ε⟧⁻¹ is left out where no field crosses them. */
  static MaterialTensor of(
      Section section, Polarization field, int[] orders, double origin, boolean crossesWalls) {
    int bandwidth = orders[orders.length - 1] - orders[0];
    ComplexMatrix along = section.series(field, false, bandwidth, origin).toeplitz(orders);
    ComplexMatrix across =
        crossesWalls
            ? section.series(field, true, bandwidth, origin).toeplitz(orders).inverse()
            : along;
    ComplexMatrix none = new ComplexMatrix(orders.length, orders.length);
    return new MaterialTensor(across, along, along, none, none);
  }

  /**
   * For sloping walls: ⟦ε⟧ − Δ⟦n n⟧ with Δ = ⟦ε⟧ − ⟦1/ε⟧⁻¹, after Popov and Nevière. The product is
   * symmetrised, which keeps reciprocity, and keeps a lossless structure lossless.
   */
  MaterialTensor alongNormals(Band.Normals normals, int[] orders) {
    ComplexMatrix jump = yy.minus(xx);
    ComplexMatrix horizontal = symmetrised(jump, normals.xx().toeplitz(orders));
    return new MaterialTensor(
        yy.minus(horizontal),
        yy,
        xx.plus(horizontal),
        symmetrised(jump, normals.xz().toeplitz(orders)).times(Complex.of(-1)),
        xy);
  }

  public static MaterialTensor uniform(Complex value, int orders) {
    ComplexMatrix diagonal = ComplexMatrix.diagonal(orders, i -> value);
    ComplexMatrix none = new ComplexMatrix(orders, orders);
    return new MaterialTensor(diagonal, diagonal, diagonal, none, none);
  }

  /** Applies it to a series with the columns x, y and z. */
  public ComplexMatrix times(ComplexMatrix field) {
    IntFunction<ComplexMatrix> part = axis -> field.block(0, axis, field.rows(), 1);
    ComplexMatrix result = new ComplexMatrix(field.rows(), 3);
    result.addBlock(
        0,
        0,
        Complex.ONE,
        xx.times(part.apply(0)).plus(xy.times(part.apply(1))).plus(xz.times(part.apply(2))));
    result.addBlock(0, 1, Complex.ONE, yy.times(part.apply(1)).plus(xy.times(part.apply(0))));
    result.addBlock(0, 2, Complex.ONE, zz.times(part.apply(2)).plus(xz.times(part.apply(0))));
    return result;
  }

  private static ComplexMatrix symmetrised(ComplexMatrix a, ComplexMatrix b) {
    return a.times(b).plus(b.times(a)).times(Complex.of(0.5));
  }
}
