package org.siegert.numerics.matrix;

import org.siegert.numerics.Complex;

/**
 * Complex numbers in single precision, with real and imaginary parts interleaved. They lie where
 * the dense routines read them with no copy, and live as long as their {@link Arena}. Any threads
 * may read them, and one may change them.
 */
public abstract sealed class Singles permits HeapSingles, OffHeapSingles {
  private final int parts;

  Singles(int parts) {
    this.parts = parts;
  }

  /** The number of its real and imaginary parts together. */
  final int parts() {
    return parts;
  }

  /** Takes at least as many as it has. */
  public abstract void put(float[] values);

  public abstract float[] values();

  public abstract void set(Singles other);

  public abstract void clear();

  /** Adds a multiple of some others. */
  public abstract void add(Complex factor, Singles other);

  /** The sum of its conjugates times the others. */
  public abstract Complex dot(Singles other);

  public final double norm() {
    return Math.sqrt(dot(this).re());
  }

  /** Becomes the target of a tile, whose rows have so many numbers each. */
  abstract void take(Tile tile, int width, Singles source, Singles weights);

  abstract void free();

  /** The nearest to some in double precision. */
  final void round(double scale, double[] values) {
    float[] rounded = new float[parts];
    for (int i = 0; i < parts; i++) {
      rounded[i] = (float) (scale * values[i]);
    }
    put(rounded);
  }

  final void widen(double[] values) {
    float[] own = values();
    for (int i = 0; i < parts; i++) {
      values[i] = own[i];
    }
  }

  /**
   * Takes both as so many rows, and returns the sums down those of the products of their parts. Its
   * own parts run fastest.
   */
  public final float[] productsWith(Singles other, int rows) {
    int theirs = other.parts / rows;
    try (Arena arena = new Arena()) {
      Singles sums = arena.room(parts / rows / 2 * theirs);
      sums.take(
          new Tile(
              Tile.Rows.of(0, 0, rows),
              Tile.Rows.of(0, 0, theirs),
              1,
              new Tile.Weights(0, theirs, true, false),
              false),
          parts / rows / 2,
          this,
          other);
      return sums.values();
    }
  }
}
