package org.siegert.task.modes.cavities;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.siegert.core.model.Point;
import org.siegert.core.spi.Budget;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.core.support.Words;
import org.siegert.geometry.PlaneLattice.Isometry;
import org.siegert.numerics.Complex;
import org.siegert.search.Extrapolation;
import org.siegert.search.Gap;
import org.siegert.search.ModeAssessment;
import org.siegert.search.Resonance;
import org.siegert.search.Study;

/**
 * One mode of a supercell over its zone.
 *
 * <p>A supercell is an array of cavities, whose radiation interferes. Its frequency is a Fourier
 * series in k, with a term for each copy, and the mean of that is the frequency of one cavity
 * alone. It takes finer levels and more values of k until both together leave Q within its
 * tolerance.
 */
public final class ZoneAverage {
  /**
   * The mode at one k, which stands for some others too.
   *
   * @param images the maps that take this k to each that it stands for
   * @param omega its limit
   * @param weight that of all those in the mean
   */
  public record Sample(
      Point k, List<Isometry> images, Complex omega, double weight, Resonance pole) {}

  /**
   * The copies that are left in the mean are twice as far as the farthest that it tells apart, and
   * have at most this share of their effect.
   */
  private static final double FALL = 0.6;

  private static final int MOST_POINTS = 128;

  /** A guided band spans several percent of its frequency, even over a long cell's zone. */
  static final double FLAT = 5e-3;

  /**
   * A cavity's other modes are about this share of the frequency away, and have about this −Im ω as
   * a share of it. A mode's tail mixes in those of its copies, and no mean takes that out.
   */
  static final double TO_THE_NEXT_MODE = 0.03;

  private static final double LOSS_OF_THE_NEXT_MODE = 1e-3;

  /** From one level to the next the work grows by about this factor. */
  private static final double COSTLIER = 3;

  private final Tiers tiers;
  private final SolveContext context;
  private final boolean whole;
  private final List<ZoneGrid> grids = new ArrayList<>();
  private ZoneGrid grid;
  private List<Sample> samples = List.of();
  private boolean overBudget;

  /** What the latest step took for each k on the first level. */
  private double seconds;

  /** Takes the mode at k = 0, and the number of values along a side to begin with. */
  ZoneAverage(Resonance origin, int points, SolveContext context) {
    this.context = context;
    this.tiers = new Tiers(origin, context);
    this.grid = new ZoneGrid(origin.scene(), 1, 1);
    this.whole = widenTo(new ZoneGrid(origin.scene(), points, points));
    gather();
    while (whole && coupling() < FLAT && !context.isPreview() && improves()) {
      gather();
    }
  }

  private void gather() {
    double frequency = tiers.atTheOrigin().re();
    samples =
        grid.stars().entrySet().stream()
            .map(
                star ->
                    new Sample(
                        star.getKey(),
                        star.getValue(),
                        new Complex(
                            frequency + tiers.shiftAt(star.getKey()), -tiers.lossAt(star.getKey())),
                        star.getValue().size() / (double) grid.size(),
                        tiers.poleAt(star.getKey())))
            .toList();
  }

  /** Takes the step that cuts the larger error, and says whether it has. */
  private boolean improves() {
    double allowed = ModeAssessment.QUALITY_TOLERANCE;
    double levels = ofTheGrids();
    double copies = ofTheCopies();
    // With tails too long, it still gives the value that the cell has.
    boolean losses = qualityError() > allowed && Math.hypot(levels, copies) > allowed / 2;
    if (losses && levels > 0.7 * copies) {
      return raise(tiers.worst(weights()));
    }
    double tolerance = grid.scene().problem().tolerance();
    ToDoubleFunction<Complex> part = losses ? Complex::im : Complex::re;
    return (losses
            || leftOf(Complex::re) > tolerance * omega().re() / 2
                && frequencyError() > tolerance
                && shiftOfTheTails() < tolerance / 2)
        && grid.size() < MOST_POINTS
        && widenTo(grid.doubled(leftBy(part, 1, 0) > leftBy(part, 0, 1)));
  }

  private Map<Point, Double> weights() {
    return samples.stream().collect(Collectors.toMap(Sample::k, Sample::weight));
  }

  private boolean widenTo(ZoneGrid wider) {
    List<Point> points = tiers.lacking(wider.stars().keySet());
    context.report(
        Words.format("averaging over %d by %d values of k", wider.along(), wider.across()));
    boolean added =
        within(
            points.size() * Math.pow(COSTLIER, tiers.levelOfANewTier()), () -> tiers.add(points));
    if (added) {
      grid = wider;
      grids.add(wider);
    }
    return added;
  }

  private boolean raise(List<Point> points) {
    Resonance pole = tiers.poleAt(points.get(0));
    Study study = Study.of(pole.scene(), context);
    int level = pole.number();
    // The climb says whether the ladder and the memory have another level.
    overBudget =
        study
                .climb(
                    level,
                    number ->
                        Optional.of(new Gap(1, Extrapolation.RATE)).filter(any -> number == level))
                .reached()
            == level;
    if (!overBudget) {
      context.report(
          Words.format(
              "refining %d values of k at %d harmonics",
              points.size(), study.ladder().level(level + 1).harmonics()));
    }
    return !overBudget
        && within(points.size() * Math.pow(COSTLIER, level + 1), () -> tiers.raise(points));
  }

  /** Takes a step of some size, unless the budget would not last. */
  private boolean within(double work, BooleanSupplier step) {
    // As for a level, the usual budget stops only a step that alone would outlast it.
    Budget budget = context.budget().given() ? context.budget() : Budget.usual();
    overBudget = seconds > 0 && seconds * work > budget.seconds();
    if (overBudget) {
      return false;
    }
    long start = System.nanoTime();
    boolean done = step.getAsBoolean();
    seconds = (System.nanoTime() - start) / 1e9 / work;
    return done;
  }

  public ZoneGrid grid() {
    return grid;
  }

  /** The finest that it has had with no more than so many values of k, or else its first. */
  public ZoneGrid gridOfAtMost(int points) {
    return grids.stream()
        .reduce((before, next) -> next.size() <= points ? next : before)
        .orElse(grid);
  }

  public List<Sample> samples() {
    return samples;
  }

  /** Whether the mode was found at each of the first values of k. */
  boolean isWhole() {
    return whole;
  }

  /** Whether the budget has ended its steps. */
  boolean isOverBudget() {
    return overBudget;
  }

  public Complex omega() {
    return Indices.complexSum(
        samples.size(), i -> samples.get(i).omega.times(samples.get(i).weight));
  }

  private double overTheLoss(double error) {
    return error == 0 ? 0 : error / Math.abs(omega().im());
  }

  /** The relative error of Q. Its three parts are independent, and so add as squares. */
  double qualityError() {
    return Math.hypot(Math.hypot(ofTheGrids(), ofTheCopies()), ofTheTails());
  }

  /** The relative error that the levels leave in Q. */
  double ofTheGrids() {
    return overTheLoss(tiers.error(weights()));
  }

  /** That which the radiation of the copies leaves. */
  double ofTheCopies() {
    return overTheLoss(leftOf(Complex::im));
  }

  /** That which the mode's tails on its copies leave. */
  double ofTheTails() {
    return overTheLoss(
        Math.pow(coupling() / TO_THE_NEXT_MODE, 2) * LOSS_OF_THE_NEXT_MODE * omega().re());
  }

  /** What they leave in the frequency, as a share of it. */
  double shiftOfTheTails() {
    return Math.pow(coupling(), 2) / TO_THE_NEXT_MODE;
  }

  /** That of the copies in all, as a share of the frequency. */
  double frequencyError() {
    return leftOf(Complex::re) / omega().re() + shiftOfTheTails();
  }

  /** The width of the band that the copies make of the mode, as a share of its frequency. */
  public double coupling() {
    DoubleSummaryStatistics range =
        samples.stream().mapToDouble(sample -> sample.omega.re()).summaryStatistics();
    return (range.getMax() - range.getMin()) / omega().re();
  }

  /** The part of that which the next copies along one side of the cell make. */
  double couplingAlong(boolean first) {
    int points = first ? grid.along() : grid.across();
    return (points == 2 ? 2 : 4)
        * Math.abs(term(Complex::re, first ? 1 : 0, first ? 0 : 1))
        / omega().re();
  }

  private double leftOf(ToDoubleFunction<Complex> part) {
    return Math.hypot(
        Math.hypot(leftBy(part, 1, 0), leftBy(part, 0, 1)),
        Math.max(leftBy(part, 1, 1), leftBy(part, 1, -1)));
  }

  /**
   * By the copies in one direction. The term of the farthest may vanish by chance, so the one
   * before it counts too.
   */
  private double leftBy(ToDoubleFunction<Complex> part, int along, int across) {
    int m = along * (grid.along() / 2);
    int n = across * (grid.across() / 2);
    int nearerM = Math.abs(m) > 1 ? m - along : m;
    int nearerN = Math.abs(n) > 1 ? n - across : n;
    double nearer = grid.lattice().at(nearerM, nearerN).length() / grid.lattice().at(m, n).length();
    return grid.size() == 1
        ? 0
        : FALL
            * Math.max(
                Math.abs(term(part, m, n)),
                nearer * nearer * Math.abs(term(part, nearerM, nearerN)));
  }

  /** The Fourier term of one copy. */
  private double term(ToDoubleFunction<Complex> part, int m, int n) {
    Point copy = grid.lattice().at(m, n);
    return samples.stream()
        .flatMapToDouble(
            sample ->
                sample.images().stream()
                    .mapToDouble(
                        map ->
                            part.applyAsDouble(sample.omega)
                                * Math.cos(map.apply(sample.k()).dot(copy))))
        .average()
        .orElseThrow();
  }
}
