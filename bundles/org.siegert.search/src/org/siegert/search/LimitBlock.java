package org.siegert.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Pairing;
import org.siegert.operator.CondensedBlock;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.Operator;

/**
 * One symmetry block as the limit of its condensed grids, with its counted zeros. Each estimate of
 * the limit's error is an operator too, a witness, and the error of any value is the most that a
 * witness changes it. One thread uses it at a time.
 */
public final class LimitBlock {
  /**
   * A zero of the limit.
   *
   * @param witnessed where each witness has it
   * @param level the number of grids that have gone into its estimate
   */
  public record Pole(FollowedMode mode, Estimate estimate, List<Complex> witnessed, int level) {}

  /**
   * The guard band is so many times the most that the limit's error may move a mode, within these
   * shares of the frequency.
   */
  private static final double GUARDED_ERRORS = 3;

  private static final double NARROWEST_GUARD = 1e-3;

  /**
   * The series and the iterations may leave this share of the tolerance, and this of a mode's
   * radiated amplitude. They leave the last at best.
   */
  private static final double SHARE_OF_TOLERANCE = 0.05;

  private static final double SHARE_OF_RADIATION = 0.004;
  private static final double FINEST = 1e-9;

  /** Of the error that a mode has or may have, the series may take this share. */
  private static final double SHARE_OF_AN_ERROR = 0.5;

  /**
   * A zero that is farther than this share from a frequency makes no line there, and the driven
   * field covers it.
   */
  private static final double BESIDE_A_FREQUENCY = 3e-3;

  private final GridLadder ladder;

  private final Aim aim;
  private final CondensedBlock grids;
  private final SolveContext context;
  private final int resolving;
  private int level;

  /** How many grids a block with the same zeros must have, with all amplitudes. */
  private int whole;

  private double guard = Double.POSITIVE_INFINITY;
  private Optional<CondensedBlock.Witnessed> witnessed = Optional.empty();
  private CoarseCount count = new CoarseCount(List.of(), 0, List.of(), Optional.empty());
  private List<Pole> poles = List.of();

  /**
   * Those that no focus holds any longer. They keep their estimates, since later grids are only
   * foretold for them.
   */
  private final List<Pole> settled = new ArrayList<>();

  LimitBlock(GridLadder ladder, Aim aim, CondensedBlock grids, SolveContext context) {
    this.ladder = ladder;

    this.aim = aim;
    this.grids = grids;
    this.resolving = grids.resolvingGrid();
    this.context = context;
  }

  /** The number of its grids. */
  public int level() {
    return level;
  }

  /**
   * How far the grids are from giving a limit that can be believed, which they do once this is at
   * most 1. They must resolve the structure, and leave no mode beyond the guard band.
   */
  public double excess() {
    return Math.max(
        level < Extrapolation.FEWEST_GRIDS ? Double.POSITIVE_INFINITY : guard / Strip.GUARD,
        level < resolving
            ? Math.pow(ladder.size(resolving) / ladder.size(level), Extrapolation.RATE)
            : 0);
  }

  /** Where one of its grids has each of its poles. */
  public List<Complex> polesOn(int grid) {
    return poles.stream()
        .map(Pole::mode)
        .map(mode -> placeOn(grid, mode.origin()).orElse(mode.origin().omega()))
        .toList();
  }

  private Optional<Complex> placeOn(int grid, Eigenpair zero) {
    if (grid > level) {
      return Optional.empty();
    }
    DenseOperator own =
        grids.weighted(
            IntStream.rangeClosed(1, grid).mapToDouble(i -> i == grid ? 1 : 0).toArray());
    return MovedZeros.knownByItsVector(zero, own, Strip.cutsOf(ladder.scene(), own.sector()));
  }

  /** The limit, and then its witnesses. There are none before the first count. */
  public List<DenseOperator> operators() {
    return witnessed.map(CondensedBlock.Witnessed::each).orElse(List.of());
  }

  /** Those as one, with an equal share of the columns of any sources for each. */
  public Operator sideBySide() {
    return witnessed.orElseThrow().sideBySide();
  }

  public List<Pole> poles() {
    return poles;
  }

  CoarseCount count() {
    return count;
  }

  private Extrapolation fit() {
    return ladder.historyOf(level, level).fit();
  }

  /**
   * Adds a grid, and counts again. Takes the rising frequencies at which light falls on it, and
   * candidates for the first count.
   */
  public void refine(double[] frequencies, List<Complex> candidates) {
    context.checkCancelled();
    boolean focused = guard <= Strip.GUARD;
    grids.refine(
        ladder.foretelling(level + 1),
        focused ? Optional.of(focusOn(frequencies)) : Optional.empty());
    level++;
    whole = focused && level > Extrapolation.FEWEST_GRIDS ? whole : level;
    boolean early =
        level == Extrapolation.FEWEST_GRIDS - 1
            && resolving <= level + 1
            && grids.wantsAnEarlyFocus();
    if (level < Extrapolation.FEWEST_GRIDS && !early) {
      return;
    }
    Extrapolation fit = fit();
    double shift =
        GUARDED_ERRORS * (grids.largestShift(fit.limit(), fit.roughDeviations()) + grids.allowed());
    // Outside its focus a grid has only what was foretold, so it can widen the band and never
    // narrow it.
    guard = Math.max(focused ? guard : level < resolving ? Strip.GUARD : NARROWEST_GUARD, shift);
    if (early && guard > Strip.GUARD) {
      return;
    }
    countOn(candidates);
    if (early) {
      return;
    }
    double needed =
        Math.max(
            FINEST,
            poles.stream()
                .filter(pole -> !settled.contains(pole))
                .mapToDouble(this::neededFor)
                .reduce(ofTheTolerance(), Math::min));
    if (guard <= Strip.GUARD && needed < grids.allowed() / 2) {
      sharpen(frequencies, needed / grids.allowed());
    }
  }

  /** Counts on what it has, if the budget has left it too few grids for an error. */
  public void makeDo() {
    if (witnessed.isEmpty()) {
      countOn(List.of());
    }
  }

  /**
   * Cuts what its series and its iterations leave by a factor, unless that is down to rounding. It
   * must be believed.
   */
  public void sharpen(double[] frequencies, double factor) {
    if (grids.allowed() > FINEST && !context.isPreview()) {
      grids.sharpen(focusOn(frequencies), Math.max(FINEST, factor * grids.allowed()));
      countOn(List.of());
    }
  }

  private double ofTheTolerance() {
    return SHARE_OF_TOLERANCE * ladder.scene().problem().tolerance();
  }

  /**
   * One near the window's edge stays in focus, so that its side is that of its estimate. A spectrum
   * has its own rule.
   */
  private boolean isSettled(Pole pole) {
    Estimate estimate = pole.estimate();
    double outside = pole.mode().distanceOutside(Strip.windowOf(ladder.scene()));
    return aim != Aim.LINES
        && Math.abs(outside)
            > LatticeSearch.SAFELY_OUTSIDE * estimate.error()
                + NARROWEST_GUARD * estimate.omega().re()
        && (outside > 0
            || pole.mode().block().assessment().excess(estimate) <= 1
                && Math.min(neededFor(pole), ofTheTolerance()) >= grids.allowed() / 2);
  }

  /**
   * A mode radiates with an amplitude of about 1/√Q. One with a close neighbour may need more, as
   * the series' witness shows.
   */
  private double neededFor(Pole pole) {
    Complex omega = pole.estimate().omega();
    ModeAssessment assessment = pole.mode().block().assessment();
    double excess =
        aim == Aim.LINES
            ? 0
            : assessment.excess(
                Estimate.ofWitnesses(omega, pole.witnessed().get(0), List.of(omega)));
    double room = SHARE_OF_AN_ERROR * Math.max(1, assessment.excess(pole.estimate()));
    return Math.min(
        excess > room ? grids.allowed() * room / (4 * excess) : 1,
        aim == Aim.FREQUENCIES || assessment.isClosedAt(omega)
            ? 1
            : SHARE_OF_RADIATION * Math.sqrt(Math.abs(omega.im()) / omega.abs()));
  }

  /** A search needs every zero, and a spectrum those beside its frequencies. */
  private boolean matters(FollowedMode mode, double[] frequencies) {
    return frequencies.length == 0
        || Arrays.stream(frequencies)
            .mapToObj(Complex::of)
            .anyMatch(
                omega -> {
                  double distance = mode.origin().omega().distanceTo(omega);
                  return distance < BESIDE_A_FREQUENCY * omega.re()
                      || count.modes().stream()
                          .allMatch(other -> other.origin().omega().distanceTo(omega) >= distance);
                });
  }

  private CondensedBlock.Focus focusOn(double[] frequencies) {
    return new CondensedBlock.Focus(
        fit().limit(),
        poles.stream()
            .filter(pole -> !settled.contains(pole))
            .map(Pole::mode)
            .filter(mode -> matters(mode, frequencies))
            .map(mode -> new CondensedBlock.Zero(mode.origin().omega(), mode.origin().sheet()))
            // A focus depends on their order, which must not be that in which they were found.
            .sorted(Comparator.comparingDouble(zero -> zero.omega().re()))
            .toList(),
        frequencies);
  }

  private void countOn(List<Complex> candidates) {
    double[] limit = fit().limit();
    witnessed =
        Optional.of(
            grids.witnessed(
                limit,
                fit().deviations().stream()
                    .map(
                        deviation ->
                            IntStream.range(0, level)
                                .mapToDouble(i -> limit[i] + deviation[i])
                                .toArray())
                    .toList()));
    List<Complex> guesses =
        poles.isEmpty() ? candidates : poles.stream().map(pole -> pole.estimate().omega()).toList();
    count =
        CoarseCount.of(
            new GridBlock(ladder, operators().get(0), aim, whole),
            Math.min(guard, Strip.GUARD),
            guesses,
            List.of(),
            context);
    poles = withTheSettled(polesOf(count.modes()));
    count.modes().forEach(mode -> mode.guideBy(grid -> placeOn(grid, mode.origin())));
  }

  /** Gives the settled poles their estimates back, and notes which have settled since. */
  private List<Pole> withTheSettled(List<Pole> found) {
    int[] partners =
        Pairing.nearest(
            found.stream().map(pole -> pole.estimate().omega()).toList(),
            poles.stream().map(pole -> pole.estimate().omega()).toList(),
            Double.POSITIVE_INFINITY);
    List<Pole> before = List.copyOf(settled);
    settled.clear();
    List<Pole> all = new ArrayList<>();
    for (int i = 0; i < partners.length; i++) {
      Pole pole = found.get(i);
      Optional<Pole> old =
          Optional.of(partners[i])
              .filter(place -> place != Pairing.NONE)
              .map(poles::get)
              .filter(before::contains)
              .filter(
                  own ->
                      own.estimate().omega().distanceTo(pole.estimate().omega())
                          < NARROWEST_GUARD * own.estimate().omega().re() + own.estimate().error());
      all.add(
          old.map(own -> new Pole(pole.mode(), own.estimate(), own.witnessed(), own.level()))
              .orElse(pole));
      if (old.isPresent() || excess() <= 1 && isSettled(pole)) {
        settled.add(all.get(i));
      }
    }
    return all;
  }

  private List<Pole> polesOf(List<FollowedMode> modes) {
    List<Pole> found = new ArrayList<>();
    for (List<FollowedMode> onASheet :
        modes.stream()
            .collect(
                Collectors.groupingBy(
                    mode -> mode.origin().sheet(), LinkedHashMap::new, Collectors.toList()))
            .values()) {
      List<List<Complex>> places =
          operators().stream().skip(1).map(witness -> MovedZeros.of(onASheet, witness)).toList();
      for (int i = 0; i < onASheet.size(); i++) {
        int place = i;
        Complex omega = onASheet.get(i).origin().omega();
        List<Complex> own = places.stream().map(all -> all.get(place)).toList();
        found.add(
            new Pole(
                onASheet.get(i),
                Estimate.ofWitnesses(omega, own.get(0), own.subList(1, own.size())),
                own,
                level));
      }
    }
    return found;
  }
}
