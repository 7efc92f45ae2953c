package org.siegert.operator.grid;

import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.IteratedOperator;
import org.siegert.operator.Operator;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * T(ω) = Cᵀ η C + F(ω), with η on a grid. It has products and no matrix, so it is solved by
 * iteration.
 */
final class GridOperator implements IteratedOperator {
  private final Block block;

  GridOperator(Block block) {
    this.block = block;
  }

  @Override
  public Sector sector() {
    return block.unknowns().sector();
  }

  @Override
  public Value at(Complex omega, Sheet sheet) {
    return new GridValue(block, omega, sheet);
  }

  @Override
  public ComplexMatrix carried(Operator from, ComplexMatrix vector) {
    Block other = from instanceof GridOperator grid ? grid.block : ((CoarseOperator) from).block();
    return new Embedding(other.unknowns(), block.unknowns()).of(vector);
  }
}
