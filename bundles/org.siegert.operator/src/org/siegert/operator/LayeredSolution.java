package org.siegert.operator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Parity;
import org.siegert.geometry.Sublayer;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * What the solutions of all operators share: the waves in the claddings, and the lower half of a
 * mirrored stack.
 */
public abstract class LayeredSolution implements Solution {
  /** The channels' u of the light at the stack's faces, with a column for each solution. */
  public record Incident(ComplexMatrix fromAbove, ComplexMatrix fromBelow) {}

  /** The waves in a cladding: each channel's u on the face, ik and v/u. */
  private record Tails(ComplexMatrix leaving, List<Complex> rates, List<Complex> fluxes) {}

  /** An intensity takes a height for each radian of a smooth part, within these bounds. */
  private static final int FEWEST_HEIGHTS = 3;

  private static final int MOST_HEIGHTS = 61;

  private final Scene scene;
  private final Sector sector;
  private final Complex omega;
  private final Sheet sheet;
  private final Incident incident;

  /** For each side. A map asks for them at hundreds of heights. */
  private final Memo<Boolean, Tails> tails = new Memo<>(2);

  protected LayeredSolution(
      Scene scene, Sector sector, Complex omega, Sheet sheet, Incident incident) {
    this.scene = scene;
    this.sector = sector;
    this.omega = omega;
    this.sheet = sheet;
    this.incident = incident;
  }

  /**
   * Those between which the field is smooth, from the top down to the bottom or to the mirror
   * plane.
   */
  protected abstract double[] heights();

  /** The channels' whole u on the stack's top or bottom. */
  protected abstract ComplexMatrix onTheFace(boolean below);

  /** At a height in the part of the stack that is solved. */
  protected abstract Amplitudes inside(double z);

  protected Scene scene() {
    return scene;
  }

  protected Incident incident() {
    return incident;
  }

  @Override
  public Sector sector() {
    return sector;
  }

  @Override
  public Complex omega() {
    return omega;
  }

  @Override
  public Sheet sheet() {
    return sheet;
  }

  @Override
  public ComplexMatrix outgoing(boolean below) {
    if (below && sector.zParity() != Parity.NONE) {
      return outgoing(false).scaleRows(this::parity);
    }
    return onTheFace(below).minus(below ? incident.fromBelow() : incident.fromAbove());
  }

  @Override
  public DoubleStream faces() {
    return Arrays.stream(heights())
        .flatMap(
            z -> sector.zParity() == Parity.NONE ? DoubleStream.of(z) : DoubleStream.of(z, -z));
  }

  @Override
  public Amplitudes at(double z) {
    if (z < 0 && sector.zParity() != Parity.NONE) {
      return mirrored(at(-z));
    }
    return Math.abs(z) > scene.stack().top()
        ? outside(z < 0, Math.abs(z) - scene.stack().top())
        : inside(z);
  }

  @Override
  public double[] intensities(Sublayer sublayer) {
    double[] sums = new double[sector.size()];
    double[] heights = heights();
    for (int i = 1; i < heights.length; i++) {
      double bottom = Math.max(heights[i], sublayer.bottom());
      double thickness = Math.min(heights[i - 1], sublayer.top()) - bottom;
      int steps =
          thickness < 1e-9 * sublayer.thickness()
              ? 0
              : (int)
                  Math.min(MOST_HEIGHTS, FEWEST_HEIGHTS + thickness * scene.propagatingMomentum());
      for (int step = 0; step < steps; step++) {
        ComplexMatrix u = at(bottom + thickness * (step + 0.5) / steps).u();
        for (int c = 0; c < sums.length; c++) {
          sums[c] += Math.pow(u.get(c, 0).abs(), 2) * thickness / steps;
        }
      }
    }
    return sums;
  }

  private Amplitudes outside(boolean below, double distance) {
    Medium cladding = below ? scene.stack().below() : scene.stack().above();
    if (!Tensors.hasItsAxisAlongZ(cladding)) {
      Sector moved = scene.sectors().moved(sector, omega);
      ComplexMatrix u =
          HalfSpace.between(moved, cladding, below, omega, waves -> waves.travel(distance))
              .times(outgoing(below));
      return new Amplitudes(
          u, HalfSpace.between(moved, cladding, below, omega, HalfSpace::flux).times(u));
    }
    Tails own =
        tails.get(
            below,
            () ->
                new Tails(
                    outgoing(below),
                    sector.channels().stream()
                        .map(channel -> sheet.wavenumber(cladding, channel, omega).timesI())
                        .toList(),
                    sector.channels().stream()
                        .map(
                            channel ->
                                sheet
                                    .admittance(cladding, channel, omega)
                                    .timesI()
                                    .times(below ? -1 : 1))
                        .toList()));
    ComplexMatrix leaving = own.leaving.scaleRows(c -> own.rates.get(c).times(distance).exp());
    ComplexMatrix light = below ? incident.fromBelow() : incident.fromAbove();
    if (light.largestEntry() == 0) {
      return new Amplitudes(leaving, leaving.scaleRows(own.fluxes::get));
    }
    // An evanescent order has no incident wave, and its factor would overflow.
    ComplexMatrix arriving =
        light.scaleRows(
            c ->
                light.block(c, 0, 1, light.columns()).largestEntry() == 0
                    ? Complex.ZERO
                    : own.rates.get(c).times(-distance).exp());
    return new Amplitudes(
        leaving.plus(arriving), leaving.minus(arriving).scaleRows(own.fluxes::get));
  }

  private Complex parity(int channel) {
    return Complex.of(sector.zParityOf(channel) == Parity.EVEN ? 1 : -1);
  }

  @Override
  public Amplitudes mirrored(Amplitudes image) {
    return new Amplitudes(
        image.u().scaleRows(this::parity), image.v().scaleRows(c -> parity(c).negate()));
  }
}
