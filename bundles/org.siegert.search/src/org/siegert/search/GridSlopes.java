package org.siegert.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.spi.SolveContext;
import org.siegert.numerics.Complex;
import org.siegert.operator.Scene;
import org.siegert.operator.Variation;
import org.siegert.operator.sectors.Sector;

/**
 * Slopes in a scene with grids. They are taken on each mode's last few, and extrapolated as the
 * frequencies are.
 */
final class GridSlopes implements Slopes {
  /**
   * A parameter that breaks a symmetry is moved by so many of its steps, which leaves room for the
   * differences round there.
   */
  private static final double OFF_THE_SYMMETRY = 5;

  /**
   * Slopes to either side of a symmetry must agree to this share of themselves, or of the frequency
   * over the parameter's scale.
   */
  private static final double AGREEMENT = 2e-4;

  /** A parameter's step is about this share of its scale. */
  private static final double STEP = 2e-6;

  private final Scene scene;
  private final List<Optional<Resonance>> poles;

  private final SolveContext context;
  private final GridLadder ladder;
  private final Map<Integer, Derivatives> derivatives = new HashMap<>();

  GridSlopes(Scene scene, List<Optional<Resonance>> poles, SolveContext context) {
    this.scene = scene;
    this.poles = poles;

    this.context = context;
    this.ladder = GridLadder.over(scene);
  }

  private List<Integer> gridsOf(Resonance pole) {
    return ladder.historyOf(pole.number(), Extrapolation.MOST_GRIDS_OF_A_SLOPE).steps();
  }

  private Derivatives on(int number) {
    Function<Optional<Resonance>, Optional<Resonance>> there =
        given ->
            given.filter(pole -> gridsOf(pole).contains(number)).flatMap(pole -> pole.on(number));
    return derivatives.computeIfAbsent(
        number,
        any ->
            new Derivatives(
                scene, poles.stream().map(there).toList(), ladder.level(number), context));
  }

  @Override
  public List<Sensitivity> of(Variation variation) {
    Set<Sector.Label> labels = labelsOf(scene);
    boolean unbroken =
        Stream.of(-1, 1)
            .allMatch(
                side ->
                    labelsOf(scene.with(variation.changedBy().apply(side * variation.step())))
                        .containsAll(labels));
    return unbroken ? extrapolated(variation) : fromBothSides(variation);
  }

  private Set<Sector.Label> labelsOf(Scene one) {
    return one.sectors().at(ladder.level(0).harmonics()).stream()
        .map(Sector::label)
        .collect(Collectors.toSet());
  }

  @Override
  public List<Sensitivity> curvatures(Variation variation, double offset) {
    Map<Integer, List<Sensitivity>> before =
        movedBy(variation, -offset).onEachGrid(variation.around(-offset));
    Map<Integer, List<Sensitivity>> rows =
        movedBy(variation, offset).onEachGrid(variation.around(offset));
    rows.entrySet()
        .removeIf(
            entry ->
                before.getOrDefault(entry.getKey(), List.of()).size() != entry.getValue().size());
    rows.replaceAll(
        (mode, after) ->
            IntStream.range(0, after.size())
                .mapToObj(
                    i ->
                        Derivatives.difference(
                            before.getOrDefault(mode, after).get(i), after.get(i), offset))
                .toList());
    return limitsOf(rows, variation);
  }

  private List<Sensitivity> extrapolated(Variation variation) {
    return limitsOf(onEachGrid(variation), variation);
  }

  /** For each mode, its slopes from its coarsest grid on. */
  private Map<Integer, List<Sensitivity>> onEachGrid(Variation variation) {
    Map<Integer, List<Sensitivity>> rows = new TreeMap<>();
    List<Integer> all =
        poles.stream()
            .flatMap(Optional::stream)
            .flatMap(pole -> gridsOf(pole).stream())
            .distinct()
            .sorted()
            .toList();
    Variation clear = all.isEmpty() ? variation : on(all.get(0)).widened(variation);
    all.forEach(
        number ->
            on(number)
                .of(clear)
                .forEach(
                    row -> rows.computeIfAbsent(row.mode(), any -> new ArrayList<>()).add(row)));
    return rows;
  }

  private List<Sensitivity> limitsOf(Map<Integer, List<Sensitivity>> rows, Variation variation) {
    List<Sensitivity> limits = new ArrayList<>();
    rows.forEach(
        (mode, own) -> {
          List<Integer> numbers = gridsOf(poles.get(mode).orElseThrow());
          Extrapolation fit = ladder.fitOf(numbers);
          Sensitivity last = own.get(own.size() - 1);
          List<Complex> slopes = own.stream().map(Sensitivity::slope).toList();
          boolean whole = own.size() == numbers.size();
          double error =
              whole ? last.error() + fit.errorOf(slopes, Complex::abs) : Double.POSITIVE_INFINITY;
          limits.add(
              new Sensitivity(
                  mode,
                  variation.name(),
                  whole ? fit.limitOf(slopes) : last.slope(),
                  error,
                  whole && own.stream().allMatch(Sensitivity::converged)));
        });
    return limits;
  }

  /**
   * With the symmetry its blocks and their grids change too. So the modes are found again a little
   * to either side, where it is broken already.
   */
  private List<Sensitivity> fromBothSides(Variation variation) {
    List<Map<Integer, Sensitivity>> sides =
        Stream.of(-1, 1)
            .map(side -> beside(variation, side * OFF_THE_SYMMETRY * variation.step()))
            .toList();
    List<Sensitivity> means = new ArrayList<>();
    for (int i = 0; i < poles.size(); i++) {
      Sensitivity before = sides.get(0).get(i);
      Sensitivity after = sides.get(1).get(i);
      if (before != null && after != null) {
        Complex slope = before.slope().plus(after.slope()).times(0.5);
        double kink = before.slope().distanceTo(after.slope()) / 2;
        double nothing =
            AGREEMENT * poles.get(i).orElseThrow().omega().abs() * STEP / variation.step();
        boolean converged =
            slope.abs() + kink < nothing
                || before.converged()
                    && after.converged()
                    && kink < AGREEMENT * slope.abs() + nothing;
        means.add(
            new Sensitivity(
                i,
                variation.name(),
                slope,
                kink + Math.max(before.error(), after.error()),
                converged));
      } else if (poles.get(i).isPresent()) {
        means.add(
            new Sensitivity(
                i, variation.name(), Complex.of(Double.NaN), Double.POSITIVE_INFINITY, false));
      }
    }
    return means;
  }

  private Map<Integer, Sensitivity> beside(Variation variation, double offset) {
    return movedBy(variation, offset).extrapolated(variation.around(offset)).stream()
        .collect(Collectors.toMap(Sensitivity::mode, row -> row));
  }

  private GridSlopes movedBy(Variation variation, double offset) {
    Scene moved = scene.with(variation.changedBy().apply(offset));
    List<Optional<Resonance>> there =
        context.inParallel(
            poles,
            given ->
                given.flatMap(
                    pole ->
                        Resonance.nearest(
                                moved,
                                ladder.level(pole.number()),
                                pole.sector().label().symmetry(),
                                pole.limit())
                            .filter(found -> staysApart(pole, found))));
    return new GridSlopes(moved, there, context);
  }

  /** The partners of a degenerate species mix, unless a mirror still tells them apart. */
  private static boolean staysApart(Resonance pole, Resonance found) {
    Mode.Symmetry before = pole.sector().label().symmetry();
    Mode.Symmetry after = found.sector().label().symmetry();
    return !before.species().startsWith("E")
        || after.species().startsWith("E")
        || after.xParity() != Parity.NONE && after.xParity() == before.xParity()
        || after.yParity() != Parity.NONE && after.yParity() == before.yParity();
  }
}
