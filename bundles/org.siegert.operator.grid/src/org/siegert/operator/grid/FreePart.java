package org.siegert.operator.grid;

import java.util.Set;
import org.siegert.core.model.Harmonic;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.LogProduct;
import org.siegert.operator.sectors.Sector;

/**
 * F(ω): the part of T that couples no two channels, and holds the frequency and all that lies
 * outside the pattern.
 *
 * <p>In TM it is −ω² and the exterior's loads B on the faces. In TE it is −ω² G, where G = (−d²/dz²
 * + K² + B)⁻¹ makes E of D. One thread uses it.
 */
final class FreePart {
  private final Complex minusOmegaSquared;
  private final ChannelBlocks te;
  private final ChannelBlocks tm;
  private final int firstOfTm;
  private final LogProduct poles = new LogProduct();

  /**
   * Takes the sector with the momenta that it has at the frequency, and the momentum below which F
   * may have poles near it. Closed orders have the profiles' own load in TE, and none in TM.
   */
  FreePart(
      Unknowns unknowns,
      Sector sector,
      Exterior exterior,
      Complex omega,
      double lowMomentum,
      Set<Harmonic> closed) {
    this.firstOfTm = unknowns.tm().first();
    this.minusOmegaSquared = omega.squared().negate();
    this.te = new ChannelBlocks(unknowns.te(), resolvents(unknowns.te(), sector));
    this.tm = scaled(unknowns);
    LogProduct unheeded = new LogProduct();
    double load = unknowns.depth().load();
    for (int c = 0; c < sector.size(); c++) {
      if (closed.contains(sector.channels().get(c).order())) {
        continue;
      }
      LogProduct product =
          unknowns.sector().channels().get(c).momentum() < lowMomentum ? poles : unheeded;
      Complex[][] loads = exterior.loads(c, product);
      if (c >= unknowns.tm().first()) {
        tm.set(c - unknowns.tm().first(), loads, Complex.ONE);
        continue;
      }
      for (int f = 0; f < loads.length; f++) {
        loads[f][f] = loads[f][f].plus(-load);
      }
      te.set(c, FaceMatrices.screened(loads, te.green(c), 1, product), omega.squared());
    }
  }

  /** Blocks whose a is the scale of the TM unknowns. */
  static ChannelBlocks scaled(Unknowns unknowns) {
    double[] weights = new double[2 * unknowns.tm().size()];
    for (int i = 0; i < unknowns.tm().size(); i++) {
      weights[2 * i] = unknowns.scales()[i];
    }
    return new ChannelBlocks(unknowns.tm(), weights);
  }

  /** 1/(λ + K²), for each profile that has an eigenvalue λ. */
  private static double[] resolvents(Unknowns.Part part, Sector sector) {
    double[] eigenvalues = part.profiles().eigenvalues();
    double[] weights = new double[2 * part.channels() * eigenvalues.length];
    for (int c = 0; c < part.channels(); c++) {
      Complex square = sector.channels().get(c).wavenumber().squared();
      for (int j = 0; j < eigenvalues.length; j++) {
        double re = eigenvalues[j] + square.re();
        double inverse = 1 / (re * re + square.im() * square.im());
        weights[2 * (c + j * part.channels())] = re * inverse;
        weights[2 * (c + j * part.channels()) + 1] = -square.im() * inverse;
      }
    }
    return weights;
  }

  /** Adds F times a vector to a sum. F is symmetric. */
  void add(double[] vector, double[] sum) {
    te.add(minusOmegaSquared, vector, sum);
    tm.add(minusOmegaSquared, vector, sum);
  }

  ComplexMatrix times(ComplexMatrix vectors) {
    return BlockValue.columnwise(vectors, this::add);
  }

  void addTo(ComplexMatrix matrix) {
    te.addTo(minusOmegaSquared, matrix);
    tm.addTo(minusOmegaSquared, matrix);
  }

  /** Adds one channel's entries to a matrix, from a place on its diagonal. */
  void addTo(int channel, ComplexMatrix matrix, int first) {
    (channel < firstOfTm ? te : tm)
        .addTo(
            minusOmegaSquared,
            channel < firstOfTm ? channel : channel - firstOfTm,
            matrix,
            first,
            1);
  }

  /** What one of a channel's unknowns adds to its amplitude on a face. */
  Complex onAFace(int channel, int face, int profile) {
    return channel < firstOfTm
        ? te.onAFace(channel, face, profile)
        : tm.onAFace(channel - firstOfTm, face, profile);
  }

  /** What the exterior adds to F between those amplitudes, beside what a closed order has. */
  Complex between(int channel, int face, int other) {
    return channel < firstOfTm
        ? te.between(channel, face, other)
        : tm.between(channel - firstOfTm, face, other);
  }

  /** Of an analytic function whose zeros are F's poles. */
  Complex logPoles() {
    return poles.log();
  }
}
