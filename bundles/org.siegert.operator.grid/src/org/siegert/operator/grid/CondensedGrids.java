package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.MatrixSeries;
import org.siegert.numerics.quadrature.Chebyshev;
import org.siegert.numerics.support.SharedWork;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * A block's Schur complement S on its {@link Retained} amplitudes, as a series on each grid. The
 * grids before it foretell each grid, so its own correction is small, and needs few nodes. The
 * points of a stretch share it, and several threads use it.
 */
final class CondensedGrids {
  /**
   * As shares of a frequency: about how far S is from a parabola in ω on the first grid, how large
   * it is, and how much the second grid changes it.
   */
  private static final double WHOLE = 0.3;

  private static final double BEYOND_A_PARABOLA = 1e-3;

  private static final double SECOND_GRID = 1e-2;

  /** Each further grid corrects about this share of what the last one did. */
  private static final double NEXT_CORRECTION = 0.15;

  /**
   * The limit multiplies the iterations' errors, which unlike a series' have one sign. A focus is
   * cheap, and is solved more tightly still.
   */
  private static final double OF_AN_ITERATION = 0.3;

  private static final double OF_AN_ITERATION_IN_A_FOCUS = 0.05;

  /**
   * S on one grid.
   *
   * @param lacking a guess at what its series leaves out
   * @param correction the size of what was not foretold
   * @param miss about what its series in the structure misses, as a share of a frequency
   */
  record Grid(DoubleSeries series, DoubleSeries lacking, double correction, double miss) {}

  /**
   * What matters of a grid of one point.
   *
   * @param amplitudes as orthonormal columns
   * @param span the part of its own that has the frequencies
   */
  record Focus(ComplexMatrix amplitudes, Span span) {}

  /** One grid at one place: its corrections at the nodes in ω, and the fields at the middle one. */
  private record Sample(List<ComplexMatrix> corrections, Elimination.Fields fields) {}

  private record Job(int grid, int places, int nodes) {}

  private final Stretch stretch;
  private final Span span;
  private final Sector.Label label;
  private final Block first;
  private final Retained retained;
  private final List<Grid> grids = new CopyOnWriteArrayList<>();
  private final Map<Job, SharedWork<Sample>> jobs = new HashMap<>();
  private Optional<SharedWork<ComplexMatrix>> ends = Optional.empty();
  private final boolean real;

  /** The fields on each grid at its places, from which the next grid starts. */
  private final Map<Integer, List<Elimination.Fields>> fieldsOn = new HashMap<>();

  /** The low channels' part of those in the middle of the first grid. */
  private Optional<Elimination.Fields> lowFields = Optional.empty();

  CondensedGrids(Stretch stretch, Sector.Label label) {
    this.stretch = stretch;
    this.span = stretch.span();
    this.label = label;
    this.first = blockOn(0, stretch.resolution().scene());
    this.retained = new Retained(first, stretch);
    // A structure may have a centre of inversion at one value of its parameter alone.
    this.real =
        Stream.concat(
                Stream.of(first),
                DoubleStream.of(-1, 1)
                    .filter(any -> stretch.changesTheStructure())
                    .mapToObj(end -> blockOn(0, stretch.scenes().apply(end))))
            .allMatch(
                block ->
                    new Elimination(block.closing(retained.low()), retained, span.allowed())
                        .isReal(span.centre()));
  }

  /** One point's own copy, with so many grids. */
  private CondensedGrids(
      CondensedGrids shared, Scene point, double place, int count, double allowed) {
    this.span = shared.span.allowing(allowed);
    this.stretch = Stretch.of(shared.stretch.resolutionOf(point), span);
    this.label = shared.label;
    this.first = blockOn(0, point);
    this.retained = new Retained(shared.retained, first);
    shared.grids.stream()
        .limit(count)
        .forEach(
            grid ->
                grids.add(
                    new Grid(
                        grid.series().only(place),
                        grid.lacking().only(place),
                        grid.correction(),
                        0)));
    this.lowFields = shared.lowFields;

    this.real = shared.real;
  }

  synchronized CondensedGrids copyFor(Scene point, double place, int count, double allowed) {
    return new CondensedGrids(this, point, place, count, allowed);
  }

  private Block blockOn(int grid, Scene scene) {
    int harmonics = stretch.resolution().grids().get(grid);
    return Block.of(
        stretch.resolutionOf(scene), scene.sectors().of(harmonics, label), harmonics, false);
  }

  Stretch stretch() {
    return stretch;
  }

  /** The share of a frequency that the series and the iterations of its first grids may leave. */
  double allowed(int count) {
    return grids.stream().limit(count).mapToDouble(Grid::miss).reduce(span.allowed(), Math::max);
  }

  /** Its amplitudes at one of its points. */
  Retained retainedAt(Scene point) {
    return stretch.isAPoint() ? retained : new Retained(retained, blockOn(0, point));
  }

  /** Whether T is real. */
  boolean isReal() {
    return real;
  }

  /** A weighted sum over its first grids. */
  DoubleSeries combined(double[] weights, Function<Grid, DoubleSeries> series) {
    return weights.length == 0
        ? DoubleSeries.zero(retained.size())
        : DoubleSeries.sum(
            IntStream.range(0, weights.length).mapToObj(grids::get).map(series).toList(),
            i -> weights[i]);
  }

  /** Takes the terms of one or more series. */
  CondensedModel modelOf(Retained own, List<List<ComplexMatrix>> series) {
    return new CondensedModel(
        own,
        span,
        series.stream().map(MatrixSeries::new).toList(),
        own.fieldsLike(lowFields().vectors(), lowFields().unknowns()));
  }

  private synchronized Elimination.Fields lowFields() {
    return lowFields.orElseThrow();
  }

  private Span spanOf(Optional<Focus> focus) {
    return focus.map(Focus::span).orElse(span);
  }

  /** Makes the grid that some weights foretell, unless it is there already. */
  void reach(double[] foretold, Optional<Focus> focus) {
    int grid = foretold.length;
    if (grid < grids.size()) {
      return;
    }
    double size = correctionOf(grid);
    Job job =
        new Job(
            grid,
            stretch.nodesFor(grid == 0 ? WHOLE : size),
            grid == 0
                ? Math.max(span.fewestNodes(), span.nodesFor(size) + 2)
                : spanOf(focus).nodesFor(size));
    correct(job, combined(foretold, Grid::series), combined(foretold, Grid::lacking), focus);
  }

  /**
   * About the share of a frequency by which a grid, counted from 0, will differ from what is
   * foretold.
   */
  double correctionOf(int grid) {
    return grid == 0
        ? BEYOND_A_PARABOLA
        : grid == 1 ? SECOND_GRID : NEXT_CORRECTION * grids.get(grid - 1).correction();
  }

  /** Solves each of its grids again, in a focus. It must be one point's own. */
  void sharpen(Focus given) {
    // What is left to mend wavers, and a short series over a part would not follow it.
    Focus focus = given.span().isOneNode() ? given : new Focus(given.amplitudes(), span);
    List<Grid> rough = List.copyOf(grids);
    grids.clear();
    for (Grid grid : rough) {
      // What the earlier grids have gained foretells what this one lacks.
      DoubleSeries gained =
          grids.isEmpty()
              ? DoubleSeries.zero(retained.size())
              : DoubleSeries.sum(
                  List.of(
                      grids.get(grids.size() - 1).series(), rough.get(grids.size() - 1).series()),
                  i -> 1 - 2 * i);
      int nodes =
          grids.isEmpty() ? span.nodesFor(BEYOND_A_PARABOLA) + 2 : span.nodesFor(grid.correction());
      correct(
          new Job(grids.size(), 1, focus.span().isOneNode() ? 1 : Math.max(nodes, 2)),
          grid.series().plus(gained),
          DoubleSeries.zero(retained.size()),
          Optional.of(focus));
      grids.set(
          grids.size() - 1,
          new Grid(
              grids.get(grids.size() - 1).series(),
              grids.get(grids.size() - 1).lacking(),
              grid.correction(),
              0));
    }
  }

  /** Takes more nodes if the last terms show that the job had too few. */
  private void correct(
      Job planned, DoubleSeries expected, DoubleSeries lacking, Optional<Focus> focus) {
    Span part = spanOf(focus);
    Job job = planned;
    DoubleSeries correction = solved(job, expected, focus);
    ShiftGauge gauge =
        new ShiftGauge(
            modelOf(retained, List.of(expected.plus(correction.over(part, span)).at(0))));
    int morePlaces =
        stretch.isAPoint()
            ? 0
            : stretch.nodesFor(gauge.of(correction.lastInThePlace()) / stretch.decay()) - 2;
    int moreNodes = part.nodesFor(gauge.of(correction.lastInOmega())) - 1;
    // A decay in the structure is a guess, so there even one further node is taken.
    if (morePlaces > (stretch.changesTheStructure() ? 0 : 1) || moreNodes > 1) {
      job = new Job(job.grid(), job.places() + Math.max(0, morePlaces), job.nodes() + moreNodes);
      correction = solved(job, expected, focus);
    }
    DoubleSeries left =
        lacking.plus(correction.lacking(part.fall(), stretch.slowestDecay()).over(part, span));
    if (part.isOneNode()) {
      // At its node it is exact, whatever the grids before it lack.
      left =
          left.plus(
              DoubleSeries.constant(left.at(0, span.placeOf(part.centre())).times(Complex.of(-1))));
    }
    double miss =
        stretch.changesTheStructure()
            ? stretch.slowestDecay() * gauge.of(correction.lastInThePlace())
            : 0;
    if (job.grid() == 0 && stretch.changesTheStructure()) {
      List<ComplexMatrix> misses = missesOf(job, correction).results();
      ComplexMatrix worst =
          Collections.max(
              Stream.concat(misses.stream(), Stream.of(left.first())).toList(),
              Comparator.comparingDouble(gauge::of));
      left = left.plus(DoubleSeries.constant(worst.minus(left.first())));
      miss = gauge.of(worst);
    }
    keep(
        job,
        new Grid(
            expected.plus(correction.over(part, span)), left, gauge.of(correction.first()), miss));
  }

  /** A formula may have a kink or a jump beyond the outermost nodes, so the ends are solved too. */
  private synchronized SharedWork<ComplexMatrix> missesOf(Job job, DoubleSeries series) {
    ends =
        ends.or(
            () ->
                Optional.of(
                    new SharedWork<>(
                        2,
                        i ->
                            sample(
                                    new Job(0, job.places(), 1),
                                    2 * i - 1,
                                    series,
                                    Optional.empty(),
                                    List.of())
                                .corrections()
                                .get(0))));
    return ends.orElseThrow();
  }

  private synchronized void keep(Job job, Grid grid) {
    if (job.grid() == grids.size()) {
      fieldsOn.put(
          job.grid(),
          Objects.requireNonNull(jobs.get(job)).results().stream().map(Sample::fields).toList());
      grids.add(grid);
      jobs.keySet().removeIf(done -> done.grid() < job.grid());
      fieldsOn.remove(job.grid() - 2);
    }
  }

  private DoubleSeries solved(Job job, DoubleSeries expected, Optional<Focus> focus) {
    List<Sample> samples = workOf(job, expected, focus).results();
    if (job.grid() == 0 && focus.isEmpty()) {
      keepTheLowPartOf(samples.get(samples.size() / 2).fields());
    }
    return DoubleSeries.through(samples.stream().map(Sample::corrections).toList());
  }

  private synchronized SharedWork<Sample> workOf(
      Job job, DoubleSeries expected, Optional<Focus> focus) {
    List<Elimination.Fields> coarser = fieldsOn.getOrDefault(job.grid() - 1, List.of());
    return jobs.computeIfAbsent(
        job,
        any ->
            new SharedWork<>(
                job.places(),
                i -> sample(job, Chebyshev.node(i, job.places()), expected, focus, coarser)));
  }

  private synchronized void keepTheLowPartOf(Elimination.Fields fields) {

    Unknowns low = fields.unknowns().with(retained.lowIn(fields.unknowns().sector()));
    lowFields =
        Optional.of(
            new Elimination.Fields(
                low,
                fields.amplitudes(),
                false,
                fields
                    .unpaired()
                    .select(
                        new Embedding(low, fields.unknowns()).places(),
                        IntStream.range(0, retained.size()).toArray())));
  }

  private Sample sample(
      Job job,
      double place,
      DoubleSeries expected,
      Optional<Focus> focus,
      List<Elimination.Fields> coarser) {
    Block closed =
        (job.grid() == 0 && stretch.isAPoint()
                ? first
                : blockOn(job.grid(), stretch.scenes().apply(place)))
            .closing(retained.low());
    ComplexMatrix amplitudes =
        focus.map(Focus::amplitudes).orElseGet(() -> ComplexMatrix.identity(retained.size()));
    double[] nodes = spanOf(focus).nodes(job.nodes());
    DoubleSeries known = expected.only(place);
    Elimination.Solved solved =
        new Elimination(
                closed,
                retained,
                span.allowed() * (focus.isPresent() ? OF_AN_ITERATION_IN_A_FOCUS : OF_AN_ITERATION))
            .solve(nodes, amplitudes, real, Elimination.Fields.at(place, coarser));
    List<ComplexMatrix> corrections = new ArrayList<>();
    for (ComplexMatrix energies : solved.energies()) {
      ComplexMatrix foretold = known.at(0, span.placeOf(nodes[corrections.size()]));
      corrections.add(
          focus.isEmpty()
              ? energies.minus(foretold)
              : amplitudes
                  .times(energies.minus(amplitudes.adjoint().times(foretold).times(amplitudes)))
                  .times(amplitudes.adjoint()));
    }
    return new Sample(corrections, solved.fields());
  }
}
