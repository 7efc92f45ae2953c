package org.siegert.operator.grid;

import java.util.List;
import java.util.stream.IntStream;
import org.siegert.core.model.Window;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Lu;
import org.siegert.operator.Scene;

/**
 * Measures a change δS by how far it can move a mode. At a height h above the real axis, a mode
 * that moves by δω gives M⁻¹ δS an eigenvalue of about δω/h. So no mode need be known, and an empty
 * window is measured like any other.
 */
final class ShiftGauge {
  /**
   * The places are as far apart as they are high, which is at least this share of the frequency.
   */
  private static final double LEAST_HEIGHT = 0.04;

  private static final int MOST_PLACES = 6;

  private final double height;
  private final List<Lu> factors;

  ShiftGauge(CondensedModel model) {
    Scene scene = model.block().scene();
    Window window = scene.problem().window();
    double range = Math.log(window.omegaMax() / window.omegaMin());
    int places = (int) Math.min(MOST_PLACES, Math.ceil(range / LEAST_HEIGHT));
    this.height =
        Math.max(
            LEAST_HEIGHT,
            Math.max(range / places, window.decayAt(window.omegaMax()) / window.omegaMax()));
    this.factors =
        IntStream.range(0, places)
            .mapToObj(
                i ->
                    new Complex(1, height + Math.tan(Math.min(1, scene.gainAngle())))
                        .times(window.omegaMin() * Math.exp(range * (i + 0.5) / places)))
            .map(omega -> model.matrixAt(omega, scene.sheetAt(omega)).lu())
            .toList();
  }

  /**
   * As a share of the frequency. The norm of a fourth power is a close bound on the largest
   * eigenvalue.
   */
  double of(ComplexMatrix change) {
    return height
        * factors.stream()
            .map(one -> one.solve(change))
            .map(ratio -> ratio.times(ratio))
            .mapToDouble(square -> Math.pow(square.times(square).norm(), 0.25))
            .max()
            .orElseThrow();
  }
}
