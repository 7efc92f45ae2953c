package org.siegert.numerics.matrix;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A real linear map as stages of small matrix products. Each stage reads what the one before has
 * written, and must write all that the next one reads.
 *
 * @param weights the matrices of all the products
 * @param room the most numbers that any stage reads or writes
 */
public record StagedMap(List<List<Product>> stages, double[] weights, int room) {
  /** Where a matrix lies in an array. One of its two steps is 1, unless it has only one line. */
  public record Layout(int first, int rowStep, int columnStep) {
    public static Layout byColumns(int first, int rows) {
      return new Layout(first, 1, rows);
    }

    public Layout transposed() {
      return new Layout(first, columnStep, rowStep);
    }
  }

  /** The target is the source times the weights, whose rows are the source's columns. */
  public record Product(
      int rows, int inner, int columns, Layout source, Layout weights, Layout target) {
    Product reversed() {
      return new Product(rows, columns, inner, target, weights.transposed(), source);
    }
  }

  public StagedMap transposed() {
    return new StagedMap(
        IntStream.range(0, stages.size())
            .mapToObj(
                i -> stages.get(stages.size() - 1 - i).stream().map(Product::reversed).toList())
            .toList(),
        weights,
        room);
  }

  /** Overwrites the image. */
  public void apply(double[] vector, double[] image) {
    if (vector.length == 0 || image.length == 0) {
      Arrays.fill(image, 0);
    } else {
      Algebra.routines().apply(this, vector, image);
    }
  }
}
