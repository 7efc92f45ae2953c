package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.Arena;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Tile;
import org.siegert.numerics.matrix.TiledMap;
import org.siegert.operator.sectors.Sector;

/**
 * Cᵀ η C at a real k, as tiles for blocks of vectors. It adds to its target.
 *
 * <p>An axis with no mirror takes Hartley's transform, which is real. That gives a mix of the field
 * at x and at −x, so η acts on up to four points at once. The rows of orders go to the points along
 * x one at a time, and then each column of points goes along y, through η and back. So all but one
 * array stay in the cache.
 */
final class TiledStiffness {
  /** A tile from the unknowns of one order to the components and nodes of one wave. */
  private record Entry(double[] cycles, Tile.Rows from, Tile.Weights weights) {}

  /** Hartley's value at x is this times the field there, and its conjugate times that at −x. */
  private static final Complex HARTLEY = new Complex(0.5, -0.5);

  private final Block block;
  private final Complex omega;
  private final Unknowns unknowns;
  private final Sector sector;
  private final GridPlane plane;
  private final int nodes;
  private final double[][] toNodes;
  private final TiledMap.Builder tiles = new TiledMap.Builder();
  private final List<Entry> entries = new ArrayList<>();

  /** For each axis: the cycles that occur, rising, its places, and each component's functions. */
  private final double[][] cycles = new double[2][];

  private final double[][] places = new double[2][];
  private final Tile.Weights[][] functions = new Tile.Weights[2][3];

  private TiledStiffness(Block block, Complex omega) {
    this.block = block;
    this.omega = omega;
    this.unknowns = block.unknowns();
    this.sector = block.sectorAt(omega);
    this.plane = new GridPlane(block.scene(), sector, block.grid());
    this.nodes = unknowns.depth().size();
    this.toNodes =
        Displacement.toNodes(unknowns).stream().map(DepthBasis::flat).toArray(double[][]::new);
  }

  static TiledMap of(Block block, Complex omega, ChannelRows rows, Arena arena) {
    TiledStiffness maker = new TiledStiffness(block, omega);
    rows.groups().forEach(maker::addEntriesOf);
    maker.prepare(0);
    maker.prepare(1);
    List<Tile> back = maker.alongX();
    maker.alongY();
    back.forEach(maker.tiles::add);
    return maker.tiles.build(arena);
  }

  private void addEntriesOf(ChannelRows.Group group) {
    List<double[]> seen = new ArrayList<>();
    List<double[]> matrices = new ArrayList<>();
    int size = group.rows().count();
    int row = 0;
    for (int channel : group.channels()) {
      for (GridPlane.Wave wave : plane.wavesOf(channel)) {

        int slot = 0;
        while (slot < seen.size() && !Arrays.equals(seen.get(slot), wave.cycles())) {
          slot++;
        }
        if (slot == seen.size()) {
          seen.add(wave.cycles());
          matrices.add(new double[size * 3 * nodes]);
        }
        fill(channel, wave, row, matrices.get(slot));
      }
      row += unknowns.partOf(channel).profiles().count();
    }
    for (int i = 0; i < seen.size(); i++) {
      entries.add(new Entry(seen.get(i), group.rows(), tiles.keep(size, matrices.get(i))));
    }
  }

  /** D along z is taken less its factor i. */
  private void fill(int channel, GridPlane.Wave wave, int row, double[] matrix) {
    int[] own = unknowns.placesOf(channel);
    int size = matrix.length / (3 * nodes);
    boolean te = channel < unknowns.tm().first();
    for (int component = 0; component < (te ? 2 : 3); component++) {
      double part =
          component < 2
              ? wave.inPlane().get(component).re()
              : wave.normal() * sector.channels().get(channel).wavenumber().re();
      double[] profiles = toNodes[te ? 0 : component < 2 ? 1 : 2];
      for (int j = 0; j < own.length; j++) {
        double factor = part * unknowns.scaleOf(own[j]);
        for (int node = 0, at = row + j + size * component * nodes;
            node < nodes;
            node++, at += size) {
          matrix[at] = factor * profiles[node + j * nodes];
        }
      }
    }
  }

  private void prepare(int axis) {
    GridAxis own = plane.axes().get(axis);
    DoubleSummaryStatistics range =
        entries.stream().mapToDouble(entry -> entry.cycles[axis]).summaryStatistics();
    cycles[axis] =
        DoubleStream.iterate(range.getMin(), one -> one <= range.getMax(), one -> one + 1)
            .toArray();
    places[axis] = own.places(plane.isHalved(axis));
    Arrays.setAll(
        functions[axis],
        component ->
            tiles.keep(
                cycles[axis].length,
                own.valuesAt(cycles[axis], plane.isHalved(axis), plane.isOdd(axis, component))));
  }

  private int indexOf(Entry entry, int axis) {
    return (int) (entry.cycles[axis] - cycles[axis][0]);
  }

  /** The first row of the scratch for a component at a place along x, and the orders of a row. */
  private int halfWay(int place, int row, int component) {
    return ((place * cycles[1].length + row) * 3 + component) * nodes;
  }

  /** Adds the tiles as far as the points along x, and returns those that lead back from there. */
  private List<Tile> alongX() {
    List<List<Entry>> rows =
        Stream.<List<Entry>>generate(ArrayList::new).limit(cycles[1].length).toList();
    entries.forEach(entry -> rows.get(indexOf(entry, 1)).add(entry));
    int start = halfWay(places[0].length, 0, 0);
    IntFunction<Tile.Rows> wave =
        index -> Tile.Rows.of(TiledMap.SCRATCH, start + index * 3 * nodes, 3 * nodes);
    Tile.Weights nothing = tiles.keep(1, new double[3 * nodes]);
    List<Tile> back = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      BitSet filled = new BitSet();
      List<Tile> gathering = new ArrayList<>();
      for (Entry entry : rows.get(row)) {
        int index = indexOf(entry, 0);
        Tile tile = new Tile(entry.from, wave.apply(index), 1, entry.weights, filled.get(index));
        filled.set(index);
        tiles.add(tile);
        gathering.add(tile.reversed().addedTo(entry.from.in(TiledMap.TARGET)));
      }
      int first = Math.max(0, filled.nextSetBit(0));
      int end = Math.max(1, filled.length());
      for (int gap = filled.nextClearBit(first); gap < end; gap = filled.nextClearBit(gap + 1)) {
        tiles.add(
            new Tile(Tile.Rows.of(TiledMap.SOURCE, 0, 1), wave.apply(gap), 1, nothing, false));
      }
      for (int component = 0; component < 3; component++) {
        Tile tile =
            new Tile(
                new Tile.Rows(
                    TiledMap.SCRATCH,
                    start + (3 * first + component) * nodes,
                    3 * nodes,
                    end - first),
                new Tile.Rows(
                    TiledMap.SCRATCH,
                    halfWay(0, row, component),
                    halfWay(1, 0, 0),
                    places[0].length),
                nodes,
                functions[0][component].from(first),
                false);
        tiles.add(tile);
        back.add(tile.reversed());
      }
      back.addAll(gathering);
    }
    return back;
  }

  private int sides(int axis) {
    return plane.isHalved(axis) ? 1 : 2;
  }

  /** A column of points runs over y, the side in x, the components and the nodes. */
  private void alongY() {
    int column = places[1].length * sides(0);
    int size = 3 * sides(0) * sides(1);
    int fields = halfWay(places[0].length, 0, 0);
    int images = fields + column * 3 * nodes;
    List<GridTensor> tensors = block.tensorsAt(omega, points(), true);
    ComplexMatrix mixing = mixing();
    for (int x = 0; x < places[0].length / sides(0); x++) {
      List<Tile> back = new ArrayList<>();
      for (int i = 0; i < 3 * sides(0); i++) {
        Tile.Rows orders =
            new Tile.Rows(
                TiledMap.SCRATCH,
                halfWay(x * sides(0) + i / 3, 0, i % 3),
                3 * nodes,
                cycles[1].length);
        for (int start : new int[] {fields, images}) {
          Tile tile =
              new Tile(
                  orders,
                  new Tile.Rows(
                      TiledMap.SCRATCH, start + i * nodes, sides(0) * 3 * nodes, places[1].length),
                  nodes,
                  functions[1][i % 3],
                  false);
          if (start == fields) {
            tiles.add(tile);
          } else {
            back.add(tile.reversed());
          }
        }
      }
      for (int node = 0; node < nodes; node = tensors.lastIndexOf(tensors.get(node)) + 1) {
        int run = tensors.lastIndexOf(tensors.get(node)) + 1 - node;
        ComplexMatrix squares =
            mixing.times(
                tensors.get(node).at(x * column, column).reshape(3 * size, 3 * column / size));
        for (int y = 0, at = node; y < squares.columns(); y++, at += size * nodes) {
          tiles.add(
              new Tile(
                  new Tile.Rows(TiledMap.SCRATCH, fields + at, nodes, size),
                  new Tile.Rows(TiledMap.SCRATCH, images + at, nodes, size),
                  run,
                  tiles.keep(squares, y),
                  false));
        }
      }
      back.forEach(tiles::add);
    }
  }

  /** Those of the grid, column after column. */
  private int[] points() {
    int column = places[1].length * sides(0);
    int[] points = new int[places[0].length * places[1].length];
    Arrays.setAll(
        points,
        i ->
            plane.axes().get(0).pointAt(places[0][i / column * sides(0) + i % sides(0)])
                + block.grid().along()
                    * plane.axes().get(1).pointAt(places[1][i % column / sides(0)]));
    return points;
  }

  /** From η's entries at the points that mix to the entries of their tile. */
  private ComplexMatrix mixing() {
    int size = 3 * sides(0) * sides(1);
    ComplexMatrix mixing = new ComplexMatrix(size * size, 3 * size);
    for (int point = 0; point < size / 3; point++) {
      int at = point;
      List<Complex> shares =
          IntStream.range(0, size).mapToObj(row -> shareOf(row / 3, row % 3, at)).toList();
      for (int to = 0; to < size; to++) {
        for (int from = 0; from < size; from++) {
          mixing.set(
              from + to * size,
              9 * point + 3 * (to % 3) + from % 3,
              shares.get(to).conjugate().times(shares.get(from)));
        }
      }
    }
    return mixing;
  }

  /** What a unit of a transformed component adds to the field at one of the points that mix. */
  private Complex shareOf(int value, int component, int point) {
    Complex share = component == 2 ? Complex.I : Complex.ONE;
    for (int axis = 0; axis < 2; axis++) {
      boolean same =
          axis == 0 ? value % sides(0) == point % sides(0) : value / sides(0) == point / sides(0);
      share =
          share.times(
              plane.isHalved(axis)
                  ? (plane.isOdd(axis, component) ? Complex.I : Complex.ONE)
                  : same ? HARTLEY.conjugate() : HARTLEY);
    }
    return share;
  }
}
