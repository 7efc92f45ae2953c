package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.support.Indices;
import org.siegert.geometry.CellGrid;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.IteratedOperator;

/**
 * The peak of a vector's electric energy on a grid. It is a high norm of the density, so that it is
 * smooth where the peak passes from one point to the next.
 */
final class GridPeak {
  private static final double POWER = 24;

  private GridPeak() {}

  private static double[] densityOf(double[][][] displacement, double[][][] field, double weight) {
    return Indices.array(
        field[0][0].length,
        i ->
            weight
                * Math.max(
                    0,
                    Indices.sum(
                        6,
                        part ->
                            displacement[part / 2][part % 2][i] * field[part / 2][part % 2][i])));
  }

  static IteratedOperator.Peak of(GridValue value, ComplexMatrix vector) {
    Block block = value.block();
    CellGrid grid = block.grid();
    GridOverlap.Field field = value.fieldOf(vector, false);
    ComplexMatrix planes = field.planes();
    List<GridTensor> tensors =
        block.tensorsAt(value.omega(), IntStream.range(0, grid.size()).toArray(), true);
    DepthBasis depth = block.unknowns().depth();
    List<double[][][]> electric = new ArrayList<>();
    List<double[]> densities = new ArrayList<>();
    for (int node = 0; node < planes.columns(); node++) {
      double[][][] displacement =
          field.transform().onTheWholeGrid(planes.column(node).data(), false);
      double[][][] own = new double[3][2][grid.size()];
      tensors.get(node).multiply(false, displacement, own);
      // The field is infinite on the edges where walls meet a face, so the nodes beside the faces
      // are left out.
      double weight =
          depth.isBesideAFace(node) ? 0 : grid.size() / depth.nodes().get(node).weight();
      electric.add(own);
      densities.add(densityOf(displacement, own, weight));
    }
    double largest = densities.stream().flatMapToDouble(Arrays::stream).max().orElseThrow();
    double sum =
        densities.stream()
            .flatMapToDouble(Arrays::stream)
            .map(density -> Math.pow(density / largest, POWER))
            .sum();
    List<double[]> weights =
        Indices.list(
            planes.columns(),
            node ->
                Arrays.stream(densities.get(node))
                    .map(
                        density ->
                            Math.pow(density / largest, POWER - 1)
                                * grid.size()
                                / (depth.nodes().get(node).weight() * largest * sum))
                    .toArray());
    ComplexMatrix source = new ComplexMatrix(vector.rows(), 1);
    new Displacement(block.unknowns(), value.moved())
        .through(
            (thread, node, plane) -> {
              Stream.of(electric.get(node))
                  .flatMap(Stream::of)
                  .forEach(part -> Arrays.setAll(part, i -> 2 * weights.get(node)[i] * part[i]));
              field.transform().take(electric.get(node), plane);
            },
            false,
            new double[source.data().length],
            source.data());
    return new IteratedOperator.Peak(
        largest * Math.pow(sum, 1 / POWER),
        source.conjugate(),
        new GridOverlap(
            block,
            value.omega(),
            field,
            value.fieldOf(vector.conjugate(), true),
            value.omega().squared().negate(),
            Optional.of(weights)));
  }
}
