package org.siegert.search;

import java.util.List;
import org.siegert.numerics.Complex;

/** The limit of one mode's zeros on successive grids, with its place in their chart. */
record RootLimit(Complex zeta, Estimate estimate) {
  /**
   * Through a cut-off ζ is the smoother, and past a threshold ω is. The one with the smaller error
   * counts.
   */
  static RootLimit of(List<Newton.Root> roots, RootChart chart, Extrapolation fit) {
    List<Complex> zetas = roots.stream().map(Newton.Root::zeta).toList();
    Complex zeta = fit.limitOf(zetas);
    Estimate inZeta = Estimate.ofGrids(fit, zetas, chart::omegaAt);
    Estimate inOmega =
        Estimate.ofGrids(fit, zetas.stream().map(chart::omegaAt).toList(), omega -> omega);
    double residual = roots.get(roots.size() - 1).residual();
    return inZeta.error() < inOmega.error() / 2
        ? new RootLimit(zeta, inZeta.withResidual(residual))
        : new RootLimit(chart.zetaOf(inOmega.omega(), zeta), inOmega.withResidual(residual));
  }
}
