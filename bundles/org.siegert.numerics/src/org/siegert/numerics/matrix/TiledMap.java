package org.siegert.numerics.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A linear map on blocks of vectors, as a sequence of {@link Tile}s. All its arithmetic is in BLAS,
 * in single precision. Several threads may use one.
 */
public final class TiledMap implements BlockMap {
  /** The spaces of its rows. The last is for what it needs on its way. */
  public static final int SOURCE = 0;

  public static final int TARGET = 1;
  public static final int SCRATCH = 2;

  /** An imaginary part below this share of a tile is lost in its rounding. */
  private static final double ROUNDING = 1e-8;

  private final Tile[] tiles;
  private final Singles weights;

  /** The rows that each space must have. */
  private final int[] extents = new int[SCRATCH + 1];

  /** Collects the tiles and their matrices. */
  public static final class Builder {
    private final List<Tile> tiles = new ArrayList<>();
    private float[] weights = new float[1024];
    private int length;

    /** A real matrix of so many rows, by columns. */
    public Tile.Weights keep(int rows, double[] entries) {
      return new Tile.Weights(append(entries, 0, entries.length, 1), rows, false, false);
    }

    /**
     * A square matrix, whose entries are one column of another. It is kept as a real one if it is.
     */
    public Tile.Weights keep(ComplexMatrix squares, int column) {
      double[] data = squares.data();
      int first = 2 * squares.rows() * column;
      double real = 0;
      double imaginary = 0;
      for (int i = first; i < first + 2 * squares.rows(); i += 2) {
        real += Math.abs(data[i]);
        imaginary += Math.abs(data[i + 1]);
      }
      boolean complex = imaginary > ROUNDING * real;
      return new Tile.Weights(
          append(data, first, (complex ? 2 : 1) * squares.rows(), complex ? 1 : 2),
          (int) Math.round(Math.sqrt(squares.rows())),
          false,
          complex);
    }

    private int append(double[] values, int first, int count, int step) {
      int at = length;
      length += count;
      if (length >= weights.length) {
        weights = Arrays.copyOf(weights, 2 * length);
      }
      float[] kept = weights;
      for (int i = 0; i < count; i++) {
        kept[at + i] = (float) values[first + i * step];
      }
      return at;
    }

    public void add(Tile tile) {
      tiles.add(tile);
    }

    public TiledMap build(Arena arena) {
      Singles kept = arena.room((length + 1) / 2);
      kept.put(weights);
      return new TiledMap(tiles.toArray(Tile[]::new), kept);
    }
  }

  private TiledMap(Tile[] tiles, Singles weights) {
    this.tiles = tiles;
    this.weights = weights;
    for (Tile tile : tiles) {
      reach(tile.from(), tile.bundle());
      reach(tile.to(), tile.bundle());
    }
  }

  private void reach(Tile.Rows rows, int bundle) {
    extents[rows.space()] =
        Math.max(extents[rows.space()], rows.first() + (rows.count() - 1) * rows.step() + bundle);
  }

  @Override
  public BiConsumer<Singles, Singles> on(int width, Arena arena) {
    Singles scratch = arena.room(extents[SCRATCH] * width);
    return (source, target) -> {
      // BLAS would read and write past the end without a word.
      if (source.parts() < 2 * width * extents[SOURCE]
          || target.parts() < 2 * width * extents[TARGET]) {
        throw new IllegalArgumentException("a block is too small for its map");
      }
      Singles[] spaces = {source, target, scratch};
      for (Tile tile : tiles) {
        spaces[tile.to().space()].take(tile, width, spaces[tile.from().space()], weights);
      }
    };
  }
}
