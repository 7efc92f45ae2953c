package org.siegert.operator.grid;

import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Inverse;
import org.siegert.operator.sectors.Sheet;

/**
 * An approximate inverse of T on a grid. On the low orders, which resonate, it is that of the dense
 * operator. On the rest it is that of a uniform medium. One thread uses it.
 */
final class Preconditioner {

  private final Inverse factors;
  private final Embedding embedding;
  private final ComplexMatrix low;
  private final double[] rest;
  private final UniformInverse uniform;

  Preconditioner(Block block, CoarseOperator coarse, Complex omega, Sheet sheet) {
    Unknowns unknowns = block.unknowns();
    this.factors = coarse.roughlyAt(omega, sheet);
    this.embedding = new Embedding(coarse.block().unknowns(), unknowns);
    this.low = new ComplexMatrix(coarse.block().unknowns().size(), 1);
    this.rest = new double[2 * unknowns.size()];
    this.uniform = new UniformInverse(block, omega);
  }

  /** Overwrites the image. */
  void apply(boolean transposed, double[] vector, double[] image) {
    embedding.project(vector, low.data());
    System.arraycopy(vector, 0, rest, 0, rest.length);
    embedding.add(low.times(Complex.of(-1)).data(), rest);
    uniform.apply(rest, image);
    embedding.add(
        (transposed ? factors.divide(low.transpose()) : factors.solve(low)).data(), image);
  }
}
