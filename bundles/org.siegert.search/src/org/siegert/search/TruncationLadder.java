package org.siegert.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;
import org.siegert.operator.Discretisation;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * Ever more Fourier modes, or an ever finer mesh. Each level has a determinant, and the latest
 * value is the best there is.
 */
public final class TruncationLadder extends Ladder {
  private static final double GROWTH = 1.5;

  /** On a lattice the orders grow as the square of the harmonics. */
  private static final double GROWTH_ON_A_LATTICE = 1.3;

  /** Functions at the walls leave little for the plane waves to do. */
  private static final double GROWTH_BESIDE_WALLS = 1.25;

  /** The orders of an unpatterned metal in which surface waves are sought. */
  private static final int UNCOUPLED_ON_A_GRATING = 250;

  private static final int UNCOUPLED_ON_A_LATTICE = 12;

  /** Dense matrices between more orders than this fit in no memory. */
  private static final int MOST_ORDERS = 6000;

  /** Beyond this the error from the mesh in z is rounding. */
  private static final int MOST_DETAIL = 9;

  /**
   * With fixed harmonics a result does not say which mesh it had, and this one serves for its
   * fields.
   */
  private static final int FINE_MESH = 3;

  /**
   * A count takes hundreds of values, so it is made on the last level on which one takes fewer
   * operations than this.
   */
  static final double COUNT_OPERATIONS = 6e7;

  /** What rounding leaves of a zero of a determinant, as a share of it. */
  private static final double ROUNDING = 1e-13;

  /**
   * What is usual: the first level's error, the least power by which that falls, and the values of
   * a determinant on a level.
   */
  private static final double FIRST_ERROR = 2e-3;

  private static final double USUAL_RATE = 2;
  private static final double VALUES_OF_A_COUNT = 200;
  private static final double VALUES_OF_A_REFINEMENT = 15;

  private final Discretisation discretisation;
  private final Map<Polarization, Convergence> convergence = new ConcurrentHashMap<>();

  TruncationLadder(Scene scene, Discretisation discretisation) {
    this(scene, discretisation, levelsOf(scene, discretisation));
  }

  TruncationLadder(Scene scene, Discretisation discretisation, List<Level> levels) {
    super(scene, discretisation, levels);
    this.discretisation = discretisation;
  }

  private static boolean couplesFreeOrders(Scene scene) {
    return scene.problem().harmonics().isEmpty() && scene.symmetries().isPatterned();
  }

  private static List<Level> levelsOf(Scene scene, Discretisation discretisation) {
    boolean coupled = couplesFreeOrders(scene);
    // Uncoupled orders are exact one by one, and a metal's surface waves may be in any of them.
    int first =
        scene
            .problem()
            .harmonics()
            .orElse(
                !coupled && scene.hasMetal()
                    ? (scene.stack().planeLattice().isPresent()
                        ? Math.max(UNCOUPLED_ON_A_LATTICE, firstHarmonics(scene))
                        : UNCOUPLED_ON_A_GRATING)
                    : firstHarmonics(scene));
    int count =
        coupled
            ? Math.max(FEWEST_LEVELS, discretisation.mostLevels())
            : scene.stack().isUpright() ? 1 : MOST_DETAIL + 1;
    List<Level> levels = new ArrayList<>();
    for (int step = 0; step < count; step++) {
      Level level =
          coupled
              ? new Level(
                  (int) Math.round(first * Math.pow(growth(scene), step)),
                  discretisation.detailAlongside(step))
              : new Level(first, step);
      if (step >= FEWEST_LEVELS
          && scene.sectors().ordersBelow(level.harmonics() * scene.sectors().reciprocal())
              > MOST_ORDERS) {
        break;
      }
      levels.add(level);
    }
    return levels;
  }

  static double growth(Scene scene) {
    return scene.formulation().resolvesWalls()
        ? GROWTH_BESIDE_WALLS
        : scene.stack().planeLattice().isPresent() ? GROWTH_ON_A_LATTICE : GROWTH;
  }

  Discretisation discretisation() {
    return discretisation;
  }

  @Override
  public int first() {
    return 0;
  }

  @Override
  public int numberOf(int harmonics) {
    return refinesOnlyInZ() ? Math.min(last(), FINE_MESH) : super.numberOf(harmonics);
  }

  @Override
  public int firstFor(int harmonics) {
    return Math.max(0, numberOf(harmonics) - FEWEST_LEVELS + 1);
  }

  @Override
  public int roughest() {
    return 0;
  }

  @Override
  public int countableUpTo(int number) {
    int level = number;
    while (level > 1 && costs().operations(level) > COUNT_OPERATIONS) {
      level--;
    }
    return level;
  }

  @Override
  public int affordableUpTo(int number) {
    return number;
  }

  @Override
  public int faithfulTo(int number) {
    return countableUpTo(number);
  }

  @Override
  public History<Integer> historyOf(int number) {
    return History.of(number);
  }

  @Override
  public OptionalInt witnessOf(int number) {
    return number == 0 || scene().problem().harmonics().isPresent()
        ? OptionalInt.empty()
        : OptionalInt.of(number - 1);
  }

  @Override
  public List<Integer> gridsUpTo(int number) {
    return List.of();
  }

  @Override
  public double noise() {
    return ROUNDING;
  }

  @Override
  public <T> List<T> displaced(Supplier<List<T>> lines) {
    return List.of();
  }

  @Override
  public boolean needsNoCloseCandidates() {
    return false;
  }

  @Override
  public List<Sector> driven(Level level, Predicate<Sector> test) {
    return scene().sectors().all(level.harmonics(), Double.POSITIVE_INFINITY).stream()
        .filter(test)
        .map(scene().formulation()::driven)
        .distinct()
        .toList();
  }

  @Override
  Optional<Resonance> nearest(Level level, Mode.Symmetry symmetry, Complex guess) {
    return new LevelZeros(scene(), level).nearest(symmetry, guess);
  }

  @Override
  ModeSet search(Study study, Aim aim, Function<Sector.Label, List<Complex>> candidates) {
    return ModeSearch.run(study, this, candidates);
  }

  @Override
  List<Optional<Resonance>> resonances(Study study, List<Mode> modes, Level level) {
    return new LevelZeros(scene(), level).of(modes, study.context());
  }

  @Override
  List<Estimate> pairsNear(
      Study study, Level level, Mode.Symmetry symmetry, Complex guess, double reach) {
    return scene().sectors().at(level.harmonics()).stream()
        .filter(sector -> sector.label().symmetry().mayBecome(symmetry))
        .flatMap(sector -> new LevelZeros(scene(), level).around(guess, reach, 2, sector).stream())
        .map(Estimate::exact)
        .toList();
  }

  @Override
  Limit limit(List<Integer> numbers, List<Complex> values, Polarization field) {
    Approach approach =
        new Approach(this, field, numbers, (i, j) -> values.get(i).distanceTo(values.get(j)), 0);
    return new Limit(values.get(values.size() - 1), approach.error(), approach.gap(1).rate());
  }

  @Override
  int usualFor(double tolerance) {
    int level = firstWithAnError();
    while (level < last()
        && costs().fits(level + 1)
        && costs().operations(level + 1) <= Allowance.CHEAP) {
      level++;
    }
    return level;
  }

  @Override
  int likelyFor(double tolerance) {
    double slowest =
        scene().problem().polarizations().stream()
            .mapToDouble(field -> convergence(field).fastest())
            .min()
            .orElseThrow();
    return IntStream.range(firstWithAnError(), usualFor(tolerance))
        .filter(
            number ->
                FIRST_ERROR * Math.pow(size(0) / size(number), Math.max(USUAL_RATE, slowest))
                    <= tolerance)
        .findFirst()
        .orElse(usualFor(tolerance));
  }

  @Override
  double solvesOn(int number, int frequencies) {
    return scene().sectors().at(level(0).harmonics()).size()
        * (frequencies > 0
            ? frequencies
            : costs().operations(number) <= COUNT_OPERATIONS
                ? VALUES_OF_A_COUNT
                : VALUES_OF_A_REFINEMENT);
  }

  @Override
  boolean refinesOnlyInZ() {
    return level(0).harmonics() == level(last()).harmonics();
  }

  @Override
  boolean refinesAMesh() {
    return refinesOnlyInZ() || resolvesWalls();
  }

  @Override
  boolean resolvesWalls() {
    return scene().formulation().resolvesWalls();
  }

  /** How the error may fall from level to level, in a polarisation. */
  Convergence convergence(Polarization field) {
    return refinesOnlyInZ()
        ? Convergence.OF_A_MESH
        : resolvesWalls()
            ? Convergence.OF_GRADED_CELLS
            : convergence.computeIfAbsent(field, any -> Convergence.of(scene(), field));
  }
}
