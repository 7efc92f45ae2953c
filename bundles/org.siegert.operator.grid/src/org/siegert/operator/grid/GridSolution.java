package org.siegert.operator.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.linear.RealVector;
import org.siegert.core.model.Parity;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Amplitudes;
import org.siegert.operator.FieldSeries;
import org.siegert.operator.LayeredSolution;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.Overlap;

/**
 * Fields of the operator on a grid: polynomials in the patterned sublayers, and exact waves
 * elsewhere.
 */
final class GridSolution extends LayeredSolution {
  private final BlockValue value;
  private final Unknowns unknowns;
  private final Exterior exterior;
  private final ComplexMatrix vectors;

  /** The coefficients of each channel's u in its profiles. */
  private final ComplexMatrix potentials;

  private final Map<Integer, NodalField> nodal = new HashMap<>();

  /** Takes the flux that the light brings to a face, tested with each profile. */
  GridSolution(BlockValue value, ComplexMatrix vectors, ComplexMatrix loads, Incident incident) {
    super(
        value.block().scene(),
        value.block().unknowns().sector(),
        value.omega(),
        value.sheet(),
        incident);
    this.value = value;
    this.unknowns = value.block().unknowns();
    this.vectors = vectors;
    this.exterior = value.block().exterior(value.moved(), omega(), sheet());
    // In TE, E = G (ωD + the light), and F is −ω² G.
    ComplexMatrix electric =
        value.timesF(loads.plus(omega(), vectors)).times(omega().squared().inverse().negate());
    this.potentials =
        vectors.scaleRows(i -> Complex.of(i < unknowns.te().size() ? 0 : unknowns.scaleOf(i)));
    potentials.addBlock(
        0, 0, Complex.ONE, electric.block(0, 0, unknowns.te().size(), vectors.columns()));
  }

  @Override
  protected double[] heights() {
    Layering layering = unknowns.layering();
    Stream<Sublayer> uniform =
        layering.spacers().stream().flatMap(spacer -> spacer.layers().stream());
    return DoubleStream.concat(
            DoubleStream.of(scene().stack().top()),
            Stream.concat(layering.patterned().stream(), uniform).mapToDouble(Sublayer::bottom))
        .map(z -> -z)
        .sorted()
        .map(z -> -z)
        .toArray();
  }

  @Override
  protected ComplexMatrix onTheFace(boolean below) {
    List<Layering.Spacer> spacers = unknowns.layering().spacers();
    Layering.Spacer spacer = spacers.get(below ? spacers.size() - 1 : 0);
    return in(spacer, below ? spacer.bottom() : spacer.top()).u();
  }

  private boolean isPatternedAt(double z) {
    return Math.abs(z) <= scene().stack().top()
        && unknowns
            .layering()
            .spacerAt(sector().zParity() == Parity.NONE ? z : Math.abs(z))
            .isEmpty();
  }

  @Override
  public OptionalInt degreeAt(double z) {
    return isPatternedAt(z)
        ? OptionalInt.of(
            unknowns.depth().degreeAt(sector().zParity() == Parity.NONE ? z : Math.abs(z)))
        : OptionalInt.empty();
  }

  @Override
  protected Amplitudes inside(double z) {
    Optional<Layering.Spacer> spacer = unknowns.layering().spacerAt(z);
    if (spacer.isPresent()) {
      return in(spacer.get(), z);
    }
    // Only TE's flux is a derivative. That of TM is E, and takes its place below.
    ComplexMatrix v = summed(basis -> basis.slopesAt(z));
    int first = unknowns.tm().first();
    for (int column = 0; column < vectors.columns(); column++) {
      ComplexMatrix electric = nodal(column).electricAt(z);
      for (int c = first; c < v.rows(); c++) {
        v.set(c, column, electric.get(c, 0).times(omega()).negate());
      }
    }
    return new Amplitudes(summed(basis -> basis.valuesAt(z)), v);
  }

  /** Each channel's u, for given values of the polynomials. */
  private ComplexMatrix summed(Function<DepthBasis, RealVector> polynomials) {
    return unknowns.summed(potentials, polynomials);
  }

  /**
   * Each end of a spacer drives the solution that meets the other end's condition: a face by its
   * field, and a cladding by its light.
   */
  private Amplitudes in(Layering.Spacer spacer, double z) {
    Amplitudes sum =
        new Amplitudes(
            new ComplexMatrix(sector().size(), vectors.columns()),
            new ComplexMatrix(sector().size(), vectors.columns()));
    for (boolean upper : new boolean[] {true, false}) {
      boolean onAFace = spacer.face(upper) != Layering.NO_FACE;
      if (!onAFace && !upper && sector().zParity() != Parity.NONE) {
        continue;
      }
      ComplexMatrix drives =
          onAFace
              ? summed(basis -> basis.valuesAt(upper ? spacer.top() : spacer.bottom()))
              : upper ? incident().fromAbove() : incident().fromBelow();
      for (int c = 0; c < drives.rows(); c++) {
        ComplexMatrix drive = drives.block(c, 0, 1, drives.columns());
        if (drive.largestEntry() > 0) {
          Exterior.Wave wave =
              unitResponse(spacer, upper, c, upper ? z - spacer.bottom() : spacer.top() - z);
          sum.u().addBlock(c, 0, wave.u(), drive);
          sum.v().addBlock(c, 0, upper ? wave.v() : wave.v().negate(), drive);
        }
      }
    }
    return sum;
  }

  private Exterior.Wave unitResponse(
      Layering.Spacer spacer, boolean upper, int c, double distance) {
    Exterior.Wave end = exterior.across(spacer, !upper, c);
    Complex factor = end.u().inverse();
    if (spacer.face(upper) == Layering.NO_FACE) {
      Complex load = exterior.claddingLoad(upper, c);
      factor = load.times(2).dividedBy(end.v().plus(load.times(end.u())));
    }
    return exterior.from(spacer, !upper, c, distance).times(factor, end);
  }

  private NodalField nodal(int column) {
    return nodal.computeIfAbsent(column, any -> new NodalField(value, vectors.column(column)));
  }

  @Override
  public FieldSeries field(int column) {
    return new GridField(
        scene(),
        this,
        column,
        z -> isPatternedAt(z) ? Optional.of(nodal(column)) : Optional.empty(),
        unknowns.normalWave());
  }

  @Override
  public Optional<Overlap> overlapWithAdjoint(
      int column, OperatorValue block, ComplexMatrix incident, boolean fromBelow) {
    // A block with a z parity holds half of the integral.
    ComplexMatrix sources =
        block
            .sourcesOf(incident, fromBelow)
            .times(Complex.of(sector().zParity() == Parity.NONE ? 1 : 2));
    return value
        .overlap(vectors.column(column), block, block.solveTransposed(sources))
        .map(Overlap.class::cast);
  }
}
