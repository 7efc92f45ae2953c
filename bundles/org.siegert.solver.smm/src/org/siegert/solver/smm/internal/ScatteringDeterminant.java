package org.siegert.solver.smm.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.siegert.core.model.Parity;
import org.siegert.core.support.Indices;
import org.siegert.geometry.Stack;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Lu;
import org.siegert.numerics.zeros.LogFunction;
import org.siegert.operator.Determinant;
import org.siegert.operator.Scene;
import org.siegert.operator.modal.FaceFields;
import org.siegert.operator.modal.UprightLayer;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * The denominator of a stack's scattering matrix, whose zeros are its poles.
 *
 * <p>Between layers the field is split into waves of a fixed reference admittance y: u = up + down
 * and v = iy (up − down). The reflection matrix of all that lies below is built from the bottom
 * upwards, and the determinant of every matrix that is inverted on the way is a factor of the
 * denominator.
 */
final class ScatteringDeterminant implements Determinant {
  /** A reflection matrix, and the log of the denominator that it has gathered. */
  private record Reflection(ComplexMatrix matrix, Complex logDenominator) {}

  private final Stack stack;
  private final Sector sector;
  private final Function<Complex, List<UprightLayer>> layers;
  private final double[] reference;

  /** Takes the layers at each frequency, from the top down. */
  ScatteringDeterminant(Scene scene, Sector sector, Function<Complex, List<UprightLayer>> layers) {
    this.stack = scene.stack();
    this.sector = sector;
    this.layers = layers;
    this.reference = scene.referenceAdmittances(sector);
  }

  @Override
  public LogFunction on(Sheet sheet) {
    return omega -> log(omega, sheet);
  }

  private Complex log(Complex omega, Sheet sheet) {
    Reflection below = floor(omega, sheet);
    List<UprightLayer> now = layers.apply(omega);
    for (int i = now.size() - 1; i >= 0; i--) {
      below = through(now.get(i).solve(omega), below);
    }
    IntFunction<Complex> outside =
        c -> sheet.admittance(stack.above(), sector.channels().get(c), omega);
    ComplexMatrix roundTrip =
        ComplexMatrix.diagonal(sector.size(), c -> outside.apply(c).plus(reference[c]))
            .plus(below.matrix().scaleRows(c -> outside.apply(c).plus(-reference[c])));
    return below.logDenominator().plus(roundTrip.lu().logDeterminant());
  }

  /** The lower cladding, or the mirror plane. */
  private Reflection floor(Complex omega, Sheet sheet) {
    int n = sector.size();
    if (sector.zParity() != Parity.NONE) {
      return new Reflection(
          ComplexMatrix.diagonal(n, c -> Complex.of(sector.zParityOf(c) == Parity.EVEN ? 1 : -1)),
          Complex.ZERO);
    }
    List<Complex> outside =
        sector.channels().stream()
            .map(channel -> sheet.admittance(stack.below(), channel, omega))
            .toList();
    return new Reflection(
        ComplexMatrix.diagonal(
            n,
            c ->
                Complex.of(reference[c])
                    .minus(outside.get(c))
                    .dividedBy(outside.get(c).plus(reference[c]))),
        Indices.complexSum(n, c -> outside.get(c).plus(reference[c]).log()));
  }

  /**
   * Redheffer's product. A layer's r and t are the half sum and half difference of its two
   * parities.
   */
  private Reflection through(UprightLayer.Solutions solutions, Reflection below) {
    Reflection even = reflection(solutions.faces(true));
    Reflection odd = reflection(solutions.faces(false));
    ComplexMatrix r = even.matrix().plus(odd.matrix()).times(Complex.of(0.5));
    ComplexMatrix t = even.matrix().minus(odd.matrix()).times(Complex.of(0.5));
    // Seen from the layer's underside, H of a mixed sector has changed sign against E.
    IntFunction<Complex> flip = c -> Complex.of(sector.leads(c) ? 1 : -1);
    ComplexMatrix floor =
        sector.isMixed() ? below.matrix().scaleRows(flip).scaleColumns(flip) : below.matrix();
    Lu bounces = ComplexMatrix.identity(sector.size()).minus(r.times(floor)).lu();
    return new Reflection(
        r.plus(t.times(floor).times(bounces.solve(t))),
        below
            .logDenominator()
            .plus(even.logDenominator())
            .plus(odd.logDenominator())
            .plus(bounces.logDeterminant()));
  }

  private Reflection reflection(FaceFields fields) {
    FaceFields.Reflection waves = fields.reflection(reference);
    return new Reflection(waves.matrix(), waves.logDenominator());
  }
}
