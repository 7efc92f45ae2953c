package org.siegert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Stopwatch;
import org.siegert.numerics.Complex;
import org.siegert.operator.Operator;
import org.siegert.operator.sectors.Sector;

/**
 * The search in a cell with too many amplitudes to condense. It counts on the dense operator, and
 * follows each zero over the grids until its limit has converged, or is safely outside.
 */
public final class GridSearch extends LatticeSearch {
  /**
   * No mode may move from the dense operator to its limit by more than this share of the guard
   * band, or that is widened.
   */
  private static final double SHARE_OF_GUARD = 0.6;

  /** With no mode in the band, nothing shows how far level 0 is off. The band is then this wide. */
  private static final double GUARD_IF_EMPTY = 0.04;

  /** So many grids show how far level 0 is off. */
  private static final int GRIDS_OF_A_SHIFT = 2;

  private static final int MOST_ROUNDS = 3;

  private final List<GridBlock> blocks;
  private final List<FollowedMode> modes = new ArrayList<>();
  private List<CoarseCount> counts = List.of();
  private double guard = Strip.GUARD;

  /** Takes the blocks of the dense operator to search. */
  public GridSearch(Study study, List<Sector> sectors, Aim aim) {
    super(study, sectors, aim);
    this.blocks =
        timed(Stopwatch.Stage.MATRIX, sectors(), sector -> new GridBlock(ladder(), sector, aim));
  }

  @Override
  Optional<String> converge(Function<Sector.Label, List<Complex>> candidates) {
    Optional<String> shortfall;
    do {
      count(candidates);
      freezeFromTheStart();
      // A wider band is counted anew, so the finer grids wait for that.
      shortfall =
          study()
              .climb(
                  ladder().first(),
                  level ->
                      refineTo(level)
                          .filter(any -> level != GRIDS_OF_A_SHIFT || neededGuard() == guard))
              .shortfall();
    } while (widens());
    return shortfall;
  }

  /** Finds and counts the zeros of the dense operator. */
  public void count(Function<Sector.Label, List<Complex>> candidates) {
    study().context().report("counting at " + harmonicsOfTheCount() + " harmonics");
    counts =
        timed(
            Stopwatch.Stage.COUNT,
            blocks,
            block ->
                CoarseCount.of(
                    block,
                    guard,
                    candidates.apply(block.label()),
                    modes.stream().filter(mode -> mode.block() == block).toList(),
                    study().context()));
    modes.clear();
    counts.forEach(count -> modes.addAll(count.modes()));
  }

  /** The sheets to both sides of a cut may have one such mode, which is then followed once. */
  private void freezeFromTheStart() {
    List<FollowedMode> counted = List.copyOf(modes);
    List<Optional<FollowedMode>> frozen =
        timed(Stopwatch.Stage.COUNT, counted, FollowedMode::frozenFromTheStart);
    modes.clear();
    for (int i = 0; i < counted.size(); i++) {
      FollowedMode mode = counted.get(i);
      boolean known =
          frozen.get(i).isPresent()
              && IntStream.range(0, i)
                  .anyMatch(
                      j ->
                          frozen.get(j).isPresent()
                              && !Twins.areCountedApart(mode, counted.get(j)));
      if (!known) {
        modes.add(frozen.get(i).orElse(mode));
      }
    }
  }

  private Optional<Gap> refineTo(int level) {
    List<FollowedMode> moving =
        modes.stream().filter(mode -> mode.level() < level && excess(mode) > 1).toList();
    follow(moving, level);
    List<FollowedMode> crossed =
        moving.stream().filter(mode -> modes.contains(mode) && isAstride(mode)).toList();
    crossed.forEach(this::freeze);
    List<FollowedMode> open = modes.stream().filter(mode -> excess(mode) > 1).toList();
    double share = (double) open.size() / Math.max(1, moving.size());
    return Gap.widest(open.stream().map(mode -> new Gap(lasting(mode), Extrapolation.RATE, share)));
  }

  /**
   * Whether a narrow mode in the window has a threshold between its grids and its limit, at which
   * its loss has a kink. A broad one that ends beyond a threshold is no mode, and its partner there
   * was counted. So was that of one whose field another has.
   */
  private boolean isAstride(FollowedMode mode) {
    Complex omega = mode.estimate().omega();
    return !mode.isLost()
        && Double.isFinite(mode.uncertainty())
        && mode.isAstride()
        && -omega.im() < FollowedMode.NARROW * omega.re()
        && window().distanceOutside(omega) < SAFELY_OUTSIDE * mode.uncertainty()
        && (!mode.isOffItsSheet()
            || modes.stream()
                .noneMatch(
                    other ->
                        other != mode && !other.isOffItsSheet() && Twins.areAlike(mode, other, 1)));
  }

  /** A few rounds settle it, unless a threshold holds it so strongly that it has no partner. */
  private void freeze(FollowedMode mode) {
    FollowedMode latest = mode;
    for (int round = 0; round < MOST_ROUNDS && isAstride(latest); round++) {
      FollowedMode next = latest.frozen();
      if (!next.gridsUpTo(next.level()).equals(latest.gridsUpTo(latest.level()))) {
        return;
      }
      modes.set(modes.indexOf(latest), next);
      latest = next;
    }
  }

  /** Takes some of its modes to a level. Two that fall onto one zero there are parted. */
  public void follow(List<FollowedMode> moving, int level) {
    if (!moving.isEmpty()) {
      study().context().report("refining at " + ladder().level(level).harmonics() + " harmonics");
    }
    timed(Stopwatch.Stage.REFINEMENT, moving, mode -> mode.on(level));
    for (FollowedMode mode : moving) {
      List<FollowedMode> before =
          modes.stream()
              .filter(
                  other ->
                      other != mode
                          && (!moving.contains(other)
                              || moving.indexOf(other) < moving.indexOf(mode)))
              .toList();
      Optional<FollowedMode> same =
          before.stream().filter(other -> Twins.coincide(mode, other, level)).findFirst();
      if (same.isPresent() && Twins.areCountedApart(mode, same.get())) {
        Complex omega = mode.on(level).orElseThrow().omega();
        mode.avoid(
            before.stream()
                .filter(
                    other ->
                        other.block() == mode.block()
                            && other.level() >= level
                            && other
                                .on(level)
                                .filter(
                                    pair -> pair.omega().distanceTo(omega) < guard * omega.abs())
                                .isPresent())
                .toList(),
            level);
      } else if (same.isPresent()) {
        // It is one mode, which the dense operator has on both sides of a cut.
        modes.remove(mode);
      }
    }
  }

  /**
   * The excess for a forecast. Two modes that pass each other between grids swap their losses, and
   * their Q settles at once when they have parted. So Q is given a level at a time.
   */
  private double lasting(FollowedMode mode) {
    Estimate limit = mode.estimate();
    double ofTheFrequency =
        limit.error() / limit.omega().abs() / mode.block().scene().problem().tolerance();
    return Math.min(excess(mode), Math.max(2, ofTheFrequency));
  }

  /** What finer grids have yet to do for a mode, which is nothing if that is at most 1. */
  private double excess(FollowedMode mode) {
    if (mode.isLost() || mode.level() == 0) {
      return mode.isLost() ? 0 : Double.POSITIVE_INFINITY;
    }
    // One that lies outside has only to be known to stay there.
    double outside = mode.distanceOutside(window());
    double toStayOut =
        outside > 0 ? SAFELY_OUTSIDE * mode.uncertainty() / outside : Double.POSITIVE_INFINITY;
    return toStayOut < 1
        ? 0
        : Math.min(toStayOut, mode.block().assessment().excess(mode.estimate()));
  }

  /** The farthest that a mode has moved from the dense operator, as a share of its frequency. */
  private double largestShift() {
    return modes.stream()
        .filter(mode -> Double.isFinite(mode.uncertainty()))
        .mapToDouble(
            mode ->
                mode.estimate().omega().distanceTo(mode.origin().omega())
                    / mode.origin().omega().abs())
        .max()
        .orElse(0);
  }

  private double neededGuard() {
    return modes.isEmpty()
        ? Math.max(guard, GUARD_IF_EMPTY)
        : largestShift() <= SHARE_OF_GUARD * guard
            ? guard
            : Math.min(WIDEST_GUARD, 1.5 * largestShift() / SHARE_OF_GUARD);
  }

  private boolean widens() {
    double before = guard;
    guard = neededGuard();
    return guard > before;
  }

  @Override
  public List<FollowedMode> modes() {
    return List.copyOf(modes);
  }

  /** One of its blocks' operator on a level. */
  public Operator operator(Sector.Label label, int level) {
    return blocks.stream()
        .filter(block -> block.label().equals(label))
        .findFirst()
        .orElseThrow()
        .operator(level);
  }

  @Override
  List<CoarseCount> counts() {
    return counts;
  }

  @Override
  Estimate estimateOf(FollowedMode mode) {
    return mode.estimate();
  }

  @Override
  int levelOf(FollowedMode mode) {
    return mode.level();
  }

  @Override
  int level() {
    return modes.stream().mapToInt(FollowedMode::level).reduce(1, Math::max);
  }

  @Override
  int harmonicsOfTheCount() {
    return ladder().level(0).harmonics();
  }

  @Override
  List<String> reasonsToDoubt() {
    List<String> notes = new ArrayList<>();
    for (FollowedMode mode : modes) {
      String where = "The mode near omega = " + RangeText.rounded(mode.origin().omega().re(), 4);
      if (mode.isLost()) {
        notes.add(
            where
                + " could not be followed over the grids. Move the window off it, or give 'harmonics'.");
      } else if (mode.isOffItsSheet() && isAstride(mode)) {
        notes.add(
            where
                + " lies at a threshold, and has not settled on either side. Change the cell's size a little.");
      } else if (mode.level() > 0 && mode.distanceOutside(window()) > 0 && excess(mode) > 1) {
        notes.add(where + " has not settled, and may yet be in the window.");
      }
    }
    if (largestShift() > SHARE_OF_GUARD * guard) {
      notes.add(
          "Some modes move so far from grid to grid that others may have entered the window without being counted. Give 'harmonics', so that the count is made at the final truncation.");
    }
    return notes;
  }
}
