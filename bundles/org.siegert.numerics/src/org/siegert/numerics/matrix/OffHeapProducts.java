package org.siegert.numerics.matrix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.List;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.openblas.global.openblas;

/**
 * One thread's room for products where OpenBLAS reads them. The binding would copy each Java array
 * in and out at each call.
 */
final class OffHeapProducts {
  /** A pointer that can be moved, since a new one would cost as much as a small product. */
  private static final class Cursor extends DoublePointer {
    Cursor at(long start, int place) {
      address = start + (long) Double.BYTES * place;
      return this;
    }
  }

  private static final DoublePointer ONE = new DoublePointer(1, 0);
  private static final DoublePointer ZERO = new DoublePointer(new double[2]);

  private final Cursor left = new Cursor();
  private final Cursor right = new Cursor();
  private final Cursor result = new Cursor();
  private DoubleBuffer numbers = DoubleBuffer.allocate(0);
  private long start;

  void apply(StagedMap map, double[] vector, double[] image) {
    int weights = 2 * map.room();
    makeRoomFor(weights + map.weights().length);
    numbers.put(0, vector).put(weights, map.weights());
    int from = 0;
    for (List<StagedMap.Product> stage : map.stages()) {
      for (StagedMap.Product product : stage) {
        multiply(product, from, weights, map.room() - from);
      }
      from = map.room() - from;
    }
    numbers.get(from, image);
  }

  private void makeRoomFor(int count) {
    if (numbers.capacity() < count) {
      // A matrix that grows a column at a time would else leave a buffer behind at each step.
      numbers =
          ByteBuffer.allocateDirect(Math.multiplyExact(Double.BYTES, count + count / 2))
              .order(ByteOrder.nativeOrder())
              .asDoubleBuffer();
      start = new DoublePointer(numbers).address();
    }
  }

  ComplexMatrix product(ComplexMatrix a, ComplexMatrix b) {
    ComplexMatrix c = new ComplexMatrix(a.rows(), b.columns());
    int second = a.data().length;
    int third = second + b.data().length;
    makeRoomFor(third + c.data().length);
    numbers.put(0, a.data()).put(second, b.data());
    openblas.cblas_zgemm(
        openblas.CblasColMajor,
        openblas.CblasNoTrans,
        openblas.CblasNoTrans,
        a.rows(),
        b.columns(),
        a.columns(),
        ONE,
        left.at(start, 0),
        a.rows(),
        right.at(start, second),
        b.rows(),
        ZERO,
        result.at(start, third),
        a.rows());
    numbers.get(third, c.data());
    return c;
  }

  /** BLAS writes by columns, so a target by rows takes the transposed product. */
  private void multiply(StagedMap.Product product, int from, int weights, int to) {
    boolean plain = isByColumns(product.target(), product.rows());
    StagedMap.Layout a = plain ? product.source() : product.weights().transposed();
    StagedMap.Layout b = plain ? product.weights() : product.source().transposed();
    StagedMap.Layout c = plain ? product.target() : product.target().transposed();
    int rows = plain ? product.rows() : product.columns();
    boolean plainA = isByColumns(a, rows);
    boolean plainB = isByColumns(b, product.inner());
    openblas.cblas_dgemm(
        openblas.CblasColMajor,
        plainA ? openblas.CblasNoTrans : openblas.CblasTrans,
        plainB ? openblas.CblasNoTrans : openblas.CblasTrans,
        rows,
        plain ? product.columns() : product.rows(),
        product.inner(),
        1,
        left.at(start, a.first() + (plain ? from : weights)),
        plainA ? a.columnStep() : a.rowStep(),
        right.at(start, b.first() + (plain ? weights : from)),
        plainB ? b.columnStep() : b.rowStep(),
        0,
        result.at(start, c.first() + to),
        c.columnStep());
  }

  private static boolean isByColumns(StagedMap.Layout layout, int rows) {
    return layout.rowStep() == 1 && layout.columnStep() >= rows;
  }
}
