package org.siegert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Pairing;
import org.siegert.numerics.zeros.Domain;
import org.siegert.numerics.zeros.LogFunction;
import org.siegert.numerics.zeros.Zero;
import org.siegert.numerics.zeros.ZeroOnContourException;
import org.siegert.numerics.zeros.ZeroSearch;
import org.siegert.operator.sectors.Sheet;

/**
 * The modes of one sector in one strip: found on the first level, followed up the ladder, and
 * counted.
 */
final class StripSearch {
  /** The outcome of a count, which has failed if there is no number. */
  record Census(int level, OptionalInt counted, int confirmed, Optional<String> failure) {}

  /** Factors on the contour's clearance, tried in turn if a mode lies on it. */
  private static final double[] CLEARANCES = {1, 7, 100};

  /** A zero this many of its errors outside the window will not come in. */
  private static final double SAFELY_OUTSIDE = 3;

  /** On a costly level a zero is refined to this share of the tolerance, and not to rounding. */
  private static final double SHARE_OF_TOLERANCE = 1e-3;

  private final Strip strip;
  private final Polarization field;
  private final TruncationLadder ladder;
  private final IntFunction<LogFunction> functions;
  private final List<Track> tracks = new ArrayList<>();
  private Domain window;
  private Census census = new Census(-1, OptionalInt.empty(), 0, Optional.empty());
  private int recovered;
  private boolean guardCounted;

  /** How many more zeros have come into the window since the count than have left it. */
  private int crossings;

  StripSearch(
      Strip strip,
      Polarization field,
      TruncationLadder ladder,
      IntFunction<LogFunction> functions) {
    this.strip = strip;
    this.field = field;
    this.ladder = ladder;
    this.functions = functions;
    this.window = strip.window(1);
  }

  /**
   * Refines the candidates. If finer levels follow, all zeros that may end in the window must be
   * followed too.
   */
  void begin(List<Complex> candidates) {
    Domain domain = ladder.last() > 0 ? strip.guarded() : window;
    if (domain.outline().isEmpty()) {
      return;
    }
    LogFunction function = functions.apply(0);
    Domain near = strip.guarded();
    List<Complex> nearby =
        candidates.stream()
            .filter(candidate -> near.distanceOutside(candidate) < 0.005 * candidate.abs())
            .toList();
    List<Complex> refined = ZeroSearch.refine(function, domain, nearby);
    List<Complex> zeros = refined;
    if (ladder.last() > 0) {
      try {
        ZeroSearch.Result all = ZeroSearch.complete(function, domain, refined);
        guardCounted = all.counted() == all.zeros().size();
        zeros = all.zeros().stream().map(Zero::position).toList();
      } catch (ZeroOnContourException onGuardBand) {
        // The count of the window itself is still to come, and recovers whatever is missing.
        zeros = refined;
      }
    }
    recovered +=
        (int) zeros.stream().filter(zero -> !refined.contains(zero) && isInWindow(zero)).count();
    zeros.forEach(zero -> tracks.add(new Track(0, zero, field)));
  }

  /** Follows every zero to the next level. One that is lost on the way is left to the count. */
  void refineTo(int level) {
    tracks.removeIf(
        track -> distanceOutside(track.latest()) > SAFELY_OUTSIDE * track.error(ladder));
    follow(level - 1, level);
    tracks.removeIf(track -> track.lastLevel() < level);
  }

  private void follow(int from, int to) {
    List<Track> moving = tracks.stream().filter(track -> track.at(from).isPresent()).toList();
    if (moving.isEmpty()) {
      return;
    }
    List<Complex> starts = moving.stream().map(track -> track.at(from).orElseThrow()).toList();
    List<Complex> ends =
        ZeroSearch.refine(
            functions.apply(to),
            strip.guarded(),
            starts,
            to > ladder.countableUpTo(to) ? SHARE_OF_TOLERANCE * strip.tolerance() : 0);
    int[] partners = Pairing.nearest(starts, ends, Double.POSITIVE_INFINITY);
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] != Pairing.NONE) {
        moving.get(i).record(to, ends.get(partners[i]));
      }
    }
  }

  /**
   * Counts on a cheap level. If a zero crosses the contour between there and the highest, it counts
   * again on that; or where that would take minutes, it carries the count up by the crossings.
   */
  void count(int cheapLevel, int highestLevel) {
    crossings = 0;
    if (census.level() < cheapLevel
        || census.level() == cheapLevel && insideWhenCounted().size() < census.confirmed()) {
      countOn(cheapLevel, highestLevel);
    }
    List<Track> inside = insideWhenCounted();
    List<Track> modes = modes(highestLevel);
    if (census.level() == highestLevel
        || census.failure().isPresent()
        || inside.size() == census.confirmed() && inside.equals(modes)) {
      return;
    }
    boolean followed =
        guardCounted
            && inside.size() == census.confirmed()
            && inside.stream().allMatch(track -> track.at(highestLevel).isPresent())
            && modes.stream().allMatch(track -> track.at(census.level()).isPresent());
    if (followed && !ladder.costs().allowsACountOn(highestLevel)) {
      crossings =
          (int)
              (modes.stream().filter(track -> !inside.contains(track)).count()
                  - inside.stream().filter(track -> !modes.contains(track)).count());
    } else {
      countOn(highestLevel, highestLevel);
    }
  }

  private List<Track> insideWhenCounted() {
    return modes(census.level());
  }

  private void countOn(int level, int highestLevel) {
    List<Complex> known = tracks.stream().flatMap(track -> track.at(level).stream()).toList();
    for (double clearance : CLEARANCES) {
      window = strip.window(clearance);
      try {
        ZeroSearch.Result result =
            window.outline().isEmpty()
                ? new ZeroSearch.Result(List.of(), 0, 0)
                : ZeroSearch.complete(functions.apply(level), window, known);
        census =
            new Census(
                level, OptionalInt.of(result.counted()), result.zeros().size(), Optional.empty());
        recovered += result.recovered();
        adopt(result.zeros(), level, highestLevel);
        return;
      } catch (ZeroOnContourException failure) {
        census =
            new Census(
                level, OptionalInt.empty(), 0, Optional.of(String.valueOf(failure.getMessage())));
      }
    }
    adopt(ZeroSearch.confirm(functions.apply(level), window, known), level, highestLevel);
  }

  /** Makes the tracks agree with the confirmed zeros, and gives any new one a history. */
  private void adopt(List<Zero> zeros, int level, int highestLevel) {
    List<Track> unclaimed =
        new ArrayList<>(
            tracks.stream()
                .filter(track -> track.at(level).filter(this::isInWindow).isPresent())
                .toList());
    boolean fresh = false;
    for (Zero zero : zeros) {
      Optional<Track> same =
          unclaimed.stream()
              .filter(track -> track.at(level).equals(Optional.of(zero.position())))
              .findFirst();
      Track track = same.orElseGet(() -> new Track(level, zero.position(), field));
      track.confirm(zero.uncertainty());
      if (!unclaimed.remove(track)) {
        tracks.add(track);
        fresh = true;
      }
    }
    tracks.removeAll(unclaimed);
    for (int next = level - 1;
        fresh && next >= Math.max(0, highestLevel - Ladder.FEWEST_LEVELS + 1);
        next--) {
      follow(next + 1, next);
    }
    for (int next = level + 1; fresh && next <= highestLevel; next++) {
      follow(next - 1, next);
    }
  }

  /** The zeros that are in the window on a level. */
  List<Track> modes(int level) {
    return tracks.stream()
        .filter(track -> track.at(level).filter(this::isInWindow).isPresent())
        .toList();
  }

  /** The zeros that are in the window, or may yet come in. */
  Stream<Track> thatMatter() {
    return tracks.stream()
        .filter(track -> !(distanceOutside(track.latest()) > SAFELY_OUTSIDE * track.error(ladder)));
  }

  Census census() {
    return new Census(
        census.level(),
        census.counted().stream().map(counted -> counted + crossings).findFirst(),
        census.confirmed(),
        census.failure());
  }

  int recovered() {
    return recovered;
  }

  Sheet sheet() {
    return strip.sheet();
  }

  private boolean isInWindow(Complex omega) {
    return distanceOutside(omega) <= 0;
  }

  private double distanceOutside(Complex omega) {
    return window.distanceOutside(omega);
  }
}
