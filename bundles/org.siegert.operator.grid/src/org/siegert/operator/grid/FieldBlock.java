package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.Arena;
import org.siegert.numerics.matrix.BlockMap;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.ConjugateDirections;
import org.siegert.numerics.matrix.Singles;

/**
 * Some fields of given amplitudes, which are solved together at one frequency after another. Each
 * starts from its polynomial through the frequencies at which it had to be solved. One thread uses
 * it at a time.
 */
final class FieldBlock implements AutoCloseable {
  /**
   * A field is solved more tightly by this factor, so that a polynomial through it is good enough
   * too.
   */
  private static final double MARGIN = 0.7;

  /** The fields that were solved at a frequency, and their images under T − F. */
  private record Known(double frequency, BlockMap operator, Singles vectors, Singles stiffness) {}

  private final Arena arena = new Arena();
  private final ChannelRows rows;
  private final ComplexMatrix amplitudes;
  private final ComplexMatrix start;
  private final Singles vectors;
  private final Singles images;
  private final List<Known> known = new ArrayList<>();
  private Optional<Constraints> imposed = Optional.empty();

  /** Takes a column of amplitudes for each field, and one to start from. */
  FieldBlock(ChannelRows rows, ComplexMatrix amplitudes, ComplexMatrix start) {
    this.rows = rows;
    this.amplitudes = amplitudes;
    this.start = start;
    this.vectors = arena.room(start.rows() * start.columns());
    this.images = arena.like(vectors);
  }

  /** Takes the share of the fields that their residual may have. */
  void solve(ClosedProblem problem, boolean hermitian, double accuracy) {
    double frequency = problem.omega().re();
    try (Arena room = new Arena()) {
      Singles rest = room.like(images);
      ConjugateDirections solver = problem.solver(start.columns(), rest, hermitian, room);
      BiConsumer<Singles, Singles> free = problem.free().on(start.columns(), room);
      vectors.clear();
      known.forEach(one -> vectors.add(weightOf(one, frequency), one.vectors));
      if (imposed.filter(last -> last == problem.constraints()).isEmpty()) {
        rows.put(
            problem
                .constraints()
                .imposed(amplitudes, known.isEmpty() ? start : rows.columnsOf(vectors)),
            vectors);
        imposed = Optional.of(problem.constraints());
      }
      if (!known.isEmpty() && known.get(0).operator == problem.stiffness()) {
        free.accept(vectors, images);
        known.forEach(one -> images.add(weightOf(one, frequency), one.stiffness));
      } else {
        solver.operator().accept(vectors, images);
      }
      if (solver.relax(vectors, images, accuracy * vectors.norm(), MARGIN) || known.isEmpty()) {
        Singles stiffness = arena.copyOf(images);
        free.accept(vectors, rest);
        stiffness.add(Complex.of(-1), rest);
        known.add(new Known(frequency, problem.stiffness(), arena.copyOf(vectors), stiffness));
      }
    }
  }

  /** Lagrange's, in ω², since at a fixed k the closed problem is even in ω. */
  private Complex weightOf(Known one, double frequency) {
    return Complex.of(
        known.stream()
            .filter(other -> other != one)
            .mapToDouble(other -> other.frequency * other.frequency)
            .map(
                square ->
                    (frequency * frequency - square) / (one.frequency * one.frequency - square))
            .reduce(1, (a, b) -> a * b));
  }

  ComplexMatrix vectors() {
    return rows.columnsOf(vectors);
  }

  /**
   * Xᴴ T Y, with its own fields for X and another's for Y. Each part of a field is one by itself if
   * they are real.
   */
  ComplexMatrix energiesWith(FieldBlock other, boolean real) {
    float[] sums = vectors.productsWith(other.images, start.rows());
    int parts = 2 * start.columns();
    return real
        ? ComplexMatrix.of(parts, sums.length / parts, (i, j) -> Complex.of(sums[i + j * parts]))
        : ComplexMatrix.of(
            parts / 2,
            sums.length / parts / 2,
            (i, j) -> {
              int at = 2 * (i + j * parts);
              return new Complex(
                  (double) sums[at] + sums[at + parts + 1],
                  (double) sums[at + parts] - sums[at + 1]);
            });
  }

  @Override
  public void close() {
    arena.close();
  }
}
