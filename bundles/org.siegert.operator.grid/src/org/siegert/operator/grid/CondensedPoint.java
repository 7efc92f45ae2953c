package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.InverseIteration;
import org.siegert.numerics.matrix.Lu;
import org.siegert.numerics.matrix.OrthonormalBasis;
import org.siegert.operator.CondensedBlock;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.Scene;

/** One scene's view of the {@link CondensedGrids} of its stretch. */
final class CondensedPoint implements CondensedBlock {
  /**
   * A focus has each of its vectors to this share, which is then about the share of a correction
   * that it misses.
   */
  private static final double OUT_OF_FOCUS = 0.03;

  /** What a focus misses of a correction as large as this must be within what is allowed. */
  private static final double LARGEST_CORRECTION = 3e-4;

  /** With fewer amplitudes a focus has most of them. */
  private static final int MANY_AMPLITUDES = 24;

  /** The radiation round a mode is taken so far above it, as a share of the frequency. */
  private static final double ABOVE_A_MODE = 0.01;

  /**
   * A series in the structure that misses by more than this share of a frequency has met a kink or
   * a jump.
   */
  private static final double BROKEN = 2e-3;

  private final Supplier<CondensedGrids> alone;
  private final Resolution resolution;
  private final double place;
  private final List<double[]> foretellings = new ArrayList<>();
  private Retained retained;
  private CondensedGrids grids;

  /**
   * Takes what makes grids of its own, and any that it may share, with its place along their
   * stretch.
   */
  CondensedPoint(
      Supplier<CondensedGrids> alone,
      Resolution resolution,
      Optional<CondensedGrids> shared,
      double place) {
    this.alone = alone;
    this.resolution = resolution;
    this.place = place;
    this.grids = shared.orElseGet(alone);
    this.retained = grids.retainedAt(resolution.scene());
  }

  @Override
  public void refine(double[] foretold, Optional<Focus> focus) {
    if (!grids.stretch().isAPoint() && foretold.length >= grids.stretch().sharedGrids()) {
      grids = grids.copyFor(resolution.scene(), place, foretold.length, allowed());
    }
    grids.reach(
        foretold, grids.stretch().isAPoint() ? focus.map(this::narrowed) : Optional.empty());
    foretellings.add(foretold);
    if (allowed() > BROKEN) {
      grids = alone.get();
      retained = grids.retainedAt(resolution.scene());
      foretellings.forEach(weights -> grids.reach(weights, Optional.empty()));
    }
  }

  @Override
  public boolean wantsAnEarlyFocus() {
    return grids.stretch().isAPoint() && retained.size() >= MANY_AMPLITUDES;
  }

  @Override
  public double allowed() {
    return grids.allowed(foretellings.size());
  }

  @Override
  public void sharpen(Focus focus, double allowed) {
    grids = grids.copyFor(resolution.scene(), place, focus.weights().length, allowed);
    grids.sharpen(narrowed(focus));
  }

  private List<ComplexMatrix> termsOf(
      double[] weights, Function<CondensedGrids.Grid, DoubleSeries> series) {
    return grids.combined(weights, series).at(place);
  }

  @Override
  public int resolvingGrid() {
    return resolution.resolvingGrid();
  }

  private CondensedModel modelOf(
      double[] weights, Function<CondensedGrids.Grid, DoubleSeries> series) {
    return grids.modelOf(retained, List.of(termsOf(weights, series)));
  }

  @Override
  public DenseOperator weighted(double[] weights) {
    return new CoarseOperator(modelOf(weights, CondensedGrids.Grid::series));
  }

  @Override
  public Witnessed witnessed(double[] weights, List<double[]> others) {
    List<List<ComplexMatrix>> all =
        Stream.concat(
                Stream.of(
                    termsOf(weights, CondensedGrids.Grid::series),
                    termsOf(weights, grid -> grid.series().plus(grid.lacking()))),
                others.stream().map(other -> termsOf(other, CondensedGrids.Grid::series)))
            .toList();
    CondensedModel together = grids.modelOf(retained, all);
    return new Witnessed(
        together.each().<DenseOperator>map(CoarseOperator::new).toList(),
        new CoarseOperator(together));
  }

  @Override
  public double largestShift(double[] weights, List<double[]> changes) {
    ShiftGauge gauge = new ShiftGauge(modelOf(weights, CondensedGrids.Grid::series));
    return changes.stream()
        .mapToDouble(change -> gauge.of(termsOf(change, CondensedGrids.Grid::series).get(0)))
        .max()
        .orElseThrow();
  }

  /** A spectrum is wanted at its frequencies, and a search at its zeros. */
  private CondensedGrids.Focus narrowed(Focus focus) {
    return new CondensedGrids.Focus(
        amplitudesIn(focus),
        grids
            .stretch()
            .span()
            .around(
                focus.frequencies().length > 0
                    ? Arrays.stream(focus.frequencies()).mapToObj(Complex::of).toList()
                    : focus.zeros().stream().map(Zero::omega).toList()));
  }

  /** The modes' right and left vectors, and what the open channels drive and hear. */
  private ComplexMatrix amplitudesIn(Focus focus) {
    Scene scene = resolution.scene();
    CondensedModel model = modelOf(focus.weights(), CondensedGrids.Grid::series);
    List<ComplexMatrix> vectors = new ArrayList<>();
    List<Zero> places = new ArrayList<>();
    for (Zero zero : focus.zeros()) {
      Lu factors = model.matrixAt(zero.omega(), zero.sheet()).lu();
      int count = (int) focus.zeros().stream().filter(zero::equals).count();
      vectors.add(InverseIteration.step(factors::solve, retained.size(), count));
      vectors.add(
          InverseIteration.step(
              b -> factors.divide(b.transpose()).adjoint(), retained.size(), count));
      if (focus.frequencies().length == 0) {
        places.add(
            new Zero(
                new Complex(zero.omega().re(), ABOVE_A_MODE * zero.omega().re()), zero.sheet()));
      }
    }
    double[] lit = focus.frequencies();
    IntStream.range(0, Math.min(lit.length, Focus.FEW_FREQUENCIES + 1))
        .mapToObj(
            i ->
                Complex.of(
                    lit[
                        lit.length <= Focus.FEW_FREQUENCIES
                            ? i
                            : i * (lit.length - 1) / Focus.FEW_FREQUENCIES]))
        .forEach(omega -> places.add(new Zero(omega, scene.sheetAt(omega))));
    for (Zero at : places) {
      Lu factors = model.matrixAt(at.omega(), at.sheet()).lu();
      int[] open =
          retained.channels().stream()
              .filter(
                  own ->
                      scene.isOpen(
                          retained.low().unknowns().sector().channels().get(own.place()),
                          at.omega().re()))
              .flatMapToInt(own -> IntStream.range(own.first(), own.first() + retained.faces()))
              .toArray();
      ComplexMatrix forces =
          ComplexMatrix.of(
              retained.size(), open.length, (i, j) -> Complex.of(i == open[j] ? 1 : 0));
      vectors.add(factors.solve(forces));
      vectors.add(factors.divide(forces.transpose()).adjoint());
    }
    ComplexMatrix all = ComplexMatrix.beside(retained.size(), vectors);
    ComplexMatrix unit = all.scaleColumns(j -> Complex.of(1 / all.column(j).norm()));
    ComplexMatrix parts =
        ComplexMatrix.beside(retained.size(), List.of(unit, unit.times(Complex.I)));
    parts.dropImaginaryParts();
    return OrthonormalBasis.spanning(
        grids.isReal() ? parts : unit,
        Math.min(
            OUT_OF_FOCUS,
            allowed() / Math.max(LARGEST_CORRECTION, grids.correctionOf(focus.weights().length))));
  }
}
