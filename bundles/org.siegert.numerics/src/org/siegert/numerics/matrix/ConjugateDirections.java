package org.siegert.numerics.matrix;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;

/**
 * Drives the free part of A x to zero, by the left conjugate directions of Yuan, Golub, Plemmons
 * and Cecílio, BIT 44, 189 (2004). For a Hermitian A those are conjugate gradients. A block of
 * vectors counts as one long vector, since all of them see the same spectrum.
 *
 * @param operator A, whose Hermitian part is positive on the free vectors
 * @param freePart projects onto those
 * @param preconditioner its images are free
 * @param hermitian whether A is, so that the last direction alone need be kept
 */
public record ConjugateDirections(
    BiConsumer<Singles, Singles> operator,
    BiConsumer<Singles, Singles> freePart,
    BiConsumer<Singles, Singles> preconditioner,
    boolean hermitian) {
  private static final int MOST_STEPS = 500;
  private static final int MOST_DIRECTIONS = 12;

  /** After so many steps, a residual below this share of x is the rounding of single precision. */
  private static final int USUAL_STEPS = 40;

  private static final double OF_ROUNDING = 1e-5;

  private record Direction(Singles vector, Singles image, Complex curvature) {}

  /**
   * Mends x and its image A x in place, and says whether that was needed.
   *
   * @param allowed the length of the image's free part that needs no step
   * @param margin the share of that to which it is brought otherwise
   * @throws NumericalException if the iteration stalls
   */
  public boolean relax(Singles x, Singles image, double allowed, double margin) {
    try (Arena arena = new Arena()) {
      Singles residual = arena.like(x);
      Deque<Direction> kept = new ArrayDeque<>();
      for (int steps = 0; steps < MOST_STEPS; steps++) {
        freePart.accept(image, residual);
        double left = residual.norm();
        if (left <= (steps == 0 ? 1 : margin) * allowed
            || steps > USUAL_STEPS && left < OF_ROUNDING * x.norm()) {
          return steps > 0;
        }
        Direction next =
            kept.size() > (hermitian ? 1 : MOST_DIRECTIONS)
                ? kept.removeFirst()
                : new Direction(arena.like(x), arena.like(x), Complex.ONE);
        preconditioner.accept(residual, next.vector);
        operator.accept(next.vector, next.image);
        for (Direction old : kept) {
          Complex share = old.vector.dot(next.image).dividedBy(old.curvature).negate();
          next.vector.add(share, old.vector);
          next.image.add(share, old.image);
        }
        Complex curvature = next.vector.dot(next.image);
        Complex length = next.vector.dot(residual).dividedBy(curvature).negate();
        x.add(length, next.vector);
        image.add(length, next.image);
        kept.addLast(new Direction(next.vector, next.image, curvature));
      }
    }
    throw new NumericalException("the iteration on the grid does not converge");
  }
}
