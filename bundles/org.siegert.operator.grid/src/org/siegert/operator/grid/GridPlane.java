package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.CellGrid;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;

/**
 * How a sector's channels lie on a grid. The components are along the grid's rows, across them, and
 * z.
 */
final class GridPlane {
  /** So many channels show which mirrors a block has. */
  private static final int SAMPLE = 64;

  /** Mirror images agree to this. */
  private static final double ROUNDING = 1e-9;

  /**
   * One plane wave of a channel.
   *
   * @param cycles those in a cell, along each axis
   * @param inPlane the two components that a unit of the channel's s or p gives it
   * @param normal that which a unit of its z does
   */
  record Wave(double[] cycles, List<Complex> inPlane, double normal) {}

  private final Scene scene;
  private final Sector sector;
  private final List<GridAxis> axes;
  private final List<PlaneWave.Vector> headings;

  /** For each axis, that of D's other components in a mirror across it. */
  private final List<Parity> mirrors;

  /** Takes the sector with the momenta that it has at the frequency. */
  GridPlane(Scene scene, Sector sector, CellGrid grid) {
    this.scene = scene;
    this.sector = sector;
    this.axes = List.of(axisOf(grid, true), axisOf(grid, false));
    this.headings =
        List.of(
            PlaneWave.Vector.of(grid.cell().heading()),
            PlaneWave.Vector.of(grid.cell().heading().quarterTurn()));
    List<List<Wave>> sample =
        IntStream.iterate(0, c -> c < sector.size(), c -> c + 1 + (sector.size() - 1) / SAMPLE)
            .mapToObj(c -> wavesOf(c, cycles -> 1))
            .toList();
    this.mirrors =
        IntStream.range(0, 2)
            .mapToObj(
                axis ->
                    Stream.of(Parity.EVEN, Parity.ODD)
                        .filter(
                            parity ->
                                axes.get(axis).mayMirror()
                                    && sample.stream()
                                        .allMatch(waves -> isMirrored(waves, axis, parity)))
                        .findFirst()
                        .orElse(Parity.NONE))
            .toList();
  }

  private GridAxis axisOf(CellGrid grid, boolean first) {
    PlaneWave wave = sector.waves().get(0);
    Point k = wave.wavevector().real().minus(scene.sectors().vectorOf(wave.order()));
    Point side = first ? grid.cell().a() : grid.cell().b();
    boolean moves =
        scene
            .problem()
            .direction()
            .filter(
                direction -> Math.abs(direction.sines().vector().dot(side)) > 1e-14 * side.length())
            .isPresent();
    return new GridAxis(grid, first, moves ? Optional.empty() : Optional.of(k));
  }

  private static boolean isMirrored(List<Wave> waves, int axis, Parity parity) {
    double sign = parity == Parity.EVEN ? 1 : -1;
    return waves.stream()
        .allMatch(
            wave ->
                waves.stream()
                    .anyMatch(
                        image ->
                            image.cycles[axis] + wave.cycles[axis] == 0
                                && image.cycles[1 - axis] == wave.cycles[1 - axis]
                                && image
                                        .inPlane
                                        .get(axis)
                                        .distanceTo(wave.inPlane.get(axis).times(-sign))
                                    < ROUNDING
                                && image
                                        .inPlane
                                        .get(1 - axis)
                                        .distanceTo(wave.inPlane.get(1 - axis).times(sign))
                                    < ROUNDING));
  }

  List<GridAxis> axes() {
    return axes;
  }

  /** Whether a mirror across an axis lets half of its points serve. */
  boolean isHalved(int axis) {
    return mirrors.get(axis) != Parity.NONE;
  }

  /** Whether a component is odd in such a mirror, and so is made of sines. */
  boolean isOdd(int axis, int component) {
    return mirrors.get(axis) == (component == axis ? Parity.EVEN : Parity.ODD);
  }

  double[] cyclesOf(PlaneWave wave) {
    Point reciprocal = scene.sectors().vectorOf(wave.order());
    return new double[] {axes.get(0).cyclesOf(reciprocal), axes.get(1).cyclesOf(reciprocal)};
  }

  /** On a halved axis a wave stands for its image too, and has the length of both. */
  List<Wave> wavesOf(int c) {
    return wavesOf(c, cycles -> copiesOf(cycles, 0) * copiesOf(cycles, 1));
  }

  private double copiesOf(double[] cycles, int axis) {
    return isHalved(axis) ? 1 + Math.signum(cycles[axis]) : 1;
  }

  private List<Wave> wavesOf(int c, ToDoubleFunction<double[]> copies) {
    Sector.Channel channel = sector.channels().get(c);
    boolean te = channel.field() == Polarization.TE;
    List<Wave> waves = new ArrayList<>(channel.shares().size());
    for (Sector.Share share : channel.shares()) {
      PlaneWave wave = sector.waves().get(share.wave());
      double[] cycles = cyclesOf(wave);
      double weight = share.weight() * Math.sqrt(copies.applyAsDouble(cycles));
      if (weight != 0) {
        PlaneWave.Vector direction = te ? wave.across() : wave.along();
        waves.add(
            new Wave(
                cycles,
                List.of(
                    direction.dot(headings.get(0)).times(weight),
                    direction.dot(headings.get(1)).times(weight)),
                te || channel.momentum() == 0 ? 0 : weight));
      }
    }
    return waves;
  }
}
