package org.siegert.operator.grid;

import java.util.function.IntFunction;
import org.siegert.core.model.Parity;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Amplitudes;
import org.siegert.operator.Radiation;
import org.siegert.operator.Solution;
import org.siegert.operator.sectors.Sector;

/**
 * A sheet of current as a load on the operator's profiles, in the part of the stack that a block
 * solves.
 */
final class CurrentSheet {
  private final BlockValue value;
  private final Unknowns unknowns;
  private final double z;
  private final Amplitudes jump;
  private final ComplexMatrix loads;

  private CurrentSheet(BlockValue value, double z, Amplitudes jump) {
    this.value = value;
    this.unknowns = value.block().unknowns();
    this.z = z;
    this.jump = jump;
    this.loads = new ComplexMatrix(value.size(), jump.u().columns());
  }

  /** A block with a z parity takes half of the sheet, and half of its mirror image. */
  static Radiation radiation(BlockValue value, double z, Amplitudes jump, Complex permittivity) {
    Sector sector = value.moved();
    boolean folded = sector.zParity() != Parity.NONE;
    boolean turned = folded && z < 0;
    IntFunction<Complex> parity = c -> Complex.of(sector.zParityOf(c) == Parity.ODD ? -1 : 1);
    IntFunction<Complex> ofU = c -> turned ? parity.apply(c) : Complex.ONE;
    IntFunction<Complex> ofV = c -> turned ? parity.apply(c).negate() : Complex.ONE;
    Complex share = Complex.of(turned ? -0.5 : folded ? 0.5 : 1);
    CurrentSheet sheet =
        new CurrentSheet(
            value,
            turned ? -z : z,
            new Amplitudes(
                jump.u().scaleRows(ofU).times(share), jump.v().scaleRows(ofV).times(share)));
    Radiation own =
        sheet
            .unknowns
            .layering()
            .spacerAt(sheet.z)
            .map(sheet::inASpacer)
            .orElseGet(() -> sheet.inThePattern(permittivity));
    return new Radiation(
        new Amplitudes(own.onTheSheet().u().scaleRows(ofU), own.onTheSheet().v().scaleRows(ofV)),
        own.above(),
        folded ? own.above().scaleRows(parity) : own.below());
  }

  private void load(int channel, int column, Complex amount, double[] profiles) {
    Unknowns.Part part = unknowns.partOf(channel);
    for (int j = 0; j < profiles.length; j++) {
      loads.add(
          part.offset() + channel - part.first() + j * part.channels(),
          column,
          amount.times(profiles[j]));
    }
  }

  /**
   * There the vector holds D with the sheet's own polarisation in it, and E is D/ε. Only TM has a
   * jump in u, and only there is v asked for.
   */
  private Radiation inThePattern(Complex permittivity) {
    for (Unknowns.Part part : unknowns.parts()) {
      DepthBasis.Profiles profiles = part.profiles();
      double[] values = profiles.coefficients().preMultiply(profiles.basis().valuesAt(z)).toArray();
      double[] slopes = profiles.coefficients().preMultiply(profiles.basis().slopesAt(z)).toArray();
      for (int c = part.first(); c < part.first() + part.channels(); c++) {
        for (int j = 0; j < loads.columns(); j++) {
          load(c, j, jump.v().get(c, j).negate(), values);
          load(c, j, jump.u().get(c, j).dividedBy(permittivity), slopes);
        }
      }
    }
    int te = unknowns.te().size();
    Complex toField = value.omega().times(permittivity).inverse();
    ComplexMatrix vectors =
        value.solve(loads.scaleRows(i -> i < te ? toField : Complex.of(unknowns.scaleOf(i))));
    ComplexMatrix potentials =
        vectors.scaleRows(i -> i < te ? toField : Complex.of(unknowns.scaleOf(i)));
    Solution solution = value.fieldsOf(vectors);
    return new Radiation(
        new Amplitudes(
            unknowns.summed(potentials, basis -> basis.valuesAt(z)),
            unknowns.summed(potentials, basis -> basis.slopesAt(z)).times(permittivity.inverse())),
        solution.outgoing(false),
        solution.outgoing(true));
  }

  /**
   * The sheet's field with u held at zero on the faces is exact, and its flux there loads the
   * pattern.
   */
  private Radiation inASpacer(Layering.Spacer spacer) {
    Exterior exterior = value.block().exterior(value.moved(), value.omega(), value.sheet());
    ComplexMatrix none = new ComplexMatrix(jump.u().rows(), loads.columns());
    Radiation held =
        new Radiation(new Amplitudes(none.copy(), none.copy()), none.copy(), none.copy());
    for (int c = 0; c < none.rows(); c++) {
      Exterior.Wave upper = exterior.from(spacer, true, c, spacer.top() - z);
      Exterior.Wave lower = exterior.from(spacer, false, c, z - spacer.bottom());
      Complex wronskian = upper.u().times(lower.v()).plus(upper.v().times(lower.u()));
      for (int j = 0; j < none.columns(); j++) {
        Complex du = jump.u().get(c, j).dividedBy(wronskian);
        Complex dv = jump.v().get(c, j).dividedBy(wronskian);
        Complex over = du.times(lower.v()).minus(dv.times(lower.u()));
        Complex under = du.times(upper.v()).plus(dv.times(upper.u())).negate();
        held.onTheSheet()
            .u()
            .set(c, j, over.times(upper.u()).plus(under.times(lower.u())).times(0.5));
        held.onTheSheet()
            .v()
            .set(c, j, under.times(lower.v()).minus(over.times(upper.v())).times(0.5));
        reach(spacer.face(true), c, j, over.times(Math.exp(-upper.logScale())), held.above());
        reach(spacer.face(false), c, j, under.times(Math.exp(-lower.logScale())), held.below());
      }
    }
    GridSolution solution = value.drivenBy(loads);
    Amplitudes rest = solution.at(z);
    return new Radiation(
        new Amplitudes(held.onTheSheet().u().plus(rest.u()), held.onTheSheet().v().plus(rest.v())),
        held.above().plus(solution.outgoing(false)),
        held.below().plus(solution.outgoing(true)));
  }

  /** A wave at a spacer's end loads the face there, or leaves if there is none. */
  private void reach(int face, int channel, int column, Complex amplitude, ComplexMatrix leaving) {
    if (face == Layering.NO_FACE) {
      leaving.set(channel, column, amplitude);
    } else {
      load(channel, column, amplitude, unknowns.partOf(channel).profiles().faces()[face]);
    }
  }
}
