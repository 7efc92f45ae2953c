package org.siegert.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Polarization;
import org.siegert.core.spi.Row;
import org.siegert.numerics.Complex;
import org.siegert.operator.CondensedBlock;
import org.siegert.operator.Discretisation;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * A small dense operator on level 0, on which modes are counted, and then ever finer grids, whose
 * values are extrapolated.
 */
final class GridLadder extends Ladder {
  /**
   * The usual error of a frequency on three grids, and the factor by which each further one cuts
   * it.
   */
  private static final double ON_THREE_GRIDS = 4e-4;

  private static final double GAIN_OF_A_GRID = 2.2;

  /**
   * Two grids give a limit to about a thousandth, and each further one costs three times as much.
   */
  private static final int TRIAL_GRID = 2;

  /** What the iterations leave of a frequency, as a share of it. */
  private static final double OF_AN_ITERATION = 1e-9;

  /** From this tolerance on, as in a preview, a search stops at the first few grids. */
  private static final double PREVIEW_TOLERANCE = 1e-2;

  /**
   * The dense operator is off by up to a percent, so its zeros within this share of a guess may be
   * the one that leads there.
   */
  private static final double RIVALS_WITHIN = 0.03;

  /** Of those, the ones that are this share farther than the nearest are not followed. */
  private static final double FARTHER_THAN_THE_NEAREST = 0.01;

  private static final int MOST_RIVALS = 3;

  /** What a block usually takes: modes to follow, and factorisations of a whole dense operator. */
  private static final double MODES_IN_A_BLOCK = 2;

  private static final double DENSE_SOLVES = 3;

  GridLadder(Scene scene, Discretisation discretisation, List<Integer> grids) {
    super(
        scene,
        discretisation,
        IntStream.range(0, grids.size())
            .mapToObj(step -> new Level(grids.get(step), discretisation.detailAlongside(step)))
            .toList());
  }

  /** That of a scene which is known to have grids. */
  static GridLadder over(Scene scene) {
    return new GridLadder(scene, scene.discretisation(), scene.formulation().grids(scene));
  }

  @Override
  public int first() {
    return 1;
  }

  /** A grid is reached through all before it. */
  @Override
  public int firstFor(int harmonics) {
    return first();
  }

  @Override
  public int roughest() {
    return affordableUpTo(last());
  }

  @Override
  public int countableUpTo(int number) {
    return 0;
  }

  @Override
  public int affordableUpTo(int number) {
    return Math.min(number, TRIAL_GRID);
  }

  /** Most of a grid's error is the same before and after. */
  @Override
  public int firstForAChange(int number) {
    return Math.min(number, firstWithAnError());
  }

  @Override
  public int faithfulTo(int number) {
    return number;
  }

  @Override
  public History<Integer> historyOf(int number) {
    return historyOf(number, Extrapolation.FEWEST_GRIDS);
  }

  History<Integer> historyOf(int number, int most) {
    List<Integer> grids =
        IntStream.rangeClosed(Math.max(first(), number + 1 - most), number).boxed().toList();
    return new History<>(grids, fitOf(grids));
  }

  /** The weights on the grids before one that foretell it. */
  double[] foretelling(int number) {
    return Extrapolation.foretelling(
        IntStream.range(first(), number).mapToDouble(this::size).toArray(), size(number));
  }

  Extrapolation fitOf(List<Integer> grids) {
    return Extrapolation.of(grids.stream().mapToDouble(this::size).toArray());
  }

  @Override
  public OptionalInt witnessOf(int number) {
    return OptionalInt.empty();
  }

  @Override
  public List<Integer> gridsUpTo(int number) {
    return IntStream.rangeClosed(first(), number)
        .mapToObj(grid -> level(grid).harmonics())
        .toList();
  }

  @Override
  public double noise() {
    return OF_AN_ITERATION;
  }

  @Override
  public <T> List<T> displaced(Supplier<List<T>> lines) {
    return lines.get();
  }

  @Override
  public boolean needsNoCloseCandidates() {
    return true;
  }

  @Override
  public boolean followsNeighboursCheaply() {
    return scene().problem().tolerance() >= PREVIEW_TOLERANCE || super.followsNeighboursCheaply();
  }

  /** Every level has the same blocks, so the small ones of level 0 are tested. */
  @Override
  public List<Sector> driven(Level level, Predicate<Sector> test) {
    return scene().sectors().all(level(0).harmonics(), Double.POSITIVE_INFINITY).stream()
        .filter(test)
        .map(coarse -> scene().sectors().of(level.harmonics(), coarse.label()))
        .toList();
  }

  /** The guess may be a limit, or a value on the level. */
  @Override
  Optional<Resonance> nearest(Level level, Mode.Symmetry symmetry, Complex guess) {
    List<FollowedMode> rivals = new ArrayList<>();
    for (Sector sector : scene().sectors().at(level(0).harmonics())) {
      if (sector.label().symmetry().mayBecome(symmetry)
          && LatticeSearch.mayResonate(scene(), sector)) {
        GridBlock block = new GridBlock(this, sector, Aim.MODES);
        List<Complex> zeros =
            new LevelZeros(scene(), level(0)).around(guess, RIVALS_WITHIN, MOST_RIVALS, sector);
        rivals.addAll(CoarseCount.followed(block, zeros, scene().sheetAt(guess), List.of()));
      }
    }
    ToDoubleFunction<FollowedMode> distance = mode -> mode.origin().omega().distanceTo(guess);
    double reach =
        rivals.stream().mapToDouble(distance).min().orElse(0)
            + FARTHER_THAN_THE_NEAREST * guess.abs();
    return rivals.stream()
        .filter(mode -> distance.applyAsDouble(mode) <= reach)
        .flatMap(mode -> GridResonance.of(mode, numberOf(level.harmonics())).stream())
        .min(
            Comparator.comparingDouble(
                mode -> Math.min(mode.omega().distanceTo(guess), mode.limit().distanceTo(guess))));
  }

  @Override
  ModeSet search(Study study, Aim aim, Function<Sector.Label, List<Complex>> candidates) {
    LatticeSearch search = searchOf(study, aim);
    return search.result(search.converge(candidates));
  }

  Optional<Function<Sector.Label, CondensedBlock>> condenser(
      double[] frequencies, Optional<Row> row) {
    return scene().formulation().condenser(scene(), frequencies, row);
  }

  private LatticeSearch searchOf(Study study, Aim aim) {
    List<Sector> sectors = scene().sectors().at(level(0).harmonics());
    LatticeSearch search =
        condenser(new double[0], study.context().row())
            .<LatticeSearch>map(condenser -> new CondensedSearch(study, sectors, aim, condenser))
            .orElseGet(() -> new GridSearch(study, sectors, aim));
    study.context().keep(scene().problem(), search);
    return search;
  }

  @Override
  Optional<List<LimitBlock>> condensed(Study study, List<Sector> sectors, double[] frequencies) {
    return condenser(frequencies, study.context().row())
        .map(
            condenser ->
                study
                    .context()
                    .inParallel(
                        sectors,
                        sector ->
                            new LimitBlock(
                                this,
                                Aim.LINES,
                                condenser.apply(sector.label()),
                                study.context())));
  }

  /**
   * The run's own search has the modes with their vectors. That of a stored result is made again,
   * unless one simple mode is all that is wanted.
   */
  @Override
  List<Optional<Resonance>> resonances(Study study, List<Mode> modes, Level level) {
    Optional<LatticeSearch> kept = study.context().kept(scene().problem(), LatticeSearch.class);
    if (kept.isEmpty()
        && modes.size() == 1
        && !modes.get(0).symmetry().species().startsWith("E")
        && condenser(new double[0], Optional.empty()).isEmpty()) {
      return List.of(nearest(level, modes.get(0).symmetry(), modes.get(0).omega()));
    }
    LatticeSearch search =
        kept.orElseGet(
            () -> {
              LatticeSearch again = searchOf(study, Aim.MODES);
              again.converge(
                  label ->
                      modes.stream()
                          .filter(mode -> mode.symmetry().equals(label.symmetry()))
                          .map(Mode::omega)
                          .toList());
              return again;
            });
    return search.resonances(modes, numberOf(level.harmonics()), study.context());
  }

  /**
   * A grid moves two close modes by more than they are apart, so these are the limits of a counted
   * search.
   */
  @Override
  List<Estimate> pairsNear(
      Study study, Level level, Mode.Symmetry symmetry, Complex guess, double reach) {
    return study.modes(Aim.MODES, label -> List.of()).modes().stream()
        .filter(mode -> mode.symmetry().mayBecome(symmetry))
        .map(Estimate::of)
        .toList();
  }

  @Override
  Limit limit(List<Integer> numbers, List<Complex> values, Polarization field) {
    Extrapolation fit = fitOf(numbers);
    return new Limit(fit.limitOf(values), fit.errorOf(values, Complex::abs), Extrapolation.RATE);
  }

  @Override
  int likelyFor(double tolerance) {
    return Math.max(firstWithAnError(), usualFor(tolerance) - 1);
  }

  @Override
  double solvesOn(int number, int frequencies) {
    int blocks = scene().sectors().at(level(0).harmonics()).size();
    OptionalDouble amplitudes = scene().formulation().amplitudes(scene());
    if (amplitudes.isEmpty()) {
      return blocks * (number == 0 ? DENSE_SOLVES : Math.max(frequencies, MODES_IN_A_BLOCK));
    }
    return number == 0
        ? 0
        : blocks * (number < firstWithAnError() ? amplitudes.getAsDouble() : MODES_IN_A_BLOCK);
  }

  @Override
  int usualFor(double tolerance) {
    int level = firstWithAnError();
    for (double error = ON_THREE_GRIDS;
        level < last() && costs().fits(level + 1) && error > tolerance;
        error /= GAIN_OF_A_GRID) {
      level++;
    }
    return level;
  }
}
