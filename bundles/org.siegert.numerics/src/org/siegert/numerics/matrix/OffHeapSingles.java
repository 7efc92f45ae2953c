package org.siegert.numerics.matrix;

import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.siegert.numerics.Complex;

/** {@link Singles} outside Java's heap, where OpenBLAS works on them. */
final class OffHeapSingles extends Singles {
  /** The bytes of the widest vector instruction, which is quickest on a multiple of them. */
  private static final int ALIGNMENT = 64;

  /** A pointer that can be moved, since a new one would cost as much as a small product. */
  private static final class Cursor extends FloatPointer {
    Cursor at(long start, long part) {
      address = start + Float.BYTES * part;
      return this;
    }
  }

  private final Pointer memory;
  private final long start;

  /** Two complex scalars lie before the numbers. */
  private final long scalars;

  private final Cursor first = new Cursor();
  private final Cursor second = new Cursor();
  private final Cursor own = new Cursor();
  private final Cursor alpha = new Cursor();
  private final Cursor beta = new Cursor();

  OffHeapSingles(int parts) {
    super(parts);
    Pointer taken = Pointer.malloc((long) Float.BYTES * parts + 2 * ALIGNMENT);
    if (taken == null) {
      throw new OutOfMemoryError("no room for a block of vectors");
    }
    this.memory = taken;
    this.start = (taken.address() + 2 * ALIGNMENT) & -ALIGNMENT;
    this.scalars = start - ALIGNMENT;
    alpha.at(scalars, 0);
    beta.at(scalars, 2);
  }

  private static long startOf(Singles other) {
    return ((OffHeapSingles) other).start;
  }

  /** Its numbers as those of an operation with so many parts. */
  private FloatPointer whole(int parts) {
    if (parts != parts()) {
      throw new IllegalArgumentException("sizes do not fit: " + parts + " and " + parts());
    }
    return new Cursor().at(start, 0);
  }

  private FloatPointer alike(Singles other) {
    return ((OffHeapSingles) other).whole(parts());
  }

  @Override
  public void put(float[] values) {
    alike(this).put(values, 0, parts());
  }

  @Override
  public float[] values() {
    float[] values = new float[parts()];
    alike(this).get(values);
    return values;
  }

  @Override
  public void set(Singles other) {
    Pointer.memcpy(alike(this), alike(other), (long) Float.BYTES * parts());
  }

  @Override
  public void clear() {
    Pointer.memset(alike(this), 0, (long) Float.BYTES * parts());
  }

  @Override
  public void add(Complex factor, Singles other) {
    alpha.put((float) factor.re(), (float) factor.im());
    openblas.cblas_caxpy(parts() / 2, alpha, alike(other), 1, alike(this), 1);
  }

  @Override
  public Complex dot(Singles other) {
    openblas.cblas_cdotc_sub(parts() / 2, alike(this), 1, alike(other), 1, alpha);
    return new Complex(alpha.get(0), alpha.get(1));
  }

  @Override
  void take(Tile tile, int width, Singles source, Singles weights) {
    Tile.Rows from = tile.from();
    Tile.Rows to = tile.to();
    Tile.Weights place = tile.weights();
    first.at(startOf(source), 2L * width * from.first());
    second.at(startOf(weights), place.at());
    own.at(start, 2L * width * to.first());
    int form = place.transposed() ? openblas.CblasTrans : openblas.CblasNoTrans;
    int run = tile.bundle();
    if (place.complex()) {
      alpha.put(1, 0, tile.adds() ? 1 : 0, 0);
      openblas.cblas_cgemm(
          openblas.CblasColMajor,
          openblas.CblasNoTrans,
          form,
          width * run,
          to.count(),
          from.count(),
          alpha,
          first,
          width * from.step(),
          second,
          place.stride(),
          beta,
          own,
          width * to.step());
    } else {
      openblas.cblas_sgemm(
          openblas.CblasColMajor,
          openblas.CblasNoTrans,
          form,
          2 * width * run,
          to.count(),
          from.count(),
          1,
          first,
          2 * width * from.step(),
          second,
          place.stride(),
          tile.adds() ? 1 : 0,
          own,
          2 * width * to.step());
    }
  }

  @Override
  void free() {
    Pointer.free(memory);
  }
}
