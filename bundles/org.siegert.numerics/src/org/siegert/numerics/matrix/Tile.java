package org.siegert.numerics.matrix;

/**
 * A small dense matrix between some rows of two blocks of vectors. A row holds one entry of each
 * vector, so that the product's innermost loop runs over the vectors.
 *
 * @param bundle each row stands for so many in a run, which are treated alike
 * @param adds whether the product is added to what is there
 */
public record Tile(Rows from, Rows to, int bundle, Weights weights, boolean adds) {
  /**
   * Evenly spaced rows.
   *
   * @param space the number of their block
   */
  public record Rows(int space, int first, int step, int count) {
    public static Rows of(int space, int first, int count) {
      return new Rows(space, first, 1, count);
    }

    /** The same rows of another block. */
    public Rows in(int other) {
      return new Rows(other, first, step, count);
    }
  }

  /**
   * Where a matrix is kept, by columns. It has a row for each row that is read, unless it is
   * transposed.
   *
   * @param at its first part
   * @param stride the entries from one column to the next
   */
  public record Weights(int at, int stride, boolean transposed, boolean complex) {
    /** Less so many of its first rows. */
    public Weights from(int row) {
      return new Weights(at + (complex ? 2 : 1) * row, stride, transposed, complex);
    }
  }

  /** The transposed map, which overwrites its target. */
  public Tile reversed() {
    return new Tile(
        to,
        from,
        bundle,
        new Weights(weights.at, weights.stride, !weights.transposed, weights.complex),
        false);
  }

  /** The same, added to some other rows. */
  public Tile addedTo(Rows other) {
    return new Tile(from, other, bundle, weights, true);
  }
}
