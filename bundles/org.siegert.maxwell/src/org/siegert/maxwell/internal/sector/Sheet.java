package org.siegert.maxwell.internal.sector;

import org.siegert.core.model.Medium;
import org.siegert.numerics.Complex;

/**
 * The physical sheet near one point, continued smoothly across the cuts on either side of it.
 *
 * <p>On the physical sheet k = i √(−i(nω − P)) √(−i(nω + P)), whose cuts run straight down in nω.
 * Here each is turned to run sideways, away from the anchor, which changes nothing between the
 * cuts.
 *
 * @param anchor a point between two cuts
 */
public record Sheet(Complex anchor) {
  private static final Complex EIGHTH_TURN = Complex.phase(Math.PI / 4);

  /** The outgoing wave's v/u in a cladding, divided by i: k/μ for TE, and k/ε for TM. */
  public Complex admittance(Medium cladding, Sector.Channel channel, Complex omega) {
    Complex index = cladding.index();
    Complex w = index.times(omega);
    double side = index.times(anchor).re();
    double momentum = channel.momentum();
    Complex k =
        momentum == 0
            ? w
            : root(w.plus(-momentum), side > momentum)
                .times(root(w.plus(momentum), side > -momentum))
                .timesI();
    return k.dividedBy(cladding.seenBy(channel.field()).mu());
  }

  private static Complex root(Complex offset, boolean rightOfCut) {
    return rightOfCut
        ? offset.sqrt().times(EIGHTH_TURN.conjugate())
        : offset.negate().sqrt().times(EIGHTH_TURN);
  }
}
