package org.siegert.operator.grid;

import java.util.Optional;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Inverse;
import org.siegert.numerics.matrix.Lu;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * The dense operator on the low orders, which is right to about a percent. Modes are found and
 * counted on it, and it preconditions the grids.
 */
final class CoarseOperator implements DenseOperator {
  /** So many unknowns take a second or two to factorise, and the second a tenth of that. */
  static final int MOST_UNKNOWNS = 3000;

  private static final int MOST_IF_A_CRYSTAL = 900;

  /**
   * A crystal with this share of the variance of ε preconditions about as well as the cell itself.
   */
  private static final double CRYSTALLINE = 0.7;

  /**
   * A dense operator's modes are off by about this share, so a preconditioner is kept that far from
   * them.
   */
  private static final double DETUNING = 0.004;

  private final Block block;
  private final CoarseModel model;

  CoarseOperator(CoarseModel model) {
    this.model = model;
    this.block = model.block();
  }

  static CoarseOperator of(Resolution resolution, Sector sector) {
    Block whole = Block.of(resolution, sector, resolution.coarse(), true);
    int size = whole.unknowns().size();
    Optional<Folding> folding =
        size > MOST_IF_A_CRYSTAL && resolution.mayFold()
            ? Optional.of(Folding.of(whole.sharpened()))
                .filter(own -> own.share() > CRYSTALLINE || size > MOST_UNKNOWNS)
            : Optional.empty();
    return new CoarseOperator(
        folding.isPresent()
            ? Projection.ofAGrid(new FoldedCrystal(folding.get()))
            : Projection.suits(whole) ? Projection.ofTheDense(whole) : new Condensation(whole));
  }

  @Override
  public void reach(double guard) {
    model.reach(guard);
  }

  @Override
  public double noise() {
    return model.noise();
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
  Inverse roughlyAt(Complex omega, Sheet sheet) {
    return model.roughInverseOf(
        new Factored(omega.plus(new Complex(0, DETUNING * omega.abs())), sheet));
  }

  private final class Factored extends BlockValue implements Value {

    private Optional<Lu> factors = Optional.empty();

    Factored(Complex omega, Sheet sheet) {
      super(block, omega, sheet);
    }

    Lu factors() {
      factors = factors.or(() -> Optional.of(model.factorsOf(this)));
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
      return model.logDeterminant(this, factors());
    }
  }
}
