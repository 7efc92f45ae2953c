package org.siegert.operator.grid;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.siegert.core.model.Dyadic;
import org.siegert.geometry.BlurredWalls;
import org.siegert.geometry.CellGrid;
import org.siegert.geometry.FourierSeries;
import org.siegert.geometry.LatticeSection;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.Response;
import org.siegert.geometry.Tensor;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.SpareThreads;
import org.siegert.operator.sectors.Sector;

/**
 * The matrix Cᵀ η C of a block with few orders.
 *
 * <p>So few orders cannot resolve a blurred wall, so ε follows Li's rules: it is ⟦ε⟧ along the
 * walls, and ⟦1/ε⟧⁻¹ across them. They are blended by the walls' normals, as in {@link
 * org.siegert.operator.MaterialTensor}, but inside one block.
 */
final class DenseStiffness {
  private static final double ROUNDING = 1e-13;

  private final Block block;
  private final Unknowns unknowns;
  private final Sector sector;
  private final int[] points;
  private final GridTransform transform;

  private DenseStiffness(Block block, Complex omega) {
    this.block = block;
    this.unknowns = block.unknowns();
    this.sector = block.sectorAt(omega);
    this.transform = block.transformAt(omega);
    this.points = transform.points();
  }

  static ComplexMatrix of(Block block, Complex omega) {
    DenseStiffness maker = new DenseStiffness(block, omega);
    Unknowns unknowns = block.unknowns();
    List<LatticeSection> sections = block.sectionsAt(omega);
    ComplexMatrix sum = new ComplexMatrix(unknowns.size(), unknowns.size());
    for (LatticeSection section : sections.stream().distinct().toList()) {
      maker.add(
          maker.inversePermittivity(section),
          IntStream.range(0, sections.size())
              .filter(node -> sections.get(node) == section)
              .toArray(),
          sum);
    }
    // In place, since it may be the largest thing in memory.
    double[] entries = sum.data();
    for (int column = 0, at = 0; column < sum.columns(); column++) {
      for (int row = 0; row < sum.rows(); row++) {
        double scale = unknowns.scaleOf(row) * unknowns.scaleOf(column);
        entries[at++] *= scale;
        entries[at++] *= scale;
      }
    }
    return sum;
  }

  private ComplexMatrix inversePermittivity(LatticeSection section) {
    BlurredWalls walls = section.blurred(block.grid());
    ComplexMatrix eps = sampled(section, Tensor::scalar);
    ComplexMatrix eta = sampled(section, value -> value.scalar().inverse());
    ComplexMatrix along = invertible(matrixOf(GridTensor.of(walls, points, eps, eps)));
    ComplexMatrix across = invertible(matrixOf(GridTensor.of(walls, points, eta, eta)));
    ComplexMatrix normals =
        matrixOf(
            GridTensor.of(
                walls,
                points,
                new ComplexMatrix(points.length, 1),
                ComplexMatrix.of(points.length, 1, (i, j) -> Complex.ONE)));
    // An upright wall leaves z to itself.
    int size = along.rows();
    boolean anisotropic = section.isAnisotropic(Response.ELECTRIC);
    int mixed = anisotropic || walls.normals(2, 2).isPresent() ? size : sector.size();
    UnaryOperator<ComplexMatrix> part = matrix -> matrix.block(0, 0, mixed, mixed);
    ComplexMatrix jump = part.apply(across).inverse().minus(part.apply(along));
    ComplexMatrix half = part.apply(normals).times(jump);
    // Real ones are symmetric, so the other order of the factors is the transpose.
    ComplexMatrix blend =
        half.plus(
            isReal(jump) && isReal(normals) ? half.transpose() : jump.times(part.apply(normals)));
    if (anisotropic) {
      along.addBlock(0, 0, Complex.ONE, matrixOf(traceless(section)));
    }
    ComplexMatrix inverse = new ComplexMatrix(size, size);
    inverse.addBlock(0, 0, Complex.ONE, part.apply(along).plus(Complex.of(0.5), blend).inverse());
    inverse.addBlock(
        mixed, mixed, Complex.ONE, along.block(mixed, mixed, size - mixed, size - mixed).inverse());
    return inverse;
  }

  /** What a tensor has beside its mean, along the grid's axes. Laurent's rule serves for that. */
  private GridTensor traceless(LatticeSection section) {
    Dyadic turn =
        Tensors.of(new PlaneLattice.Isometry(block.grid().cell().heading().mirrored(), false));
    ComplexMatrix entries = new ComplexMatrix(points.length, 9);
    IntStream.range(0, 9)
        .forEach(
            entry ->
                entries.addBlock(
                    0,
                    entry,
                    Complex.ONE,
                    sampled(
                        section,
                        value ->
                            Tensors.turned(value.plus(value.scalar().negate()).dyadic(), turn)
                                .entries()
                                .get(entry))));
    return GridTensor.of(points.length, entries);
  }

  private static boolean isReal(ComplexMatrix matrix) {
    double[] parts = matrix.data();
    return IntStream.range(0, parts.length / 2).allMatch(i -> parts[2 * i + 1] == 0);
  }

  /** A plane has places that no wave of the block uses. */
  private static ComplexMatrix invertible(ComplexMatrix matrix) {
    IntStream.range(0, matrix.rows())
        .filter(i -> matrix.get(i, i).abs() == 0)
        .forEach(i -> matrix.set(i, i, Complex.ONE));
    return matrix;
  }

  /**
   * A function of ε at the points, from its exact Fourier coefficients as far as the grid holds
   * them.
   */
  private ComplexMatrix sampled(LatticeSection section, Function<Tensor, Complex> part) {
    CellGrid grid = block.grid();
    FourierSeries series =
        section.series(
            Response.ELECTRIC, part, FourierSeries.boundsFor(sector.orders()), grid.origin());
    ComplexMatrix values =
        grid.valuesOf(series, block.scene().stack().planeLattice().orElseThrow().reciprocal())
            .reshape(grid.size(), 1);
    return values.select(points, new int[] {0});
  }

  private ComplexMatrix matrixOf(GridTensor tensor) {
    int size = unknowns.components();
    ComplexMatrix matrix = new ComplexMatrix(size, size);
    Map<Integer, GridTransform.Workspace> workspaces = new ConcurrentHashMap<>();
    SpareThreads.forEach(
        size,
        (thread, column) -> {
          double[] plane = new double[2 * size];
          plane[2 * column] = 1;
          workspaces
              .computeIfAbsent(thread, any -> transform.new Workspace())
              .multiply(tensor, false, plane);
          System.arraycopy(plane, 0, matrix.data(), column * plane.length, plane.length);
        });
    // With no loss and a centre of inversion it is real, and its algebra then takes a quarter of
    // the time.
    double[] parts = matrix.data();
    double rounding = ROUNDING * matrix.largestEntry();
    if (IntStream.range(0, size * size).allMatch(i -> Math.abs(parts[2 * i + 1]) < rounding)) {
      matrix.dropImaginaryParts();
    }
    return matrix;
  }

  /** Adds what the nodes that share one η contribute. */
  private void add(ComplexMatrix eta, int[] nodes, ComplexMatrix sum) {
    List<RealMatrix> toNodes =
        Displacement.toNodes(unknowns).stream()
            .map(
                all ->
                    all.getSubMatrix(nodes, IntStream.range(0, all.getColumnDimension()).toArray()))
            .toList();
    int[] starts = {0, unknowns.te().channels(), sector.size()};
    IntFunction<Complex> iK =
        c -> sector.channels().get(unknowns.tm().first() + c).wavenumber().timesI();
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        Unknowns.Part test = row == 0 ? unknowns.te() : unknowns.tm();
        Unknowns.Part trial = column == 0 ? unknowns.te() : unknowns.tm();
        ComplexMatrix part =
            eta.block(starts[row], starts[column], test.channels(), trial.channels());
        part = row == 2 ? part.scaleRows(c -> iK.apply(c).negate()) : part;
        part = column == 2 ? part.scaleColumns(iK) : part;
        if (part.largestEntry() > 0) {
          addProduct(
              part, toNodes.get(row).transposeMultiply(toNodes.get(column)), test, trial, sum);
        }
      }
    }
  }

  private static void addProduct(
      ComplexMatrix inPlane,
      RealMatrix inZ,
      Unknowns.Part test,
      Unknowns.Part trial,
      ComplexMatrix sum) {
    for (int j = 0; j < inZ.getRowDimension(); j++) {
      for (int l = 0; l < inZ.getColumnDimension(); l++) {
        sum.addBlock(
            test.offset() + j * test.channels(),
            trial.offset() + l * trial.channels(),
            Complex.of(inZ.getEntry(j, l)),
            inPlane);
      }
    }
  }
}
