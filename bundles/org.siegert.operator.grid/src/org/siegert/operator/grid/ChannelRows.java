package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.siegert.core.model.Harmonic;
import org.siegert.numerics.matrix.Arena;
import org.siegert.numerics.matrix.BlockMap;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Gmres;
import org.siegert.numerics.matrix.Singles;
import org.siegert.numerics.matrix.Tile;
import org.siegert.numerics.matrix.TiledMap;

/**
 * The order in which a block of vectors has its unknowns. The channels of one order are together,
 * each with its profiles in a run, so that a tile can take them at once.
 */
final class ChannelRows {
  /** The channels of one order, and their rows. */
  record Group(List<Integer> channels, Tile.Rows rows) {}

  /** A symmetric matrix for each channel. */
  @FunctionalInterface
  interface Entries {
    /** Adds it to a larger one, from a place on the diagonal. */
    void addTo(int channel, ComplexMatrix matrix, int first);
  }

  /** Up to so many rows a further call into BLAS costs more than the zeros between two channels. */
  private static final int SMALL_GROUP = 12;

  private final Unknowns unknowns;
  private final List<Group> groups = new ArrayList<>();

  /** The unknown in each row. */
  private final int[] places;

  ChannelRows(Unknowns unknowns) {
    this.unknowns = unknowns;
    this.places = new int[unknowns.size()];
    Map<Harmonic, List<Integer>> orders = new LinkedHashMap<>();
    for (int c = 0; c < unknowns.sector().size(); c++) {
      orders
          .computeIfAbsent(unknowns.sector().channels().get(c).order(), any -> new ArrayList<>())
          .add(c);
    }
    int row = 0;
    for (List<Integer> channels : orders.values()) {
      int first = row;
      for (int channel : channels) {
        for (int place : unknowns.placesOf(channel)) {
          places[row++] = place;
        }
      }
      groups.add(new Group(channels, Tile.Rows.of(TiledMap.SOURCE, first, row - first)));
    }
  }

  List<Group> groups() {
    return groups;
  }

  /** Some columns as a block. */
  void put(ComplexMatrix vectors, Singles block) {
    int width = vectors.columns();
    double[] data = vectors.data();
    float[] parts = new float[data.length];
    for (int j = 0; j < width; j++) {
      for (int row = 0, to = 2 * j, start = 2 * j * places.length;
          row < places.length;
          row++, to += 2 * width) {
        int from = start + 2 * places[row];
        parts[to] = (float) data[from];
        parts[to + 1] = (float) data[from + 1];
      }
    }
    block.put(parts);
  }

  ComplexMatrix columnsOf(Singles block) {
    float[] parts = block.values();
    int width = parts.length / (2 * places.length);
    double[] data = new double[parts.length];
    for (int j = 0; j < width; j++) {
      for (int row = 0, from = 2 * j, start = 2 * j * places.length;
          row < places.length;
          row++, from += 2 * width) {
        int to = start + 2 * places[row];
        data[to] = parts[from];
        data[to + 1] = parts[from + 1];
      }
    }
    return new ComplexMatrix(places.length, width, data);
  }

  /** A map on single vectors as one on blocks, which it overwrites. */
  BlockMap byColumns(Gmres.Linear map) {
    return (width, arena) ->
        (source, target) -> put(BlockValue.columnwise(columnsOf(source), map), target);
  }

  /** A map that couples no two channels, which overwrites the rows of those that pass a test. */
  TiledMap tilesOf(Entries map, IntPredicate chosen, Arena arena) {
    TiledMap.Builder tiles = new TiledMap.Builder();
    for (Group group : groups) {
      int together = group.rows().count() <= SMALL_GROUP ? group.channels().size() : 1;
      int row = group.rows().first();
      for (int i = 0;
          i < group.channels().size() && chosen.test(group.channels().get(0));
          i += together) {
        int size =
            together > 1
                ? group.rows().count()
                : unknowns.partOf(group.channels().get(i)).profiles().count();
        ComplexMatrix square = new ComplexMatrix(size, size);
        int first = 0;
        for (int channel : group.channels().subList(i, i + together)) {
          map.addTo(channel, square, first);
          first += unknowns.partOf(channel).profiles().count();
        }
        Tile.Rows own = Tile.Rows.of(TiledMap.SOURCE, row, size);
        tiles.add(
            new Tile(
                own,
                own.in(TiledMap.TARGET),
                1,
                tiles.keep(square.reshape(size * size, 1), 0),
                false));
        row += size;
      }
    }
    return tiles.build(arena);
  }
}
