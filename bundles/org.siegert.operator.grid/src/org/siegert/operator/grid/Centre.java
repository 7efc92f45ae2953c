package org.siegert.operator.grid;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Lu;
import org.siegert.numerics.support.Memo;
import org.siegert.numerics.support.SpareThreads;

/**
 * T(ω₀) at one frequency above the real axis, from whose solutions a {@link Projection} is made.
 * One thread uses it at a time.
 */
interface Centre {
  /**
   * The answer to some sources.
   *
   * @param changes T(ω) − T(ω₀) times the solutions, for each of the other nodes
   */
  record Response(ComplexMatrix solutions, List<ComplexMatrix> changes) {}

  Response to(ComplexMatrix sources);

  /** Its factors, if it has any. */
  Optional<Lu> factors();

  /** That of a dense block. Takes ω₀ and then the other nodes. */
  static Centre factorised(Block block, List<Complex> nodes) {
    ComplexMatrix matrix = DenseStiffness.of(block, nodes.get(0));
    List<Complex> others = nodes.subList(1, nodes.size());
    List<ComplexMatrix> stiffer =
        block.hasOneStiffness()
            ? List.of()
            : others.stream().map(omega -> DenseStiffness.of(block, omega).minus(matrix)).toList();
    List<FreePart> free = nodes.stream().map(block::freePartAt).toList();
    free.get(0).addTo(matrix);
    Lu factors = matrix.lu();
    return new Centre() {
      @Override
      public Response to(ComplexMatrix sources) {
        ComplexMatrix x = factors.solve(sources);
        ComplexMatrix own = free.get(0).times(x);
        return new Response(
            x,
            Indices.list(
                others.size(),
                i ->
                    free.get(i + 1)
                        .times(x)
                        .minus(stiffer.isEmpty() ? own : own.minus(stiffer.get(i).times(x)))));
      }

      @Override
      public Optional<Lu> factors() {
        return Optional.of(factors);
      }
    };
  }

  /**
   * That of a grid, as a block of its low orders sees it. Takes the share of a source that a
   * solution may leave.
   */
  static Centre iterated(Block grid, Block low, List<Complex> nodes, double accuracy) {
    record Room(Embedding embedding, List<GridValue> values) {}
    Memo<Integer, Room> rooms = new Memo<>(Integer.MAX_VALUE);
    return new Centre() {
      @Override
      public Response to(ComplexMatrix sources) {
        ComplexMatrix[][] parts = new ComplexMatrix[nodes.size()][sources.columns()];
        SpareThreads.forEach(
            sources.columns(),
            (thread, j) -> {
              Room room =
                  rooms.get(
                      thread,
                      () ->
                          new Room(
                              new Embedding(low.unknowns(), grid.unknowns()),
                              nodes.stream()
                                  .map(
                                      omega ->
                                          new GridValue(grid, omega, grid.scene().sheetAt(omega)))
                                  .toList()));
              List<GridValue> own = room.values();
              ComplexMatrix source = room.embedding().of(sources.column(j));
              ComplexMatrix x = own.get(0).solve(source, accuracy);
              ComplexMatrix image = grid.hasOneStiffness() ? source : own.get(0).apply(x);
              for (int i = 0; i < parts.length; i++) {
                parts[i][j] = new ComplexMatrix(sources.rows(), 1);
                room.embedding()
                    .project(
                        (i == 0 ? x : own.get(0).changeTo(own.get(i), x, image)).data(),
                        parts[i][j].data());
              }
            });
        List<ComplexMatrix> all =
            Stream.of(parts)
                .map(columns -> ComplexMatrix.beside(sources.rows(), List.of(columns)))
                .toList();
        return new Response(all.get(0), all.subList(1, all.size()));
      }

      @Override
      public Optional<Lu> factors() {
        return Optional.empty();
      }
    };
  }
}
