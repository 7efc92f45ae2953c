package org.siegert.operator.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.linear.RealMatrix;
import org.siegert.core.model.Dyadic;
import org.siegert.core.support.Indices;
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

  private final Folding folding;
  private final Block block;
  private final Unknowns unknowns;
  private final Sector sector;
  private final int[] points;
  private final GridTransform transform;

  /** The places of each class in a plane of D. */
  private final List<int[]> components;

  private DenseStiffness(Folding folding, Complex omega) {
    this.folding = folding;
    this.block = folding.block();
    this.unknowns = block.unknowns();
    this.sector = block.sectorAt(omega);
    this.transform = block.transformAt(omega);
    this.points =
        folding.isNone() ? transform.points() : IntStream.range(0, block.grid().size()).toArray();
    OptionalInt normalWave = unknowns.normalWave();
    this.components =
        folding.classes().stream().map(own -> folding.componentsOf(own, normalWave)).toList();
  }

  static ComplexMatrix of(Block block, Complex omega) {
    return of(Folding.none(block), omega).get(0);
  }

  /** That of a crystal, with a matrix for each class. */
  static List<ComplexMatrix> of(Folding folding, Complex omega) {
    DenseStiffness maker = new DenseStiffness(folding, omega);
    List<Unknowns> classes =
        folding.classes().stream().map(own -> folding.block().with(own).unknowns()).toList();
    List<ComplexMatrix> sums =
        classes.stream().map(own -> new ComplexMatrix(own.size(), own.size())).toList();
    List<LatticeSection> sections = folding.block().sectionsAt(omega);
    for (LatticeSection section : sections.stream().distinct().toList()) {
      IntFunction<ComplexMatrix> inverses = maker.inversePermittivities(section);
      int[] nodes =
          IntStream.range(0, sections.size())
              .filter(node -> sections.get(node) == section)
              .toArray();
      List<RealMatrix> toNodes =
          Displacement.toNodes(maker.unknowns).stream()
              .map(
                  all ->
                      all.getSubMatrix(
                          nodes, IntStream.range(0, all.getColumnDimension()).toArray()))
              .toList();
      SpareThreads.forEach(
          classes.size(),
          (thread, i) ->
              maker.add(
                  inverses.apply(i),
                  toNodes,
                  folding.classes().get(i),
                  classes.get(i),
                  sums.get(i)));
    }
    IntStream.range(0, sums.size()).forEach(i -> scale(sums.get(i), classes.get(i)));
    return sums;
  }

  /** In place, since it may be the largest thing in memory. */
  private static void scale(ComplexMatrix sum, Unknowns unknowns) {
    double[] entries = sum.data();
    for (int column = 0, at = 0; column < sum.columns(); column++) {
      for (int row = 0; row < sum.rows(); row++) {
        double scale = unknowns.scaleOf(row) * unknowns.scaleOf(column);
        entries[at++] *= scale;
        entries[at++] *= scale;
      }
    }
  }

  /**
   * That of each class. A crystal only preconditions, so its means on the grid serve, with no
   * tensor.
   */
  private IntFunction<ComplexMatrix> inversePermittivities(LatticeSection section) {
    BlurredWalls walls = section.blurred(block.grid());
    ComplexMatrix means =
        folding.isNone()
            ? ComplexMatrix.beside(
                points.length,
                List.of(
                    sampled(section, Tensor::scalar),
                    sampled(section, value -> value.scalar().inverse())))
            : section.means(block.grid(), points);
    List<ComplexMatrix> along =
        matricesOf(GridTensor.of(walls, points, means.column(0), means.column(0)));
    List<ComplexMatrix> across =
        matricesOf(GridTensor.of(walls, points, means.column(1), means.column(1)));
    List<ComplexMatrix> normals =
        matricesOf(
            GridTensor.of(
                walls,
                points,
                new ComplexMatrix(points.length, 1),
                ComplexMatrix.of(points.length, 1, (i, j) -> Complex.ONE)));
    Optional<ComplexMatrix> traceless =
        folding.isNone() && section.isAnisotropic(Response.ELECTRIC)
            ? Optional.of(matricesOf(traceless(section)).get(0))
            : Optional.empty();
    // An upright wall leaves z to itself.
    boolean tilted = traceless.isPresent() || walls.normals(2, 2).isPresent();
    return i ->
        blended(
            invertible(along.get(i)),
            invertible(across.get(i)),
            normals.get(i),
            traceless,
            tilted ? components.get(i).length : folding.classes().get(i).length);
  }

  /** Takes how many of the first components the walls mix. */
  private static ComplexMatrix blended(
      ComplexMatrix along,
      ComplexMatrix across,
      ComplexMatrix normals,
      Optional<ComplexMatrix> traceless,
      int mixed) {
    int size = along.rows();
    UnaryOperator<ComplexMatrix> part = matrix -> matrix.block(0, 0, mixed, mixed);
    ComplexMatrix jump = part.apply(across).inverse().minus(part.apply(along));
    ComplexMatrix half = part.apply(normals).times(jump);
    // Real ones are symmetric, so the other order of the factors is the transpose.
    ComplexMatrix blend =
        half.plus(
            isReal(jump) && isReal(normals) ? half.transpose() : jump.times(part.apply(normals)));
    traceless.ifPresent(rest -> along.addBlock(0, 0, Complex.ONE, rest));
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
        grid.valuesOf(series, block.scene().stack().planeLattice().orElseThrow().reciprocal());
    return values.select(points, new int[] {0});
  }

  /** The classes are not coupled, so one product gives a column of each. */
  private List<ComplexMatrix> matricesOf(GridTensor given) {
    GridTensor tensor =
        folding.isNone() ? given : given.mapped(folding.averageAt(transform.points()));
    List<ComplexMatrix> matrices =
        components.stream().map(own -> new ComplexMatrix(own.length, own.length)).toList();
    Map<Integer, GridTransform.Workspace> workspaces = new ConcurrentHashMap<>();
    SpareThreads.forEach(
        components.stream().mapToInt(own -> own.length).max().orElseThrow(),
        (thread, column) -> {
          List<Integer> classes =
              Indices.where(
                  components.size(),
                  i -> column < components.get(i).length && components.get(i)[column] >= 0);
          double[] plane = new double[2 * unknowns.components()];
          classes.forEach(i -> plane[2 * components.get(i)[column]] = 1);
          workspaces
              .computeIfAbsent(thread, any -> transform.new Workspace())
              .multiply(tensor, false, plane);
          classes.forEach(i -> copy(plane, components.get(i), matrices.get(i), column));
        });
    matrices.forEach(DenseStiffness::dropRounding);
    return matrices;
  }

  private static void copy(double[] plane, int[] places, ComplexMatrix matrix, int column) {
    double[] entries = matrix.data();
    for (int row = 0, at = 2 * column * places.length;
        row < places.length && places[row] >= 0;
        row++) {
      entries[at++] = plane[2 * places[row]];
      entries[at++] = plane[2 * places[row] + 1];
    }
  }

  /**
   * With no loss and a centre of inversion it is real, and its algebra then takes a quarter of the
   * time.
   */
  private static void dropRounding(ComplexMatrix matrix) {
    double[] parts = matrix.data();
    double rounding = ROUNDING * matrix.largestEntry();
    if (IntStream.range(0, parts.length / 2).allMatch(i -> Math.abs(parts[2 * i + 1]) < rounding)) {
      matrix.dropImaginaryParts();
    }
  }

  /** Adds what the nodes that share one η contribute to a class, which has some channels. */
  private void add(
      ComplexMatrix eta,
      List<RealMatrix> toNodes,
      int[] channels,
      Unknowns own,
      ComplexMatrix sum) {
    int[] starts = {0, own.te().channels(), channels.length};
    IntFunction<Complex> iK =
        c -> sector.channels().get(channels[own.tm().first() + c]).wavenumber().timesI();
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        Unknowns.Part test = row == 0 ? own.te() : own.tm();
        Unknowns.Part trial = column == 0 ? own.te() : own.tm();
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
