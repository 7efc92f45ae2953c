package org.siegert.operator.sectors;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;

/**
 * The physical sheet near one point, continued smoothly across the cuts on either side of it.
 *
 * <p>On the physical sheet k = i √(−i(nω − P)) √(−i(nω + P)), whose cuts run straight down in nω.
 * Here each is turned to run sideways, away from the anchor, which changes nothing between the
 * cuts.
 *
 * @param anchor a point between two cuts
 * @param crossed a branch point that a mode has gone round, so that its orders have the other root
 * @param frozen whether the orders near their thresholds keep the directions that they have at the
 *     anchor. It is then exact there alone, and has no branch point.
 */
public record Sheet(
    Thresholds thresholds, Complex anchor, Optional<Complex> crossed, boolean frozen) {
  /**
   * Beyond this share of (nω)², an order's K² is so far from its threshold that no cut need be
   * asked.
   */
  public static final double WELL_CLOSED = 1.5;

  private static final Complex EIGHTH_TURN = Complex.phase(Math.PI / 4);

  /** The one that is frozen at a frequency. */
  public static Sheet frozenAt(Complex omega, Thresholds thresholds) {
    return new Sheet(thresholds, omega, Optional.empty(), true);
  }

  /** Whether an order of a field at a frequency propagates in a cladding. */
  public boolean isOpen(Medium cladding, Harmonic order, Complex omega) {
    return thresholds.isOpen(cladding, order, (frozen ? anchor : omega).re());
  }

  /** The one for a mode that has moved a little. Frozen claddings move with it. */
  public Sheet followingBy(Complex shift) {
    return frozen ? frozenAt(anchor.plus(shift), thresholds) : this;
  }

  /** The same sheet of a problem that differs very little. */
  public Sheet of(Thresholds others) {
    return new Sheet(others, anchor, crossed, frozen);
  }

  /** The normal wave number of a TE or a TM wave that leaves through a cladding. */
  public Complex wavenumber(Medium cladding, Harmonic order, Polarization field, Complex omega) {
    Medium seen = Cladding.seenBy(cladding, field);
    Complex index = seen.indexAt(omega);
    Complex normal =
        thresholds.isNormal(order) || seen.equals(Medium.PERFECT_CONDUCTOR)
            ? index.times(omega)
            : continued(seen, index, order, omega);
    return cladding.anisotropy().isEmpty()
        ? normal
        : normal.times(Cladding.stretch(cladding.at(omega), field));
  }

  private Complex continued(Medium cladding, Complex index, Harmonic order, Complex omega) {
    Complex square = thresholds.squaredMomentum(order, omega);
    double light = index.abs() * (frozen ? anchor.abs() : Math.max(omega.abs(), anchor.abs()));
    if (frozen && !omega.equals(anchor) && square.re() <= WELL_CLOSED * light * light) {
      return continued(cladding, cladding.indexAt(anchor), order, anchor)
          .times(omega.dividedBy(anchor));
    }
    return (square.re() > WELL_CLOSED * light * light && crossed.isEmpty()
            ? square.minus(index.times(omega).squared()).sqrt()
            : root(cladding, index, order, 1, omega).times(root(cladding, index, order, -1, omega)))
        .timesI();
  }

  /** That of a channel. One that is no sum of plane waves is far beyond every threshold. */
  public Complex wavenumber(Medium cladding, Sector.Channel channel, Complex omega) {
    if (!channel.shares().isEmpty()) {
      return wavenumber(cladding, channel.order(), channel.field(), omega);
    }
    Medium medium = cladding.at(omega);
    return channel
        .wavenumber()
        .squared()
        .minus(medium.eps().times(medium.mu()).times(omega.squared()))
        .sqrt()
        .timesI();
  }

  /** The outgoing wave's v/u in a cladding, divided by i: k/μ for TE, and k/ε for TM. */
  public Complex admittance(Medium cladding, Sector.Channel channel, Complex omega) {
    return wavenumber(cladding, channel, omega)
        .dividedBy(Cladding.stiffness(cladding.at(omega), channel.field()));
  }

  /** Takes the cladding's index at that frequency too, which a formula is slow to give. */
  private Complex root(Medium cladding, Complex index, Harmonic order, int sign, Complex omega) {
    Complex factor = thresholds.factor(index, order, sign, omega);
    double side =
        anchor.im() != 0
            ? thresholds.cut(cladding, order, sign).sideOf(anchor)
            : anchor.equals(omega)
                ? factor.re()
                : thresholds.factor(cladding, order, sign, anchor).re();
    boolean other =
        crossed
            .filter(
                point ->
                    thresholds.cut(cladding, order, sign).branchPoint().distanceTo(point)
                        < 1e-12 * point.abs())
            .isPresent();
    return other ? root(factor, side).negate() : root(factor, side);
  }

  /** That of each channel, at any frequency. */
  public Function<Complex, Complex[]> admittances(Medium cladding, List<Sector.Channel> channels) {
    if (!thresholds.areStraight(cladding)
        || crossed.isPresent()
        || frozen
        || cladding.anisotropy().isPresent()
        || cladding.equals(Medium.PERFECT_CONDUCTOR)
        || channels.get(channels.size() - 1).shares().isEmpty()) {
      return omega ->
          channels.stream()
              .map(channel -> admittance(cladding, channel, omega))
              .toArray(Complex[]::new);
    }
    Complex index = cladding.index();
    double side = index.times(anchor).re();
    Complex ofTe = cladding.mu().inverse();
    Complex ofTm = cladding.eps().inverse();
    double[] momenta =
        channels.stream().mapToDouble(channel -> thresholds.momentum(channel.order())).toArray();
    return omega -> {
      Complex w = index.times(omega);
      Complex[] admittances = new Complex[momenta.length];
      for (int c = 0; c < momenta.length; c++) {
        double momentum = momenta[c];
        Complex normal =
            momentum == 0
                ? w
                : root(w.plus(-momentum), side - momentum)
                    .times(root(w.plus(momentum), side + momentum))
                    .timesI();
        admittances[c] = normal.times(channels.get(c).field() == Polarization.TE ? ofTe : ofTm);
      }
      return admittances;
    };
  }

  private static Complex root(Complex factor, double side) {
    return side > 0
        ? factor.sqrt().times(EIGHTH_TURN.conjugate())
        : factor.negate().sqrt().times(EIGHTH_TURN);
  }
}
