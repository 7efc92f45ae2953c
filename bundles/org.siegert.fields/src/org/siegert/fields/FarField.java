package org.siegert.fields;

import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.siegert.core.model.Point;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.WaveVector;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.Scene;
import org.siegert.search.Extrapolation;
import org.siegert.search.Resonance;

/** The wave that a mode sends out. */
public final class FarField {
  private FarField() {}

  /** The share of what it radiates that goes up. */
  public static double upwardShare(Resonance pole) {
    return new Energy(pole.scene(), pole.field()).upwardShare();
  }

  /** The share of its lost power that it radiates. */
  public static double radiatedShare(Resonance pole) {
    return pole.scene().isLossless()
        ? 1
        : pole.leak(Extrapolation.FEWEST_GRIDS)
            .map(leak -> leak.loss() / -pole.limit().im())
            .orElseGet(
                () ->
                    upwardShares(pole).values().stream().mapToDouble(Double::doubleValue).sum()
                        / upwardShare(pole));
  }

  /** The share of all its lost power that each order takes upwards, by its k + G. */
  public static Map<Point, Double> upwardShares(Resonance pole) {
    return pole.leak(Extrapolation.FEWEST_GRIDS)
        .map(
            leak -> {
              double lost = pole.scene().isLossless() ? leak.loss() : -pole.limit().im();
              Map<Point, Double> shares = leak.upward();
              shares.replaceAll((ray, loss) -> loss / lost);
              return shares;
            })
        .orElseGet(() -> new Energy(pole.scene(), pole.field()).upwardShares());
  }

  /**
   * Its polarisation. It is that of the order nearest to the normal, above the structure unless
   * that order is open only below.
   */
  public static SweepResult.Ellipse of(WaveVector offset, Resonance pole) {
    Scene scene = pole.scene();
    FieldSeries field = pole.field();
    int row =
        IntStream.range(0, field.orders().size())
            .boxed()
            .min(Comparator.comparingDouble(i -> field.orders().get(i).momentum().abs()))
            .orElseThrow();
    boolean above =
        field
            .solution()
            .sheet()
            .isOpen(scene.stack().above(), field.orders().get(row).order(), pole.omega());
    ComplexMatrix electric =
        field.at((above ? 1 : -1) * Math.nextUp(scene.stack().top())).electric();
    Complex x = electric.get(row, 0);
    Complex y = electric.get(row, 1);
    Complex cross = x.conjugate().times(y).times(2);
    Complex linear = new Complex(Math.pow(x.abs(), 2) - Math.pow(y.abs(), 2), cross.re());
    return new SweepResult.Ellipse(
        offset, linear.arg() / 2, Math.tan(Math.atan2(cross.im(), linear.abs()) / 2));
  }
}
