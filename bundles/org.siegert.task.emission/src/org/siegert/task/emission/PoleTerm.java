package org.siegert.task.emission;

import java.util.List;
import org.siegert.numerics.Complex;

/**
 * One mode as an emitter sees it: a term residue/(ω − pole) in p·E, as in Sauvan, Hugonin, Maksymov
 * and Lalanne, Phys. Rev. Lett. 110, 237401 (2013).
 *
 * @param up the share of the mode's loss that goes up
 */
record PoleTerm(Complex pole, Complex residue, double up, double down) {
  /** The two values that give a residue are at most this share of the frequency from the pole. */
  private static final double DISTANCE = 3e-4;

  /**
   * Takes the other poles, which are kept clear of, and whether the layers absorb nothing. Poles
   * that coincide share their residue.
   */
  static PoleTerm of(Radiator radiator, Complex pole, List<Complex> all, boolean clear) {
    double same = 1e-6 * pole.abs();
    double gap =
        all.stream()
            .mapToDouble(pole::distanceTo)
            .filter(distance -> distance > same)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    long copies = all.stream().filter(other -> pole.distanceTo(other) <= same).count();
    Radiator.Output found = radiator.residue(pole, Math.min(DISTANCE * pole.abs(), gap / 30));
    double radiated = found.up() + found.down();
    double lost =
        Math.max(1e-300, clear ? radiated : Math.max(radiated, found.work().re() * pole.im()));
    return new PoleTerm(
        pole, found.work().times(1.0 / copies), found.up() / lost, found.down() / lost);
  }

  PoleTerm movedTo(Complex other) {
    return new PoleTerm(other, residue, up, down);
  }

  Power at(double omega) {
    return new Power(1, up, down, 0).times(residue.dividedBy(pole.negate().plus(omega)).im());
  }

  /** The complex mode volume, for a residue of the field of one dipole in a medium. */
  Complex volume(Complex permittivity) {
    return pole.dividedBy(residue.times(permittivity)).times(-0.5);
  }
}
