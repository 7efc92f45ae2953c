package org.siegert.operator;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.sectors.Sector;

/**
 * What a mode sends into the open channels. The squares of the amplitudes add up to the −Im ω that
 * they cause.
 *
 * @param open its block with those channels alone
 * @param amplitudes a column for the top and one for the bottom. With a z parity one stands for
 *     both.
 */
public record Leak(Sector open, ComplexMatrix amplitudes) {
  public Leak with(ComplexMatrix others) {
    return new Leak(open, others);
  }

  public double loss() {
    return Math.pow(amplitudes.norm(), 2);
  }

  /** The part of that which each order takes upwards, by its k + G. */
  public Map<Point, Double> upward() {
    Map<Integer, Complex> waves = new TreeMap<>();
    for (int c = 0; c < open.size(); c++) {
      for (Sector.Share share : open.channels().get(c).shares()) {
        waves.merge(share.wave(), amplitudes.get(c, 0).times(share.weight()), Complex::plus);
      }
    }
    Map<Point, Double> losses = new LinkedHashMap<>();
    waves.forEach(
        (wave, amplitude) ->
            losses.merge(
                open.waves().get(wave).wavevector().real(),
                Math.pow(amplitude.abs(), 2) * (open.zParity() == Parity.NONE ? 1 : 0.5),
                Double::sum));
    return losses;
  }
}
