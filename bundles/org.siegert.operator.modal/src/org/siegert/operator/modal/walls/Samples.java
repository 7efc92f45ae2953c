package org.siegert.operator.modal.walls;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * Some wall functions at the points of a quadrature over their supports, with a column for each. A
 * vector's x is in the first half of the rows, and its y in the second.
 *
 * @param weights as shares of the cell
 * @param scalars continuous functions, for E along z
 * @param gradients theirs, which jump at the walls as E across them does
 * @param vectors further fields in the plane, which are continuous along the walls
 * @param curls theirs
 */
record Samples(
    List<Point> places,
    double[] weights,
    ComplexMatrix scalars,
    ComplexMatrix gradients,
    ComplexMatrix vectors,
    ComplexMatrix curls) {
  /** With all values zero. */
  static Samples empty(List<Point> places, double[] weights, int scalars, int vectors) {
    int points = places.size();
    return new Samples(
        places,
        weights,
        new ComplexMatrix(points, scalars),
        new ComplexMatrix(2 * points, scalars),
        new ComplexMatrix(2 * points, vectors),
        new ComplexMatrix(points, vectors));
  }

  /** The integral of each test function times each trial function, both scalars or both vectors. */
  ComplexMatrix overlaps(ComplexMatrix test, ComplexMatrix trial) {
    return test.scaleRows(row -> Complex.of(weights[row % weights.length]))
        .transpose()
        .times(trial);
  }

  /** The same over some of the points. */
  ComplexMatrix overlaps(ComplexMatrix test, ComplexMatrix trial, int[] points) {
    int[] rows =
        IntStream.range(0, test.rows() / weights.length)
            .flatMap(part -> Arrays.stream(points).map(point -> point + part * weights.length))
            .toArray();
    return test.select(rows, IntStream.range(0, test.columns()).toArray())
        .scaleRows(row -> Complex.of(weights[rows[row] % weights.length]))
        .transpose()
        .times(trial.select(rows, IntStream.range(0, trial.columns()).toArray()));
  }
}
