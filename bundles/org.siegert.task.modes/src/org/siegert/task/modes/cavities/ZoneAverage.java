package org.siegert.task.modes.cavities;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Point;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.SolveContext;
import org.siegert.fields.Confinement;
import org.siegert.fields.FarField;
import org.siegert.geometry.LatticeSymmetries;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.PlaneLattice.Isometry;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.search.Estimate;
import org.siegert.search.Extrapolation;
import org.siegert.search.Gap;
import org.siegert.search.Ladder;
import org.siegert.search.Resonance;
import org.siegert.search.Study;

/**
 * One mode of a supercell at evenly spaced k over its zone.
 *
 * <p>A supercell is an array of cavities, whose radiation interferes. Its frequency is a Fourier
 * series in k, with a term for each neighbour, and the mean of that is the frequency of one cavity
 * alone. With n values of k along a side, the mean still holds the neighbours n cells away.
 */
public final class ZoneAverage {
  /**
   * The mode at one k, which stands for some others too.
   *
   * @param images the maps that take this k to each that it stands for
   * @param shift how far Re ω is from that at k = 0, on the same grids
   * @param upward the share of its loss that each order takes upwards, by k + G
   */
  public record Sample(
      Point k,
      List<Isometry> images,
      Estimate estimate,
      int grid,
      double shift,
      Map<Point, Double> upward) {}

  /** Each k is followed until its linewidth is known to this share of the mean. */
  private static final double LINEWIDTH = 0.05;

  /** For that it may take so many more grids than k = 0 has. */
  private static final int FURTHER_GRIDS = 3;

  /**
   * The neighbours that are left in the mean are twice as far as the farthest that it tells apart,
   * and have at most this share of their effect.
   */
  private static final double FALL = 0.5;

  /** The least likeness of a cavity's mode at two values of k. */
  private static final double SAME_MODE = 0.9;

  private final Scene scene;
  private final Resonance origin;
  private final ToDoubleFunction<Resonance> likeness;
  private final int points;
  private final PlaneLattice lattice;
  private final List<Sample> samples = new ArrayList<>();

  /** Takes the mode at k = 0, and the number of values along a side. */
  ZoneAverage(Scene scene, Resonance origin, int points, SolveContext context) {
    this.scene = scene;
    this.origin = origin;
    this.likeness = Confinement.likenessTo(origin.on(Ladder.of(scene).first()).orElse(origin));
    this.points = points;
    this.lattice = scene.stack().planeLattice().orElseThrow();
    List<Map.Entry<Point, List<Isometry>>> stars = List.copyOf(stars(scene, points).entrySet());
    // The loss at k = 0 may nearly cancel, so it is settled last, against the mean of the others.
    context
        .inParallel(
            stars.subList(1, stars.size()),
            star -> sample(star.getKey(), star.getValue(), origin.limit().im(), context))
        .forEach(sample -> sample.ifPresent(samples::add));
    double mean =
        samples.isEmpty() ? 0 : term(sample -> sample.estimate().omega().im(), Point.ORIGIN);
    sample(Point.ORIGIN, stars.get(0).getValue(), mean, context)
        .ifPresent(sample -> samples.add(0, sample));
  }

  /** The steps of k, as a lattice. */
  PlaneLattice steps() {
    return steps(lattice, points);
  }

  /** The values of k that stand for all, each with its weight in the mean. */
  public static Map<Point, Double> weights(Scene scene, int points) {
    Map<Point, Double> weights = new LinkedHashMap<>();
    stars(scene, points)
        .forEach((k, images) -> weights.put(k, images.size() / (double) (points * points)));
    return weights;
  }

  private static PlaneLattice steps(PlaneLattice lattice, int points) {
    return new PlaneLattice(
        lattice.reciprocal().a().times(1.0 / points), lattice.reciprocal().b().times(1.0 / points));
  }

  /** Reciprocity gives −k, and a mirror along or across the rows keeps each mode's labels. */
  private static Map<Point, List<Isometry>> stars(Scene scene, int points) {
    PlaneLattice lattice = scene.stack().planeLattice().orElseThrow();
    PlaneLattice steps = steps(lattice, points);
    List<Isometry> maps =
        Stream.concat(
                Stream.of(new Isometry(Point.ALONG_X, false)),
                ((LatticeSymmetries) scene.symmetries())
                    .group().stream()
                        .filter(
                            one ->
                                one.mirrors()
                                    && Math.abs(
                                            one.apply(lattice.heading()).cross(lattice.heading()))
                                        < 1e-9))
            .flatMap(
                one ->
                    Stream.of(one, new Isometry(one.turn().negate(), one.mirrors()))
                        .limit(Tensors.areReciprocal(scene.media()) ? 2 : 1))
            .toList();
    Set<Harmonic> taken = new HashSet<>();
    Map<Point, List<Isometry>> stars = new LinkedHashMap<>();
    for (int i = 0; i < points * points; i++) {
      Point k = steps.at(i % points, i / points);
      for (Isometry map : maps) {
        Harmonic image = steps.nodeAt(map.apply(k)).orElseThrow();
        if (taken.add(
            new Harmonic(Math.floorMod(image.m(), points), Math.floorMod(image.n(), points)))) {
          stars.computeIfAbsent(k, any -> new ArrayList<>()).add(map);
        }
      }
    }
    return stars;
  }

  /** Takes a guess at the mean of Im ω. */
  private Optional<Sample> sample(
      Point k, List<Isometry> images, double mean, SolveContext context) {
    Scene moved = k.length() == 0 ? scene : scene.with(scene.problem().at(WaveVector.of(k)));
    Study study = Study.of(moved, context);

    Optional<Resonance> pole =
        k.length() == 0
            ? Optional.of(origin)
            : origin
                .candidatesIn(moved)
                .filter(other -> likeness.applyAsDouble(other) > SAME_MODE)
                .findFirst()
                .flatMap(own -> own.on(study.ladder().firstWithAnError()));
    return pole.map(first -> settled(first, mean, study))
        .map(
            found -> {
              int shared = Math.min(origin.number(), found.number());
              Resonance beside = found.on(shared).orElse(found);
              return new Sample(
                  k,
                  images,
                  found.estimate(),
                  found.number(),
                  beside.limit().re() - origin.on(shared).orElse(origin).limit().re(),
                  FarField.upwardShares(beside));
            });
  }

  /** On the first level that knows its linewidth well enough. */
  private Resonance settled(Resonance first, double mean, Study study) {
    Deque<Resonance> found = new ArrayDeque<>(List.of(first));
    study.climb(
        first.number(),
        number ->
            found
                .getLast()
                .on(number)
                .flatMap(
                    pole -> {
                      study.context().checkCancelled();
                      found.add(pole);
                      Estimate estimate = pole.estimate();
                      double excess =
                          estimate.linewidthError()
                              / (LINEWIDTH
                                  * Math.max(Math.abs(estimate.omega().im()), Math.abs(mean)));
                      // The tolerance need not be within reach, so each further level is forecast
                      // by itself.
                      return excess > 1 && number < origin.number() + FURTHER_GRIDS
                          ? Optional.of(new Gap(1, Extrapolation.RATE))
                          : Optional.empty();
                    }));
    return found.getLast();
  }

  public List<Sample> samples() {
    return samples;
  }

  /** Whether the mode was found at every k. */
  boolean isWhole() {
    return samples.stream().mapToInt(sample -> sample.images().size()).sum() == points * points;
  }

  public Complex omega() {
    return new Complex(
        origin.limit().re() + term(Sample::shift, Point.ORIGIN),
        term(sample -> sample.estimate().omega().im(), Point.ORIGIN));
  }

  /** The share of one cavity's loss that a sample has, at each k that it stands for. */
  double weightOf(Sample sample) {
    return sample.estimate().omega().im() / omega().im() / (points * points);
  }

  /** The relative error that the grids leave in Q. */
  double ofTheGrids() {
    return term(sample -> sample.estimate().linewidthError(), Point.ORIGIN)
        / Math.abs(omega().im());
  }

  /** The relative error that the neighbours leave in Q. */
  double ofTheNeighbours() {
    return leftOf(sample -> sample.estimate().omega().im()) / Math.abs(omega().im());
  }

  /** The same in the frequency. */
  double frequencyError() {
    return leftOf(Sample::shift) / omega().re();
  }

  /** The width of the band that the neighbours make of the mode, as a share of its frequency. */
  public double coupling() {
    DoubleSummaryStatistics range = samples.stream().mapToDouble(Sample::shift).summaryStatistics();
    return (range.getMax() - range.getMin()) / omega().re();
  }

  private double leftOf(ToDoubleFunction<Sample> value) {
    int far = points / 2;
    double sum = 0;
    for (int m = -((points - 1) / 2); m <= far; m++) {
      for (int n = -((points - 1) / 2); n <= far; n++) {
        sum +=
            Math.max(Math.abs(m), Math.abs(n)) == far
                ? Math.pow(term(value, lattice.at(m, n)), 2)
                : 0;
      }
    }
    return FALL * Math.sqrt(sum);
  }

  /** A Fourier term of a value, for the neighbour at a place. */
  private double term(ToDoubleFunction<Sample> value, Point neighbour) {
    return samples.stream()
        .flatMapToDouble(
            sample ->
                sample.images().stream()
                    .mapToDouble(
                        map ->
                            value.applyAsDouble(sample)
                                * Math.cos(map.apply(sample.k()).dot(neighbour))))
        .average()
        .orElseThrow();
  }
}
