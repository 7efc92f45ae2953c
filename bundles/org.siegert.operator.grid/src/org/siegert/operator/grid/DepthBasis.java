package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.numerics.support.Memo;

/**
 * Polynomials in z over the patterned sublayers. A function is held by its coefficients in each
 * sublayer's orthonormal Legendre polynomials, and there are as many Gauss nodes as coefficients.
 * An upright sublayer that the mirror plane cuts has the polynomials of its whole thickness, of one
 * parity, since half as many of those serve.
 */
final class DepthBasis {
  /** A Gauss node. */
  record Node(Sublayer sublayer, double z, double weight) {}

  /**
   * The functions of one polarisation: orthonormal, continuous, and eigenfunctions of −d²/dz² with
   * a load on the faces. So a uniform medium's operator is diagonal in them, but for those faces.
   *
   * @param coefficients a column for each; TE has further columns, which jump and have no
   *     eigenvalue
   * @param faces their values, a row for each face
   */
  record Profiles(
      DepthBasis basis, RealMatrix coefficients, double[] eigenvalues, double[][] faces) {
    int count() {
      return coefficients.getColumnDimension();
    }
  }

  private final Layering layering;
  private final int[] starts;
  private final List<Node> nodes = new ArrayList<>();
  private final RealMatrix atNodes;
  private final int[] terms;
  private final Parity parity;
  private final Memo<Parity, DepthBasis> opposite = new Memo<>(1);

  /** Takes the number of polynomials in each sublayer, and the z parity of the functions. */
  DepthBasis(Layering layering, int[] terms, Parity parity) {
    this.layering = layering;
    this.terms = terms;
    this.parity = parity;
    List<Sublayer> sublayers = layering.patterned();
    this.starts = new int[sublayers.size() + 1];
    for (int e = 0; e < sublayers.size(); e++) {
      starts[e + 1] = starts[e] + terms[e];
    }
    this.atNodes = MatrixUtils.createRealMatrix(size(), size());
    for (int e = 0; e < sublayers.size(); e++) {
      Sublayer sublayer = sublayers.get(e);
      int points = (starts[e + 1] - starts[e]) * (isFolded(e) ? 2 : 1);
      for (GaussRule.Sample sample : GaussRule.on(bottomOf(e), sublayer.top(), points)) {
        if (sample.position() > sublayer.bottom()) {
          atNodes.setRowVector(
              nodes.size(), valuesAt(e, sample.position()).mapMultiply(Math.sqrt(sample.weight())));
          nodes.add(new Node(sublayer, sample.position(), sample.weight()));
        }
      }
    }
  }

  /** That of the functions' derivatives. It has the same nodes. */
  DepthBasis opposite() {
    return parity == Parity.NONE
        ? this
        : opposite.get(parity, () -> new DepthBasis(layering, terms, parity.opposite()));
  }

  private boolean isFolded(int element) {
    return layering.isFolded(layering.patterned().get(element));
  }

  /** Where an element's Legendre polynomials begin. */
  private double bottomOf(int element) {
    Sublayer sublayer = layering.patterned().get(element);
    return isFolded(element) ? -sublayer.top() : sublayer.bottom();
  }

  private int degreeOf(int element, int term, Parity of) {
    return isFolded(element) ? 2 * term + (of == Parity.ODD ? 1 : 0) : term;
  }

  int size() {
    return starts[starts.length - 1];
  }

  List<Node> nodes() {
    return nodes;
  }

  /** Whether a node is the last of its sublayer, either way. The mirror plane is no face. */
  boolean isBesideAFace(int node) {
    int element = layering.patterned().indexOf(nodes.get(node).sublayer());
    return terms[element] > (isFolded(element) ? 1 : 2)
        && (node == starts[element + 1] - 1 || node == starts[element] && !isFolded(element));
  }

  /**
   * From coefficients to the values at the nodes, each times the root of its weight. It is
   * orthogonal.
   */
  RealMatrix atNodes() {
    return atNodes;
  }

  /** From a function's coefficients to those of its derivative in the {@link #opposite} basis. */
  RealMatrix derivative() {
    RealMatrix derivative = MatrixUtils.createRealMatrix(size(), size());
    for (int e = 0; e < starts.length - 1; e++) {
      double scale = 2 / (layering.patterned().get(e).top() - bottomOf(e));
      for (int column = starts[e]; column < starts[e + 1]; column++) {
        for (int row = starts[e]; row <= column; row++) {
          int k = degreeOf(e, column - starts[e], parity);
          int m = degreeOf(e, row - starts[e], parity.opposite());
          derivative.setEntry(
              row, column, (k - m) % 2 == 1 ? scale * Math.sqrt((2 * m + 1) * (2 * k + 1)) : 0);
        }
      }
    }
    return derivative;
  }

  /** The load that keeps the least eigenvalue from zero. */
  double load() {
    return 1 / layering.patterned().stream().mapToDouble(Sublayer::thickness).sum();
  }

  /** Every polynomial's value at a height, in the sublayer that is nearest to it. */
  RealVector valuesAt(double z) {
    return valuesAt(nearestTo(z), z);
  }

  /** Every polynomial's derivative there. */
  RealVector slopesAt(double z) {
    return derivative().preMultiply(opposite().valuesAt(z));
  }

  int degreeAt(double z) {
    int element = nearestTo(z);
    return degreeOf(element, starts[element + 1] - starts[element] - 1, Parity.ODD);
  }

  private int nearestTo(double z) {
    List<Sublayer> sublayers = layering.patterned();
    IntToDoubleFunction distance =
        e -> Math.max(z - sublayers.get(e).top(), sublayers.get(e).bottom() - z);
    return IntStream.range(0, sublayers.size())
        .boxed()
        .min(Comparator.comparingDouble(distance::applyAsDouble))
        .orElseThrow();
  }

  private RealVector valuesAt(int element, double z) {
    Sublayer sublayer = layering.patterned().get(element);
    double x = (2 * z - sublayer.top() - bottomOf(element)) / (sublayer.top() - bottomOf(element));
    RealVector values = new ArrayRealVector(size());
    double before = 0;
    double now = 1;
    for (int k = 0, term = 0; term < starts[element + 1] - starts[element]; k++) {
      if (k == degreeOf(element, term, parity)) {
        values.setEntry(
            starts[element] + term++, now * Math.sqrt((2 * k + 1) / sublayer.thickness()));
      }
      double next = ((2 * k + 1) * x * now - k * before) / (k + 1);
      before = now;
      now = next;
    }
    return values;
  }

  Profiles profiles(Polarization field) {
    List<RealVector> bonds = bonds();
    RealMatrix all =
        bonds.isEmpty()
            ? MatrixUtils.createRealIdentityMatrix(size())
            : new QRDecomposition(rows(bonds).transpose()).getQ();
    RealMatrix continuous = all.getSubMatrix(0, size() - 1, bonds.size(), size() - 1);
    RealMatrix faces =
        rows(layering.faces().stream().map(this::valuesAt).toList()).multiply(continuous);
    RealMatrix slopes = derivative().multiply(continuous);
    RealMatrix stiffness =
        slopes.transposeMultiply(slopes).add(faces.transposeMultiply(faces).scalarMultiply(load()));
    EigenDecompositionSymmetric modes =
        new EigenDecompositionSymmetric(stiffness.add(stiffness.transpose()).scalarMultiply(0.5));
    // With a sign that is fixed by the faces, a profile stays itself as the structure changes.
    RealVector onTheFaces =
        faces
            .multiply(modes.getV())
            .preMultiply(
                new ArrayRealVector(
                    IntStream.range(0, faces.getRowDimension())
                        .mapToDouble(f -> 1.0 / (1 + f))
                        .toArray()));
    RealMatrix vectors =
        modes
            .getV()
            .multiply(
                MatrixUtils.createRealDiagonalMatrix(
                    onTheFaces.map(value -> Math.copySign(1, value)).toArray()));
    RealMatrix coefficients =
        MatrixUtils.createRealMatrix(
            size(), field == Polarization.TE ? size() : continuous.getColumnDimension());
    coefficients.setSubMatrix(continuous.multiply(vectors).getData(), 0, 0);
    for (int j = continuous.getColumnDimension(); j < coefficients.getColumnDimension(); j++) {
      coefficients.setColumn(j, all.getColumn(size() - 1 - j));
    }
    return new Profiles(
        this, coefficients, modes.getEigenvalues(), faces.multiply(vectors).getData());
  }

  /** What must vanish: the jump where two sublayers touch, and an odd field in the mirror plane. */
  private List<RealVector> bonds() {
    List<Sublayer> sublayers = layering.patterned();
    List<RealVector> bonds = new ArrayList<>();
    for (int e = 1; e < sublayers.size(); e++) {
      double z = sublayers.get(e).top();
      if (!layering.faces().contains(z)) {
        bonds.add(valuesAt(e, z).subtract(valuesAt(e - 1, z)));
      }
    }
    if (layering.isHalved() && parity == Parity.ODD && !isFolded(sublayers.size() - 1)) {
      bonds.add(valuesAt(sublayers.size() - 1, 0));
    }
    return bonds;
  }

  private static RealMatrix rows(List<RealVector> rows) {
    return MatrixUtils.createRealMatrix(
        rows.stream().map(RealVector::toArray).toArray(double[][]::new));
  }

  /** From the coefficients of a basis on the same sublayers to those of this one. */
  RealMatrix from(DepthBasis other) {
    RealMatrix map = MatrixUtils.createRealMatrix(size(), other.size());
    for (int e = 0; e < starts.length - 1; e++) {
      for (int k = 0;
          k < Math.min(starts[e + 1] - starts[e], other.starts[e + 1] - other.starts[e]);
          k++) {
        map.setEntry(starts[e] + k, other.starts[e] + k, 1);
      }
    }
    return map;
  }

  /** A matrix's entries by columns. */
  static double[] flat(RealMatrix matrix) {
    return Arrays.stream(matrix.transpose().getData()).flatMapToDouble(Arrays::stream).toArray();
  }
}
