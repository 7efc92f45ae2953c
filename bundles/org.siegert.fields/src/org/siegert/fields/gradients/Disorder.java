package org.siegert.fields.gradients;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.geometry.Sites;
import org.siegert.geometry.StackChange;
import org.siegert.geometry.SublayerChange;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.NumericalException;
import org.siegert.operator.LocalOverlap;
import org.siegert.search.Extrapolation;
import org.siegert.search.History;
import org.siegert.search.Ladder;
import org.siegert.search.ModeAdjoints;
import org.siegert.search.Resonance;

/**
 * What small, independent errors in the place and the size of each shape do to one mode.
 *
 * <p>Its frequency moves in first order. Its loss is the square of what it radiates, and those
 * amplitudes change in first order. So with the errors δ in units of their spreads, the loss is |b
 * + J δ|² and what is absorbed. Each row of J takes one solve.
 */
public final class Disorder {
  /**
   * The errors of one kind: standard deviations of each shape's shift along either axis, and of its
   * radius.
   */
  public enum Kind {
    POSITION,
    RADIUS
  }

  /**
   * Each block is solved for so many amplitudes at the most on the first grid, and so many on the
   * second.
   */
  private static final int AMPLITUDES = 20;

  private static final int AMPLITUDES_ON_THE_SECOND_GRID = 5;

  /** The step of a difference, as a share of the smallest radius. */
  private static final double STEP = 1e-5;

  /** One random amplitude has its mean square to about this share. */
  private static final double OF_ONE_SAMPLE = 0.4;

  /** The limit from two grids is off by no more than this share of its distance from the second. */
  private static final double OF_THE_LIMIT = 0.5;

  /**
   * One error of a group of sites, such as their shifts along x. Its slopes go to the columns from
   * a first one on.
   */
  private record Change(
      List<SublayerChange> sublayers, LocalOverlap.Regions regions, int first, double scale) {}

  private final Sites sites;
  private final List<Change> changes = new ArrayList<>();
  private final ComplexMatrix shifts;
  private final ComplexMatrix amplitudes;
  private final double radiated;
  private final double error;
  private final double nearest;

  private Disorder(Resonance pole, Map<Kind, Double> spreads, SolveContext context) {
    Structure structure = pole.scene().problem().structure();
    this.sites = new Sites(structure);
    double step = STEP * sites.radius();
    List<Sites.Move> moves =
        List.of(
            new Sites.Move(Point.ALONG_X.times(step), 0),
            new Sites.Move(Point.ALONG_X.quarterTurn().times(step), 0),
            new Sites.Move(Point.ORIGIN, step));
    for (List<Integer> group : sites.apart()) {
      LocalOverlap.Regions regions =
          new LocalOverlap.Regions(sites.count(), place -> sites.nearestTo(place, group));
      for (int axis :
          Indices.where(
              moves.size(), i -> spreads.getOrDefault(kindOf(i * sites.count()), 0.0) > 0)) {
        changes.add(
            new Change(
                StackChange.between(
                        pole.scene().stack(),
                        structure,
                        sites.with(i -> group.contains(i) ? moves.get(axis) : Sites.Move.NONE))
                    .orElseThrow(),
                regions,
                axis * sites.count(),
                spreads.getOrDefault(kindOf(axis * sites.count()), 0.0) / step));
      }
    }
    int first = Ladder.of(pole.scene()).first();
    History<Resonance> history =
        pole.on(Math.min(pole.number(), first + 2))
            .flatMap(own -> own.history(Extrapolation.FEWEST_GRIDS))
            .orElseThrow();
    this.shifts =
        ComplexMatrix.sum(
            context.inParallel(
                history.steps(), own -> slopesOf(own.adjoints().orElseThrow().shift())),
            i -> history.fit().limit()[i]);
    this.radiated = pole.leak(Extrapolation.FEWEST_GRIDS).orElseThrow().loss();
    List<Rows> coarse = rowsOn(history.steps().get(0), AMPLITUDES, context);
    List<Rows> fine = rowsOn(history.steps().get(1), AMPLITUDES_ON_THE_SECOND_GRID, context);
    double ratio =
        fine.stream().mapToDouble(rows -> rows.loss(AMPLITUDES_ON_THE_SECOND_GRID)).sum()
            / coarse.stream().mapToDouble(rows -> rows.loss(AMPLITUDES_ON_THE_SECOND_GRID)).sum();
    double[] weights = history.steps().get(1).history(2).orElseThrow().fit().limit();
    double factor = Double.isFinite(ratio) ? Math.pow(ratio, weights[1]) : 1;
    this.amplitudes =
        ComplexMatrix.beside(
                shifts.rows(), coarse.stream().flatMap(rows -> rows.slopes.stream()).toList())
            .times(Complex.of(Math.sqrt(factor)));
    int samples = coarse.stream().filter(Rows::sampled).mapToInt(rows -> rows.slopes.size()).sum();
    this.error =
        (Double.isFinite(ratio) ? OF_THE_LIMIT * Math.abs(ratio / factor - 1) : 0)
            + (samples == 0 ? 0 : OF_ONE_SAMPLE / Math.sqrt(samples));
    this.nearest = fine.stream().mapToDouble(Rows::nearest).min().orElseThrow();
  }

  /** Nothing, unless the mode is a simple one on three grids. Its structure must have a site. */
  public static Optional<Disorder> of(
      Resonance pole, Map<Kind, Double> spreads, SolveContext context) {
    try {
      return pole.on(Math.min(pole.number(), Ladder.of(pole.scene()).first() + 2))
          .flatMap(own -> own.history(Extrapolation.FEWEST_GRIDS))
          .filter(history -> history.steps().size() > 1)
          .flatMap(history -> history.map(Resonance::adjoints))
          .map(any -> new Disorder(pole, spreads, context));
    } catch (NumericalException degenerate) {
      return Optional.empty();
    }
  }

  /** The slopes of some amplitudes of one block, a column for each. */
  private record Rows(List<ComplexMatrix> slopes, boolean sampled, double nearest) {
    double loss(int first) {
      return slopes.stream().limit(first).mapToDouble(own -> Math.pow(own.norm(), 2)).sum();
    }
  }

  private List<Rows> rowsOn(Resonance pole, int count, SolveContext context) {
    return context.inParallel(
        pole.adjoints().orElseThrow().blocks(),
        block -> {
          context.checkCancelled();
          ModeAdjoints.Scattering scattering =
              pole.adjoints().orElseThrow().into(block, AMPLITUDES, count);
          // Each overlap keeps its products, so a copy is used and dropped.
          return new Rows(
              scattering.amplitudes().stream()
                  .map(own -> slopesOf(own.times(Complex.ONE)))
                  .toList(),
              scattering.sampled(),
              scattering.nearest());
        });
  }

  /** A row for each error: the shifts along x of all sites, those along y, and their radii. */
  private ComplexMatrix slopesOf(LocalOverlap overlap) {
    ComplexMatrix slopes = new ComplexMatrix(3 * sites.count(), 1);
    changes.forEach(
        change ->
            change.sublayers.forEach(
                sublayer ->
                    slopes.addBlock(
                        change.first,
                        0,
                        Complex.of(change.scale),
                        overlap.inRegions(sublayer, change.regions))));
    return slopes;
  }

  private Kind kindOf(int row) {
    return row < 2 * sites.count() ? Kind.POSITION : Kind.RADIUS;
  }

  private ComplexMatrix only(Predicate<Integer> kept, ComplexMatrix slopes) {
    return slopes.scaleRows(row -> kept.test(row) ? Complex.ONE : Complex.ZERO);
  }

  public Sites sites() {
    return sites;
  }

  /** Some of the errors: those of one kind, or of one site. */
  public record Part(ComplexMatrix shifts, ComplexMatrix amplitudes) {
    /** The variance of a real linear function of δω. */
    public double variance(ToDoubleFunction<Complex> function) {
      return Indices.sum(
          shifts.rows(), row -> Math.pow(function.applyAsDouble(shifts.get(row, 0)), 2));
    }

    /** What they add to the mean of −Im ω. */
    public double loss() {
      return Math.pow(amplitudes.norm(), 2);
    }
  }

  public Part part(Kind kind) {
    return new Part(
        only(row -> kindOf(row) == kind, shifts), only(row -> kindOf(row) == kind, amplitudes));
  }

  public Part part(int site) {
    int[] rows = IntStream.range(0, 3).map(axis -> site + axis * sites.count()).toArray();
    return new Part(
        shifts.select(rows, new int[1]),
        amplitudes.select(rows, IntStream.range(0, amplitudes.columns()).toArray()));
  }

  /** What all add to the mean of −Im ω. */
  public double loss() {
    return new Part(shifts, amplitudes).loss();
  }

  /**
   * The share of the variance of −Im ω in second order that one kind has: 2 tr(A A′), with A = Re
   * JᴴJ of that kind and A′ of all.
   */
  public double lossVariance(Kind kind) {
    ComplexMatrix parts = amplitudes.partsAsColumns(2 * amplitudes.columns());
    return 2
        * parts
            .transpose()
            .times(only(row -> kindOf(row) == kind, parts))
            .dot(parts.transpose().times(parts))
            .re();
  }

  /** The relative one of {@link #loss}. */
  public double error() {
    return error + (loss() > 0 ? ofMixing() / loss() : 0);
  }

  /** The standard deviation of the frequency. */
  public double spread() {
    return Math.sqrt(
        Stream.of(Kind.values()).mapToDouble(kind -> part(kind).variance(Complex::re)).sum());
  }

  /**
   * About how much of {@link #loss} is false. A mode that mixes with a near one gains that one's
   * loss, which is counted, and gives up as much of its own, which is not.
   */
  public double ofMixing() {
    return 2 * radiated * Math.pow(spread() / nearest, 2);
  }

  /** The loss that the mode radiates with no disorder. */
  public double radiated() {
    return radiated;
  }

  /**
   * About how far the nearest other mode of any symmetry is. The first order holds while the shifts
   * are well below that.
   */
  public double nearest() {
    return nearest;
  }

  /** By how much −Im ω grows in some random samples. */
  public double[] sample(int count, Random random) {
    ComplexMatrix changed =
        amplitudes
            .transpose()
            .times(
                ComplexMatrix.of(
                    amplitudes.rows(), count, (i, j) -> Complex.of(random.nextGaussian())));
    return Indices.array(
        count,
        j ->
            Math.pow(changed.column(j).norm(), 2)
                + (radiated > 0 ? 2 * Math.sqrt(radiated) * changed.get(0, j).re() : 0));
  }
}
