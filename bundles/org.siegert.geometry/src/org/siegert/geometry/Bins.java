package org.siegert.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;

/** Things in a lattice's cell, sorted by place so that those near a point are found at once. */
final class Bins<T> {
  private final PlaneLattice cell;
  private final int along;
  private final int across;
  private final List<List<T>> bins;

  /** Takes about how many bins there are to be. */
  Bins(PlaneLattice lattice, int count) {
    this.cell = lattice.reduced();
    double side = Math.sqrt(cell.area() / Math.max(1, count));
    this.along = (int) Math.ceil(cell.a().length() / side);
    this.across = (int) Math.ceil(cell.b().length() / side);
    this.bins = Stream.<List<T>>generate(ArrayList::new).limit((long) along * across).toList();
  }

  /** Puts a thing into each bin that a disc may touch. */
  void add(T thing, Point centre, double radius) {
    touched(centre, radius).forEach(bin -> bins.get(bin).add(thing));
  }

  /**
   * Those whose discs may hold a place or one of its copies, in the order in which they were added.
   */
  List<T> at(Point place) {
    Point own = cell.coordinates(place);
    return bins.get(binOf((int) Math.floor(own.x() * along), (int) Math.floor(own.y() * across)));
  }

  /** Those whose discs may touch another. Some come more than once. */
  Stream<T> near(Point centre, double radius) {
    return touched(centre, radius).mapToObj(bins::get).flatMap(List::stream);
  }

  private int binOf(int m, int n) {
    return Math.floorMod(m, along) + along * Math.floorMod(n, across);
  }

  private IntStream touched(Point centre, double radius) {
    Point own = cell.coordinates(centre);
    return range(own.x(), radius * cell.b().length() / cell.area(), along)
        .flatMap(
            m ->
                range(own.y(), radius * cell.a().length() / cell.area(), across)
                    .map(n -> binOf(m, n)));
  }

  private static IntStream range(double middle, double reach, int bins) {
    return IntStream.rangeClosed(
            (int) Math.floor((middle - reach) * bins), (int) Math.floor((middle + reach) * bins))
        .limit(bins);
  }
}
