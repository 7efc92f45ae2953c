package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.geometry.CellGrid;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.RealProduct;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * Takes a plane of D from a sector's channels to the points of a grid, and back. The components on
 * the grid are along its rows, across them, and z.
 *
 * <p>Each direction is one product with a real matrix of cosines and sines. On grids of up to a few
 * hundred points BLAS does that as fast as an FFT, and a mirror cuts it to a third.
 */
final class GridTransform {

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
    GridPlane plane = new GridPlane(scene, sector, grid);
    this.axes = plane.axes();
    boolean[] paired = {!plane.isHalved(0), !plane.isHalved(1)};
    this.scatters = scatters(plane, sector, unknowns, paired);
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

  private static List<Scatter> scatters(
      GridPlane plane, Sector sector, Unknowns unknowns, boolean[] paired) {
    List<Scatter.Builder> builders =
        Stream.generate(() -> new Scatter.Builder(plane.axes(), paired)).limit(3).toList();
    for (int c = 0; c < sector.size(); c++) {
      for (GridPlane.Wave wave : plane.wavesOf(c)) {
        for (int component = 0; component < (wave.normal() == 0 ? 2 : 3); component++) {
          Complex part = component == 2 ? Complex.of(wave.normal()) : wave.inPlane().get(component);
          builders.get(component).add(wave.cycles()[0], wave.cycles()[1], part.re(), part.im());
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
              double[] cycles = plane.cyclesOf(sector.waves().get(wave));
              builders.get(2).add(cycles[0], cycles[1], 1, 0);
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
