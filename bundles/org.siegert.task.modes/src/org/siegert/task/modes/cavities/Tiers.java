package org.siegert.task.modes.cavities;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.search.Ladder;
import org.siegert.search.Resonance;

/**
 * One mode at many values of k, each on no finer a level than it needs.
 *
 * <p>A level errs in the loss by nearly the same factor at each k. So the values of k come in
 * tiers, and a later tier stays on a coarser level, with the factor of those before it. The tiers
 * on the finest level lead, and have their own errors. The others have that of their factor.
 */
final class Tiers {
  /**
   * A factor is off by no more than this share of its last change, since each level cuts its error
   * by over half.
   */
  private static final double OF_A_CHANGE = 0.8;

  /** The margin on an error that is borrowed from other values of k. */
  private static final double SAFETY = 1.5;

  /** A loss below this share of the frequency is rounding, and gives no factor. */
  private static final double NO_LOSS = 1e-13;

  /** A k = 0 with less than this share of the mean loss is no guide to the others. */
  private static final double CANCELLED = 0.5;

  /** Some values of k, with the mode at each. All are on one level. */
  private record Tier(Map<Point, Resonance> poles, int level) {}

  private final Resonance origin;
  private final int first;
  private final SolveContext context;
  private final List<Tier> tiers = new ArrayList<>();

  /** Takes the mode at k = 0. */
  Tiers(Resonance origin, SolveContext context) {
    this.origin = origin;
    this.first = Ladder.of(origin.scene()).first();
    this.context = context;
    tiers.add(new Tier(Map.of(Point.ORIGIN, origin), origin.number()));
  }

  private Stream<Point> points(int from, int to) {
    return tiers.subList(from, to).stream().flatMap(tier -> tier.poles.keySet().stream());
  }

  private int tierOf(Point k) {
    return Indices.where(tiers.size(), i -> tiers.get(i).poles.containsKey(k)).get(0);
  }

  Resonance poleAt(Point k) {
    return Objects.requireNonNull(tiers.get(tierOf(k)).poles.get(k));
  }

  /** Those that it lacks. */
  List<Point> lacking(Collection<Point> wanted) {
    return wanted.stream().filter(k -> points(0, tiers.size()).noneMatch(k::equals)).toList();
  }

  /**
   * The level on which the next tier begins. The first has no other to show its error, and takes
   * two.
   */
  int levelOfANewTier() {
    return Math.min(origin.number(), tiers.size() == 1 ? first + 1 : first);
  }

  /** Adds a tier, unless the mode is lost at one of its values of k. */
  boolean add(List<Point> points) {
    int level = levelOfANewTier();
    Optional<Tier> tier = solved(points, k -> near(k, level), level);
    tier.ifPresent(tiers::add);
    return tier.isPresent();
  }

  /**
   * A band that crosses the mode mixes with it only within a narrow range of k, so a k beside that
   * serves.
   */
  private Optional<Resonance> near(Point k, int level) {
    return DoubleStream.of(1, 0.9, 0.8)
        .mapToObj(
            share ->
                origin
                    .repeatedAt(WaveVector.of(k.times(share)), first)
                    .flatMap(pole -> on(level, pole)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private Optional<Resonance> on(int level, Resonance pole) {
    return pole.on(level).filter(own -> own.history(level - first + 1).isPresent());
  }

  private Optional<Tier> solved(
      List<Point> points, Function<Point, Optional<Resonance>> starts, int level) {
    List<Optional<Resonance>> found =
        context.inParallel(
            points,
            k -> {
              context.checkCancelled();
              return starts.apply(k).flatMap(pole -> on(level, pole));
            });
    Map<Point, Resonance> poles = new LinkedHashMap<>();
    IntStream.range(0, points.size())
        .forEach(i -> found.get(i).ifPresent(pole -> poles.put(points.get(i), pole)));
    return Optional.of(new Tier(poles, level)).filter(any -> poles.size() == points.size());
  }

  private int leaders() {
    return (int) tiers.stream().filter(tier -> tier.level == tiers.get(0).level).count();
  }

  /**
   * The values of k that must go to their next level to cut the largest error. Takes the weight of
   * each.
   */
  List<Point> worst(Map<Point, Double> weights) {
    int leaders = leaders();
    int worst =
        Collections.max(
            Indices.below(tiers.size()),
            Comparator.comparingDouble(tier -> errorOf(tier, weights)));
    boolean cancelled =
        leaders == 1
            && tiers.size() > 1
            && Math.abs(lossAt(Point.ORIGIN))
                < CANCELLED * Math.abs(sum(0, tiers.size(), weights, this::lossAt));
    if (worst < leaders && !cancelled) {
      return points(0, leaders).toList();
    }
    // A tier needs those before it on its level.
    int level = tiers.get(Math.max(worst, leaders)).level;
    int behind = (int) tiers.stream().filter(tier -> tier.level > level).count();
    return points(behind, behind + 1).toList();
  }

  /** Takes the tiers of some values of k to their next level, unless the mode is lost there. */
  boolean raise(List<Point> points) {
    Optional<Tier> all =
        solved(points, k -> Optional.of(poleAt(k)), poleAt(points.get(0)).number() + 1);
    all.ifPresent(
        raised ->
            tiers.replaceAll(
                tier -> {
                  Map<Point, Resonance> poles = new LinkedHashMap<>(raised.poles);
                  poles.keySet().retainAll(tier.poles.keySet());
                  return poles.isEmpty() ? tier : new Tier(poles, raised.level);
                }));
    return all.isPresent();
  }

  private Complex limitOn(int level, Point k) {
    return poleAt(k).on(level).orElseThrow().limit();
  }

  private double sum(int from, int to, Map<Point, Double> weights, ToDoubleFunction<Point> value) {
    return points(from, to)
        .mapToDouble(k -> weights.getOrDefault(k, 0.0) * value.applyAsDouble(k))
        .sum();
  }

  /** That from a level to the final losses, as the tiers before one have it. */
  private double factorOn(int level, int tier) {
    double there = points(0, tier).mapToDouble(k -> -limitOn(level, k).im()).sum();
    return tier < leaders() || Math.abs(there) < NO_LOSS * origin.omega().re()
        ? 1
        : points(0, tier).mapToDouble(this::lossAt).sum() / there;
  }

  /** −Im ω, with the factor of its tier. */
  double lossAt(Point k) {
    int tier = tierOf(k);
    int level = tiers.get(tier).level;
    return -limitOn(level, k).im() * (tier < leaders() ? 1 : factorOn(level, tier));
  }

  /** How far Re ω is from that at k = 0, on the same levels. */
  double shiftAt(Point k) {
    int level = poleAt(k).number();
    return limitOn(level, k).re() - limitOn(level, Point.ORIGIN).re();
  }

  /** The mode's frequency at k = 0, from the finest level. */
  Complex atTheOrigin() {
    return poleAt(Point.ORIGIN).limit();
  }

  /** What the levels leave in the mean loss. Takes the weight of each k in that. */
  double error(Map<Point, Double> weights) {
    return Math.sqrt(Indices.sum(tiers.size(), tier -> Math.pow(errorOf(tier, weights), 2)));
  }

  /** The first tier has that of all the leaders, which the factors pass on to the rest. */
  private double errorOf(int tier, Map<Point, Double> weights) {
    int leaders = leaders();
    if (tier < leaders) {
      double own = sum(0, leaders, weights, k -> poleAt(k).estimate().linewidthError());
      double share =
          sum(0, leaders, weights, this::lossAt) / sum(0, tiers.size(), weights, this::lossAt);
      return tier > 0 ? 0 : Double.isFinite(own / share) ? Math.abs(own / share) : own;
    }
    int level = Math.max(first, tiers.get(tier).level - 1);
    double factor = factorOn(level, tier);
    ToDoubleFunction<Point> miss = k -> lossAt(k) + limitOn(level, k).im() * factor;
    if (tiers.get(tier).level > first) {
      return OF_A_CHANGE
          * Math.max(
              Math.abs(sum(tier, tier + 1, weights, miss)),
              Math.sqrt(
                  sum(
                      tier,
                      tier + 1,
                      weights,
                      k -> weights.getOrDefault(k, 0.0) * Math.pow(miss.applyAsDouble(k), 2))));
    }
    // On one level alone it is taken to miss as the tiers before it do there.
    return tier == 1
        ? Double.POSITIVE_INFINITY
        : SAFETY
            * sum(tier, tier + 1, weights, any -> 1)
            * Math.sqrt(
                points(0, tier).mapToDouble(miss).map(one -> one * one).average().orElseThrow());
  }
}
