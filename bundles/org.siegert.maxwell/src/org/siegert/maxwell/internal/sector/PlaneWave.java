package org.siegert.maxwell.internal.sector;

import org.siegert.core.model.Polarization;
import org.siegert.core.model.WaveVector;

/**
 * One polarisation of one diffraction order. Its axes are p along the in-plane wave vector, s = z ×
 * p, and z. Its unknown u is E_s for TE, and iH_s for TM.
 *
 * @param order the index m
 * @param wavevector k + mG
 * @param field TE or TM
 */
public record PlaneWave(int order, WaveVector wavevector, Polarization field) {
  /** The in-plane momentum P. */
  public double momentum() {
    return wavevector.length();
  }

  /** The unit vector p; x where there is no momentum. */
  public WaveVector along() {
    double length = momentum();
    return length == 0
        ? new WaveVector(1, 0)
        : new WaveVector(wavevector.x() / length, wavevector.y() / length);
  }

  /** The unit vector s. */
  public WaveVector across() {
    return new WaveVector(-along().y(), along().x());
  }

  /** The sign with which the mirror x → −x turns this wave's u into its image's; H is axial. */
  double mirrorSign(PlaneWave image) {
    double overlap = across().y() * image.across().y() - across().x() * image.across().x();
    return Math.signum(overlap) * (field == Polarization.TE ? 1 : -1);
  }
}
