package org.siegert.maxwell.internal.field;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.siegert.core.internal.Net;
import org.siegert.core.model.Harmonic;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.search.Ladder;
import org.siegert.maxwell.internal.search.Pole;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.matrix.ComplexMatrix;

/**
 * A few numbers by which a mode's field is known from one point of a sweep to the next. They are a
 * random sketch of H in the layers, which keeps scalar products, and in H different modes are
 * nearly orthogonal.
 */
public final class Signature {
  /** Real numbers in one signature. Unlike fields then seem to overlap by about a hundredth. */
  public static final int LENGTH = 256;

  private static final int COPIES = 4;

  private Signature() {}

  /** How many heights a scene's fields need. A sweep must keep to one number. */
  public static int heightsFor(Scene scene) {
    return (int)
        Math.max(
            12, Math.min(200, 2 * 2 * scene.stack().top() * scene.propagatingMomentum() / Math.PI));
  }

  public static double[] of(Pole pole, Scene scene, Ladder.Rung rung, int heights) {
    FourierField field = FourierField.of(pole, scene, rung);
    double[] sketch = new double[LENGTH];
    for (int level = 0; level < heights; level++) {
      ComplexMatrix magnetic =
          field.at(scene.stack().top() * ((2 * level + 1.0) / heights - 1)).magnetic();
      for (int i = 0; i < 3 * magnetic.rows(); i++) {
        Harmonic order = field.orders().get(i / 3).order().minus(scene.sectors().incidentOrder());
        Complex value =
            magnetic
                .get(i / 3, i % 3)
                .times(
                    Complex.phase(
                        -Net.dot(scene.sectors().vectorOf(order), scene.symmetries().origin())));
        SplittableRandom places =
            new SplittableRandom(((order.n() * 100_000L + order.m()) * 1000 + level) * 3 + i % 3);
        for (int copy = 0; copy < COPIES; copy++) {
          int place = 2 * places.nextInt(LENGTH / 2);
          double sign = places.nextBoolean() ? 1 : -1;
          sketch[place] += sign * value.re();
          sketch[place + 1] += sign * value.im();
        }
      }
    }
    double length = Math.sqrt(Arrays.stream(sketch).map(part -> part * part).sum());
    return Arrays.stream(sketch).map(part -> part / length).toArray();
  }

  /** |⟨a, b⟩|², from 0 to 1, of the signatures at two places in two rows of them. */
  public static double overlap(double[] row, int first, double[] otherRow, int second) {
    double re = 0;
    double im = 0;
    for (int i = first * LENGTH, j = second * LENGTH; i < (first + 1) * LENGTH; i += 2, j += 2) {
      re += row[i] * otherRow[j] + row[i + 1] * otherRow[j + 1];
      im += row[i] * otherRow[j + 1] - row[i + 1] * otherRow[j];
    }
    return re * re + im * im;
  }
}
