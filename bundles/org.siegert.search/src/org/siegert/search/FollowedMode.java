package org.siegert.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.zeros.Domain;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.IteratedOperator;
import org.siegert.operator.Leak;
import org.siegert.operator.Operator;
import org.siegert.operator.sectors.Sheet;
import org.siegert.operator.sectors.Thresholds;

/** One zero of level 0, followed from grid to grid. Threads take turns to follow it. */
public final class FollowedMode {
  /**
   * A mode with a smaller −Im ω than this share of its frequency passes a threshold almost
   * unchanged.
   */
  static final double NARROW = 5e-3;

  /** The grids have a mode within this share of its zero on level 0. */
  private static final double FARTHEST_SHIFT = 0.03;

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
  private final Trail trail;
  private final double room;

  /** Where each grid has it, if that is known from a condensed one. */
  private IntFunction<Optional<Complex>> guide = level -> Optional.empty();

  private Optional<Freezing> freezing = Optional.empty();
  private int tried;
  private double miss;

  /** Which of how many coinciding zeros it is. */
  record Multiplet(int index, int size) {}

  private FollowedMode(GridBlock block, Trail trail, Multiplet place, double room) {
    this.block = block;
    this.trail = trail;
    this.chart = trail.chart();
    this.place = place;
    this.room = room;
  }

  static FollowedMode of(GridBlock block, Complex zero, Sheet sheet, Multiplet place) {
    Operator coarse = block.coarse();
    Trail trail =
        new Trail(
            block,
            sheet,
            new Eigenpair(
                coarse,
                zero,
                sheet,
                coarse.at(zero, sheet).nullVectors(place.size()).column(place.index())),
            zero);
    return new FollowedMode(
        block, trail, place, Newton.room(coarse, trail.chart(), trail.chart().zetaOf(zero)));
  }

  /** One with its zero of level 0 moved, and no grid yet. */
  private FollowedMode copyIn(GridBlock other, Sheet sheet, Complex shift) {
    Trail own = new Trail(other, sheet, origin(), origin().omega().plus(shift));
    // Frozen claddings have no branch point, and their chart is that of the whole frequency.
    FollowedMode copy =
        new FollowedMode(
            other,
            own,
            place,
            sheet.frozen() && !chart.sheet().frozen()
                ? Newton.room(block.coarse(), own.chart(), own.chart().zetaOf(origin().omega()))
                : room);
    copy.freezing = freezing.filter(any -> sheet.frozen()).map(old -> old.at(sheet.anchor()));
    return copy;
  }

  private Sheet frozenAt(Complex anchor) {
    return Sheet.frozenAt(anchor, block.scene().thresholds());
  }

  /**
   * The same mode with the claddings frozen from the start, if it is narrow, hardly feels them, and
   * may pass a threshold on its way over the grids. Its own sheet has no zero beyond that.
   */
  Optional<FollowedMode> frozenFromTheStart() {
    Complex omega = origin().omega();
    boolean suits =
        tried == 0
            && !isUnmoved()
            && Math.abs(omega.im()) < NARROW * omega.re()
            && block.cuts().stream()
                .anyMatch(cut -> cut.branchPoint().distanceTo(omega) < FARTHEST_SHIFT * omega.re());
    return (suits
            ? Freezing.ofAnIndifferent(origin(), block.coarse(), block.scene().thresholds())
            : Optional.<Freezing>empty())
        .map(
            own -> {
              FollowedMode copy = copyIn(block, frozenAt(own.anchor()), Complex.ZERO);
              copy.freezing = Optional.of(own);
              return copy;
            });
  }

  /**
   * The same mode with the claddings frozen at its limit. So every grid has the open orders that
   * the limit has, whichever thresholds lie between them.
   */
  FollowedMode frozen() {
    Complex anchor = estimate().omega();
    FollowedMode copy = copyIn(block, frozenAt(anchor), Complex.ZERO);
    copy.tried = tried;
    copy.miss = miss;
    for (int level = 1; level <= trail.last(); level++) {
      int own = level;
      trail
          .on(level)
          .map(Newton.Root::pair)
          .ifPresent(pair -> copy.trail.seek(own, pair.omega(), block, pair.vector()));
    }
    Complex old = trail.on(copy.trail.last()).orElseThrow().pair().omega();
    copy.freezing =
        Optional.of(
            Freezing.of(anchor, old, copy.latest(), freezing.map(Freezing::anchor).orElse(old)));
    return copy;
  }

  private Complex latest() {
    return trail.on(trail.last()).orElseThrow().pair().omega();
  }

  boolean isOffItsSheet() {
    return chart.distanceBeyond(trail.limitUpTo(tried).zeta(), block.cuts()) > 0
        && !chart.sheet().frozen();
  }

  /**
   * Whether a threshold lies among its limit and its grids, or once it is frozen, its limit has
   * left the anchor.
   */
  boolean isAstride() {
    Complex limit = estimate().omega();
    Predicate<Thresholds.Cut> parts =
        cut -> trail.onTheGrids().anyMatch(omega -> cut.sideOf(omega) * cut.sideOf(limit) < 0);
    return !isUnmoved()
        && (isOffItsSheet()
            || freezing
                .map(own -> !own.serves(limit, block.cuts(), block.scene().problem().tolerance()))
                .orElseGet(() -> block.cuts().stream().anyMatch(parts)));
  }

  /**
   * Itself in a nearby structure, unless what is found there has another field. Takes about how far
   * it has moved.
   */
  Optional<FollowedMode> carriedTo(GridBlock other, Complex shift) {
    Sheet sheet =
        chart.sheet().frozen()
            ? Sheet.frozenAt(estimate().omega().plus(shift), other.scene().thresholds())
            : other.scene().sheetAt(chart.sheet().anchor().plus(shift));
    return begunIn(
        other, sheet, shift, 1, first -> other.grid(1).carried(first.operator(), first.vector()));
  }

  /**
   * Itself at another k, if it is held round a place, and has most of its field in that block. The
   * thresholds move with k, so the claddings are frozen at its limit.
   */
  Optional<FollowedMode> repeatedIn(GridBlock other, int level) {
    return begunIn(
        other,
        Sheet.frozenAt(estimate().omega(), other.scene().thresholds()),
        Complex.ZERO,
        level,
        first -> other.grid(level).repeated(first.operator(), first.vector()));
  }

  private Optional<FollowedMode> begunIn(
      GridBlock other,
      Sheet sheet,
      Complex shift,
      int level,
      Function<Eigenpair, ComplexMatrix> starts) {
    return on(level)
        .filter(any -> !isUnmoved())
        .flatMap(
            first -> {
              FollowedMode copy = copyIn(other, sheet, shift);
              copy.tried = level;
              copy.miss = shift.abs();
              ComplexMatrix start = starts.apply(first);
              if (start.norm() > Resonance.LEAST_LIKENESS) {
                copy.trail.seek(level, first.omega().plus(shift), other, start);
              }
              return copy.trail.on(level).map(any -> copy);
            });
  }

  /**
   * The mode that has the same frequency in another block: a degenerate partner, or the reciprocal
   * mode.
   */
  FollowedMode in(GridBlock other) {
    FollowedMode twin =
        of(other, origin().omega(), chart.sheet().of(other.scene().thresholds()), place);
    twin.guide = guide;
    twin.freezing = freezing;
    return twin;
  }

  /** One of several coinciding zeros needs no guide, and its vector would confirm none. */
  void guideBy(IntFunction<Optional<Complex>> places) {
    guide = place.size() == 1 ? places : guide;
  }

  Trail trail() {
    return trail;
  }

  boolean isFrozen() {
    return freezing.isPresent();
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
    return trail.on(0).orElseThrow().pair();
  }

  /** The finest level that it has been sought on. */
  public int level() {
    return tried;
  }

  boolean isLost() {
    return tried - trail.last() >= MOST_FAILURES;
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
      solve(tried, Optional.empty());
    }
    return trail.on(level).map(Newton.Root::pair);
  }

  /** The same, with a residual below a given one. */
  synchronized Optional<Eigenpair> on(int level, double residual) {
    on(level);
    trail
        .on(level)
        .filter(root -> root.residual() > residual)
        .map(Newton.Root::pair)
        .ifPresent(pair -> trail.seek(level, pair.omega(), block.within(residual), pair.vector()));
    return on(level);
  }

  private ComplexMatrix startOn(int level) {
    Eigenpair before = trail.before(level).pair();
    return block.grid(level).carried(before.operator(), before.vector());
  }

  private void solve(int level, Optional<UnaryOperator<ComplexMatrix>> deflation) {
    ComplexMatrix start = deflation.orElse(UnaryOperator.identity()).apply(startOn(level));
    if (isUnmoved()) {
      trail.put(
          level,
          Newton.Root.given(
              chart, new Eigenpair(block.grid(level), origin().omega(), chart.sheet(), start)));
      return;
    }
    Trail.Guess expected =
        guide
            .apply(level)
            .map(told -> new Trail.Guess(told, OF_A_GUIDE * told.abs()))
            .orElseGet(() -> trail.guessOn(level, miss));
    Complex guess = expected.omega();
    double offBy = expected.offBy();
    // Near the real axis a mode that passes a threshold goes on as its partner on the physical
    // sheet.
    Complex zeta = chart.zetaOf(guess, trail.before(level).zeta());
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
            block,
            new Newton.Start(
                zeta,
                Math.min(room / 3, offBy / (2 * zeta.abs() + Math.sqrt(offBy))),
                start,
                deflation));
    miss = found.isPresent() ? found.get().pair().omega().distanceTo(guess) : offBy;
    found.ifPresent(root -> trail.put(level, root));
  }

  /**
   * Seeks it again on a level, with nothing of some other modes in its vector. It fails there if it
   * falls onto one of them again.
   */
  void avoid(List<FollowedMode> others, int level) {
    trail.remove(level);
    solve(level, Optional.of(Twins.deflation(others, level)));
    if (others.stream().anyMatch(other -> Twins.coincide(this, other, level))) {
      trail.remove(level);
    }
  }

  /** The grids up to a level that it was found on, as far back as there is no gap. */
  public List<Integer> gridsUpTo(int level) {
    return trail.gridsUpTo(level);
  }

  /** What it radiates, from at most so many of the grids up to a level. */
  Optional<Leak> leak(int level, int most) {
    return trail.leakUpTo(level, most);
  }

  /** From all the grids so far. */
  public Estimate estimate() {
    return estimate(tried);
  }

  /** From those up to a level. */
  Estimate estimate(int level) {
    Estimate limit = trail.limitUpTo(level).estimate();
    return freezing.map(own -> own.addedTo(limit)).orElse(limit);
  }

  /** How far its limit is from the physical sheet's part of the window; negative inside. */
  double distanceOutside(Domain window) {
    RootLimit limit = trail.limitUpTo(tried);
    double beyond = chart.sheet().frozen() ? 0 : chart.distanceBeyond(limit.zeta(), block.cuts());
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
    double moved = limit.omega().distanceTo(latest()) + limit.omega().distanceTo(origin().omega());
    return levels.size() < 2 ? Double.POSITIVE_INFINITY : Math.min(limit.error(), moved / 2);
  }
}
