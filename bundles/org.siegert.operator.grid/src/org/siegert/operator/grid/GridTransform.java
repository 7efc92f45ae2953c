package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.CellGrid;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.RealProduct;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.PlaneWave;
import org.siegert.operator.sectors.Sector;

/**
 * Takes a plane of D from a sector's channels to the points of a grid, and back. The components on
 * the grid are along its rows, across them, and z.
 *
 * <p>Each direction is one product with a real matrix of cosines and sines. On grids of up to a few
 * hundred points BLAS does that as fast as an FFT, and a mirror cuts it to a third.
 */
final class GridTransform {
  private static final int SAMPLE = 200;

  private final CellGrid grid;
  private final List<Scatter> scatters;
  private final List<GridAxis> axes;
  private final int[] points = new int[2];

  /** For each component and direction. */
  private final double[][][] waves = new double[3][2][];

  /**
   * The transposes of those along the rows, since BLAS is slower with a transposed first factor.
   */
  private final double[][] returning = new double[3][];

  /** Takes the sector with the momenta that it has at the frequency. */
  GridTransform(Scene scene, Sector sector, Unknowns unknowns, CellGrid grid) {
    this.grid = grid;
    this.axes = List.of(axisOf(scene, sector, grid, true), axisOf(scene, sector, grid, false));
    // A sample of the channels shows which mirrors the block has.

    List<Scatter> some = scatters(scene, sector, unknowns, axes, new boolean[2], SAMPLE);
    boolean[] paired = new boolean[2];
    IntStream.range(0, 2)
        .forEach(
            axis ->
                paired[axis] =
                    !(axes.get(axis).mayMirror()
                        && (isMirrored(some, axis, true) || isMirrored(some, axis, false))));
    this.scatters = scatters(scene, sector, unknowns, axes, paired, sector.size());
    for (int axis = 0; axis < 2; axis++) {
      boolean halved = !paired[axis];
      points[axis] = axes.get(axis).points() / (halved ? 2 : 1);
      for (int component = 0; component < 3; component++) {
        waves[component][axis] =
            axes.get(axis).valuesOf(scatters.get(component).functions().get(axis), halved);
      }
    }
    for (int component = 0; component < 3; component++) {
      double[] own = waves[component][0];
      int functions = own.length / points[0];
      returning[component] =
          IntStream.range(0, own.length)
              .mapToDouble(i -> own[i / functions + i % functions * points[0]])
              .toArray();
    }
  }

  private static GridAxis axisOf(Scene scene, Sector sector, CellGrid grid, boolean first) {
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

  /**
   * The component along a mirror's normal has the one kind of function, and the others have the
   * other.
   */
  private static boolean isMirrored(List<Scatter> scatters, int axis, boolean sines) {
    return IntStream.range(0, 3)
        .allMatch(
            component ->
                scatters
                    .get(component)
                    .hasOnly(axis, sines ? component == axis : component != axis));
  }

  private List<Scatter> scatters(
      Scene scene,
      Sector sector,
      Unknowns unknowns,
      List<GridAxis> axes,
      boolean[] paired,
      int most) {
    List<Scatter.Builder> builders =
        Stream.generate(() -> new Scatter.Builder(axes, paired)).limit(3).toList();
    PlaneWave.Vector rows = PlaneWave.Vector.of(grid.cell().heading());
    PlaneWave.Vector across = PlaneWave.Vector.of(grid.cell().heading().quarterTurn());
    for (int c = 0; c < sector.size(); c += 1 + (sector.size() - 1) / most) {
      Sector.Channel channel = sector.channels().get(c);
      for (Sector.Share share : channel.shares()) {
        PlaneWave wave = sector.waves().get(share.wave());
        Point reciprocal = scene.sectors().vectorOf(wave.order());
        double first = axes.get(0).cyclesOf(reciprocal);
        double second = axes.get(1).cyclesOf(reciprocal);
        PlaneWave.Vector direction =
            channel.field() == Polarization.TE ? wave.across() : wave.along();
        for (int component = 0; component < 2; component++) {
          Complex part = direction.dot(component == 0 ? rows : across);
          builders
              .get(component)
              .add(first, second, share.weight() * part.re(), share.weight() * part.im());
        }
        if (channel.field() == Polarization.TM && channel.momentum() > 0) {
          builders.get(2).add(first, second, share.weight(), 0);
        }
      }
      builders.get(0).end(c);
      builders.get(1).end(c);
      builders.get(2).end(c + unknowns.tm().channels());
    }
    unknowns
        .normalWave()
        .ifPresent(
            wave -> {
              Point reciprocal = scene.sectors().vectorOf(sector.waves().get(wave).order());
              builders
                  .get(2)
                  .add(axes.get(0).cyclesOf(reciprocal), axes.get(1).cyclesOf(reciprocal), 1, 0);
              builders.get(2).end(unknowns.components() - 1);
            });
    return builders.stream().map(Scatter.Builder::build).toList();
  }

  /** The points of the whole grid that it uses, in its own order. */
  int[] points() {
    return IntStream.range(0, points[0] * points[1])
        .map(i -> i % points[0] + i / points[0] * grid.along())
        .toArray();
  }

  /**
   * A plane at all points of the grid, whatever mirrors it has: for each component, its real and
   * imaginary part.
   */
  double[][][] onTheWholeGrid(double[] plane, boolean transposed) {
    double[][][] fields = new double[3][2][grid.size()];
    for (int k = 0; k < 3; k++) {
      List<int[]> functions = scatters.get(k).functions();
      double[][] terms = new double[2][scatters.get(k).size()];
      double[] halfWay = new double[grid.along() * functions.get(1).length];
      double[] first = axes.get(0).valuesOf(functions.get(0), false);
      double[] second = axes.get(1).valuesOf(functions.get(1), false);
      scatters.get(k).spread(transposed, plane, terms[0], terms[1]);
      for (int part = 0; part < 2; part++) {
        new RealProduct(grid.along(), functions.get(0).length, functions.get(1).length, false)
            .multiply(first, terms[part], halfWay);
        new RealProduct(grid.along(), functions.get(1).length, grid.rows(), true)
            .multiply(halfWay, second, fields[k][part]);
      }
    }
    return fields;
  }

  /** Room for products with tensors. One thread uses it. */
  final class Workspace {
    /** For each component, and its real and imaginary part. */
    private final double[][][] terms = new double[3][][];

    private final double[][] halfWay = new double[3][];
    private final double[][][] fields = new double[3][2][points[0] * points[1]];
    private final double[][][] images = new double[3][2][points[0] * points[1]];

    Workspace() {
      Arrays.setAll(terms, component -> new double[2][scatters.get(component).size()]);
      Arrays.setAll(halfWay, component -> new double[points[0] * functions(component, 1)]);
    }

    private int functions(int component, int axis) {
      return scatters.get(component).functions().get(axis).length;
    }

    /**
     * Overwrites a plane with its product with a tensor, or with the transpose of that whole map.
     */
    void multiply(GridTensor tensor, boolean transposed, double[] plane) {
      for (int k = 0; k < 3; k++) {
        scatters.get(k).spread(transposed, plane, terms[k][0], terms[k][1]);
        for (int part = 0; part < 2; part++) {
          new RealProduct(points[0], functions(k, 0), functions(k, 1), false)
              .multiply(waves[k][0], terms[k][part], halfWay[k]);
          new RealProduct(points[0], functions(k, 1), points[1], true)
              .multiply(halfWay[k], waves[k][1], fields[k][part]);
        }
      }
      tensor.multiply(transposed, fields, images);
      Arrays.fill(plane, 0);
      for (int k = 0; k < 3; k++) {
        for (int part = 0; part < 2; part++) {
          new RealProduct(points[0], points[1], functions(k, 1), false)
              .multiply(images[k][part], waves[k][1], halfWay[k]);
          new RealProduct(functions(k, 0), points[0], functions(k, 1), false)
              .multiply(returning[k], halfWay[k], terms[k][part]);
        }
        scatters.get(k).gather(transposed, terms[k][0], terms[k][1], plane);
      }
    }
  }
}
