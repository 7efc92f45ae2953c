package org.siegert.operator.grid;

import java.util.DoubleSummaryStatistics;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Gmres;
import org.siegert.numerics.support.LogProduct;

/**
 * The inverse of T for a uniform medium in which nothing resonates. With it an iteration's pace
 * depends on the contrast of ε, and not on the grid. One thread uses it.
 */
final class UniformInverse implements Gmres.Linear {
  /** That of the medium, which is the geometric mean of the pattern's extremes. */
  private final double permittivity;

  private final ChannelBlocks faces;
  private final Unknowns unknowns;

  UniformInverse(Block block, Complex omega) {
    this.unknowns = block.unknowns();
    DoubleSummaryStatistics range = Resolution.permittivitiesOf(block.scene());
    this.permittivity = Math.sqrt(range.getMin() * range.getMax());

    this.faces = FreePart.scaled(unknowns);
    Exterior exterior =
        Exterior.damped(
            block.scene().stack(), unknowns.layering(), unknowns.sector(), omega.abs() / 2);
    LogProduct unheeded = new LogProduct();
    for (int c = 0; c < unknowns.tm().channels(); c++) {
      Complex[][] loads = exterior.loads(unknowns.tm().first() + c, unheeded);
      faces.set(
          c,
          FaceMatrices.screened(loads, faces.green(c), 1 / permittivity, unheeded),
          Complex.of(-permittivity));
    }
  }

  @Override
  public void apply(double[] vector, double[] image) {
    for (int i = 0; i < vector.length; i++) {
      image[i] = permittivity * vector[i];
    }
    faces.add(Complex.ZERO, vector, image);
  }

  /** Adds one channel's entries to a matrix, from a place on its diagonal. */
  void addTo(int channel, ComplexMatrix matrix, int first) {
    for (int j = first; j < first + unknowns.partOf(channel).profiles().count(); j++) {
      matrix.add(j, j, Complex.of(permittivity));
    }
    if (channel >= unknowns.tm().first()) {
      faces.addTo(Complex.ZERO, channel - unknowns.tm().first(), matrix, first, 1);
    }
  }
}
