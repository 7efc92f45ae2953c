package org.siegert.operator.grid;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.MatrixSeries;
import org.siegert.operator.sectors.Sheet;

/**
 * The sources that resonate in a part of the plane, and T as they see it.
 *
 * <p>Write T(ω) = (1 + M(ω)) T(ω₀). M is small on all but a few sources, so with those as the
 * columns of U, det T has the zeros of det(1 + Uᴴ M U). M is a parabola in ω, apart from the
 * channels near their thresholds, which are exact.
 */
final class Subspace {
  /** The channels that are not interpolated, with their rows and their F at each node. */
  record Exact(Block block, int[] places, List<FreePart> atTheNodes) {
    static Exact of(Block part, Block whole, List<Complex> nodes) {
      return new Exact(
          part,
          new Embedding(part.unknowns(), whole.unknowns()).places(),
          nodes.stream().map(part::freePartAt).toList());
    }

    ComplexMatrix rowsOf(ComplexMatrix vectors) {
      return vectors.select(places, IntStream.range(0, vectors.columns()).toArray());
    }

    FreePart at(Complex omega, Sheet sheet) {
      return block.freePart(block.sectorAt(omega), omega, sheet);
    }
  }

  private final List<Complex> nodes;
  private final Exact exact;
  private final ComplexMatrix sources;
  private final ComplexMatrix solutions;

  /** At each node: M U less F of the exact channels, and Uᴴ times that. */
  private final List<ComplexMatrix> smooth;

  private final List<ComplexMatrix> reduced;
  private final MatrixSeries series;
  private final ComplexMatrix exactAdjoint;
  private final ComplexMatrix exactSolutions;

  /** With no source yet. */
  Subspace(List<Complex> nodes, Exact exact, int size) {
    this(
        nodes,
        exact,
        new ComplexMatrix(size, 0),
        new ComplexMatrix(size, 0),
        Collections.nCopies(nodes.size(), new ComplexMatrix(size, 0)),
        Collections.nCopies(nodes.size(), new ComplexMatrix(0, 0)));
  }

  private Subspace(
      List<Complex> nodes,
      Exact exact,
      ComplexMatrix sources,
      ComplexMatrix solutions,
      List<ComplexMatrix> smooth,
      List<ComplexMatrix> reduced) {
    this.nodes = nodes;
    this.exact = exact;
    this.sources = sources;
    this.solutions = solutions;
    this.smooth = smooth;
    this.reduced = reduced;
    this.series = new MatrixSeries(reduced);
    this.exactAdjoint = exact.rowsOf(sources).adjoint();
    this.exactSolutions = exact.rowsOf(solutions);
  }

  int size() {
    return sources.columns();
  }

  ComplexMatrix sources() {
    return sources;
  }

  ComplexMatrix solutions() {
    return solutions;
  }

  Exact exact() {
    return exact;
  }

  /** Uᴴ times some vectors. */
  ComplexMatrix sharesOf(ComplexMatrix vectors) {
    return vectors.columns() == 1
        ? ComplexMatrix.of(size(), 1, (i, j) -> sources.column(i).dot(vectors))
        : vectors.adjoint().times(sources).adjoint();
  }

  /** With more sources, which are orthonormal to its own. */
  Subspace with(ComplexMatrix more, Centre.Response response) {
    int rows = sources.rows();
    BinaryOperator<ComplexMatrix> beside =
        (left, right) -> ComplexMatrix.beside(rows, List.of(left, right));
    ComplexMatrix own = exact.rowsOf(response.solutions());
    List<ComplexMatrix> added =
        Indices.list(
            nodes.size(),
            i -> {
              ComplexMatrix change =
                  i == 0
                      ? new ComplexMatrix(rows, more.columns())
                      : response.changes().get(i - 1).copy();
              addAt(exact.places, -1, exact.atTheNodes.get(i).times(own), change);
              return change;
            });
    List<ComplexMatrix> wider =
        Indices.list(nodes.size(), i -> beside.apply(smooth.get(i), added.get(i)));
    ComplexMatrix upper = sharesOf(ComplexMatrix.beside(rows, added));
    int size = size() + more.columns();
    return new Subspace(
        nodes,
        exact,
        beside.apply(sources, more),
        beside.apply(solutions, response.solutions()),
        wider,
        Indices.list(
            nodes.size(),
            i -> {
              ComplexMatrix matrix = new ComplexMatrix(size, size);
              matrix.addBlock(0, 0, Complex.ONE, reduced.get(i));
              matrix.addBlock(
                  0,
                  size(),
                  Complex.ONE,
                  upper.block(0, i * more.columns(), size(), more.columns()));
              matrix.addBlock(size(), 0, Complex.ONE, more.adjoint().times(wider.get(i)));
              return matrix;
            }));
  }

  private static void addAt(int[] rows, double factor, ComplexMatrix part, ComplexMatrix sum) {
    for (int j = 0; j < part.columns(); j++) {
      for (int i = 0; i < rows.length; i++) {
        sum.add(rows[i], j, part.get(i, j).times(factor));
      }
    }
  }

  /** 1 + Uᴴ M U, given F of the exact channels at the frequency. */
  ComplexMatrix matrixAt(Complex omega, FreePart free) {
    return series
        .sum(CoarseModel.weightsAt(omega, nodes).data())
        .plus(exactAdjoint.times(free.times(exactSolutions)))
        .plus(ComplexMatrix.identity(size()));
  }

  /**
   * What it leaves of some sources that it holds, if it solves for them at each of some
   * frequencies.
   */
  ComplexMatrix residuals(ComplexMatrix shares, Map<Complex, FreePart> frequencies) {
    int width = shares.columns();
    List<Complex> omegas = List.copyOf(frequencies.keySet());
    List<ComplexMatrix> solved =
        frequencies.entrySet().stream()
            .map(at -> matrixAt(at.getKey(), at.getValue()).lu().solve(shares))
            .toList();
    ComplexMatrix all = ComplexMatrix.beside(size(), solved);
    ComplexMatrix images = new ComplexMatrix(sources.rows(), all.columns());
    addAt(
        exact.places,
        1,
        ComplexMatrix.beside(
            exact.places.length,
            Indices.list(
                omegas.size(),
                i ->
                    Objects.requireNonNull(frequencies.get(omegas.get(i)))
                        .times(exactSolutions.times(solved.get(i))))),
        images);
    for (int node = 0; node < nodes.size(); node++) {
      int own = node;
      images.addBlock(
          0,
          0,
          Complex.ONE,
          smooth
              .get(node)
              .times(
                  all.scaleColumns(
                      j -> CoarseModel.weightsAt(omegas.get(j / width), nodes).get(own, 0))));
    }
    return remainderOf(images);
  }

  /** What it does not hold of some vectors. */
  ComplexMatrix remainderOf(ComplexMatrix vectors) {
    return vectors.minus(sources.times(sharesOf(vectors)));
  }
}
