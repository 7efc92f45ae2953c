package org.siegert.search;

import java.util.List;
import java.util.Optional;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Leak;

/** The limit of one mode's zeros on successive grids, with its place in their chart. */
record RootLimit(Complex zeta, Estimate estimate) {
  /**
   * With a smaller −Im ω than this share of its frequency, a mode's loss is the power that it
   * radiates.
   */
  private static final double NARROW = 1e-3;

  /**
   * Through a cut-off ζ is the smoother, and past a threshold ω is. The one with the smaller error
   * counts.
   */
  static RootLimit of(List<Newton.Root> roots, RootChart chart, Extrapolation fit) {
    List<Complex> zetas = roots.stream().map(Newton.Root::zeta).toList();
    Complex zeta = fit.limitOf(zetas);
    Estimate inZeta = Estimate.ofGrids(fit, zetas, chart::omegaAt);
    List<Complex> omegas = zetas.stream().map(chart::omegaAt).toList();
    Estimate inOmega =
        amplitudesOf(roots)
            .map(own -> Estimate.ofAmplitudes(fit, omegas, own))
            .orElseGet(() -> Estimate.ofGrids(fit, omegas, omega -> omega));
    double residual = roots.get(roots.size() - 1).residual();
    return inZeta.error() < inOmega.error() / 2
        ? new RootLimit(zeta, inZeta.withResidual(residual))
        : new RootLimit(chart.zetaOf(inOmega.omega(), zeta), inOmega.withResidual(residual));
  }

  /** What it radiates on each grid, if it is narrow, and has the same open channels on all. */
  static Optional<List<ComplexMatrix>> amplitudesOf(List<Newton.Root> roots) {
    List<ComplexMatrix> amplitudes =
        roots.stream()
            .filter(root -> Math.abs(root.pair().omega().im()) < NARROW * root.pair().omega().re())
            .flatMap(root -> root.leak().stream())
            .map(Leak::amplitudes)
            .toList();
    return Optional.of(amplitudes)
        .filter(
            all ->
                all.size() == roots.size()
                    && all.stream().map(ComplexMatrix::rows).distinct().count() == 1);
  }
}
