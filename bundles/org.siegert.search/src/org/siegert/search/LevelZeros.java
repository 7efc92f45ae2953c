package org.siegert.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.siegert.core.model.Mode;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.numerics.zeros.ZeroSearch;
import org.siegert.operator.DenseOperator;
import org.siegert.operator.Determinant;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/** Finds zeros of the determinants of one level, from guesses at them. */
public record LevelZeros(Scene scene, Level level) {
  /** A mode is sought within this share of its guess, which is more than a level's error. */
  private static final double SOUGHT_WITHIN = 0.02;

  /** Modes nearer to each other than this share are divided out, so that no two fall onto one. */
  private static final double DIVIDED_OUT_WITHIN = 0.05;

  /** Where there is only one level, a mode with a smaller error than this is its zero already. */
  private static final double EXACT = 1e-13;

  /** So many modes of a block make it worth condensing its layers. */
  private static final int MANY_MODES = 6;

  static DenseOperator.Demand demandOf(long modes) {
    return modes < MANY_MODES ? DenseOperator.Demand.FEW : DenseOperator.Demand.MANY;
  }

  /** Each mode's zero. A mode that has none on this level gives nothing. */
  List<Optional<Resonance>> of(List<Mode> modes, SolveContext context) {
    boolean exact =
        scene.problem().harmonics().equals(OptionalInt.of(level.harmonics()))
            && scene.stack().isUpright();
    return located(
        modes,
        i -> Optional.of(modes.get(i).omega()),
        i -> exact && modes.get(i).error() < EXACT,
        SOUGHT_WITHIN,
        context);
  }

  /** The zeros that the modes' frequencies on another level lead to, within a share of those. */
  List<Optional<Complex>> followed(
      List<Mode> modes, List<Optional<Complex>> from, double reach, SolveContext context) {
    return located(modes, from::get, i -> false, reach, context).stream()
        .map(zero -> zero.map(Resonance::omega))
        .toList();
  }

  /** Takes each mode's guess, and whether that is a zero of the level already. */
  private List<Optional<Resonance>> located(
      List<Mode> modes,
      IntFunction<Optional<Complex>> guesses,
      IntPredicate exact,
      double reach,
      SolveContext context) {
    List<Sector> sectors = scene.sectors().at(level.harmonics());
    Map<Mode.Symmetry, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < modes.size(); i++) {
      if (guesses.apply(i).isPresent()) {
        groups.computeIfAbsent(modes.get(i).symmetry(), any -> new ArrayList<>()).add(i);
      }
    }
    Function<Map.Entry<Mode.Symmetry, List<Integer>>, Map<Integer, Resonance>> locate =
        group -> {
          List<Sector> blocks =
              sectors.stream()
                  .filter(sector -> sector.label().symmetry().equals(group.getKey()))
                  .toList();
          Predicate<Integer> known = i -> blocks.size() == 1 && exact.test(i);
          long sought = group.getValue().stream().filter(known.negate()).count();
          DenseOperator.Demand demand = demandOf(sought);
          Map<Sector, Determinant> determinants = new IdentityHashMap<>();
          for (Sector sector : sought > 0 ? blocks : List.<Sector>of()) {
            determinants.put(sector, scene.dense(sector, level.detail()).determinant(demand));
          }
          Map<Integer, Resonance> found = new LinkedHashMap<>();
          for (int i : group.getValue()) {
            context.checkCancelled();
            Complex guess = guesses.apply(i).orElseThrow();
            if (known.test(i)) {
              found.put(i, new LevelZero(scene, level, blocks.get(0), guess));
              continue;
            }
            List<Resonance> candidates = new ArrayList<>();
            for (Sector sector : blocks) {
              List<Complex> taken =
                  found.values().stream()
                      .filter(zero -> zero.sector().equals(sector))
                      .map(Resonance::omega)
                      .toList();
              another(guess, reach, sector, Objects.requireNonNull(determinants.get(sector)), taken)
                  .ifPresent(zero -> candidates.add(new LevelZero(scene, level, sector, zero)));
            }
            candidates.stream()
                .min(Comparator.comparingDouble(one -> one.omega().distanceTo(guess)))
                .ifPresent(zero -> found.put(i, zero));
          }
          return found;
        };
    Map<Integer, Resonance> zeros = new HashMap<>();
    context.inParallel(List.copyOf(groups.entrySet()), locate).forEach(zeros::putAll);
    return IntStream.range(0, modes.size())
        .mapToObj(i -> Optional.ofNullable(zeros.get(i)))
        .toList();
  }

  Optional<Resonance> nearest(Mode.Symmetry symmetry, Complex guess) {
    return scene.sectors().at(level.harmonics()).stream()
        .filter(sector -> sector.label().symmetry().mayBecome(symmetry))
        .<Resonance>flatMap(
            sector ->
                near(guess, sector).stream().map(zero -> new LevelZero(scene, level, sector, zero)))
        .min(Comparator.comparingDouble(zero -> zero.omega().distanceTo(guess)));
  }

  /** The zero of one block that a guess leads to. */
  public Optional<Complex> near(Complex guess, Sector sector) {
    return around(guess, SOUGHT_WITHIN, 1, sector).stream().findFirst();
  }

  /** Up to so many zeros of one block, within a share of a guess. */
  List<Complex> around(Complex guess, double share, int count, Sector sector) {
    return around(
        guess,
        share,
        count,
        sector,
        scene.dense(sector, level.detail()).determinant(DenseOperator.Demand.FEW));
  }

  List<Complex> around(
      Complex guess, double share, int count, Sector sector, Determinant determinant) {
    List<Complex> zeros = new ArrayList<>();
    for (int i = 0; i < count && zeros.size() == i; i++) {
      another(guess, share, sector, determinant, zeros).ifPresent(zeros::add);
    }
    return zeros;
  }

  private Optional<Complex> another(
      Complex guess, double share, Sector sector, Determinant determinant, List<Complex> taken) {

    return ZeroSearch.another(
        determinant.on(scene.sheetAt(guess)),
        Strip.around(guess, share, Strip.cutsOf(scene, sector), guess),
        guess,
        taken.stream()
            .filter(zero -> zero.distanceTo(guess) < DIVIDED_OUT_WITHIN * guess.abs())
            .toList());
  }
}
