package org.siegert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Stopwatch;
import org.siegert.numerics.Complex;
import org.siegert.operator.CondensedBlock;
import org.siegert.operator.sectors.Sector;

/**
 * The search in a unit cell. It counts on the limit of the condensed grids, so what it counts are
 * the modes themselves.
 */
final class CondensedSearch extends LatticeSearch {
  private final List<LimitBlock> blocks;

  CondensedSearch(
      Study study,
      List<Sector> sectors,
      Aim aim,
      Function<Sector.Label, CondensedBlock> condenser) {
    super(study, sectors, aim);
    this.blocks =
        timed(
            Stopwatch.Stage.MATRIX,
            sectors(),
            sector ->
                new LimitBlock(ladder(), aim, condenser.apply(sector.label()), study.context()));
  }

  @Override
  Optional<String> converge(Function<Sector.Label, List<Complex>> candidates) {
    Study.Climb climb =
        study()
            .climb(
                ladder().first(),
                level -> {
                  study()
                      .context()
                      .report("refining at " + ladder().level(level).harmonics() + " harmonics");
                  List<Integer> moving =
                      IntStream.range(0, blocks.size())
                          .filter(i -> excess(blocks.get(i)) > 1)
                          .boxed()
                          .toList();
                  timed(
                      Stopwatch.Stage.REFINEMENT,
                      moving,
                      i -> {
                        blocks
                            .get(i)
                            .refine(new double[0], candidates.apply(sectors().get(i).label()));
                        return i;
                      });
                  List<Double> open =
                      blocks.stream().map(this::excess).filter(excess -> excess > 1).toList();
                  return Gap.widest(
                      open.stream()
                          .map(
                              excess ->
                                  new Gap(
                                      excess,
                                      Extrapolation.RATE_OF_THE_LIMIT,
                                      (double) open.size() / moving.size())));
                });
    blocks.forEach(LimitBlock::makeDo);
    return climb.shortfall();
  }

  /** What finer grids have yet to do for a block, which is nothing if that is at most 1. */
  private double excess(LimitBlock block) {
    return block.poles().stream().mapToDouble(this::excess).reduce(block.excess(), Math::max);
  }

  private double excess(LimitBlock.Pole pole) {
    return pole.mode().distanceOutside(window()) > SAFELY_OUTSIDE * pole.estimate().error()
        ? 0
        : pole.mode().block().assessment().excess(pole.estimate());
  }

  private Stream<LimitBlock.Pole> poles() {
    return blocks.stream().flatMap(block -> block.poles().stream());
  }

  @Override
  List<CoarseCount> counts() {
    return blocks.stream().map(LimitBlock::count).toList();
  }

  @Override
  public List<FollowedMode> modes() {
    return poles().map(LimitBlock.Pole::mode).toList();
  }

  @Override
  Estimate estimateOf(FollowedMode mode) {
    return poleOf(mode).estimate();
  }

  private LimitBlock.Pole poleOf(FollowedMode mode) {
    return poles().filter(pole -> pole.mode() == mode).findFirst().orElseThrow();
  }

  @Override
  int levelOf(FollowedMode mode) {
    return poleOf(mode).level();
  }

  @Override
  int level() {
    return blocks.stream().mapToInt(LimitBlock::level).reduce(1, Math::max);
  }

  @Override
  int harmonicsOfTheCount() {
    return ladder().level(level()).harmonics();
  }

  @Override
  List<String> reasonsToDoubt() {
    Stream<String> unsettled =
        poles()
            .filter(pole -> pole.mode().distanceOutside(window()) > 0 && excess(pole) > 1)
            .map(
                pole ->
                    "The mode near omega = "
                        + RangeText.rounded(pole.estimate().omega().re(), 4)
                        + " has not settled, and may yet be in the window.");
    List<String> reasons = new ArrayList<>(unsettled.toList());
    if (!blocks.stream().allMatch(block -> block.excess() <= 1)) {
      reasons.add("The grids do not yet resolve the structure, so modes may be missing.");
    }
    return reasons;
  }
}
