package org.siegert.operator.grid;

import java.util.Optional;
import org.siegert.core.support.Stopwatch;
import org.siegert.geometry.Stack;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Gmres;
import org.siegert.numerics.matrix.OrthonormalBasis;
import org.siegert.operator.IteratedOperator;
import org.siegert.operator.Leak;
import org.siegert.operator.LocalOverlap;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.sectors.Sheet;

/** The operator on a grid at one frequency. */
final class GridValue extends BlockValue implements IteratedOperator.Value {
  /**
   * A solution's residual is this share of the run's tolerance, and less by as much as its field is
   * enhanced beyond the usual.
   */
  private static final double SHARE_OF_TOLERANCE = 0.05;

  private static final double LOOSEST_TOLERANCE = 1e-3;

  /** A unit cell has up to so many open orders. */
  private static final double FEW_ORDERS = 4;

  private static final double USUAL_ENHANCEMENT = 20;
  private static final double FINEST = 1e-11;

  private Optional<GridStiffness> stiffness = Optional.empty();
  private Optional<Preconditioner> preconditioner = Optional.empty();
  private Optional<OpenChannels> openChannels = Optional.empty();

  GridValue(Block block, Complex omega, Sheet sheet) {
    super(block, omega, sheet);
  }

  private GridStiffness stiffness() {
    stiffness = stiffness.or(() -> Optional.of(new GridStiffness(block(), omega())));
    return stiffness.orElseThrow();
  }

  Gmres.Linear product(boolean transposed) {
    Gmres.Linear stiff = stiffness().product(transposed);
    return (vector, image) -> {
      Stopwatch.count(Stopwatch.Work.PRODUCT_ON_A_GRID);
      stiff.apply(vector, image);
      free().add(vector, image);
    };
  }

  private Gmres.Linear roughInverse(boolean transposed) {
    preconditioner =
        preconditioner.or(
            () -> Optional.of(new Preconditioner(block(), block().dense(), omega(), sheet())));
    Preconditioner known = preconditioner.orElseThrow();
    return (vector, image) -> known.apply(transposed, vector, image);
  }

  @Override
  public ComplexMatrix apply(ComplexMatrix vectors) {
    return columnwise(vectors, product(false));
  }

  /** With constant media and a fixed k, only F changes, which takes no transform. */
  @Override
  public ComplexMatrix changeTo(
      IteratedOperator.Value other, ComplexMatrix vectors, ComplexMatrix images) {
    GridValue theirs = (GridValue) other;
    return stiffness().isTheSameAs(theirs.stiffness())
        ? theirs.timesF(vectors).minus(timesF(vectors))
        : other.apply(vectors).minus(images);
  }

  @Override
  public ComplexMatrix solve(ComplexMatrix sources) {
    return solve(sources, false);
  }

  @Override
  public ComplexMatrix solveTransposed(ComplexMatrix sources) {
    return solve(sources, true);
  }

  /**
   * What an iteration leaves is spread over all open orders, so each has less of it by this factor.
   */
  private double spread() {
    Stack stack = block().scene().stack();
    double light =
        omega().abs() * Math.min(stack.above().index().abs(), stack.below().index().abs());
    return Math.sqrt(Math.max(1, block().scene().sectors().ordersBelow(light) / FEW_ORDERS));
  }

  /** For one source, of which the solution may leave a share. */
  ComplexMatrix solve(ComplexMatrix source, double accuracy) {
    return Gmres.solve(product(false), roughInverse(false), source, accuracy);
  }

  private ComplexMatrix solve(ComplexMatrix sources, boolean transposed) {
    double accuracy =
        Math.max(
            FINEST,
            SHARE_OF_TOLERANCE
                * Math.min(LOOSEST_TOLERANCE, block().scene().problem().tolerance())
                * spread());
    // Two polarisations may drive a block in proportion, and then take one solution.
    ComplexMatrix basis = OrthonormalBasis.spanning(sources, FINEST * sources.norm());
    return basis.columns() < sources.columns()
        ? solve(basis, transposed).times(basis.adjoint().times(sources))
        : columnwise(
            sources,
            (source, solution) -> {
              ComplexMatrix b = new ComplexMatrix(size(), 1, source);
              ComplexMatrix x =
                  Gmres.solve(product(transposed), roughInverse(transposed), b, accuracy);
              double excess = x.norm() / (USUAL_ENHANCEMENT * b.norm());
              if (excess > 2) {
                x =
                    x.plus(
                        Gmres.solve(
                            product(transposed),
                            roughInverse(transposed),
                            b.minus(columnwise(x, product(transposed))),
                            Math.max(FINEST / accuracy, 1 / excess)));
              }
              System.arraycopy(x.data(), 0, solution, 0, solution.length);
            });
  }

  @Override
  public ComplexMatrix correction(
      ComplexMatrix residual, ComplexMatrix vector, ComplexMatrix slope, double accuracy) {
    return correction(residual, vector, slope, accuracy, false);
  }

  /**
   * With a centre of inversion T is symmetric, and the left vector is the right one. With no loss
   * or radiation it is the conjugate. The iteration starts from the better.
   */
  @Override
  public ComplexMatrix leftOf(ComplexMatrix right, double accuracy) {
    ComplexMatrix start = right;
    ComplexMatrix residual = columnwise(start, product(true));
    if (residual.norm() <= accuracy) {
      return right;
    }
    ComplexMatrix ofConjugate = columnwise(right.conjugate(), product(true));
    if (ofConjugate.norm() < residual.norm()) {
      start = right.conjugate();
      residual = ofConjugate;
    }
    ComplexMatrix left =
        start.plus(
            correction(
                residual, start, right.conjugate(), Math.min(1, accuracy / residual.norm()), true));
    return left.times(Complex.of(1 / left.norm()));
  }

  private OpenChannels openChannels() {
    openChannels = openChannels.or(() -> Optional.of(new OpenChannels(block(), omega(), sheet())));
    return openChannels.orElseThrow();
  }

  @Override
  public Leak leakOf(ComplexMatrix vector) {
    return openChannels().leakOf(vector);
  }

  @Override
  public ComplexMatrix sourceOf(ComplexMatrix weights) {
    return openChannels().sourceOf(weights);
  }

  @Override
  public ComplexMatrix adjointOf(
      ComplexMatrix source, ComplexMatrix left, ComplexMatrix slope, double accuracy) {
    ComplexMatrix energy = slope.conjugate();
    ComplexMatrix adjoint = correction(source.times(Complex.of(-1)), left, energy, accuracy, true);
    return adjoint.plus(energy.dot(adjoint).dividedBy(energy.dot(left)).negate(), left);
  }

  /**
   * The correction equation of Sleijpen and van der Vorst, SIAM J. Matrix Anal. Appl. 17, 401
   * (1996). Both T and its rough inverse are projected off the mode.
   */
  private ComplexMatrix correction(
      ComplexMatrix residual,
      ComplexMatrix vector,
      ComplexMatrix slope,
      double accuracy,
      boolean transposed) {
    Gmres.Linear rough = roughInverse(transposed);
    Gmres.Linear offSlope = projected(product(transposed), vector, slope);
    Gmres.Linear offVector = projected(rough, vector, columnwise(slope, rough));
    ComplexMatrix source =
        slope.times(vector.dot(residual).dividedBy(vector.dot(slope))).minus(residual);
    return Gmres.solve(offSlope, offVector, source, accuracy);
  }

  /** A map whose image is moved along a direction until it is orthogonal to a vector. */
  private Gmres.Linear projected(Gmres.Linear map, ComplexMatrix vector, ComplexMatrix direction) {
    Complex overlap = vector.dot(direction).negate();
    return (argument, image) -> {
      map.apply(argument, image);
      ComplexMatrix result = new ComplexMatrix(size(), 1, image);
      result.addBlock(0, 0, vector.dot(result).dividedBy(overlap), direction);
    };
  }

  @Override
  public Optional<LocalOverlap> overlap(
      ComplexMatrix right, OperatorValue other, ComplexMatrix left) {
    GridValue theirs = (GridValue) other;
    return theirs.block().unknowns().depth().size() == block().unknowns().depth().size()
        ? Optional.of(
            new GridOverlap(
                block(),
                omega(),
                fieldOf(right, false),
                theirs.fieldOf(left, true),
                Complex.ONE,
                Optional.empty()))
        : Optional.empty();
  }

  GridOverlap.Field fieldOf(ComplexMatrix vector, boolean transposed) {
    return new GridOverlap.Field(block(), moved(), stiffness().transform(), vector, transposed);
  }

  @Override
  public IteratedOperator.Peak peakOf(ComplexMatrix vector) {
    return GridPeak.of(this, vector);
  }

  @Override
  public ComplexMatrix solveTransposed(ComplexMatrix source, double accuracy) {
    return Gmres.solve(product(true), roughInverse(true), source, accuracy);
  }
}
