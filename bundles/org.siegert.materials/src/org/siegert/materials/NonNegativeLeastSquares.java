package org.siegert.materials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.siegert.core.support.Indices;

/**
 * The active-set method of Lawson and Hanson, on ojAlgo's QR. Its columns are nearly parallel, so
 * the normal equations that a quadratic programme would take have no digits left.
 */
final class NonNegativeLeastSquares {
  private static final int MOST_STEPS = 300;

  /** A column whose angle to the residual has a smaller cosine than this is not worth its pole. */
  private static final double USEFUL = 1e-4;

  static {
    // Without this ojAlgo prints a notice about the hardware on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private NonNegativeLeastSquares() {}

  /**
   * A solution.
   *
   * @param weights one for each column, none negative
   * @param miss the root mean square of the residual
   */
  record Solution(double[] weights, double miss) {}

  /** Comes as near to the target as the columns allow. */
  static Solution solve(double[][] columns, double[] target) {
    double[] lengths =
        Arrays.stream(columns).mapToDouble(column -> Math.sqrt(dot(column, column))).toArray();
    double[][] units =
        IntStream.range(0, columns.length)
            .mapToObj(j -> Arrays.stream(columns[j]).map(entry -> entry / lengths[j]).toArray())
            .toArray(double[][]::new);
    double[] weights = new double[units.length];
    List<Integer> active = new ArrayList<>();
    double miss;
    for (int step = 0; ; step++) {
      double[] residual =
          Indices.array(
              target.length,
              i -> target[i] - active.stream().mapToDouble(j -> weights[j] * units[j][i]).sum());
      double[] gains = Arrays.stream(units).mapToDouble(column -> dot(column, residual)).toArray();
      int best =
          IntStream.range(0, units.length)
              .boxed()
              .max(Comparator.comparingDouble(j -> gains[j]))
              .orElseThrow();
      miss = Math.sqrt(dot(residual, residual) / residual.length);
      if (step == MOST_STEPS
          || active.contains(best)
          || gains[best] <= USEFUL * Math.sqrt(dot(residual, residual))) {
        break;
      }
      active.add(best);
      descend(units, target, active, weights);
    }
    return new Solution(Indices.array(weights.length, j -> weights[j] / lengths[j]), miss);
  }

  /** Moves towards the free solution on the active columns, and drops each that reaches zero. */
  private static void descend(
      double[][] units, double[] target, List<Integer> active, double[] weights) {
    while (!active.isEmpty()) {
      R064Store matrix =
          R064Store.wrap(
              active.stream().flatMapToDouble(j -> Arrays.stream(units[j])).toArray(),
              target.length);
      QR<Double> factors = QR.R064.make(matrix);
      factors.decompose(matrix);
      MatrixStore<Double> free = factors.getSolution(R064Store.wrap(target.clone(), target.length));
      double share = 1;
      int blocking = -1;
      for (int i = 0; i < active.size(); i++) {
        double now = weights[active.get(i)];
        if (free.doubleValue(i) < 0 && now / (now - free.doubleValue(i)) < share) {
          share = now / (now - free.doubleValue(i));
          blocking = i;
        }
      }
      for (int i = 0; i < active.size(); i++) {
        weights[active.get(i)] += share * (free.doubleValue(i) - weights[active.get(i)]);
      }
      if (blocking < 0) {
        return;
      }
      weights[active.remove(blocking)] = 0;
    }
  }

  private static double dot(double[] a, double[] b) {
    return Indices.sum(a.length, i -> a[i] * b[i]);
  }
}
