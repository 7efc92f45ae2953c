package org.siegert.operator.grid;

import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * Reads the retained amplitudes off the vectors of one grid, and changes them by the shortest way.
 *
 * @param groups by their channel on that grid
 */
record Constraints(Map<Integer, Group> groups) {
  /**
   * Those of one channel.
   *
   * @param first the place of its first amplitude
   * @param places those of its unknowns
   * @param rows each gives an amplitude
   * @param lifts each column is the shortest vector with a unit of one amplitude, and none of the
   *     others
   */
  record Group(int first, int[] places, ComplexMatrix rows, ComplexMatrix lifts) {
    static Group of(int first, int[] places, RealMatrix real) {
      ComplexMatrix rows =
          ComplexMatrix.of(
              real.getRowDimension(), places.length, (i, j) -> Complex.of(real.getEntry(i, j)));
      return new Group(
          first, places, rows, rows.times(rows.transpose()).lu().solve(rows).transpose());
    }
  }

  /** Some vectors, each with a column of amplitudes. */
  ComplexMatrix imposed(ComplexMatrix amplitudes, ComplexMatrix vectors) {
    ComplexMatrix result = vectors.copy();
    int[] all = IntStream.range(0, vectors.columns()).toArray();
    for (Group group : groups.values()) {
      ComplexMatrix change =
          group.lifts.times(
              amplitudes
                  .block(group.first, 0, group.rows.rows(), all.length)
                  .minus(group.rows.times(vectors.select(group.places, all))));
      IntStream.range(0, group.places.length)
          .forEach(
              j ->
                  result.addBlock(
                      group.places[j], 0, Complex.ONE, change.block(j, 0, 1, all.length)));
    }
    return result;
  }

  /**
   * Adds the projector onto a channel's vectors with no amplitudes to a matrix, from a place on its
   * diagonal.
   */
  void addProjectorTo(int channel, ComplexMatrix matrix, int first) {
    Group group = Objects.requireNonNull(groups.get(channel));
    matrix.addBlock(
        first,
        first,
        Complex.ONE,
        ComplexMatrix.identity(group.places.length).minus(group.lifts.times(group.rows)));
  }
}
