package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
import org.siegert.geometry.CellGrid;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.StagedMap;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * Takes a plane of D from a sector's channels to the points of a grid, and back. The components on
 * the grid are along its rows, across them, and z.
 */
final class GridTransform {

  private final CellGrid grid;
  private final List<Scatter> scatters;
  private final List<GridAxis> axes;
  private final int[] points;

  /** For each component: to the points, and back. */
  private final List<StagedMap> forth;

  private final List<StagedMap> back;
  private final Memo<Integer, StagedMap> onAllPoints = new Memo<>(3);

  /** Takes the sector with the momenta that it has at the frequency. */
  GridTransform(Scene scene, Sector sector, Unknowns unknowns, CellGrid grid) {
    this.grid = grid;
    GridPlane plane = new GridPlane(scene, sector, grid);
    this.axes = plane.axes();
    boolean[] paired = {!plane.isHalved(0), !plane.isHalved(1)};
    this.scatters = scatters(plane, sector, unknowns, paired);
    boolean[] halved = {!paired[0], !paired[1]};
    this.forth =
        scatters.stream().map(own -> AxisStages.of(axes, own.functions(), halved)).toList();
    this.back = forth.stream().map(StagedMap::transposed).toList();
    int[] along = axes.get(0).pointsOf(halved[0]);
    int[] across = axes.get(1).pointsOf(halved[1]);
    this.points = new int[along.length * across.length];
    Arrays.setAll(points, i -> along[i % along.length] + across[i / along.length] * grid.along());
  }

  private static List<Scatter> scatters(
      GridPlane plane, Sector sector, Unknowns unknowns, boolean[] paired) {
    List<Scatter.Builder> builders =
        Indices.list(
            3,
            component ->
                new Scatter.Builder(
                    plane.axes(),
                    paired,
                    new boolean[] {plane.isOdd(0, component), plane.isOdd(1, component)}));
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

  private StagedMap wholeOf(int component) {
    return onAllPoints.get(
        component, () -> AxisStages.of(axes, scatters.get(component).functions(), new boolean[2]));
  }

  /** The points of the whole grid that it uses, in its own order. */
  int[] points() {
    return points;
  }

  /**
   * A plane at all points of the grid, whatever mirrors it has: for each component, its real and
   * imaginary part.
   */
  double[][][] onTheWholeGrid(double[] plane, boolean transposed) {
    double[][][] fields = new double[3][2][grid.size()];
    for (int k = 0; k < 3; k++) {
      StagedMap whole = wholeOf(k);
      double[][] terms = new double[2][scatters.get(k).size()];

      scatters.get(k).spread(transposed, plane, terms[0], terms[1]);
      for (int part = 0; part < 2; part++) {
        whole.apply(terms[part], fields[k][part]);
      }
    }
    return fields;
  }

  /**
   * Overwrites a plane with its sector's part of a periodic field on the whole grid, which it
   * spoils. The cell round a middle, which is given in cells, stays as it is. The others take the
   * phases of k.
   */
  void takeRepeated(double[][][] fields, Point middle, double[] plane) {
    List<Complex> along = axes.get(0).repetition(middle.x());
    List<Complex> across = axes.get(1).repetition(middle.y());
    for (int point = 0; point < grid.size(); point++) {
      Complex factor = along.get(point % grid.along()).times(across.get(point / grid.along()));
      for (double[][] field : fields) {
        double re = field[0][point];
        field[0][point] = factor.re() * re - factor.im() * field[1][point];
        field[1][point] = factor.re() * field[1][point] + factor.im() * re;
      }
    }
    take(fields, plane);
  }

  /** Overwrites a plane with its sector's part of a field on the whole grid. */
  void take(double[][][] fields, double[] plane) {
    Arrays.fill(plane, 0);
    for (int k = 0; k < 3; k++) {
      StagedMap whole = wholeOf(k).transposed();
      double[][] terms = new double[2][scatters.get(k).size()];
      whole.apply(fields[k][0], terms[0]);
      whole.apply(fields[k][1], terms[1]);
      scatters.get(k).gather(false, terms[0], terms[1], plane);
    }
  }

  /** Room for products with tensors. One thread uses it. */
  final class Workspace {
    /** For each component, and its real and imaginary part. */
    private final double[][][] terms = new double[3][][];

    private final double[][][] fields = new double[3][2][points.length];
    private final double[][][] images = new double[3][2][points.length];

    Workspace() {
      Arrays.setAll(terms, component -> new double[2][scatters.get(component).size()]);
    }

    /**
     * Overwrites a plane with its product with a tensor, or with the transpose of that whole map.
     */
    void multiply(GridTensor tensor, boolean transposed, double[] plane) {
      for (int k = 0; k < 3; k++) {
        scatters.get(k).spread(transposed, plane, terms[k][0], terms[k][1]);
        for (int part = 0; part < 2; part++) {
          forth.get(k).apply(terms[k][part], fields[k][part]);
        }
      }
      tensor.multiply(transposed, fields, images);
      Arrays.fill(plane, 0);
      for (int k = 0; k < 3; k++) {
        for (int part = 0; part < 2; part++) {
          back.get(k).apply(images[k][part], terms[k][part]);
        }
        scatters.get(k).gather(transposed, terms[k][0], terms[k][1], plane);
      }
    }
  }
}
