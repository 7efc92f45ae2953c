package org.siegert.maxwell.internal.field;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.search.Ladder;
import org.siegert.maxwell.internal.search.Pole;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.matrix.ComplexMatrix;

/** The wave that a mode sends out. */
public final class FarField {
  private FarField() {}

  /**
   * Twice the angle from x of the long axis of its polarisation, in the plane of the layers. It is
   * that of the order nearest to the normal, above the structure unless that order is open only
   * below.
   */
  public static double doubledAngle(Pole pole, Scene scene, Ladder.Rung rung) {
    FourierField field = FourierField.of(pole, scene, rung);
    int row =
        IntStream.range(0, field.orders().size())
            .boxed()
            .min(Comparator.comparingDouble(i -> field.orders().get(i).momentum().abs()))
            .orElseThrow();
    boolean above =
        scene
            .thresholds()
            .isOpen(scene.stack().above(), field.orders().get(row).order(), pole.omega().re());
    ComplexMatrix electric =
        field.at((above ? 1 : -1) * Math.nextUp(scene.stack().top())).electric();
    Complex x = electric.get(row, 0);
    Complex y = electric.get(row, 1);
    return Math.atan2(2 * x.conjugate().times(y).re(), Math.pow(x.abs(), 2) - Math.pow(y.abs(), 2));
  }
}
