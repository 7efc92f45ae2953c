package org.siegert.numerics.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.siegert.numerics.Complex;

/** Orthonormal columns, which grow by Gram and Schmidt's method. */
public final class OrthonormalBasis {
  /** A vector of which less than this share is new adds nothing. */
  private static final double DEPENDENT = 1e-10;

  private ComplexMatrix vectors;
  private ComplexMatrix adjoint;

  public OrthonormalBasis(int rows) {
    this.vectors = new ComplexMatrix(rows, 0);
    this.adjoint = new ComplexMatrix(0, rows);
  }

  public ComplexMatrix vectors() {
    return vectors;
  }

  /**
   * What it does not hold of some columns. The projection is made twice, since little may be left.
   */
  public ComplexMatrix remainderOf(ComplexMatrix columns) {
    ComplexMatrix once = columns.minus(vectors.times(adjoint.times(columns)));
    return once.minus(vectors.times(adjoint.times(once)));
  }

  /** Returns the columns that are new. */
  public ComplexMatrix add(ComplexMatrix columns) {
    ComplexMatrix rest = remainderOf(columns);
    OrthonormalBasis added = new OrthonormalBasis(vectors.rows());
    for (int j = 0; j < rest.columns(); j++) {
      ComplexMatrix column = added.remainderOf(rest.column(j));
      if (column.norm() > DEPENDENT * columns.column(j).norm()) {
        added.append(column.times(Complex.of(1 / column.norm())));
      }
    }
    append(added.vectors);
    return added.vectors;
  }

  private void append(ComplexMatrix columns) {
    double[] data = Arrays.copyOf(vectors.data(), vectors.data().length + columns.data().length);
    System.arraycopy(columns.data(), 0, data, vectors.data().length, columns.data().length);
    vectors = new ComplexMatrix(vectors.rows(), vectors.columns() + columns.columns(), data);
    adjoint = vectors.adjoint();
  }

  /**
   * The fewest orthonormal columns, or nearly so, that leave less than a length of each of some
   * vectors.
   */
  public static ComplexMatrix spanning(ComplexMatrix vectors, double left) {
    List<ComplexMatrix> found = new ArrayList<>();
    for (ComplexMatrix rest = vectors; found.size() < vectors.rows(); ) {
      ComplexMatrix longest =
          IntStream.range(0, rest.columns())
              .mapToObj(rest::column)
              .max(Comparator.comparingDouble(ComplexMatrix::norm))
              .orElse(new ComplexMatrix(0, 0));
      if (!(longest.norm() > left)) {
        break;
      }
      ComplexMatrix unit = longest.times(Complex.of(1 / longest.norm()));
      found.add(unit);
      rest = rest.minus(unit.times(unit.adjoint().times(rest)));
    }
    return ComplexMatrix.beside(vectors.rows(), found);
  }
}
