package org.siegert.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.siegert.numerics.Complex;
import org.siegert.numerics.zeros.Domain;
import org.siegert.operator.sectors.Sheet;
import org.siegert.operator.sectors.Thresholds;

/**
 * The variable ζ in which the operator is smooth round the branch point nearest to a mode: ω = b +
 * inward · ζ². So a mode can be followed through its cut-off, as it may pass there on a coarse grid
 * and come back on a fine one.
 *
 * @param sheet that on which Re ζ is positive
 * @param point b, or the origin if no threshold is near
 */
record RootChart(Sheet sheet, Domain.BranchPoint point) {
  /** A threshold farther than this share of the frequency does not matter. */
  private static final double NEAR = 0.2;

  /** A mode within this share of the real axis passes above a cut. */
  private static final double ON_THE_AXIS = 1e-9;

  static RootChart around(Complex omega, Sheet sheet, List<Thresholds.Cut> cuts) {
    Optional<Thresholds.Cut> nearest =
        cuts.stream()
            .min(Comparator.comparingDouble(cut -> cut.branchPoint().distanceTo(omega)))
            .filter(
                cut -> !sheet.frozen() && cut.branchPoint().distanceTo(omega) < NEAR * omega.abs());
    return new RootChart(
        sheet,
        nearest
            .map(cut -> Strip.branchPoint(cut, sheet.anchor()))
            .orElse(new Domain.BranchPoint(Complex.ZERO, Complex.ONE)));
  }

  Complex omegaAt(Complex zeta) {
    return point.position().plus(point.inward().times(zeta.squared()));
  }

  /** The one on the chart's own sheet. */
  Complex zetaOf(Complex omega) {
    return omega.minus(point.position()).dividedBy(point.inward()).sqrt();
  }

  /** Of the two, the one nearer to another. */
  Complex zetaOf(Complex omega, Complex near) {
    Complex zeta = zetaOf(omega);
    return zeta.distanceTo(near) <= zeta.plus(near).abs() ? zeta : zeta.negate();
  }

  Sheet sheetAt(Complex zeta) {
    return zeta.re() >= 0
        ? sheet
        : new Sheet(sheet.thresholds(), sheet.anchor(), Optional.of(point.position()), false);
  }

  /** The direction of ζ in which Im ω grows. */
  Complex upward() {
    return point.inward().conjugate().timesI();
  }

  /**
   * How far a value of ζ is beyond any of some cuts, and so off the physical sheet. It is 0 on
   * that.
   */
  double distanceBeyond(Complex zeta, List<Thresholds.Cut> cuts) {
    Complex omega = omegaAt(zeta);
    return cuts.stream()
        .filter(
            cut ->
                cut.sideOf(omega) * cut.sideOf(sheet.anchor()) < 0
                    && omega.im() < cut.branchPoint().im() - ON_THE_AXIS * omega.abs()
                    && !cut.branchPoint().equals(point.position()))
        .mapToDouble(cut -> Math.abs(cut.sideOf(omega)) / cut.slope().abs())
        .reduce(isPhysical(zeta) ? 0 : Math.abs(omega.re() - point.position().re()), Math::max);
  }

  /** The physical sheet's cut runs straight down, which makes it a half plane of ζ. */
  boolean isPhysical(Complex zeta) {
    return point.position().abs() == 0
        || zeta.re() + Math.signum(point.inward().re()) * zeta.im() > 0;
  }
}
