package org.siegert.numerics.matrix;

import java.util.List;
import java.util.function.UnaryOperator;
import org.siegert.numerics.support.Memo;

/** The inverse of a matrix that is made of independent blocks, for many single columns. */
public final class BlockInverse implements Inverse {
  private final List<int[]> places;
  private final List<ComplexMatrix> inverses;
  private final Memo<Boolean, List<UnaryOperator<ComplexMatrix>>> products = new Memo<>(2);

  /** Takes the rows of each block, and its inverse. */
  public BlockInverse(List<int[]> places, List<ComplexMatrix> inverses) {
    this.places = places;
    this.inverses = inverses;
  }

  @Override
  public ComplexMatrix solve(ComplexMatrix b) {
    return times(false, b);
  }

  @Override
  public ComplexMatrix divide(ComplexMatrix b) {
    return times(true, b.transpose()).transpose();
  }

  private ComplexMatrix times(boolean transposed, ComplexMatrix b) {
    List<UnaryOperator<ComplexMatrix>> blocks =
        products.get(
            transposed,
            () ->
                inverses.stream()
                    .map(own -> Algebra.routines().multiplier(transposed ? own.transpose() : own))
                    .toList());
    ComplexMatrix x = new ComplexMatrix(b.rows(), b.columns());
    for (int i = 0; i < blocks.size() * b.columns(); i++) {
      int[] rows = places.get(i % blocks.size());
      int start = i / blocks.size() * b.rows();
      ComplexMatrix part = new ComplexMatrix(rows.length, 1);
      for (int at = 0; at < 2 * rows.length; at++) {
        part.data()[at] = b.data()[2 * (start + rows[at >> 1]) + (at & 1)];
      }
      double[] image = blocks.get(i % blocks.size()).apply(part).data();
      for (int at = 0; at < image.length; at++) {
        x.data()[2 * (start + rows[at >> 1]) + (at & 1)] = image[at];
      }
    }
    return x;
  }
}
