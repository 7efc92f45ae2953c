package org.siegert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Stopwatch;
import org.siegert.numerics.Complex;
import org.siegert.numerics.zeros.Domain;
import org.siegert.numerics.zeros.LogFunction;
import org.siegert.numerics.zeros.Zero;
import org.siegert.numerics.zeros.ZeroOnContourException;
import org.siegert.numerics.zeros.ZeroSearch;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.sectors.Sheet;

/**
 * The zeros of one block's dense operator in the window, in a guard band round it and beyond its
 * cuts, found and counted.
 *
 * @param unfound how many more were counted than found
 * @param recovered the modes that no candidate had led to
 * @param failure why a count has failed, if one has
 */
record CoarseCount(
    List<FollowedMode> modes, int unfound, List<FollowedMode> recovered, Optional<String> failure) {
  /** Factors on the guard band, tried in turn if a zero lies on its edge. */
  private static final double[] WIDENINGS = {1, 1.03, 1.11};

  /** Zeros nearer to each other than this share are one. */
  private static final double DEGENERATE = 1e-7;

  private record Region(Domain domain, Sheet sheet) {}

  /**
   * Takes the band's width as a share of the frequency, and the modes that are being followed
   * already.
   */
  static CoarseCount of(
      GridBlock block,
      double guard,
      List<Complex> candidates,
      List<FollowedMode> known,
      SolveContext context) {
    block.coarse().reach(guard);
    String failure = "";
    for (double widening : WIDENINGS) {
      try {
        return within(block, widening * guard, candidates, known, context);
      } catch (ZeroOnContourException lost) {
        failure = String.valueOf(lost.getMessage());
      }
    }
    List<FollowedMode> modes = new ArrayList<>();
    for (Strip strip : stripsOf(block, guard)) {
      LogFunction function =
          block.coarse().determinant(DenseOperator.Demand.MANY).on(strip.sheet());
      modes.addAll(
          followed(
              block,
              ZeroSearch.refine(function, strip.guarded(), near(strip.guarded(), candidates))
                  .stream()
                  .filter(strip.guarded()::contains)
                  .toList(),
              strip.sheet(),
              known));
    }
    return new CoarseCount(modes, 0, List.of(), Optional.of(failure));
  }

  private static List<Strip> stripsOf(GridBlock block, double guard) {
    return Strip.of(block.scene(), block.coarse().sector(), guard, block.coarse().noise());
  }

  private static List<Complex> near(Domain domain, List<Complex> candidates) {
    return candidates.stream()
        .filter(candidate -> domain.outline().distanceOutside(candidate) < 0.005 * candidate.abs())
        .toList();
  }

  private static CoarseCount within(
      GridBlock block,
      double guard,
      List<Complex> candidates,
      List<FollowedMode> known,
      SolveContext context)
      throws ZeroOnContourException {
    List<Region> regions = new ArrayList<>();
    for (Strip strip : stripsOf(block, guard)) {
      regions.add(new Region(strip.guarded(), strip.sheet()));
      strip
          .beyondItsCuts(guard / 2, block.coarse().noise())
          .forEach(domain -> regions.add(new Region(domain, strip.sheet())));
    }
    List<FollowedMode> modes = new ArrayList<>();
    List<FollowedMode> recovered = new ArrayList<>();
    int unfound = 0;
    for (Region region : regions) {
      LogFunction plain = block.coarse().determinant(DenseOperator.Demand.MANY).on(region.sheet());
      LogFunction function =
          omega -> {
            context.checkCancelled();
            Stopwatch.count(Stopwatch.Work.DETERMINANT);
            return plain.logAt(omega);
          };
      List<Complex> refined =
          ZeroSearch.refine(function, region.domain(), near(region.domain(), candidates));
      ZeroSearch.Result result = ZeroSearch.complete(function, region.domain(), refined);
      List<FollowedMode> own =
          followed(
              block, result.zeros().stream().map(Zero::position).toList(), region.sheet(), known);
      modes.addAll(own);
      IntStream.range(0, own.size())
          .filter(i -> !refined.contains(result.zeros().get(i).position()))
          .mapToObj(own::get)
          .forEach(recovered::add);
      unfound += Math.abs(result.counted() - own.size());
    }
    return new CoarseCount(modes, unfound, recovered, Optional.empty());
  }

  /** One for each zero, in their order. */
  static List<FollowedMode> followed(
      GridBlock block, List<Complex> zeros, Sheet sheet, List<FollowedMode> known) {
    List<FollowedMode> modes = new ArrayList<>();
    for (Complex zero : zeros) {
      Predicate<Complex> coincides = other -> other.distanceTo(zero) < DEGENERATE * zero.abs();
      FollowedMode.Multiplet place =
          new FollowedMode.Multiplet(
              (int) zeros.stream().limit(modes.size()).filter(coincides).count(),
              (int) zeros.stream().filter(coincides).count());
      Complex first = zeros.stream().filter(coincides).findFirst().orElseThrow();
      modes.add(
          known.stream()
              .filter(mode -> coincides.test(mode.origin().omega()) && !modes.contains(mode))
              .findFirst()
              .orElseGet(() -> FollowedMode.of(block, first, sheet, place)));
    }
    return modes;
  }
}
