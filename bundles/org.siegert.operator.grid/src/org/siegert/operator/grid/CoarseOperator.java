package org.siegert.operator.grid;

import java.util.Optional;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Lu;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * The dense operator on the low orders, which is right to about a percent. Modes are found and
 * counted on it, and it preconditions the grids.
 */
final class CoarseOperator implements DenseOperator {
  private final Block block;
  private final CoarseModel model;

  CoarseOperator(CoarseModel model) {
    this.model = model;
    this.block = model.block();
  }

  static CoarseOperator dense(Resolution resolution, Sector sector) {
    Block whole = Block.of(resolution, sector, resolution.coarse(), true);
    return new CoarseOperator(
        Projection.suits(whole) ? new Projection(whole) : new Condensation(whole));
  }

  Block block() {
    return block;
  }

  @Override
  public Sector sector() {
    return block.unknowns().sector();
  }

  @Override
  public Value at(Complex omega, Sheet sheet) {
    return new Factored(omega, sheet);
  }

  /** T near a frequency, for a preconditioner. */
  Lu roughlyAt(Complex omega, Sheet sheet) {
    return model.factorsOf(new Factored(omega, sheet), true);
  }

  private final class Factored extends BlockValue implements Value {

    private Optional<Lu> factors = Optional.empty();

    Factored(Complex omega, Sheet sheet) {
      super(block, omega, sheet);
    }

    Lu factors() {
      factors = factors.or(() -> Optional.of(model.factorsOf(this, false)));
      return factors.orElseThrow();
    }

    @Override
    public ComplexMatrix solve(ComplexMatrix sources) {
      return factors().solve(sources);
    }

    @Override
    public ComplexMatrix solveTransposed(ComplexMatrix sources) {
      return factors().divide(sources.transpose()).transpose();
    }

    @Override
    public Complex logDeterminant() {
      return factors().logDeterminant().plus(logPoles());
    }
  }
}
