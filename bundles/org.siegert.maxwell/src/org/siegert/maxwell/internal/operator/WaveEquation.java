package org.siegert.maxwell.internal.operator;

import java.util.List;
import java.util.function.BiFunction;
import org.siegert.maxwell.internal.sector.Sector;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.StandingWave;
import org.siegert.numerics.internal.matrix.ComplexMatrix;
import org.siegert.numerics.internal.matrix.Eigensystem;
import org.siegert.numerics.internal.matrix.Lu;

/**
 * Maxwell's equations in a slice with vertical walls, as a first-order system in z:
 *
 * <pre>
 * u′ = Π_pp v − ω Π_ps u
 * v′ = (P Π_zz⁻¹ P − ω² Π_ss) u + ω Π_sp v
 * </pre>
 *
 * @param sector the channels
 * @param pp Π_pp
 * @param ps Π_ps
 * @param sp Π_sp
 * @param ss Π_ss
 * @param lateral P Π_zz⁻¹ P
 */
public record WaveEquation(
    Sector sector,
    ComplexMatrix pp,
    ComplexMatrix ps,
    ComplexMatrix sp,
    ComplexMatrix ss,
    ComplexMatrix lateral) {
  public static WaveEquation of(Constitutive pi) {
    Sector sector = pi.sector();
    return new WaveEquation(
        sector,
        sector.project(pi.block(Constitutive.Axis.P, Constitutive.Axis.P)),
        sector.project(pi.block(Constitutive.Axis.P, Constitutive.Axis.S)),
        sector.project(pi.block(Constitutive.Axis.S, Constitutive.Axis.P)),
        sector.project(pi.block(Constitutive.Axis.S, Constitutive.Axis.S)),
        pi.betweenMomenta(pi.inverseAlongZ()));
  }

  /** The equation whose coefficients are a share of the other's, and the rest this one's. */
  public WaveEquation blend(WaveEquation other, double share) {
    BiFunction<ComplexMatrix, ComplexMatrix, ComplexMatrix> mix =
        (own, theirs) -> own.plus(Complex.of(share), theirs.minus(own));
    return new WaveEquation(
        sector,
        mix.apply(pp, other.pp),
        mix.apply(ps, other.ps),
        mix.apply(sp, other.sp),
        mix.apply(ss, other.ss),
        mix.apply(lateral, other.lateral));
  }

  /** A layer in which this equation holds throughout. */
  public UprightLayer layer(double thickness) {
    return (omega, probe) -> solve(omega, probe, thickness / 2);
  }

  /**
   * The Fourier modal solution. Let a hold u of the leading channels and v of the others, and b the
   * rest. Then a′ = F b and b′ = G a, and the eigenvectors W of FG = −q² decouple them.
   */
  private UprightLayer.Solutions solve(Complex omega, double[] probe, double half) {
    int n = sector.size();
    ComplexMatrix restoring =
        lateral.plus(
            omega.squared().negate(),
            ss.plus(ComplexMatrix.diagonal(n, c -> Complex.of(probe[c]))));
    ComplexMatrix f = sector.isMixed() ? coupling(omega, restoring, true) : pp;
    ComplexMatrix g = sector.isMixed() ? coupling(omega, restoring, false) : restoring;
    Eigensystem modes = f.times(g).eigensystem();
    ComplexMatrix w = modes.vectors();
    Lu factors = f.lu();
    ComplexMatrix partner = factors.solve(w);
    ComplexMatrix evenB =
        sector.isMixed() ? g.times(w) : partner.scaleColumns(j -> modes.values().get(j));
    Complex logScale = w.lu().logDeterminant().negate();
    return height -> {
      List<StandingWave> waves =
          modes.values().stream()
              .map(value -> StandingWave.inside(value.negate(), half, height))
              .toList();
      Complex logNorm = logScale.plus(waves.stream().mapToDouble(StandingWave::logScale).sum());
      return new FaceFields.Pair(
          regroup(
              w.scaleColumns(j -> waves.get(j).cos()),
              evenB.scaleColumns(j -> waves.get(j).sinOverQ()),
              logNorm),
          regroup(
              w.scaleColumns(j -> waves.get(j).sinOverQ()),
              partner.scaleColumns(j -> waves.get(j).cos()),
              logNorm.plus(factors.logDeterminant())));
    };
  }

  private ComplexMatrix coupling(Complex omega, ComplexMatrix restoring, boolean intoA) {
    return ComplexMatrix.of(
        sector.size(),
        sector.size(),
        (i, j) -> {
          boolean changesU = sector.leads(i) == intoA;
          boolean byV = sector.leads(j) == intoA;
          if (changesU) {
            return byV ? pp.get(i, j) : ps.get(i, j).times(omega.negate());
          }
          return byV ? sp.get(i, j).times(omega) : restoring.get(i, j);
        });
  }

  private FaceFields regroup(ComplexMatrix a, ComplexMatrix b, Complex logNorm) {
    if (!sector.isMixed()) {
      return new FaceFields(a, b, logNorm);
    }
    int n = sector.size();
    return new FaceFields(
        ComplexMatrix.of(n, n, (i, j) -> (sector.leads(i) ? a : b).get(i, j)),
        ComplexMatrix.of(n, n, (i, j) -> (sector.leads(i) ? b : a).get(i, j)),
        logNorm);
  }
}
