package org.siegert.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Polarization;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.operator.Discretisation;
import org.siegert.operator.Scene;

/**
 * How far a result with fixed harmonics is from the one that more of them converge to. It is
 * estimated from a few other truncations: coarser ones, which cost little, and finer ones where
 * those would miss an order that matters.
 */
public final class TruncationError {

  /** Finer truncations grow by this factor in their cost, or by the least step. */
  private static final double COSTLIER = 2.2;

  /** A value of the determinant with fewer operations than this takes about a millisecond. */
  private static final double CHEAP = 2e7;

  /** No truncation is taken that costs this many times the run's own, unless it is cheap. */
  private static final double COSTLIEST = 12;

  /** Nor is one with more orders than this. */
  private static final int MOST_ORDERS = 1500;

  /** From one truncation to the next a mode is sought within this share of its frequency. */
  private static final double SOUGHT_WITHIN = 0.08;

  /** The mesh in z, whose own error is then small beside the truncation's. */
  private static final double DETAIL = 1;

  private final Scene scene;
  private final int own;
  private final Map<Polarization, Convergence> convergence = new EnumMap<>(Polarization.class);

  /** The spacing of the orders that the pattern couples most. */
  private final int step;

  /** Takes a scene with fixed harmonics. */
  public TruncationError(Scene scene) {
    this.scene = scene;
    this.own = scene.problem().harmonics().orElseThrow();
    Stream.of(Polarization.values())
        .forEach(field -> convergence.put(field, Convergence.of(scene, field)));
    this.step =
        scene.stack().planeLattice().isPresent()
            ? 1
            : Math.max(1, scene.symmetries().leadingOrder());
  }

  /**
   * The truncations to take values on, rising, with the run's own among them. It is alone if
   * nothing is patterned, or if no other is both of use and affordable.
   *
   * @param forModes a mode needs each order that propagates in the layers, and takes few values of
   *     a finer truncation
   */
  public List<Level> levels(boolean forModes) {
    Deque<Integer> harmonics = new ArrayDeque<>(List.of(own));
    int fewest = fewest(forModes);
    int wanted =
        scene.symmetries().isPatterned() ? convergenceIn(Polarization.MIXED).memory() + 1 : 1;
    while (harmonics.size() < wanted && coarser(harmonics.getFirst()) >= fewest) {
      harmonics.addFirst(coarser(harmonics.getFirst()));
    }
    int useful = own < fewest ? 0 : harmonics.size();
    for (; useful < wanted && wanted > 1; useful++) {
      int next = Math.max(fewest, finer(harmonics.getLast()));
      boolean needed = useful < (forModes ? Ladder.FEWEST_LEVELS : 2);
      if (!isAffordable(next, needed)) {
        break;
      }
      harmonics.addLast(next);
    }
    // Below the truncation that a free run begins with, the error may stall before it falls.
    int settled = Ladder.firstHarmonics(scene);
    if (wanted > 1 && harmonics.getLast() < settled && isAffordable(settled, false)) {
      harmonics.addLast(settled);
    }
    return harmonics.stream().map(count -> new Level(count, DETAIL)).toList();
  }

  private Convergence convergenceIn(Polarization field) {
    return Objects.requireNonNull(convergence.get(field));
  }

  private int coarser(int harmonics) {
    return Math.min(harmonics - step, (int) Math.round(harmonics / TruncationLadder.growth(scene)));
  }

  private int finer(int harmonics) {
    double growth =
        Math.pow(COSTLIER, scene.stack().planeLattice().isPresent() ? 1.0 / 6 : 1.0 / 3);
    return Math.max(harmonics + step, (int) Math.round(harmonics * growth));
  }

  /**
   * Below this a truncation is blind to the pattern in some direction, or lacks a wave that
   * propagates.
   */
  private int fewest(boolean forModes) {
    double reciprocal = scene.sectors().reciprocal();
    double across =
        scene
            .stack()
            .planeLattice()
            .map(planeLattice -> planeLattice.reciprocal().reduced().b().length())
            .orElse(reciprocal);
    double outside =
        Stream.of(scene.stack().above(), scene.stack().below())
                .mapToDouble(medium -> medium.index().re())
                .max()
                .orElseThrow()
            * scene.problem().window().omegaMax();
    double inside = scene.propagatingMomentum();
    double momentum =
        (forModes ? inside : Math.max(inside / 2, Math.min(inside, outside)))
            + scene.problem().k().length();
    return (int)
        Math.max(
            scene.symmetries().leadingOrder(),
            Math.max(Math.ceil(across / reciprocal - 1e-5), Math.floor(momentum / reciprocal)));
  }

  private boolean isAffordable(int harmonics, boolean needed) {
    IntToDoubleFunction orders =
        count -> scene.sectors().ordersBelow(count * scene.sectors().reciprocal());
    double finer = orders.applyAsDouble(harmonics);
    int waves = scene.problem().polarizations().contains(Polarization.MIXED) ? 2 : 1;
    return Discretisation.uprightCost((int) Math.min(1e6, waves * finer))
            < (needed ? 100 * CHEAP : CHEAP)
        || needed
            && finer < MOST_ORDERS
            && Math.pow(finer / orders.applyAsDouble(own), 3) < COSTLIEST;
  }

  /**
   * The estimate from a value on each of some rising truncations, the run's own among them. It is
   * infinite if there is no other.
   */
  public <V> double of(
      int[] harmonics, List<V> values, Polarization field, ToDoubleBiFunction<V, V> distance) {
    int last = values.size() - 1;
    if (last == 0) {
      return scene.symmetries().isPatterned() ? Double.POSITIVE_INFINITY : 0;
    }
    // With no harmonics there is no size, and no power of one.
    int first = harmonics[0] == 0 && last > 1 ? 1 : 0;
    boolean smooth = convergenceIn(field) == Convergence.SMOOTH;
    double[] sizes =
        IntStream.rangeClosed(first, last)
            .mapToDouble(
                i ->
                    smooth
                        ? Math.pow(2, (harmonics[i] - own) / (double) step)
                        : Math.max(0.5, harmonics[i]))
            .toArray();
    return distance.applyAsDouble(values.get(Arrays.binarySearch(harmonics, own)), values.get(last))
        + (smooth ? Convergence.EXPONENTIAL : convergenceIn(field))
            .tail(
                sizes,
                (i, j) -> distance.applyAsDouble(values.get(first + i), values.get(first + j)));
  }

  /**
   * For each mode, as a share of its frequency. It is infinite for one that no other truncation
   * has.
   */
  public double[] of(List<Mode> modes, SolveContext context) {
    List<Level> levels = levels(true);
    int start = levels.indexOf(new Level(own, DETAIL));
    List<NavigableMap<Integer, Complex>> tracks =
        modes.stream().<NavigableMap<Integer, Complex>>map(mode -> new TreeMap<>()).toList();
    List<Optional<Complex>> exact =
        levels.size() == 1
            ? modes.stream().map(mode -> Optional.of(mode.omega())).toList()
            : new LevelZeros(scene, levels.get(start))
                .of(modes, context).stream().map(pole -> pole.map(Resonance::omega)).toList();
    for (int direction : new int[] {-1, 1}) {
      List<Optional<Complex>> omegas = exact;
      for (int level = start; level >= 0 && level < levels.size(); level += direction) {
        omegas =
            level == start
                ? exact
                : new LevelZeros(scene, levels.get(level))
                    .followed(modes, omegas, SOUGHT_WITHIN, context);
        for (int i = 0; i < omegas.size(); i++) {
          if (omegas.get(i).isPresent()) {
            tracks.get(i).put(levels.get(level).harmonics(), omegas.get(i).get());
          }
        }
      }
    }
    return IntStream.range(0, modes.size())
        .mapToDouble(
            i ->
                tracks.get(i).isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : of(
                            tracks.get(i).keySet().stream().mapToInt(Integer::intValue).toArray(),
                            List.copyOf(tracks.get(i).values()),
                            modes.get(i).symmetry().polarization(),
                            Complex::distanceTo)
                        / modes.get(i).omega().abs())
        .toArray();
  }
}
