package org.siegert.operator.grid;

import java.util.DoubleSummaryStatistics;
import org.siegert.numerics.Complex;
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

  UniformInverse(Block block, Complex omega) {
    Unknowns unknowns = block.unknowns();
    DoubleSummaryStatistics range = block.permittivities();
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
}
