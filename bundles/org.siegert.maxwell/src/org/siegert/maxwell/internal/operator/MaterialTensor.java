package org.siegert.maxwell.internal.operator;

import java.util.function.IntFunction;
import org.siegert.core.model.Polarization;
import org.siegert.maxwell.internal.geometry.Band;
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
 */
public record MaterialTensor(
    ComplexMatrix xx, ComplexMatrix yy, ComplexMatrix zz, ComplexMatrix xz) {
  /** For vertical walls. The costly ⟦1/ε⟧⁻¹ is left out where no field crosses them. */
  static MaterialTensor of(
      Section section, Polarization field, int[] orders, double origin, boolean crossesWalls) {
    int bandwidth = orders[orders.length - 1] - orders[0];
    ComplexMatrix along = section.series(field, false, bandwidth, origin).toeplitz(orders);
    ComplexMatrix across =
        crossesWalls && !section.isConstant(field)
            ? section.series(field, true, bandwidth, origin).toeplitz(orders).inverse()
            : along;
    return new MaterialTensor(
        across, along, along, new ComplexMatrix(orders.length, orders.length));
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
        symmetrised(jump, normals.xz().toeplitz(orders)).times(Complex.of(-1)));
  }

  public static MaterialTensor uniform(Complex value, int orders) {
    ComplexMatrix diagonal = ComplexMatrix.diagonal(orders, i -> value);
    return new MaterialTensor(diagonal, diagonal, diagonal, new ComplexMatrix(orders, orders));
  }

  /** Applies it to a series with the columns x, y and z. */
  public ComplexMatrix times(ComplexMatrix field) {
    IntFunction<ComplexMatrix> part = axis -> field.block(0, axis, field.rows(), 1);
    ComplexMatrix result = new ComplexMatrix(field.rows(), 3);
    result.addBlock(0, 0, Complex.ONE, xx.times(part.apply(0)).plus(xz.times(part.apply(2))));
    result.addBlock(0, 1, Complex.ONE, yy.times(part.apply(1)));
    result.addBlock(0, 2, Complex.ONE, zz.times(part.apply(2)).plus(xz.times(part.apply(0))));
    return result;
  }

  private static ComplexMatrix symmetrised(ComplexMatrix a, ComplexMatrix b) {
    return a.times(b).plus(b.times(a)).times(Complex.of(0.5));
  }
}
