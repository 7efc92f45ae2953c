package org.siegert.operator.grid;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * Reads the retained amplitudes off the vectors of one grid, and changes them by the shortest way.
 */
record Constraints(int size, List<Group> groups) {
  /**
   * Those of one channel.
   *
   * @param first the place of its first amplitude
   * @param places those of its unknowns
   * @param rows each gives an amplitude
   * @param lifts each is the shortest vector with a unit of one amplitude, and none of the others
   */
  record Group(int first, int[] places, double[][] rows, double[][] lifts) {
    static Group of(int first, int[] places, RealMatrix rows) {
      return new Group(
          first,
          places,
          rows.getData(),
          new LUDecomposition(rows.multiplyTransposed(rows)).getSolver().solve(rows).getData());
    }
  }

  /** Some vectors, each with a column of amplitudes. */
  ComplexMatrix imposed(ComplexMatrix amplitudes, ComplexMatrix vectors) {
    List<ComplexMatrix> columns =
        IntStream.range(0, vectors.columns()).mapToObj(vectors::column).toList();
    IntStream.range(0, columns.size())
        .forEach(j -> impose(amplitudes.column(j).data(), columns.get(j).data()));
    return ComplexMatrix.beside(vectors.rows(), columns);
  }

  /** Gives a vector some amplitudes, or none at all if the array is empty. */
  void impose(double[] amplitudes, double[] vector) {
    for (Group group : groups) {
      int[] places = group.places();
      for (int i = 0; i < group.rows().length; i++) {
        double[] row = group.rows()[i];
        double re = amplitudes.length == 0 ? 0 : amplitudes[2 * (group.first() + i)];
        double im = amplitudes.length == 0 ? 0 : amplitudes[2 * (group.first() + i) + 1];
        for (int j = 0; j < places.length; j++) {
          re -= row[j] * vector[2 * places[j]];
          im -= row[j] * vector[2 * places[j] + 1];
        }
        double[] lift = group.lifts()[i];
        for (int j = 0; j < places.length; j++) {
          vector[2 * places[j]] += re * lift[j];
          vector[2 * places[j] + 1] += im * lift[j];
        }
      }
    }
  }
}
