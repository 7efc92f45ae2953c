package org.siegert.numerics.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;

/**
 * Solves A x = b from products alone, by the GMRES method of Saad and Schultz, SIAM J. Sci. Stat.
 * Comput. 7, 856 (1986), with a preconditioner on the right. Vectors are complex, with real and
 * imaginary parts interleaved.
 *
 * <p>The Krylov basis is in single precision, which halves its memory and its traffic. Each restart
 * takes the true residual, so the solution has all its digits.
 */
public final class Gmres {
  /** A linear map. */
  @FunctionalInterface
  public interface Linear {
    /** Overwrites the image, and leaves the vector as it is. */
    void apply(double[] vector, double[] image);
  }

  /** The basis has at most so many vectors. */
  public static final int LONGEST_CYCLE = 80;

  /** One cycle gains no more than this factor, which is what single precision gives. */
  private static final double ONE_CYCLE = 1e-5;

  private static final int MOST_CYCLES = 12;

  private final Linear operator;
  private final Linear preconditioner;

  private final double[] work;
  private final double[] step;

  private Gmres(Linear operator, Linear preconditioner, int length) {
    this.operator = operator;
    this.preconditioner = preconditioner;
    this.work = new double[length];
    this.step = new double[length];
  }

  /**
   * Takes the residual that is allowed, as a share of b.
   *
   * @throws NumericalException if the iteration stalls before that
   */
  public static ComplexMatrix solve(
      Linear operator, Linear preconditioner, ComplexMatrix b, double accuracy) {
    Gmres solver = new Gmres(operator, preconditioner, b.data().length);
    ComplexMatrix x = new ComplexMatrix(b.rows(), 1);
    ComplexMatrix residual = b;
    double wanted = accuracy * b.norm();
    for (int cycle = 0; cycle < MOST_CYCLES; cycle++) {
      double size = residual.norm();
      if (size <= wanted
          || solver.improve(x, residual.data(), size, Math.max(wanted, ONE_CYCLE * size))
              <= wanted) {
        return x;
      }
      operator.apply(x.data(), solver.work);
      residual = b.minus(new ComplexMatrix(b.rows(), 1, solver.work));
    }
    throw new NumericalException("the iteration on the grid does not converge");
  }

  /** One cycle. It returns the residual that is left. */
  private double improve(ComplexMatrix x, double[] residual, double size, double wanted) {
    HessenbergFit fit = new HessenbergFit(size);
    try (Arena arena = new Arena()) {
      List<Singles> basis = new ArrayList<>();
      Singles next = arena.room(x.rows());
      // The residual is scaled first, since its square may be below the range of single precision.
      next.round(1 / size, residual);
      for (double length = 1; basis.size() < LONGEST_CYCLE && fit.residual() > wanted; ) {
        Singles unit = arena.like(next);
        unit.clear();
        unit.add(Complex.of(1 / length), next);
        basis.add(unit);
        unit.widen(work);
        preconditioner.apply(work, step);
        operator.apply(step, work);
        next.round(1, work);
        Complex[] column = new Complex[basis.size()];
        for (int i = 0; i < column.length; i++) {
          column[i] = basis.get(i).dot(next);
          next.add(column[i].negate(), basis.get(i));
        }
        length = next.norm();
        fit.add(column, length);
      }
      Complex[] weights = fit.solution();
      next.clear();
      IntStream.range(0, weights.length).forEach(i -> next.add(weights[i], basis.get(i)));
      next.widen(work);
    }
    preconditioner.apply(work, step);
    x.addBlock(0, 0, Complex.ONE, new ComplexMatrix(x.rows(), 1, step));
    return Math.max(fit.residual(), ONE_CYCLE * size);
  }
}
