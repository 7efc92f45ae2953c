package org.siegert.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Polarization;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.operator.Discretisation;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sector;

/**
 * A scene at work in a run. It finds the modes, hands them out as {@link Resonance}s, and takes any
 * value up the scene's {@link Ladder} until the tolerance holds or the budget ends.
 */
public record Study(Ladder ladder, SolveContext context) {
  /**
   * How far a climb has come.
   *
   * @param shortfall why it has stopped short of its tolerance and what that would take, in some
   *     sentences
   */
  public record Climb(int reached, Optional<String> shortfall) {}

  /**
   * Some numbers that one level gives, each as a share of its own scale.
   *
   * @param errors for each, what the search on that level leaves, which no finer one mends
   */
  public record Reading(List<Complex> values, double[] errors) {}

  /**
   * The limits of some readings.
   *
   * @param errors for each, with those of the latest reading
   * @param reached the level of that reading
   * @param lost whether the next level had none
   */
  public record Converged(List<Complex> limits, double[] errors, int reached, boolean lost) {
    /** The largest. */
    public double error() {
      return Arrays.stream(errors).max().orElseThrow();
    }
  }

  public static Study of(Scene scene, SolveContext context) {
    return new Study(Ladder.of(scene), context);
  }

  /** With determinants that are not those of the scene's own operator. */
  public static Study of(Scene scene, Discretisation discretisation, SolveContext context) {
    return new Study(Ladder.of(scene, discretisation), context);
  }

  public Scene scene() {
    return ladder.scene();
  }

  /**
   * Finds, converges and counts the modes. The candidates of each block may be rough, spurious or
   * missing: the count decides.
   */
  public ModeSet modes(Aim aim, Function<Sector.Label, List<Complex>> candidates) {
    Limits.requireFeasible(scene());
    return ladder.search(this, aim, candidates);
  }

  /**
   * Some of the scene's modes on a level. One that has converged on a coarser level may stay there,
   * and one that the level does not have gives nothing.
   */
  public List<Optional<Resonance>> resonances(List<Mode> modes, Level level) {
    return ladder.resonances(this, modes, level);
  }

  /** The modes of a result, on its own level. */
  public List<Optional<Resonance>> resonances(ModeSet found) {
    return resonances(found.modes(), ladder.levelOf(found.harmonics()));
  }

  /** What its search knows of one of its modes, which may be more than the mode's row has. */
  public Estimate estimateOf(Mode mode) {
    return context.kept(scene().problem(), LatticeSearch.class).stream()
        .flatMap(search -> search.modes().stream().map(search::estimateOf))
        .filter(one -> one.omega().distanceTo(mode.omega()) <= one.error())
        .min(Comparator.comparingDouble(one -> one.omega().distanceTo(mode.omega())))
        .orElseGet(() -> Estimate.of(mode));
  }

  /**
   * The two modes of a symmetry that are nearest to a guess, however close they are to each other.
   * They have no error if they are exact zeros of the level. Takes the share of the guess within
   * which they are.
   */
  public List<Estimate> pairNear(Level level, Mode.Symmetry symmetry, Complex guess, double reach) {
    return ladder.pairsNear(this, level, symmetry, guess, reach).stream()
        .sorted(Comparator.comparingDouble(one -> one.omega().distanceTo(guess)))
        .limit(2)
        .toList();
  }

  /**
   * Some blocks of level 0, each as an operator that converges with its poles in place, if the
   * scene has such. Takes the frequencies at which light falls on them.
   */
  public Optional<List<LimitBlock>> condensed(List<Sector> sectors, double[] frequencies) {
    return ladder.condensed(this, sectors, frequencies);
  }

  /**
   * Does some work on each level from a first one. The work says what gap is left, and the budget
   * whether the next level is begun.
   */
  public Climb climb(int first, IntFunction<Optional<Gap>> work) {
    return climb(first, new Allowance(ladder, context, true), work);
  }

  /** The same for work that may take thousands of solves, so that no level is cheap. */
  public Climb climbWithCostlyWork(IntFunction<Optional<Gap>> work) {
    return climb(ladder.first(), new Allowance(ladder, context, false), work);
  }

  private Climb climb(int first, Allowance allowance, IntFunction<Optional<Gap>> work) {
    for (int number = first; ; number++) {
      long start = System.nanoTime();
      Optional<Gap> gap = work.apply(number);
      if (gap.isEmpty()
          || ladder.last() == 0
          || context.isPreview() && number >= ladder.firstWithAnError()) {
        return new Climb(number, Optional.empty());
      }
      Optional<String> objection =
          allowance.objectionTo(number, (System.nanoTime() - start) / 1e9, gap.get());
      if (objection.isPresent()) {
        return new Climb(number, objection);
      }
    }
  }

  /**
   * Climbs until each value of a reading is within an error. Nothing, if the first level has no
   * reading.
   */
  public Optional<Converged> converge(
      int first, Polarization field, double allowed, IntFunction<Optional<Reading>> onLevel) {
    List<Reading> readings = new ArrayList<>();
    Climb climb =
        climb(
            first,
            number ->
                onLevel
                    .apply(number)
                    .flatMap(
                        reading -> {
                          readings.add(reading);
                          return Gap.widest(
                              limitsOf(readings, first, field).stream()
                                  .filter(limit -> !(limit.error() <= allowed))
                                  .map(limit -> new Gap(limit.error() / allowed, limit.rate())));
                        }));
    if (readings.isEmpty()) {
      return Optional.empty();
    }
    List<Limit> limits = limitsOf(readings, first, field);
    int reached = first + readings.size() - 1;
    return Optional.of(
        new Converged(
            limits.stream().map(Limit::value).toList(),
            limits.stream().mapToDouble(Limit::error).toArray(),
            reached,
            reached < climb.reached()));
  }

  private List<Limit> limitsOf(List<Reading> readings, int first, Polarization field) {
    List<Integer> numbers = IntStream.range(first, first + readings.size()).boxed().toList();
    double[] own = readings.get(readings.size() - 1).errors();
    List<Limit> limits = new ArrayList<>();
    for (int i = 0; i < own.length; i++) {
      int place = i;
      Limit limit =
          ladder.limit(
              numbers,
              readings.stream().map(reading -> reading.values().get(place)).toList(),
              field);
      limits.add(new Limit(limit.value(), limit.error() + own[i], limit.rate()));
    }
    return limits;
  }
}
