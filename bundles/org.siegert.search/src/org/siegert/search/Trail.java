package org.siegert.search;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.Leak;
import org.siegert.operator.sectors.Sheet;

/** One mode's zeros on level 0 and on the grids that have it, in one chart. */
final class Trail {
  /** The first grid moves a mode by about this share of its frequency. */
  private static final double FIRST_SHIFT = 0.01;

  /** Where a grid should have the mode, and about how far that may be off. */
  record Guess(Complex omega, double offBy) {}

  private final GridBlock block;
  private final RootChart chart;
  private final NavigableMap<Integer, Newton.Root> roots = new ConcurrentSkipListMap<>();

  /** Takes a vector of level 0, and its frequency. */
  Trail(GridBlock block, Sheet sheet, Eigenpair origin, Complex omega) {
    this.block = block;
    this.chart = RootChart.around(omega, sheet, block.cuts());
    roots.put(
        0,
        Newton.Root.given(chart, new Eigenpair(origin.operator(), omega, sheet, origin.vector())));
  }

  RootChart chart() {
    return chart;
  }

  Optional<Newton.Root> on(int level) {
    return Optional.ofNullable(roots.get(level));
  }

  /** The zero on the last level before one. */
  Newton.Root before(int level) {
    return roots.lowerEntry(level).getValue();
  }

  int last() {
    return roots.lastKey();
  }

  Stream<Complex> onTheGrids() {
    return roots.tailMap(1).values().stream().map(root -> root.pair().omega());
  }

  void put(int level, Newton.Root root) {
    roots.put(level, root);
  }

  void remove(int level) {
    roots.remove(level);
  }

  /**
   * Seeks a zero on a level from a vector that is nearly right, and keeps it if its field is like
   * that.
   */
  void seek(int level, Complex guess, Newton.Demand demand, ComplexMatrix start) {
    Newton.solve(
            block.grid(level),
            chart,
            demand,
            chart.zetaOf(guess, on(level).orElse(before(level)).zeta()),
            0,
            start)
        .filter(
            root -> root.pair().vector().dot(start).abs() > Resonance.LEAST_LIKENESS * start.norm())
        .ifPresent(root -> put(level, root));
  }

  /** Takes how far the latest guess was off. */
  Guess guessOn(int level, double miss) {
    Map.Entry<Integer, Newton.Root> last = roots.lowerEntry(level);
    Complex omega = last.getValue().pair().omega();
    if (last.getKey() == 0) {
      return new Guess(omega, FIRST_SHIFT * omega.abs());
    }
    Map.Entry<Integer, Newton.Root> earlier = roots.lowerEntry(last.getKey());
    Complex change = omega.minus(earlier.getValue().pair().omega());
    double ahead =
        (stepSquared(level) - stepSquared(last.getKey()))
            / (stepSquared(last.getKey()) - stepSquared(earlier.getKey()));
    return new Guess(
        omega.plus(change.times(ahead)), earlier.getKey() == 0 ? change.abs() / 4 : miss / 3);
  }

  /** Level 0 has little or no blur, and so stands for the limit. */
  private double stepSquared(int level) {
    return level == 0 ? 0 : Math.pow(block.ladder().size(level), -2);
  }

  /** The grids up to a level that have it, as far back as there is no gap. */
  List<Integer> gridsUpTo(int level) {
    int last = roots.floorKey(level);
    int first = last;
    while (first > 1 && roots.containsKey(first - 1)) {
      first--;
    }
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  RootLimit limitUpTo(int level) {
    List<Integer> levels = gridsUpTo(level);
    return RootLimit.of(
        levels.stream().map(one -> on(one).orElseThrow()).toList(),
        chart,
        block.ladder().fitOf(levels));
  }

  /**
   * What it radiates, from the grids up to a level, or from the last alone if that has no limit.
   */
  Optional<Leak> leakUpTo(int level, int most) {
    List<Integer> all = gridsUpTo(level);
    List<Integer> levels = all.subList(Math.max(0, all.size() - most), all.size());
    List<Newton.Root> own = levels.stream().map(one -> on(one).orElseThrow()).toList();
    double[] weights = block.ladder().fitOf(levels).limit();
    return own.get(own.size() - 1)
        .leak()
        .map(
            last ->
                RootLimit.amplitudesOf(own)
                    .map(each -> last.with(ComplexMatrix.sum(each, i -> weights[i])))
                    .orElse(last));
  }
}
