package org.siegert.search;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.zeros.Domain;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.IteratedOperator;
import org.siegert.operator.Operator;
import org.siegert.operator.sectors.Sheet;
import org.siegert.operator.sectors.Thresholds;

/** One zero of level 0, followed from grid to grid. Threads take turns to follow it. */
public final class FollowedMode {
  /** The first grid moves a mode by about this share of its frequency. */
  private static final double FIRST_SHIFT = 0.01;

  /** A condensed grid has a zero within this share of where the grid itself has it. */
  private static final double OF_A_GUIDE = 3e-5;

  /**
   * A mode this near to a pole of T, in shares of its frequency, lives in the uniform layers and
   * does not feel the pattern.
   */
  private static final double UNMOVED = 3e-7;

  /** A mode that fails on so many grids in a row is lost. */
  private static final int MOST_FAILURES = 3;

  private final GridBlock block;
  private final RootChart chart;
  private final Multiplet place;
  private final NavigableMap<Integer, Newton.Root> roots = new ConcurrentSkipListMap<>();
  private final double room;

  /** Where each grid has it, if that is known from a condensed one. */
  private IntFunction<Optional<Complex>> guide = level -> Optional.empty();

  private Optional<Freezing> freezing = Optional.empty();
  private int tried;
  private double miss;

  /** Which of how many coinciding zeros it is. */
  record Multiplet(int index, int size) {}

  FollowedMode(GridBlock block, Complex zero, Sheet sheet, Multiplet place) {

    this.block = block;
    this.place = place;
    this.chart = RootChart.around(zero, sheet, block.cuts());
    Operator coarse = block.coarse();
    Eigenpair pair =
        new Eigenpair(
            coarse,
            zero,
            sheet,
            coarse.at(zero, sheet).nullVectors(place.size()).column(place.index()));
    roots.put(0, new Newton.Root(chart.zetaOf(zero), pair, 0));
    this.room = Newton.room(coarse, chart, chart.zetaOf(zero));
  }

  /**
   * Takes a mode of a nearby structure, and about how far it has moved. Its vector on the first
   * grid is the start.
   */
  private FollowedMode(GridBlock block, FollowedMode before, Complex shift) {
    Complex zero = before.origin().omega().plus(shift);
    Sheet sheet = block.scene().sheetAt(before.chart.sheet().anchor().plus(shift));
    this.block = block;
    this.place = before.place;
    this.chart = RootChart.around(zero, sheet, block.cuts());
    roots.put(
        0,
        new Newton.Root(
            chart.zetaOf(zero),
            new Eigenpair(before.origin().operator(), zero, sheet, before.origin().vector()),
            0));
    this.room = before.room;
    this.tried = 1;
    this.miss = shift.abs();
    Eigenpair first = before.on(1).orElseThrow();
    ComplexMatrix start = block.grid(1).carried(first.operator(), first.vector());
    Newton.solve(block.grid(1), chart, block, chart.zetaOf(first.omega().plus(shift)), 0, start)
        .filter(root -> root.pair().vector().dot(start).abs() > Resonance.LEAST_LIKENESS)
        .ifPresent(root -> roots.put(1, root));
  }

  /**
   * Takes a mode, and the frequency at which the claddings are frozen. Its own vectors are the
   * starts.
   */
  private FollowedMode(FollowedMode before, Complex anchor) {
    this.block = before.block;
    this.place = before.place;
    this.chart =
        RootChart.around(anchor, Sheet.frozenAt(anchor, block.scene().thresholds()), block.cuts());
    this.room = Newton.room(block.coarse(), chart, chart.zetaOf(anchor));
    this.tried = before.tried;
    this.miss = before.miss;
    Eigenpair origin = before.origin();
    roots.put(
        0,
        new Newton.Root(
            chart.zetaOf(origin.omega()),
            new Eigenpair(origin.operator(), origin.omega(), chart.sheet(), origin.vector()),
            0));
    before
        .roots
        .tailMap(1)
        .forEach(
            (level, root) ->
                Newton.solve(
                        block.grid(level),
                        chart,
                        block,
                        chart.zetaOf(root.pair().omega()),
                        0,
                        root.pair().vector())
                    .ifPresent(own -> roots.put(level, own)));
    Complex old = Objects.requireNonNull(before.roots.get(roots.lastKey())).pair().omega();
    this.freezing =
        Optional.of(
            Freezing.of(
                anchor,
                old,
                roots.lastEntry().getValue().pair().omega(),
                before.freezing.map(Freezing::anchor).orElse(old)));
  }

  /**
   * The same mode with the claddings frozen at its limit. So every grid has the open orders that
   * the limit has, whichever thresholds lie between them.
   */
  FollowedMode frozen() {
    return new FollowedMode(this, estimate().omega());
  }

  boolean isOffItsSheet() {
    return chart.distanceBeyond(limitUpTo(tried).zeta(), block.cuts()) > 0;
  }

  /**
   * Whether a threshold lies among its limit and its grids, or once it is frozen, its limit has
   * left the anchor.
   */
  boolean isAstride() {
    Complex limit = estimate().omega();
    Predicate<Thresholds.Cut> parts =
        cut ->
            roots.tailMap(1).values().stream()
                .anyMatch(root -> cut.sideOf(root.pair().omega()) * cut.sideOf(limit) < 0);
    return !isUnmoved()
        && (isOffItsSheet()
            || freezing
                .map(own -> !own.serves(limit, block.cuts(), block.scene().problem().tolerance()))
                .orElseGet(() -> block.cuts().stream().anyMatch(parts)));
  }

  /** Whether another has its field on the first grid. */
  boolean isLike(FollowedMode other) {
    return block == other.block
        && roots.containsKey(1)
        && other.roots.containsKey(1)
        && on(1).orElseThrow().vector().dot(other.on(1).orElseThrow().vector()).abs()
            > Resonance.LEAST_LIKENESS;
  }

  /** Itself in a nearby structure, unless what is found there has another field. */
  Optional<FollowedMode> carriedTo(GridBlock other, Complex shift) {
    return on(1)
        .filter(any -> !isUnmoved())
        .map(any -> new FollowedMode(other, this, shift))
        .filter(mode -> mode.roots.containsKey(1));
  }

  /**
   * The mode that has the same frequency in another block: a degenerate partner, or the reciprocal
   * mode.
   */
  FollowedMode in(GridBlock other) {
    FollowedMode twin =
        new FollowedMode(
            other, origin().omega(), chart.sheet().of(other.scene().thresholds()), place);
    twin.guide = guide;
    return twin;
  }

  /** One of several coinciding zeros needs no guide, and its vector would confirm none. */
  void guideBy(IntFunction<Optional<Complex>> places) {
    guide = place.size() == 1 ? places : guide;
  }

  GridBlock block() {
    return block;
  }

  /** Its block's operator on a level from 1. */
  public IteratedOperator grid(int level) {
    return block.grid(level);
  }

  /** Its zero on level 0. */
  public Eigenpair origin() {
    return Objects.requireNonNull(roots.get(0)).pair();
  }

  /** The finest level that it has been sought on. */
  public int level() {
    return tried;
  }

  boolean isLost() {
    return tried - roots.lastKey() >= MOST_FAILURES;
  }

  /** Whether it lives in the uniform layers alone, so that its vector says nothing. */
  public boolean isUnmoved() {
    Complex zeta = chart.zetaOf(origin().omega());
    return room * (2 * zeta.abs() + room) < UNMOVED * origin().omega().abs();
  }

  /** Its zero on a level, to which it is followed first if need be. */
  public synchronized Optional<Eigenpair> on(int level) {
    while (tried < level && !isLost()) {
      tried++;
      solve(tried, startOn(tried), block).ifPresent(root -> roots.put(tried, root));
    }
    return Optional.ofNullable(roots.get(level)).map(Newton.Root::pair);
  }

  /** The same, with a residual below a given one. */
  synchronized Optional<Eigenpair> on(int level, double residual) {
    on(level);
    Optional.ofNullable(roots.get(level))
        .filter(root -> root.residual() > residual)
        .flatMap(
            root ->
                Newton.solve(
                    block.grid(level),
                    chart,
                    block.within(residual),
                    root.zeta(),
                    0,
                    root.pair().vector()))
        .ifPresent(root -> roots.put(level, root));
    return on(level);
  }

  private ComplexMatrix startOn(int level) {
    Eigenpair before = roots.lowerEntry(level).getValue().pair();
    return block.grid(level).carried(before.operator(), before.vector());
  }

  private Optional<Newton.Root> solve(int level, ComplexMatrix start, Newton.Demand demand) {
    if (isUnmoved()) {
      return Optional.of(
          new Newton.Root(
              chart.zetaOf(origin().omega()),
              new Eigenpair(block.grid(level), origin().omega(), chart.sheet(), start),
              0));
    }
    Map.Entry<Integer, Newton.Root> last = roots.lowerEntry(level);
    Complex guess = last.getValue().pair().omega();
    double offBy = FIRST_SHIFT * guess.abs();
    if (last.getKey() > 0) {
      Map.Entry<Integer, Newton.Root> earlier = roots.lowerEntry(last.getKey());
      Complex change = guess.minus(earlier.getValue().pair().omega());
      guess =
          guess.plus(
              change.times(
                  (stepSquared(level) - stepSquared(last.getKey()))
                      / (stepSquared(last.getKey()) - stepSquared(earlier.getKey()))));
      offBy = earlier.getKey() == 0 ? change.abs() / 4 : miss / 3;
    }
    Optional<Complex> told = guide.apply(level);
    guess = told.orElse(guess);
    offBy = told.isPresent() ? OF_A_GUIDE * guess.abs() : offBy;
    // Near the real axis a mode that passes a threshold goes on as its partner on the physical
    // sheet.
    Complex zeta = chart.zetaOf(guess, last.getValue().zeta());
    Complex offset = guess.minus(chart.point().position());
    zeta =
        !chart.isPhysical(zeta)
                && Math.abs(offset.im()) < Math.abs(offset.re())
                && chart.isPhysical(chart.zetaOf(origin().omega()))
            ? zeta.negate()
            : zeta;
    Optional<Newton.Root> found =
        Newton.solve(
            block.grid(level),
            chart,
            demand,
            zeta,
            Math.min(room / 3, offBy / (2 * zeta.abs() + Math.sqrt(offBy))),
            start);
    miss = found.isPresent() ? found.get().pair().omega().distanceTo(guess) : offBy;
    return found;
  }

  /** The dense operator has no blur, and so stands for the limit. */
  private double stepSquared(int level) {
    return level == 0 ? 0 : Math.pow(block.ladder().size(level), -2);
  }

  /** Whether both have fallen onto one zero on a level. */
  boolean coincidesWith(FollowedMode other, int level) {
    Optional<Eigenpair> own = Optional.ofNullable(roots.get(level)).map(Newton.Root::pair);
    Optional<Eigenpair> theirs = Optional.ofNullable(other.roots.get(level)).map(Newton.Root::pair);
    return block == other.block
        && own.isPresent()
        && theirs.isPresent()
        && !isUnmoved()
        && own.get().omega().distanceTo(theirs.get().omega())
            < block.residualAt(own.get().omega()) * own.get().omega().abs()
        && own.get().vector().dot(theirs.get().vector()).abs() > 0.999;
  }

  /** Whether both began on one sheet, so that the count knows them as two. */
  boolean sharesItsSheetWith(FollowedMode other) {
    return chart.sheet().equals(other.chart.sheet());
  }

  /**
   * Seeks it again on a level, from a start that has nothing of some other modes. It fails there if
   * it falls onto one of them again.
   */
  void avoid(List<FollowedMode> others, int level) {
    ComplexMatrix start = startOn(level);
    for (FollowedMode other : others) {
      Eigenpair pair = other.on(level).orElseThrow();
      ComplexMatrix weight = block.grid(level).frequencyDerivative(pair, 1e-7);
      start =
          start.minus(pair.vector().times(weight.dot(start).dividedBy(weight.dot(pair.vector()))));
    }
    roots.remove(level);
    solve(level, start, block).ifPresent(root -> roots.put(level, root));
    if (others.stream().anyMatch(other -> coincidesWith(other, level))) {
      roots.remove(level);
    }
  }

  /** The grids up to a level that it was found on, as far back as there is no gap. */
  public List<Integer> gridsUpTo(int level) {
    int last = roots.floorKey(level);
    int first = last;
    while (first > 1 && roots.containsKey(first - 1)) {
      first--;
    }
    return IntStream.rangeClosed(first, last).boxed().toList();
  }

  /** From all the grids so far. */
  public Estimate estimate() {
    return estimate(tried);
  }

  /** From those up to a level. */
  Estimate estimate(int level) {
    Estimate limit = limitUpTo(level).estimate();
    return freezing.map(own -> own.addedTo(limit)).orElse(limit);
  }

  private RootLimit limitUpTo(int level) {
    List<Integer> levels = gridsUpTo(level);
    return RootLimit.of(
        levels.stream().map(one -> Objects.requireNonNull(roots.get(one))).toList(),
        chart,
        block.ladder().fitOf(levels));
  }

  /** How far its limit is from the physical sheet's part of the window; negative inside. */
  double distanceOutside(Domain window) {
    RootLimit limit = limitUpTo(tried);
    double beyond = chart.distanceBeyond(limit.zeta(), block.cuts());
    return Math.max(
        window.distanceOutside(limit.estimate().omega()),
        beyond > 0 ? beyond : Double.NEGATIVE_INFINITY);
  }

  /**
   * How far its limit may still move. That is small too where the last grid and the dense operator
   * agree with it.
   */
  double uncertainty() {
    Estimate limit = estimate();
    List<Integer> levels = gridsUpTo(tried);
    double moved =
        limit.omega().distanceTo(roots.lastEntry().getValue().pair().omega())
            + limit.omega().distanceTo(origin().omega());
    return levels.size() < 2 ? Double.POSITIVE_INFINITY : Math.min(limit.error(), moved / 2);
  }
}
