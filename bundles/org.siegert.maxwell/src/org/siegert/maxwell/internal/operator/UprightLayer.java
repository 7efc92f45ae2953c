package org.siegert.maxwell.internal.operator;

import java.util.List;
import org.siegert.core.model.Medium;
import org.siegert.maxwell.internal.geometry.Band;
import org.siegert.maxwell.internal.sector.Sector;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.StandingWave;
import org.siegert.numerics.internal.matrix.ComplexMatrix;

/** A layer that does not change with z, solved exactly in z. */
@FunctionalInterface
public interface UprightLayer {
  /** The solutions at one frequency. */
  @FunctionalInterface
  interface Solutions {
    /**
     * At a height that runs from −1 at the lower face to 1 at the upper. Only that face has a
     * logNorm.
     */
    FaceFields.Pair at(double height);
  }

  /**
   * Its solutions at a frequency.
   *
   * @param probe added to Π_ss of each channel; see {@link StackOperator}
   */
  Solutions solve(Complex omega, double[] probe);

  static UprightLayer of(Scene scene, Sector sector, Band band) {
    return band.uniformMedium()
        .map(medium -> uniform(sector, medium, band.thickness()))
        .orElseGet(
            () ->
                WaveEquation.of(
                        Constitutive.ofSlice(scene, sector, band, (band.bottom() + band.top()) / 2))
                    .layer(band.thickness()));
  }

  private static UprightLayer uniform(Sector sector, Medium medium, double thickness) {
    return (omega, probe) ->
        height -> {
          int n = sector.size();
          List<ComplexMatrix> u = List.of(new ComplexMatrix(n, n), new ComplexMatrix(n, n));
          List<ComplexMatrix> v = List.of(new ComplexMatrix(n, n), new ComplexMatrix(n, n));
          double logScale = 0;
          for (int c = 0; c < n; c++) {
            Sector.Channel channel = sector.channels().get(c);
            Medium seen = medium.seenBy(channel.field());
            Complex qSquared =
                seen.eps()
                    .plus(probe[c])
                    .times(seen.mu())
                    .times(omega.squared())
                    .minus(channel.wavenumber().squared());
            StandingWave wave = StandingWave.inside(qSquared, thickness / 2, height);
            int even = sector.leads(c) ? 0 : 1;
            u.get(even).set(c, c, wave.cos());
            v.get(even).set(c, c, qSquared.times(wave.sinOverQ()).dividedBy(seen.mu()).negate());
            u.get(1 - even).set(c, c, wave.sinOverQ());
            v.get(1 - even).set(c, c, wave.cos().dividedBy(seen.mu()));
            logScale += wave.logScale();
          }
          return new FaceFields.Pair(
              new FaceFields(u.get(0), v.get(0), Complex.of(logScale)),
              new FaceFields(u.get(1), v.get(1), Complex.of(logScale)));
        };
  }
}
