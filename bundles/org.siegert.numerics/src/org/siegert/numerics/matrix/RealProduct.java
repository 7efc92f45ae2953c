package org.siegert.numerics.matrix;

import java.util.List;

/**
 * The shape of a product c = a b of real matrices that are stored by columns.
 *
 * @param rows of c
 * @param inner the length of each sum
 * @param columns of c
 * @param transposed whether b is stored as its transpose
 */
public record RealProduct(int rows, int inner, int columns, boolean transposed) {
  /** Overwrites c. */
  public void multiply(double[] a, double[] b, double[] c) {
    StagedMap.Product product =
        new StagedMap.Product(
            rows,
            inner,
            columns,
            StagedMap.Layout.byColumns(0, rows),
            transposed
                ? StagedMap.Layout.byColumns(0, columns).transposed()
                : StagedMap.Layout.byColumns(0, inner),
            StagedMap.Layout.byColumns(0, rows));
    new StagedMap(List.of(List.of(product)), b, Math.max(a.length, c.length)).apply(a, c);
  }
}
