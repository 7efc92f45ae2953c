package org.siegert.operator.grid;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.siegert.geometry.BlurredWalls;
import org.siegert.geometry.CellGrid;
import org.siegert.geometry.LatticeSection;
import org.siegert.geometry.Response;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * A tensor at each point of a grid. An entry that vanishes, and an imaginary part that does, cost
 * nothing.
 */
final class GridTensor {
  private record Entry(int row, int column, boolean imaginary, double[] values) {}

  private static final double ROUNDING = 1e-15;

  private final List<Entry> entries = new ArrayList<>();

  private GridTensor() {}

  /**
   * 1/ε of a section with blurred walls. Along a wall E is continuous, so ε is averaged; across it
   * D is, so 1/ε is. The error then falls as the square of the blur: Kottke, Farjadpour and
   * Johnson, Phys. Rev. E 77, 036611 (2008).
   *
   * @param inverse false gives ε itself
   */
  static GridTensor of(LatticeSection section, CellGrid grid, int[] points, boolean inverse) {
    if (section.isAnisotropic(Response.ELECTRIC)) {
      return of(points.length, new TensorAverage(section, grid, inverse).at(points));
    }
    ComplexMatrix means = section.means(grid, points);
    ComplexMatrix along =
        ComplexMatrix.of(
            points.length, 1, (i, j) -> inverse ? means.get(i, 0).inverse() : means.get(i, 0));
    ComplexMatrix across =
        ComplexMatrix.of(
            points.length, 1, (i, j) -> inverse ? means.get(i, 1) : means.get(i, 1).inverse());
    return of(section.blurred(grid), points, along, across);
  }

  /** With one value for a field along the walls, and another for one across them. */
  static GridTensor of(
      BlurredWalls walls, int[] points, ComplexMatrix along, ComplexMatrix across) {
    GridTensor tensor = new GridTensor();
    for (int row = 0; row < 3; row++) {
      for (int column = row; column < 3; column++) {
        Optional<double[]> normals = walls.normals(row, column);
        for (int part = 0; part < 2; part++) {
          double[] values = new double[points.length];
          for (int i = 0; i < values.length; i++) {
            double base = along.data()[2 * i + part];
            values[i] =
                (row == column ? base : 0)
                    + (normals.isPresent()
                        ? (across.data()[2 * i + part] - base) * normals.get()[points[i]]
                        : 0);
          }
          tensor.add(new Entry(row, column, part == 1, values));
        }
      }
    }
    return tensor;
  }

  /** With any nine entries, which are the columns of a matrix, row by row. */
  static GridTensor of(int points, ComplexMatrix entries) {
    return of(points, entries, ROUNDING);
  }

  private static GridTensor of(int points, ComplexMatrix entries, double least) {
    GridTensor tensor = new GridTensor();
    for (int part = 0; part < 18; part++) {
      double[] values = new double[points];
      for (int i = 0; i < points; i++) {
        values[i] = entries.data()[2 * (part / 2 * points + i) + part % 2];
      }
      if (isPresent(values, least)) {
        tensor.entries.add(new Entry(part / 6, part / 2 % 3, part % 2 == 1, values));
      }
    }
    return tensor;
  }

  /** With each entry's values made from its own. */
  GridTensor mapped(UnaryOperator<double[]> map) {
    GridTensor tensor = new GridTensor();
    // An entry shares its values with its transpose, and often with those on the diagonal.
    Map<DoubleBuffer, double[]> known = new HashMap<>();
    entries.forEach(
        entry ->
            tensor.entries.add(
                new Entry(
                    entry.row(),
                    entry.column(),
                    entry.imaginary(),
                    known.computeIfAbsent(
                        DoubleBuffer.wrap(entry.values()), any -> map.apply(entry.values())))));
    return tensor;
  }

  private static boolean isPresent(double[] values, double least) {
    return Arrays.stream(values).anyMatch(value -> Math.abs(value) > least);
  }

  private void add(Entry entry) {
    if (isPresent(entry.values(), ROUNDING)) {
      entries.add(entry);
      if (entry.row() != entry.column()) {
        entries.add(new Entry(entry.column(), entry.row(), entry.imaginary(), entry.values()));
      }
    }
  }

  /**
   * Overwrites the images. Both run over the components, their real and imaginary parts, and the
   * points.
   */
  void multiply(boolean transposed, double[][][] fields, double[][][] images) {
    for (double[][] image : images) {
      Arrays.fill(image[0], 0);
      Arrays.fill(image[1], 0);
    }
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      double[][] field = fields[transposed ? entry.row() : entry.column()];
      double[][] image = images[transposed ? entry.column() : entry.row()];
      accumulate(entry, field, image);
    }
  }

  /** Both parts take one pass, since the loop is all loads and stores. */
  private static void accumulate(Entry entry, double[][] field, double[][] image) {
    double sign = entry.imaginary() ? -1 : 1;
    double[] factors = entry.values();
    double[] toRe = field[entry.imaginary() ? 1 : 0];
    double[] toIm = field[entry.imaginary() ? 0 : 1];
    double[] re = image[0];
    double[] im = image[1];
    for (int i = 0; i < factors.length; i++) {
      double factor = factors[i];
      re[i] += sign * factor * toRe[i];
      im[i] += factor * toIm[i];
    }
  }

  /**
   * Adds its products with those of two fields to some sums. Those run over its nine entries, their
   * real and imaginary parts, and the whole grid. Takes its own points, and the sum that each goes
   * to.
   */
  void contract(int[] points, int[] owners, double[][][] products, double[] sums) {
    for (Entry entry : entries) {
      double[][] product = products[3 * entry.row() + entry.column()];
      double[] toRe = product[entry.imaginary() ? 1 : 0];
      double[] toIm = product[entry.imaginary() ? 0 : 1];
      double turn = entry.imaginary() ? -1 : 1;
      for (int i = 0; i < points.length; i++) {
        double value = entry.values()[i];
        sums[2 * owners[i]] += turn * value * toRe[points[i]];
        sums[2 * owners[i] + 1] += value * toIm[points[i]];
      }
    }
  }

  /** Itself less another at the same points. */
  GridTensor minus(GridTensor other, int points) {
    return of(points, at(0, points).minus(other.at(0, points)).transpose(), 0);
  }

  /** Its nine entries, row by row, with a column for each of a run of its points. */
  ComplexMatrix at(int first, int count) {
    ComplexMatrix all = new ComplexMatrix(9, count);
    for (Entry entry : entries) {
      int at = 2 * (3 * entry.row() + entry.column()) + (entry.imaginary() ? 1 : 0);
      for (int i = 0; i < count; i++) {
        all.data()[at + 18 * i] = entry.values()[first + i];
      }
    }
    return all;
  }
}
