package org.siegert.fields;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.PlaneWave;

/** Sums Fourier series on rows of points in a plane, one direction after the other. */
final class WaveSum {
  /** The orders that vary alike along a direction. A lattice has thousands, in a few dozen sets. */
  private record Sets(int[] setOf, ComplexMatrix waves) {}

  /**
   * With no more than so many pairs of sets for each order, a matrix product beats a sum over the
   * orders.
   */
  private static final long FULL_ENOUGH = 8;

  private final Sets along;
  private final Sets across;

  /** Takes the rows' direction, the places along them, and their distances from the origin. */
  WaveSum(Scene scene, List<PlaneWave> orders, Point heading, double[] places, double[] rows) {
    this.along = setsOf(scene, orders, heading, places);
    this.across = setsOf(scene, orders, heading.quarterTurn(), rows);
  }

  private static Sets setsOf(
      Scene scene, List<PlaneWave> orders, Point direction, double[] places) {
    Map<Long, Integer> sets = new HashMap<>();
    List<PlaneWave> leaders = new ArrayList<>();
    int[] setOf = new int[orders.size()];
    for (int m = 0; m < setOf.length; m++) {
      double cycles =
          scene.sectors().vectorOf(orders.get(m).order()).dot(direction)
              / scene.sectors().reciprocal();
      setOf[m] = sets.computeIfAbsent(Math.round(1e10 * cycles), any -> leaders.size());
      if (setOf[m] == leaders.size()) {
        leaders.add(orders.get(m));
      }
    }
    double origin = scene.symmetries().origin().dot(direction);
    return new Sets(
        setOf,
        ComplexMatrix.of(
            places.length,
            leaders.size(),
            (i, m) -> leaders.get(m).phaseAt(direction.times(places[i] - origin))));
  }

  /** One column of a series, with a column of values for each row of points. */
  ComplexMatrix of(ComplexMatrix series, int column) {
    int sets = along.waves().columns();
    if ((long) sets * across.waves().columns() < FULL_ENOUGH * series.rows()) {
      ComplexMatrix terms = new ComplexMatrix(sets, across.waves().columns());
      IntStream.range(0, series.rows())
          .forEach(m -> terms.add(along.setOf()[m], across.setOf()[m], series.get(m, column)));
      return along.waves().times(terms).times(across.waves().transpose());
    }
    int rows = across.waves().rows();
    ComplexMatrix sums = new ComplexMatrix(rows, along.waves().columns());
    double[] sum = sums.data();
    double[] waves = across.waves().data();
    for (int m = 0; m < series.rows(); m++) {
      double re = series.data()[2 * (m + column * series.rows())];
      double im = series.data()[2 * (m + column * series.rows()) + 1];
      int from = 2 * rows * across.setOf()[m];
      int to = 2 * rows * along.setOf()[m];
      for (int i = 0; i < 2 * rows && (re != 0 || im != 0); i += 2) {
        sum[to + i] += re * waves[from + i] - im * waves[from + i + 1];
        sum[to + i + 1] += re * waves[from + i + 1] + im * waves[from + i];
      }
    }
    return along.waves().times(sums.transpose());
  }

  /** The columns x, y and z. */
  List<ComplexMatrix> of(ComplexMatrix series) {
    return Indices.list(3, axis -> of(series, axis));
  }
}
