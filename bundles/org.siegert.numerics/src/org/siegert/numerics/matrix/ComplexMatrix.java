package org.siegert.numerics.matrix;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;

/**
 * A dense complex matrix in LAPACK's layout: by columns, real and imaginary parts interleaved. Only
 * {@code set} and the {@code add} methods change it.
 */
public final class ComplexMatrix {
  /** The entry of a matrix at a row and a column. */
  @FunctionalInterface
  public interface Entries {
    Complex at(int row, int column);
  }

  private final int rows;
  private final int columns;
  private final double[] data;

  /** A matrix of zeros. */
  public ComplexMatrix(int rows, int columns) {
    this(rows, columns, new double[Math.multiplyExact(2 * rows, columns)]);
  }

  /** Takes the storage as it is, with no copy. */
  public ComplexMatrix(int rows, int columns, double[] data) {
    this.rows = rows;
    this.columns = columns;
    this.data = data;
  }

  public static ComplexMatrix of(int rows, int columns, Entries entries) {
    ComplexMatrix matrix = new ComplexMatrix(rows, columns);
    for (int column = 0; column < columns; column++) {
      for (int row = 0; row < rows; row++) {
        matrix.set(row, column, entries.at(row, column));
      }
    }
    return matrix;
  }

  public static ComplexMatrix diagonal(int size, IntFunction<Complex> entries) {
    ComplexMatrix matrix = new ComplexMatrix(size, size);
    for (int i = 0; i < size; i++) {
      matrix.set(i, i, entries.apply(i));
    }
    return matrix;
  }

  /** Takes one or more matrices of one size, and a weight for each. */
  public static ComplexMatrix sum(List<ComplexMatrix> terms, IntToDoubleFunction weights) {
    ComplexMatrix sum = new ComplexMatrix(terms.get(0).rows, terms.get(0).columns);
    for (int i = 0; i < terms.size(); i++) {
      sum.addBlock(0, 0, Complex.of(weights.applyAsDouble(i)), terms.get(i));
    }
    return sum;
  }

  /** Some matrices of one height, side by side. */
  public static ComplexMatrix beside(int rows, List<ComplexMatrix> parts) {
    ComplexMatrix all =
        new ComplexMatrix(rows, parts.stream().mapToInt(ComplexMatrix::columns).sum());
    int at = 0;
    for (ComplexMatrix part : parts) {
      System.arraycopy(part.data, 0, all.data, at, part.data.length);
      at += part.data.length;
    }
    return all;
  }

  public static ComplexMatrix identity(int size) {
    return diagonal(size, i -> Complex.ONE);
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  /** The storage itself, for loops that cannot afford a {@link Complex} for each entry. */
  public double[] data() {
    return data;
  }

  public Complex get(int row, int column) {
    int at = 2 * (row + column * rows);
    return new Complex(data[at], data[at + 1]);
  }

  public void set(int row, int column, Complex value) {
    int at = 2 * (row + column * rows);
    data[at] = value.re();
    data[at + 1] = value.im();
  }

  public void add(int row, int column, Complex value) {
    int at = 2 * (row + column * rows);
    data[at] += value.re();
    data[at + 1] += value.im();
  }

  /** Adds {@code factor * block}, with the block's first entry at the given row and column. */
  public void addBlock(int row, int column, Complex factor, ComplexMatrix block) {
    for (int j = 0; j < block.columns; j++) {
      accumulate(
          factor.re(),
          factor.im(),
          block.data,
          2 * j * block.rows,
          data,
          2 * (row + (column + j) * rows),
          2 * block.rows);
    }
  }

  public ComplexMatrix copy() {
    return new ComplexMatrix(rows, columns, data.clone());
  }

  /** The same entries, column after column, in another shape. The two share their storage. */
  public ComplexMatrix reshape(int height, int width) {
    if (height * width != rows * columns) {
      throw new IllegalArgumentException("the number of entries must stay");
    }
    return new ComplexMatrix(height, width, data);
  }

  public ComplexMatrix block(int row, int column, int height, int width) {
    ComplexMatrix block = new ComplexMatrix(height, width);
    for (int j = 0; j < width; j++) {
      System.arraycopy(
          data, 2 * (row + (column + j) * rows), block.data, 2 * j * height, 2 * height);
    }
    return block;
  }

  /** The entries at the chosen rows and columns, in that order. */
  public ComplexMatrix select(int[] chosenRows, int[] chosenColumns) {
    return of(
        chosenRows.length, chosenColumns.length, (i, j) -> get(chosenRows[i], chosenColumns[j]));
  }

  public ComplexMatrix transpose() {
    ComplexMatrix result = new ComplexMatrix(columns, rows);
    for (int j = 0; j < columns; j++) {
      for (int i = 0; i < rows; i++) {
        result.data[2 * (j + i * columns)] = data[2 * (i + j * rows)];
        result.data[2 * (j + i * columns) + 1] = data[2 * (i + j * rows) + 1];
      }
    }
    return result;
  }

  public ComplexMatrix plus(ComplexMatrix other) {
    return plus(Complex.ONE, other);
  }

  /** This matrix plus {@code factor * other}. */
  public ComplexMatrix plus(Complex factor, ComplexMatrix other) {
    require(rows == other.rows && columns == other.columns, other);
    ComplexMatrix sum = copy();
    sum.addBlock(0, 0, factor, other);
    return sum;
  }

  public ComplexMatrix minus(ComplexMatrix other) {
    return plus(Complex.of(-1), other);
  }

  public ComplexMatrix times(Complex factor) {
    ComplexMatrix product = new ComplexMatrix(rows, columns);
    product.addBlock(0, 0, factor, this);
    return product;
  }

  public ComplexMatrix times(ComplexMatrix other) {
    require(columns == other.rows, other);
    if (rows == 0 || columns <= 1 || other.columns <= 1) {
      return timesByLoops(other);
    }
    return Algebra.routines().multiply(this, other);
  }

  /** The product with a diagonal matrix on the left. */
  public ComplexMatrix scaleRows(IntFunction<Complex> factors) {
    double[] scaled = new double[data.length];
    for (int i = 0; i < rows; i++) {
      Complex factor = factors.apply(i);
      scale(factor.re(), factor.im(), scaled, 2 * i, data.length, 2 * rows);
    }
    return new ComplexMatrix(rows, columns, scaled);
  }

  /** The product with a diagonal matrix on the right. */
  public ComplexMatrix scaleColumns(IntFunction<Complex> factors) {
    double[] scaled = new double[data.length];
    for (int j = 0; j < columns; j++) {
      Complex factor = factors.apply(j);
      scale(factor.re(), factor.im(), scaled, 2 * j * rows, 2 * (j + 1) * rows, 2);
    }
    return new ComplexMatrix(rows, columns, scaled);
  }

  private void scale(double re, double im, double[] into, int from, int to, int step) {
    for (int at = from; at < to; at += step) {
      into[at] = re * data[at] - im * data[at + 1];
      into[at + 1] = re * data[at + 1] + im * data[at];
    }
  }

  /** The real and then the imaginary part of each column, up to so many real columns. */
  public ComplexMatrix partsAsColumns(int count) {
    ComplexMatrix parts = new ComplexMatrix(rows, count);
    for (int j = 0; j < count; j++) {
      for (int to = 2 * rows * j, from = rows * (j & ~1) + (j & 1);
          to < 2 * rows * (j + 1);
          to += 2, from += 2) {
        parts.data[to] = data[from];
      }
    }
    return parts;
  }

  /** Makes this matrix real, and returns the size of the largest part that it lost. */
  public double dropImaginaryParts() {
    double largest = 0;
    for (int at = 1; at < data.length; at += 2) {
      largest = Math.max(largest, Math.abs(data[at]));
      data[at] = 0;
    }
    return largest;
  }

  /** For a few columns or a thin product, where a library's call would cost more than the sums. */
  private ComplexMatrix timesByLoops(ComplexMatrix other) {
    double[] product = new double[2 * rows * other.columns];
    for (int j = 0; j < other.columns; j++) {
      for (int k = 0; k < columns; k++) {
        int at = 2 * (k + j * columns);
        accumulate(
            other.data[at],
            other.data[at + 1],
            data,
            2 * k * rows,
            product,
            2 * j * rows,
            2 * rows);
      }
    }
    return new ComplexMatrix(rows, other.columns, product);
  }

  private static void accumulate(
      double re, double im, double[] source, int from, double[] target, int to, int length) {
    for (int i = 0; i < length; i += 2) {
      target[to + i] += re * source[from + i] - im * source[from + i + 1];
      target[to + i + 1] += re * source[from + i + 1] + im * source[from + i];
    }
  }

  /** The largest real or imaginary part, in size; NaN if any entry is. */
  public double largestEntry() {
    double largest = 0;
    for (double part : data) {
      if (!(Math.abs(part) <= largest) && !Double.isNaN(largest)) {
        largest = Math.abs(part);
      }
    }
    return largest;
  }

  /** The root of the sum of the squared entries. */
  public double norm() {
    double sum = 0;
    for (double part : data) {
      sum += part * part;
    }
    return Math.sqrt(sum);
  }

  /** The sum of this matrix's conjugate entries times the other's. */
  public Complex dot(ComplexMatrix other) {
    require(data.length == other.data.length, other);
    double re = 0;
    double im = 0;
    for (int at = 0; at < data.length; at += 2) {
      re += data[at] * other.data[at] + data[at + 1] * other.data[at + 1];
      im += data[at] * other.data[at + 1] - data[at + 1] * other.data[at];
    }
    return new Complex(re, im);
  }

  public ComplexMatrix conjugate() {
    ComplexMatrix result = copy();
    for (int at = 1; at < data.length; at += 2) {
      result.data[at] = -data[at];
    }
    return result;
  }

  public ComplexMatrix column(int column) {
    return block(0, column, rows, 1);
  }

  public Lu lu() {
    require(rows == columns, this);
    return DiagonalLu.suits(this) ? new DiagonalLu(this) : Algebra.routines().factorise(this);
  }

  public ComplexMatrix inverse() {
    return lu().solve(identity(rows));
  }

  /** The eigenvalues of a general square matrix, in no particular order. */
  public List<Complex> eigenvalues() {
    return eigen(false).values();
  }

  /** The eigenvalues and right eigenvectors of a general square matrix. */
  public Eigensystem eigensystem() {
    return eigen(true);
  }

  private Eigensystem eigen(boolean withVectors) {
    require(rows == columns, this);
    if (!Double.isFinite(largestEntry())) {
      throw new NumericalException("an eigenproblem holds an entry that is not finite");
    }
    return rows == 0
        ? new Eigensystem(List.of(), this)
        : Algebra.routines().eigen(this, withVectors);
  }

  private void require(boolean fits, ComplexMatrix other) {
    if (!fits) {
      throw new IllegalArgumentException(
          "sizes do not fit: " + rows + "x" + columns + " and " + other.rows + "x" + other.columns);
    }
  }

  /** The conjugate transpose. */
  public ComplexMatrix adjoint() {
    return transpose().conjugate();
  }
}
