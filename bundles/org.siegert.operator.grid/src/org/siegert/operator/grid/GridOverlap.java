package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Structure;
import org.siegert.geometry.CellGrid;
import org.siegert.geometry.Sublayer;
import org.siegert.geometry.SublayerChange;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.LocalOverlap;
import org.siegert.operator.sectors.Sector;

/**
 * The overlap on a grid, which is −D̃·δη D summed over its points. It is the exact derivative of
 * the discrete operator, and so can be extrapolated as a frequency is. The fields are taken on the
 * whole cell, so a change may break their symmetry.
 */
final class GridOverlap implements LocalOverlap {
  /** A vector of a block, which is a left one if it is transposed. */
  record Field(
      Block block,
      Sector moved,
      GridTransform transform,
      ComplexMatrix vector,
      boolean transposed) {
    ComplexMatrix planes() {
      return new Displacement(block.unknowns(), moved).atNodes(vector.data(), transposed);
    }

    /** The sign of a component in the lower half of a block with a z parity. */
    double mirrored(int component) {
      double inThePlane = moved.zParity() == Parity.ODD ? -1 : 1;
      return component == 2 ? -inThePlane : inThePlane;
    }
  }

  /** 1/ε after a change less that before, at the points where it differs. */
  private record Difference(int[] points, GridTensor change) {}

  private static final Regions WHOLE_CELL = new Regions(1, any -> 0);

  /** A wall that is more blurs than this from another does not feel it. */
  private static final double FELT_WITHIN_BLURS = 8;

  private final Block block;
  private final Complex omega;
  private final Field right;
  private final Field left;
  private final Complex factor;

  /** For each node, a weight on each point of the whole grid. */
  private final Optional<List<double[]>> weights;

  /** D̃ D at the nodes of a sublayer, by height. Those of an upright one are summed. */
  private final Memo<Sublayer, Map<Double, double[][][]>> products = new Memo<>(Integer.MAX_VALUE);

  GridOverlap(
      Block block,
      Complex omega,
      Field right,
      Field left,
      Complex factor,
      Optional<List<double[]>> weights) {
    this.factor = factor;
    this.weights = weights;
    this.block = block;
    this.omega = omega;
    this.right = right;
    this.left = left;
  }

  @Override
  public Complex with(SublayerChange change) {
    Sublayer sublayer = change.before();
    if (change.stretch() != 0
        || sublayer.uniformMedium().isPresent()
        || change.after().geometry().layer().patterns().size()
            != sublayer.geometry().layer().patterns().size()
        || isMagnetic(change.after().geometry().layer())) {
      return Complex.of(Double.NaN);
    }
    return inRegions(change, WHOLE_CELL).get(0, 0);
  }

  @Override
  public LocalOverlap times(Complex other) {
    return new GridOverlap(block, omega, right, left, factor.times(other), weights);
  }

  @Override
  public ComplexMatrix inRegions(SublayerChange change, Regions regions) {
    Sublayer sublayer = change.before();
    Complex frozen =
        block.isDispersive() ? omega : Complex.of(block.scene().problem().window().centre());
    ComplexMatrix sums = new ComplexMatrix(regions.count(), 1);
    for (Map.Entry<Double, double[][][]> plane :
        products.get(sublayer, () -> productsIn(sublayer)).entrySet()) {
      Difference difference =
          change.shared(
              Difference.class,
              List.of(plane.getKey(), block.grid(), frozen),
              () ->
                  differenceOf(
                      change.sectionsAt(
                          plane.getKey(), FELT_WITHIN_BLURS * block.grid().blur(), frozen)));
      int[] owners =
          change.shared(
              int[].class,
              List.of(plane.getKey(), block.grid(), frozen, regions),
              () ->
                  Arrays.stream(difference.points())
                      .map(point -> regions.at().applyAsInt(block.grid().placeOf(point)))
                      .toArray());
      difference.change().contract(difference.points(), owners, plane.getValue(), sums.data());
    }
    return sums.times(factor.negate().dividedBy(omega.squared()));
  }

  private boolean isMagnetic(Layer layer) {
    return new Structure(
            block.scene().stack().lattice(), Medium.VACUUM, List.of(layer), Medium.VACUUM)
        .media().stream()
            .flatMap(Tensors::bounds)
            .anyMatch(medium -> !medium.mu().equals(Complex.ONE));
  }

  private Difference differenceOf(SublayerChange.Sections sections) {
    CellGrid grid = block.grid();
    int[] points = sections.before().differingFrom(sections.after(), grid);
    return new Difference(
        points,
        GridTensor.of(sections.after(), grid, points, true)
            .minus(GridTensor.of(sections.before(), grid, points, true), points.length));
  }

  private Map<Double, double[][][]> productsIn(Sublayer sublayer) {
    Map<Double, double[][][]> sums = new TreeMap<>();
    List<DepthBasis.Node> nodes = block.unknowns().depth().nodes();
    List<Integer> sides = right.moved().zParity() == Parity.NONE ? List.of(1) : List.of(1, -1);
    ComplexMatrix planes = right.planes();
    ComplexMatrix theirs = left.planes();
    for (int node = 0; node < nodes.size(); node++) {
      double height = nodes.get(node).z();
      List<Integer> inside =
          sides.stream()
              .filter(side -> side * height > sublayer.bottom() && side * height < sublayer.top())
              .toList();
      if (inside.isEmpty()) {
        continue;
      }
      double[][][] field = right.transform().onTheWholeGrid(planes.column(node).data(), false);
      double[][][] partner = left.transform().onTheWholeGrid(theirs.column(node).data(), true);
      if (weights.isPresent()) {
        double[] own = weights.get().get(node);
        Stream.of(partner)
            .flatMap(Stream::of)
            .forEach(part -> Arrays.setAll(part, i -> own[i] * part[i]));
      }
      for (int side : inside) {
        double[][][] sum =
            sums.computeIfAbsent(
                sublayer.upright() ? (sublayer.top() + sublayer.bottom()) / 2 : side * height,
                any -> new double[9][2][block.grid().size()]);
        for (int entry = 0; entry < 9; entry++) {
          double sign = side > 0 ? 1 : left.mirrored(entry / 3) * right.mirrored(entry % 3);
          addProduct(sign / sides.size(), partner[entry / 3], field[entry % 3], sum[entry]);
        }
      }
    }
    return sums;
  }

  private static void addProduct(double weight, double[][] a, double[][] b, double[][] sum) {
    for (int i = 0; i < sum[0].length; i++) {
      sum[0][i] += weight * (a[0][i] * b[0][i] - a[1][i] * b[1][i]);
      sum[1][i] += weight * (a[0][i] * b[1][i] + a[1][i] * b[0][i]);
    }
  }
}
