package org.siegert.fields.diffraction;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Polarization;
import org.siegert.core.model.SpectrumResult;
import org.siegert.numerics.Complex;

/**
 * What leaves a structure that is lit in one polarisation.
 *
 * @param waves those that carry power, always in the same order
 * @param error of its powers, from interpolation or from rounding
 */
public record Diffraction(List<Wave> waves, double error) {
  /** The phase of a witness's change is taken to be unsure by so many radians. */
  private static final double OUT_OF_PHASE = 0.3;

  /**
   * One polarisation of one outgoing order.
   *
   * @param order its index, from the incident wave's
   * @param transmitted whether it is on the far side
   * @param field TE for s, and TM for p
   * @param open whether it propagates
   * @param amplitude of E, for an incident wave of amplitude one
   * @param weight its share of the incident power, for an amplitude of one
   */
  public record Wave(
      Harmonic order,
      boolean transmitted,
      Polarization field,
      boolean open,
      Complex amplitude,
      double weight) {
    double efficiency() {
      return weight * (amplitude.re() * amplitude.re() + amplitude.im() * amplitude.im());
    }
  }

  /** With the error that a share of the change to a neighbour makes, if that is the smaller. */
  Diffraction boundedBy(Diffraction neighbour, double share) {
    if (neighbour.waves.size() != waves.size()) {
      return this;
    }
    return new Diffraction(waves, Math.min(error, share * changesTo(neighbour).sum()));
  }

  /**
   * The most that each wave's power differs from another's, for the distance between their
   * amplitudes.
   */
  private DoubleStream changesTo(Diffraction other) {
    return IntStream.range(0, waves.size())
        .mapToDouble(
            i ->
                2
                    * waves.get(i).weight()
                    * waves.get(i).amplitude().abs()
                    * waves.get(i).amplitude().distanceTo(other.waves.get(i).amplitude()));
  }

  /**
   * Its error by a witness with the same waves. One that turns an amplitude may leave its power as
   * it is by chance, so a share of that turn counts too.
   */
  double errorBy(Diffraction witness) {
    return Math.max(
        Share.distance(shares(), witness.shares()),
        OUT_OF_PHASE * changesTo(witness).max().orElse(0));
  }

  public SpectrumResult.Power power() {
    return new SpectrumResult.Power(total(false), total(true));
  }

  /** R, T, and each order that propagates. */
  public Map<Share, Double> shares() {
    return Share.valuesIn(power(), orders());
  }

  private double total(boolean transmitted) {
    double sum = 0;
    for (Wave wave : waves) {
      sum += wave.transmitted() == transmitted ? wave.efficiency() : 0;
    }
    return sum;
  }

  /** The orders that propagate: the reflected ones, and then the transmitted. */
  public List<SpectrumResult.Order> orders() {
    Map<Wave, SpectrumResult.Order> orders =
        new TreeMap<>(
            (a, b) ->
                a.transmitted() == b.transmitted()
                    ? a.order().compareTo(b.order())
                    : Boolean.compare(a.transmitted(), b.transmitted()));
    for (Wave wave : waves.stream().filter(Wave::open).toList()) {
      Complex s = wave.field() == Polarization.TE ? wave.amplitude() : Complex.ZERO;
      Complex p = wave.field() == Polarization.TM ? wave.amplitude() : Complex.ZERO;
      SpectrumResult.Order own =
          new SpectrumResult.Order(wave.order(), wave.transmitted(), wave.efficiency(), s, p);
      orders.merge(wave, own, Diffraction::sum);
    }
    return List.copyOf(orders.values());
  }

  private static SpectrumResult.Order sum(SpectrumResult.Order a, SpectrumResult.Order b) {
    double efficiency = a.efficiency() + b.efficiency();
    return new SpectrumResult.Order(
        a.order(), a.transmitted(), efficiency, a.s().plus(b.s()), a.p().plus(b.p()));
  }
}
