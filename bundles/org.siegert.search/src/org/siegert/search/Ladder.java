package org.siegert.search;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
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
 * The ever finer levels on which a scene is solved, numbered from 0, with the way to their limit.
 * Each kind of formulation has its own ladder, so that nothing above needs to know the kind. A
 * {@link Study} says how far up a run goes.
 */
public abstract sealed class Ladder permits TruncationLadder, GridLadder {
  /** An error estimate takes two differences. */
  public static final int FEWEST_LEVELS = 3;

  /** The orders of a point source in a stack with no pattern double so many times. */
  private static final int DOUBLINGS = 4;

  private final Scene scene;
  private final List<Level> levels;
  private final CostModel costs;

  Ladder(Scene scene, Discretisation discretisation, List<Level> levels) {
    this.scene = scene;
    this.levels = levels;
    this.costs = new CostModel(scene, discretisation, levels);
  }

  /** For the scene's own operator. */
  public static Ladder of(Scene scene) {
    return of(scene, scene.discretisation());
  }

  /** For a source at a point, which has every order even where no pattern couples them. */
  public static Ladder forAPointSource(Scene scene) {
    return scene.symmetries().isPatterned() || scene.problem().harmonics().isPresent()
        ? of(scene)
        : new TruncationLadder(
            scene,
            scene.discretisation(),
            IntStream.rangeClosed(0, DOUBLINGS)
                .mapToObj(step -> new Level(firstHarmonics(scene) << step, 0))
                .toList());
  }

  static Ladder of(Scene scene, Discretisation discretisation) {
    List<Integer> grids = scene.formulation().grids(scene);
    return grids.isEmpty()
        ? new TruncationLadder(scene, discretisation)
        : new GridLadder(scene, discretisation, grids);
  }

  /** The harmonics that a run begins with. */
  public static int startOf(Scene scene) {
    return scene.formulation().grids(scene).stream()
        .findFirst()
        .orElseGet(() -> scene.problem().harmonics().orElse(firstHarmonics(scene)));
  }

  /**
   * The fewest harmonics that hold every order which propagates, or which the pattern feeds from
   * one.
   */
  public static int firstHarmonics(Scene scene) {
    // At a fixed angle k is not folded, and the orders that propagate are off centre.
    double offCentre =
        scene
            .problem()
            .direction()
            .map(
                direction ->
                    direction.at(scene.problem().structure(), scene.problem().window().omegaMax()))
            .map(k -> scene.stack().planeLattice().isPresent() ? k.length() : Math.abs(k.x()))
            .orElse(0.0);
    double propagating =
        Math.ceil((scene.propagatingMomentum() + offCentre) / scene.sectors().reciprocal());
    return (int)
        Math.min(
            Integer.MAX_VALUE / 4,
            Math.max(
                3,
                propagating
                    + (scene.stack().planeLattice().isPresent() ? 1 : 2)
                        * Math.max(1, scene.symmetries().leadingOrder())));
  }

  Scene scene() {
    return scene;
  }

  CostModel costs() {
    return costs;
  }

  public Level level(int number) {
    return levels.get(number);
  }

  /** The first level whose values count towards a limit. */
  public abstract int first();

  /** It is 0 if nothing is left to converge. */
  public int last() {
    return levels.size() - 1;
  }

  /** The first level that has an error, unless the ladder ends before. */
  public int firstWithAnError() {
    return Math.min(last(), first() + FEWEST_LEVELS - 1);
  }

  /** The number of the level that has a result's harmonics. */
  public int numberOf(int harmonics) {
    return Math.min(
        last(), (int) levels.stream().filter(level -> level.harmonics() < harmonics).count());
  }

  /** It is −1 for a level of another ladder. */
  int numberOf(Level level) {
    return levels.indexOf(level);
  }

  /** The level that has a result's harmonics. */
  public Level levelOf(int harmonics) {
    return level(numberOf(harmonics));
  }

  /**
   * The level to begin on, for a value that is likely to need as many harmonics as a result has.
   */
  public abstract int firstFor(int harmonics);

  /** The first level that shows every line, if roughly. */
  public abstract int roughest();

  /**
   * The finest level, up to a given one, on which a determinant costs so little that hundreds of
   * values can be taken.
   */
  public abstract int countableUpTo(int number);

  /**
   * The finest level, up to a given one, on which a search can afford to try hundreds of designs.
   */
  public abstract int affordableUpTo(int number);

  /** The cheapest level whose own values are within about a percent of those of a given one. */
  public abstract int faithfulTo(int number);

  /** The first level to try for how far a parameter moves a mode that has needed a given one. */
  public int firstForAChange(int number) {
    return number;
  }

  /** The levels from which a value on a given one is taken to its limit. */
  public abstract History<Integer> historyOf(int number);

  /**
   * A coarser level whose values show the error of those on a given one, where its history does
   * not.
   */
  public abstract OptionalInt witnessOf(int number);

  /** The harmonics of the levels that a result names as its grids. */
  public abstract List<Integer> gridsUpTo(int number);

  /** The share of a frequency that the solves on any level leave uncertain. */
  public abstract double noise();

  /**
   * Those of a scene's lines that a level puts many of their widths from their true places. A value
   * at one frequency has no limit until they are taken out of it. They are sought only if there may
   * be any.
   */
  public abstract <T> List<T> displaced(Supplier<List<T>> lines);

  /** Whether the count is so quick that close candidates save no time. */
  public abstract boolean needsNoCloseCandidates();

  /**
   * Whether a search from the modes of a like problem takes less time than new candidates would.
   */
  public boolean followsNeighboursCheaply() {
    return scene.stack().isUpright()
        && scene.sectors().at(startOf(scene)).stream()
            .allMatch(sector -> scene.formulation().isQuick(scene, sector));
  }

  /**
   * The blocks of a level in which to solve for a source, given a test of whether it drives a
   * block.
   */
  public abstract List<Sector> driven(Level level, Predicate<Sector> test);

  /** The mode nearest to a guess, in any block that one of a symmetry may have passed into. */
  abstract Optional<Resonance> nearest(Level level, Mode.Symmetry symmetry, Complex guess);

  abstract ModeSet search(Study study, Aim aim, Function<Sector.Label, List<Complex>> candidates);

  /**
   * Some blocks as the limits of their condensed grids, if it has such. Takes the frequencies at
   * which light falls on them.
   */
  Optional<List<LimitBlock>> condensed(Study study, List<Sector> sectors, double[] frequencies) {
    return Optional.empty();
  }

  abstract List<Optional<Resonance>> resonances(Study study, List<Mode> modes, Level level);

  abstract List<Estimate> pairsNear(
      Study study, Level level, Mode.Symmetry symmetry, Complex guess, double reach);

  /** Takes a value on each of some successive levels. */
  abstract Limit limit(List<Integer> numbers, List<Complex> values, Polarization field);

  /**
   * The level on which most structures reach a tolerance, or else the last that any budget allows.
   */
  abstract int usualFor(double tolerance);

  /** The level on which about half of all structures reach a tolerance. */
  abstract int likelyFor(double tolerance);

  /** About how many of its costliest values a level takes, in a search or for some frequencies. */
  abstract double solvesOn(int number, int frequencies);

  /** The size of a level, by a power of which its error falls. */
  double size(int number) {
    return refinesAMesh() ? Math.scalb(1.0, number) : level(number).harmonics();
  }

  boolean refinesOnlyInZ() {
    return false;
  }

  /** Whether its error falls with the number of the level, and not with the harmonics. */
  boolean refinesAMesh() {
    return false;
  }

  /** Whether it has functions of its own at the walls, beside the plane waves. */
  boolean resolvesWalls() {
    return false;
  }
}
