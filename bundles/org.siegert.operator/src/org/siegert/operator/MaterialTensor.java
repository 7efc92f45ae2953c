package org.siegert.operator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Point;
import org.siegert.geometry.CrossSection;
import org.siegert.geometry.FourierSeries;
import org.siegert.geometry.Response;
import org.siegert.geometry.Sublayer;
import org.siegert.geometry.Tensor;
import org.siegert.geometry.Tensor.Axis;
import org.siegert.geometry.WallNormals;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Eigensystem;
import org.siegert.numerics.matrix.Lu;
import org.siegert.operator.sectors.Sector;

/**
 * ε or μ as it multiplies a Fourier series: for each of its nine entries, a matrix between the
 * orders. An entry that vanishes has none, and costs nothing.
 *
 * <p>A field along a wall is multiplied by the Toeplitz matrix ⟦ε⟧, and one across it by ⟦1/ε⟧⁻¹.
 * Those are the rules of Li, J. Opt. Soc. Am. A 13, 1870 (1996).
 */
public final class MaterialTensor {
  /**
   * What the tensor of an upright sublayer depends on.
   *
   * @param layer its media and shapes
   * @param height tells the sublayers of one layer apart
   * @param response ε or μ
   * @param crossesWalls whether the field does
   * @param orders the truncation
   */
  public record Key(
      Layer layer, double height, Response response, boolean crossesWalls, List<Harmonic> orders) {}

  private final Map<Integer, ComplexMatrix> entries = new HashMap<>();

  private MaterialTensor() {}

  public static MaterialTensor uniform(Tensor value, int orders) {
    MaterialTensor tensor = new MaterialTensor();
    Map<Complex, ComplexMatrix> diagonals = new HashMap<>();
    for (Axis row : Axis.values()) {
      for (Axis column : Axis.values()) {
        if (value.at(row, column).abs() > 0) {
          tensor.put(
              row,
              column,
              diagonals.computeIfAbsent(
                  value.at(row, column), entry -> ComplexMatrix.diagonal(orders, i -> entry)));
        }
      }
    }
    return tensor;
  }

  /**
   * That of a sublayer at a height, for the waves of a sector.
   *
   * @param followsSlopes whether a sloping wall has its true normal, and is not taken as upright
   */
  public static MaterialTensor of(
      Scene scene,
      Sector sector,
      Sublayer sublayer,
      double z,
      Response response,
      boolean followsSlopes) {
    CrossSection section = sublayer.crossSectionAt(z);
    List<Harmonic> orders = sector.orders();
    Point origin = scene.symmetries().origin();
    if (section.isConstant(response)) {
      return uniform(section.tensorAt(origin, response), orders.size());
    }
    boolean crossesWalls =
        sector.isMixed() || Response.along(sector.label().symmetry().polarization()) != response;
    Supplier<MaterialTensor> maker =
        () -> {
          Harmonic bounds = FourierSeries.boundsFor(orders);
          ComplexMatrix along =
              section.series(response, Tensor::scalar, bounds, origin).toeplitz(orders);
          Optional<WallNormals> normals =
              !crossesWalls
                  ? Optional.empty()
                  : followsSlopes && !sublayer.upright()
                      ? sublayer.normalsAt(z, bounds, origin)
                      : section.normals(bounds, origin);
          Function<Function<Tensor, Complex>, ComplexMatrix> toeplitz =
              part -> section.series(response, part, bounds, origin).toeplitz(orders);
          Optional<Point> parallel = normals.flatMap(WallNormals::common);
          if (section.isAnisotropic(response) && parallel.isPresent()) {
            return acrossParallelWalls(parallel.get(), toeplitz);
          }
          MaterialTensor tensor = new MaterialTensor();
          Stream.of(Axis.values()).forEach(axis -> tensor.put(axis, axis, along));
          if (normals.isPresent()) {
            ComplexMatrix across = toeplitz.apply(value -> value.scalar().inverse()).inverse();
            if (parallel.isEmpty()
                && scene.stack().planeLattice().isPresent()
                && scene.hasPatternedMetal()) {
              tensor.factorisePassively(normals.get(), across, orders);
            } else {
              tensor.factorise(normals.get(), across, orders);
            }
          }
          if (section.isAnisotropic(response)) {
            tensor.addEach(
                (row, column) ->
                    toeplitz.apply(value -> value.plus(value.scalar().negate()).at(row, column)));
          }
          return tensor;
        };
    // A lattice's sectors share one, and at a fixed angle the same one serves every frequency.
    boolean reused =
        scene.stack().planeLattice().isPresent()
            || !scene.isDispersive() && scene.problem().direction().isPresent();
    if (!reused || !sublayer.upright()) {
      return maker.get();
    }
    double height = sublayer.top() - sublayer.layerBottom();
    Key key = new Key(sublayer.geometry().layer(), height, response, crossesWalls, orders);
    return scene.tensors().get(key, maker);
  }

  /**
   * Turns ⟦ε⟧ into ⟦ε⟧ − Δ⟦n nᵀ⟧, where Δ = ⟦ε⟧ − ⟦1/ε⟧⁻¹, after Popov and Nevière, J. Opt. Soc.
   * Am. A 18, 2886 (2001). The product is symmetrised, which keeps reciprocity, and keeps a
   * lossless structure lossless.
   */
  private void factorise(WallNormals normals, ComplexMatrix across, List<Harmonic> orders) {
    if (normals == WallNormals.ALONG_X) {
      put(Axis.X, Axis.X, across);
      return;
    }
    ComplexMatrix along = diagonal(Axis.X);
    ComplexMatrix jump = along.minus(across);
    ComplexMatrix inX = symmetrised(jump, normals.xx().toeplitz(orders));
    ComplexMatrix cross = symmetrised(jump, normals.cross().toeplitz(orders)).times(Complex.of(-1));
    put(Axis.X, Axis.X, along.minus(inX));
    put(normals.second(), normals.second(), across.plus(inX));
    if (cross.largestEntry() > 0) {
      put(Axis.X, normals.second(), cross);
      put(normals.second(), Axis.X, cross);
    }
  }

  /**
   * The same as T ⟦ε⟧ T + N ⟦1/ε⟧⁻¹ N, with N² = ⟦n nᵀ⟧ and T² = 1 − N². Each term absorbs whatever
   * the field, which the symmetrised product does not where ε changes sign.
   */
  private void factorisePassively(
      WallNormals normals, ComplexMatrix across, List<Harmonic> orders) {
    int n = orders.size();
    ComplexMatrix xx = normals.xx().toeplitz(orders);
    ComplexMatrix projector = new ComplexMatrix(2 * n, 2 * n);
    projector.addBlock(0, 0, Complex.ONE, xx);
    projector.addBlock(n, n, Complex.ONE, ComplexMatrix.identity(n).minus(xx));
    projector.addBlock(0, n, Complex.ONE, normals.cross().toeplitz(orders));
    projector.addBlock(n, 0, Complex.ONE, normals.cross().toeplitz(orders));
    Eigensystem axes = projector.eigensystem();
    Lu vectors = axes.vectors().lu();
    ComplexMatrix sum = new ComplexMatrix(2 * n, 2 * n);
    for (boolean normal : new boolean[] {true, false}) {
      ComplexMatrix root =
          vectors.divide(
              axes.vectors()
                  .scaleColumns(
                      j ->
                          Complex.of(
                              Math.sqrt(
                                  Math.max(
                                      0,
                                      Math.min(
                                          1,
                                          normal
                                              ? axes.values().get(j).re()
                                              : 1 - axes.values().get(j).re()))))));
      for (int first = 0; first < 2 * n; first += n) {
        ComplexMatrix half = root.block(0, first, 2 * n, n);
        sum.addBlock(
            0,
            0,
            Complex.ONE,
            half.times(normal ? across : diagonal(Axis.Z)).times(half.adjoint()));
      }
    }
    for (int i = 0; i < 4; i++) {
      put(Axis.values()[i / 2], Axis.values()[i % 2], sum.block(i / 2 * n, i % 2 * n, n, n));
    }
  }

  /**
   * The rule for tensors of Li, J. Mod. Opt. 45, 1313 (1998): D across the walls and E along them
   * are continuous, so ε is written between those.
   */
  private static MaterialTensor acrossParallelWalls(
      Point normal, Function<Function<Tensor, Complex>, ComplexMatrix> toeplitz) {
    BiFunction<Tensor, Axis, Complex> driven =
        (eps, row) -> normal.dot(eps.at(row, Axis.X), eps.at(row, Axis.Y));
    BiFunction<Tensor, Axis, Complex> driving =
        (eps, column) -> normal.dot(eps.at(Axis.X, column), eps.at(Axis.Y, column));
    Function<Tensor, Complex> inverse =
        eps -> normal.dot(driven.apply(eps, Axis.X), driven.apply(eps, Axis.Y)).inverse();
    Lu across = toeplitz.apply(inverse).lu();
    List<ComplexMatrix> left =
        Stream.of(Axis.values())
            .map(row -> toeplitz.apply(eps -> driven.apply(eps, row).times(inverse.apply(eps))))
            .toList();
    List<ComplexMatrix> right =
        Stream.of(Axis.values())
            .map(
                column ->
                    across.solve(
                        toeplitz.apply(
                            eps -> driving.apply(eps, column).times(inverse.apply(eps)))))
            .toList();
    MaterialTensor tensor = new MaterialTensor();
    tensor.addEach(
        (row, column) ->
            toeplitz
                .apply(
                    eps ->
                        eps.at(row, column)
                            .minus(
                                driven
                                    .apply(eps, row)
                                    .times(driving.apply(eps, column))
                                    .times(inverse.apply(eps))))
                .plus(left.get(row.ordinal()).times(right.get(column.ordinal()))));
    return tensor;
  }

  private void addEach(BiFunction<Axis, Axis, ComplexMatrix> entry) {
    for (Axis row : Axis.values()) {
      for (Axis column : Axis.values()) {
        ComplexMatrix added = entry.apply(row, column);
        if (added.largestEntry() > 0) {
          entries.merge(3 * row.ordinal() + column.ordinal(), added, ComplexMatrix::plus);
        }
      }
    }
  }

  private static ComplexMatrix symmetrised(ComplexMatrix a, ComplexMatrix b) {
    return a.times(b).plus(b.times(a)).times(Complex.of(0.5));
  }

  private void put(Axis row, Axis column, ComplexMatrix matrix) {
    entries.put(3 * row.ordinal() + column.ordinal(), matrix);
  }

  /**
   * From the field along the second axis to the flux density along the first, unless that vanishes.
   */
  public Optional<ComplexMatrix> entry(Axis row, Axis column) {
    return Optional.ofNullable(entries.get(3 * row.ordinal() + column.ordinal()));
  }

  public ComplexMatrix diagonal(Axis axis) {
    return entry(axis, axis).orElseThrow();
  }

  /** Whether z is coupled to the axes in the plane. */
  public boolean isTilted() {
    return Stream.of(Axis.X, Axis.Y)
        .anyMatch(axis -> entry(axis, Axis.Z).isPresent() || entry(Axis.Z, axis).isPresent());
  }

  /** Applies it to a series with the columns x, y and z. */
  public ComplexMatrix times(ComplexMatrix field) {
    ComplexMatrix result = new ComplexMatrix(field.rows(), 3);
    entries.forEach(
        (place, matrix) -> {
          ComplexMatrix component = field.block(0, place % 3, field.rows(), 1);
          result.addBlock(0, place / 3, Complex.ONE, matrix.times(component));
        });
    return result;
  }
}
