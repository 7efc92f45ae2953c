package org.siegert.maxwell.internal.sector;

import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Medium;
import org.siegert.numerics.Complex;

/**
 * The physical sheet near one point, continued smoothly across the cuts on either side of it.
 *
 * <p>On the physical sheet k = i √(−i(nω − P)) √(−i(nω + P)), whose cuts run straight down in nω.
 * Here each is turned to run sideways, away from the anchor, which changes nothing between the
 * cuts.
 *
 * @param thresholds the branch points
 * @param anchor a point between two cuts
 */
public record Sheet(Thresholds thresholds, Complex anchor) {
  private static final Complex EIGHTH_TURN = Complex.phase(Math.PI / 4);

  /** The normal wave number of an order that leaves through a cladding. */
  public Complex wavenumber(Medium cladding, Harmonic order, Complex omega) {
    return thresholds.isNormal(order)
        ? cladding.indexAt(omega).times(omega)
        : root(cladding, order, 1, omega).times(root(cladding, order, -1, omega)).timesI();
  }

  /** The outgoing wave's v/u in a cladding, divided by i: k/μ for TE, and k/ε for TM. */
  public Complex admittance(Medium cladding, Sector.Channel channel, Complex omega) {
    return wavenumber(cladding, channel.order(), omega)
        .dividedBy(cladding.at(omega).seenBy(channel.field()).mu());
  }

  private Complex root(Medium cladding, Harmonic order, int sign, Complex omega) {
    Complex factor = thresholds.factor(cladding, order, sign, omega);
    double side =
        anchor.im() == 0
            ? thresholds.factor(cladding, order, sign, anchor).re()
            : thresholds.cut(cladding, order, sign).sideOf(anchor);
    return side > 0
        ? factor.sqrt().times(EIGHTH_TURN.conjugate())
        : factor.negate().sqrt().times(EIGHTH_TURN);
  }
}
