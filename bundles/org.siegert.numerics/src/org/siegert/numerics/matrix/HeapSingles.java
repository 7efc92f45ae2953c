package org.siegert.numerics.matrix;

import java.util.Arrays;
import org.siegert.numerics.Complex;

/** {@link Singles} in a Java array, for the pure-Java routines. */
final class HeapSingles extends Singles {
  private final float[] data;

  HeapSingles(int parts) {
    super(parts);
    this.data = new float[parts];
  }

  private static float[] dataOf(Singles other) {
    return ((HeapSingles) other).data;
  }

  @Override
  public void put(float[] values) {
    System.arraycopy(values, 0, data, 0, data.length);
  }

  @Override
  public float[] values() {
    return data.clone();
  }

  @Override
  public void set(Singles other) {
    put(dataOf(other));
  }

  @Override
  public void clear() {
    Arrays.fill(data, 0);
  }

  @Override
  public void add(Complex factor, Singles other) {
    add((float) factor.re(), (float) factor.im(), dataOf(other), 0, 0, data.length);
  }

  private void add(float re, float im, float[] source, int from, int to, int length) {
    for (int i = 0; i < length && (re != 0 || im != 0); i += 2) {
      data[to + i] += re * source[from + i] - im * source[from + i + 1];
      data[to + i + 1] += re * source[from + i + 1] + im * source[from + i];
    }
  }

  @Override
  public Complex dot(Singles other) {
    float[] theirs = dataOf(other);
    double re = 0;
    double im = 0;
    for (int i = 0; i < data.length; i += 2) {
      re += data[i] * theirs[i] + data[i + 1] * theirs[i + 1];
      im += data[i] * theirs[i + 1] - data[i + 1] * theirs[i];
    }
    return new Complex(re, im);
  }

  @Override
  void take(Tile tile, int width, Singles source, Singles weights) {
    Tile.Weights place = tile.weights();
    float[] matrix = dataOf(weights);
    int length = 2 * width * tile.bundle();
    for (int j = 0; j < tile.to().count(); j++) {
      int to = 2 * width * (tile.to().first() + j * tile.to().step());
      Arrays.fill(data, to, tile.adds() ? to : to + length, 0);
      for (int i = 0; i < tile.from().count(); i++) {
        int entry = place.transposed() ? j + i * place.stride() : i + j * place.stride();
        int at = place.at() + (place.complex() ? 2 : 1) * entry;
        add(
            matrix[at],
            place.complex() ? matrix[at + 1] : 0,
            dataOf(source),
            2 * width * (tile.from().first() + i * tile.from().step()),
            to,
            length);
      }
    }
  }

  /** The collector does that. */
  @Override
  void free() {}
}
