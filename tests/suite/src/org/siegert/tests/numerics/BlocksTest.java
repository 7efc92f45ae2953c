package org.siegert.tests.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.Arena;
import org.siegert.numerics.matrix.BlockMap;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.ConjugateDirections;
import org.siegert.numerics.matrix.Singles;
import org.siegert.numerics.matrix.Tile;
import org.siegert.numerics.matrix.TiledMap;

/** The kernels on blocks of vectors in single precision, against products in double precision. */
class BlocksTest {
  private static final int SIZE = 12;

  private static ComplexMatrix drawn(int rows, int columns, Random random) {
    return ComplexMatrix.of(
        rows, columns, (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian()));
  }

  /** A block runs over its vectors first. */
  private static Singles blockOf(ComplexMatrix vectors, Arena arena) {
    Singles block = arena.room(vectors.rows() * vectors.columns());
    double[] parts = vectors.transpose().data();
    float[] rounded = new float[parts.length];
    IntStream.range(0, parts.length).forEach(i -> rounded[i] = (float) parts[i]);
    block.put(rounded);
    return block;
  }

  private static ComplexMatrix vectorsOf(Singles block, int width) {
    ComplexMatrix rows = new ComplexMatrix(width, SIZE);
    float[] parts = block.values();
    Arrays.setAll(rows.data(), i -> parts[i]);
    return rows.transpose();
  }

  private static BlockMap mapOf(ComplexMatrix matrix, Arena arena) {
    TiledMap.Builder tiles = new TiledMap.Builder();
    Tile.Rows all = Tile.Rows.of(TiledMap.SOURCE, 0, SIZE);
    tiles.add(
        new Tile(
            all,
            all.in(TiledMap.TARGET),
            1,
            tiles.keep(matrix.transpose().reshape(SIZE * SIZE, 1), 0),
            false));
    return tiles.build(arena);
  }

  @ParameterizedTest
  @CsvSource({"1, true", "5, true", "5, false"})
  void aTileAndItsReverseAreAMatrixAndItsTranspose(int width, boolean complex) {
    Random random = new Random(width);
    ComplexMatrix matrix = drawn(SIZE, SIZE, random);
    if (!complex) {
      matrix.dropImaginaryParts();
    }
    ComplexMatrix vectors = drawn(SIZE, width, random);
    try (Arena arena = new Arena()) {
      TiledMap.Builder tiles = new TiledMap.Builder();
      Tile.Rows all = Tile.Rows.of(TiledMap.SOURCE, 0, SIZE);
      Tile there =
          new Tile(
              all,
              all.in(TiledMap.SCRATCH),
              1,
              tiles.keep(matrix.reshape(SIZE * SIZE, 1), 0),
              false);
      tiles.add(there);
      tiles.add(there.reversed().addedTo(all.in(TiledMap.TARGET)));
      Singles target = blockOf(vectors, arena);
      tiles.build(arena).on(width, arena).accept(blockOf(vectors, arena), target);
      ComplexMatrix exact = vectors.plus(matrix.times(matrix.transpose().times(vectors)));
      assertThat(vectorsOf(target, width).minus(exact).norm()).isLessThan(1e-6 * exact.norm());
    }
  }

  @Test
  void aBlockThatIsTooSmallIsRefused() {
    try (Arena arena = new Arena()) {
      BiConsumer<Singles, Singles> map = mapOf(ComplexMatrix.identity(SIZE), arena).on(2, arena);
      assertThatThrownBy(() -> map.accept(arena.room(SIZE), arena.room(SIZE)))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  /** The first entry is held, and the others take the values at which no force is left on them. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void conjugateDirectionsRelaxWhatIsFree(double loss) {
    Random random = new Random(7);
    ComplexMatrix root = drawn(SIZE, SIZE, random);
    ComplexMatrix matrix =
        root.adjoint()
            .times(root)
            .plus(ComplexMatrix.diagonal(SIZE, i -> new Complex(10, loss * (i % 3))));
    ComplexMatrix start = ComplexMatrix.of(SIZE, 2, (i, j) -> Complex.of(i == 0 ? 1 + j : 0));
    try (Arena arena = new Arena()) {
      BiConsumer<Singles, Singles> free =
          mapOf(ComplexMatrix.diagonal(SIZE, i -> Complex.of(i == 0 ? 0 : 1)), arena).on(2, arena);
      Singles block = blockOf(start, arena);
      new ConjugateDirections(mapOf(matrix, arena).on(2, arena), free, free, loss == 0)
          .relax(block, blockOf(matrix.times(start), arena), 1e-4, 1);
      ComplexMatrix relaxed = vectorsOf(block, 2);
      assertThat(relaxed.block(0, 0, 1, 2).minus(start.block(0, 0, 1, 2)).norm()).isZero();
      assertThat(matrix.times(relaxed).block(1, 0, SIZE - 1, 2).norm()).isLessThan(2e-4);
    }
  }
}
