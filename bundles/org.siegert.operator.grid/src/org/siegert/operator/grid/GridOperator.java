package org.siegert.operator.grid;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
import org.siegert.geometry.CellGrid;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.IteratedOperator;
import org.siegert.operator.Operator;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * T(ω) = Cᵀ η C + F(ω), with η on a grid. It has products and no matrix, so it is solved by
 * iteration.
 */
final class GridOperator implements IteratedOperator {
  private final Block block;

  GridOperator(Block block) {
    this.block = block;
  }

  @Override
  public Sector sector() {
    return block.unknowns().sector();
  }

  @Override
  public Value at(Complex omega, Sheet sheet) {
    return new GridValue(block, omega, sheet);
  }

  @Override
  public ComplexMatrix carried(Operator from, ComplexMatrix vector) {
    Block other = from instanceof GridOperator grid ? grid.block : ((CoarseOperator) from).block();
    return new Embedding(other.unknowns(), block.unknowns()).of(vector);
  }

  @Override
  public ComplexMatrix repeated(Operator from, ComplexMatrix vector) {
    Block other = ((GridOperator) from).block;
    Complex omega = Complex.of(block.scene().problem().window().centre());
    ComplexMatrix planes =
        new Displacement(other.unknowns(), other.sectorAt(omega)).atNodes(vector.data(), false);
    List<double[][][]> fields =
        Indices.list(
            planes.columns(),
            node -> other.transformAt(omega).onTheWholeGrid(planes.column(node).data(), false));
    Point middle = middleOf(fields);
    GridTransform own = block.readyAt(omega);
    ComplexMatrix image = new ComplexMatrix(block.unknowns().size(), 1);
    // C keeps lengths but for the lowest waves of TM, so its transpose nearly undoes it.
    new Displacement(block.unknowns(), block.sectorAt(omega))
        .through(
            (thread, node, plane) -> own.takeRepeated(fields.get(node), middle, plane),
            false,
            new double[image.data().length],
            image.data());
    return image;
  }

  /**
   * That of |D|², in cells along each axis. It is a mean on a circle, since the cell has no ends.
   */
  private Point middleOf(List<double[][][]> fields) {
    CellGrid grid = block.grid();
    double[][] sums = {new double[grid.along()], new double[grid.rows()]};
    fields.stream()
        .flatMap(Stream::of)
        .flatMap(Stream::of)
        .forEach(
            part -> {
              for (int point = 0; point < part.length; point++) {
                sums[0][point % grid.along()] += part[point] * part[point];
                sums[1][point / grid.along()] += part[point] * part[point];
              }
            });
    ToDoubleFunction<double[]> mean =
        own ->
            Indices.complexSum(
                        own.length,
                        i ->
                            Complex.phase(2 * Math.PI * (i + grid.offset()) / own.length)
                                .times(own[i]))
                    .arg()
                / (2 * Math.PI);
    return new Point(mean.applyAsDouble(sums[0]), mean.applyAsDouble(sums[1]));
  }
}
