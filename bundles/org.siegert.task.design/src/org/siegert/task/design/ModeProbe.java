package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.Point;
import org.siegert.core.model.Result;
import org.siegert.core.model.Table;
import org.siegert.core.spi.Journal;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.Indices;
import org.siegert.core.support.RangeText;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.operator.Scene;
import org.siegert.search.Ladder;
import org.siegert.task.modes.Measure;
import org.siegert.task.modes.cavities.Cavities;
import org.siegert.task.modes.cavities.Cavity;
import org.siegert.task.modes.cavities.ZoneGrid;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.modes.tuning.Designs;
import org.siegert.task.modes.tuning.TunedMode;

/**
 * The quantities of some modes of a run of modes or of a cavity. A cavity's frequency is the mean
 * over some values of k, and is followed at each.
 */
final class ModeProbe implements Probe {
  static final List<String> NAMES =
      List.of("wavelength", "omega", "decay", "q", "mode_volume", "reduced_volume");

  /** |dλ/dp| for the first parameter that is sensed. */
  static final String SENSITIVITY = "sensitivity";

  /**
   * A volume or a sensitivity has no adjoint, so its slope is a difference over this share of a
   * parameter's bounds.
   */
  private static final double VOLUME_STEP = 4e-3;

  private static final double SENSITIVITY_STEP = 5e-4;

  /** A converged run has a mode within this share of where the search has it. */
  private static final double SAME = 2e-3;

  /**
   * A correction leaves at least this share of a loss. Far from its design it might else cancel the
   * loss, and lure the search to a false Q.
   */
  private static final double LEAST_LOSS = 0.25;

  /** A mode as a converged run gives it, with the relative errors of its frequency and its Q. */
  private record Found(Mode mode, Complex omega, double error, double qualityError) {}

  private final Designs designs;
  private final List<Quantity> quantities;
  private final Journal journal;
  private final boolean cavity;
  private final ToIntFunction<List<Mode>> usualRow;

  /** For each row that is named, the mode at each k, with the weight of that. */
  private final Map<Integer, Map<TunedMode, Double>> followed = new TreeMap<>();

  /**
   * What a finer grid adds to each frequency and to its slopes, in one design. The difference of
   * two grids is nearly linear in the parameters, so the trials stay on a coarse one.
   */
  private final Map<Integer, TunedMode.State> corrections = new HashMap<>();

  private final Map<Integer, Mode> modes = new HashMap<>();

  /**
   * Following the modes on a finer grid takes minutes, and is only needed if the search goes on.
   */
  private final List<Runnable> resumption = new ArrayList<>();

  private int level;
  private int needed;

  /** Takes what picks the row of a quantity that names none, from 1, or 0 for the only mode. */
  ModeProbe(
      Designs designs,
      List<Quantity> quantities,
      Journal journal,
      ToIntFunction<List<Mode>> usualRow) {
    this.usualRow = usualRow;
    this.designs = designs;
    this.quantities = quantities;
    this.journal = journal;
    this.cavity = designs.run().task().equals("cavity");
  }

  private static int rowOf(Quantity quantity) {
    return quantity.indices().isEmpty() ? 0 : quantity.indices().get(0);
  }

  private static boolean isAVolume(Quantity quantity) {
    return quantity.name().endsWith("volume");
  }

  @Override
  public Reading confirm(List<Double> values) {
    Run run = designs.at(values);
    TaskContext context = designs.context().afresh(run);
    List<Found> found;
    Result result;
    Ladder ladder = Ladder.of(Scenes.of(designs.problem(values)));
    if (cavity) {
      Cavities all = Cavities.of(run, context);
      result =
          all.result(
              List.of(Table.of(all.cavities()).number("q", Cavity::quality).named("cavity")));
      needed = all.cavities().stream().mapToInt(Cavity::grid).max().orElse(0);
      found =
          all.cavities().stream()
              .map(one -> new Found(one.mode(), one.omega(), one.error(), one.qualityError()))
              .toList();
    } else {
      ModeResult all =
          (ModeResult)
              context.execute(
                  quantities.stream().anyMatch(ModeProbe::isAVolume)
                      ? run.with("fields", true)
                      : run);
      result = all;
      needed = ladder.numberOf(all.set().harmonics());
      found =
          all.set().modes().stream()
              .map(
                  one ->
                      new Found(
                          one,
                          one.omega(),
                          one.error(),
                          Math.min(0.05, one.error() * 2 * Math.abs(one.quality().value()))))
              .toList();
    }

    // Beyond the level that trials can afford, the search takes them on one at a time.
    level = Math.min(needed, Math.max(ladder.affordableUpTo(needed), level + 1));
    Map<Quantity, Quantity.Measured> measured = new LinkedHashMap<>();
    for (int row : quantities.stream().map(ModeProbe::rowOf).distinct().toList()) {
      Found mode =
          followed.containsKey(row)
              ? nearest(found, states(row, values).omega())
              : named(
                  found,
                  row > 0 ? row : usualRow.applyAsInt(found.stream().map(Found::mode).toList()));
      quantities.stream()
          .filter(one -> rowOf(one) == row)
          .forEach(
              one ->
                  measured.put(
                      one,
                      one.name().equals(SENSITIVITY)
                          ? new Quantity.Measured(
                              followed.containsKey(row) ? sensitivity(row, values) : 0, 0)
                          : measure(one, mode)));
      resumption.add(
          () -> {
            modes.put(row, mode.mode());
            begin(row, mode.mode(), values);
            double offset = mode.omega().re() - states(row, values).omega().re();
            corrections.computeIfPresent(
                row,
                (any, own) -> new TunedMode.State(values, own.omega().plus(offset), own.slopes()));
          });
    }
    return new Reading(measured, Optional.of(result));
  }

  @Override
  public void resume() {
    resumption.forEach(Runnable::run);
    resumption.clear();
  }

  @Override
  public boolean refine(List<Double> values) {
    if (level >= needed) {
      return false;
    }
    level++;
    modes.forEach(
        (row, mode) -> {
          begin(
              row,
              new Mode(
                  states(row, values).omega(),
                  mode.error(),
                  mode.quality(),
                  mode.kind(),
                  mode.symmetry(),
                  false),
              values);
        });
    return true;
  }

  /**
   * Follows a mode from a design on, as the present level has it. A volume cannot be corrected, so
   * its trials are on that level itself.
   */
  private void begin(int row, Mode mode, List<Double> values) {
    Scene scene = Scenes.of(designs.problem(values));
    Map<TunedMode, Double> fine = follow(mode, row, values, scene);
    boolean corrected =
        level > Ladder.of(scene).affordableUpTo(level)
            && quantities.stream().noneMatch(ModeProbe::isAVolume);
    if (!corrected) {
      followed.put(row, fine);
    }
    TunedMode.State wanted = mean(fine, values);
    corrections.put(
        row,
        wanted.combined(mean(Objects.requireNonNull(followed.get(row)), values), Complex::minus));
  }

  private Found named(List<Found> found, int row) {
    if (row == 0 ? found.size() != 1 : row > found.size()) {
      throw new RefusalException(
          "goal",
          "the run '"
              + designs.run().name()
              + "' has "
              + found.size()
              + " modes at the start"
              + (row == 0 ? "" : ", and so no mode " + row),
          "Run it to see them, and name one by its row, as in " + designs.run().name() + ".q[2].");
    }
    return found.get(Math.max(0, row - 1));
  }

  private Found nearest(List<Found> found, Complex omega) {
    return found.stream()
        .filter(one -> one.omega().distanceTo(omega) < SAME * omega.abs())
        .min(Comparator.comparingDouble(one -> one.omega().distanceTo(omega)))
        .orElseThrow(
            () ->
                new NumericalException(
                    "a mode has left the window of the run '"
                        + designs.run().name()
                        + "', and is at the wavelength "
                        + RangeText.rounded(2 * Math.PI / omega.re(), 5)
                        + ". Widen the window, or constrain the wavelength"));
  }

  private Map<TunedMode, Double> follow(Mode mode, int row, List<Double> values, Scene scene) {
    TunedMode origin =
        new TunedMode(
            designs.onOneGrid(Optional.empty()),
            values,
            mode,
            level,
            journal,
            designs.run().name() + row);
    if (!cavity) {
      return Map.of(origin, 1.0);
    }
    ZoneGrid zone = new ZoneGrid(scene, Integer.getInteger("za", 2), Integer.getInteger("zb", 2));
    List<Point> points = List.copyOf(zone.stars().keySet());
    List<TunedMode> tuned =
        designs.context().inParallel(points, k -> k.length() == 0 ? origin : origin.repeatedAt(k));
    Map<TunedMode, Double> weights = new LinkedHashMap<>();
    zone.stars()
        .forEach(
            (k, images) ->
                weights.put(tuned.get(weights.size()), images.size() / (double) zone.size()));
    return weights;
  }

  private static Quantity.Measured measure(Quantity quantity, Found found) {
    if (isAVolume(quantity)) {
      double volume = found.mode().measures().getOrDefault(quantity.name(), Double.NaN);
      if (Double.isNaN(volume)) {
        throw new RefusalException(
            "goal", "only a mode on a lattice has a volume", "Remove " + quantity.text() + ".");
      }
      return new Quantity.Measured(
          volume,
          volume * found.mode().measures().getOrDefault(Measure.MODE_VOLUME_ERROR.column(), 0.0));
    }
    double value = quantity.of(found.omega());
    return new Quantity.Measured(
        value,
        Math.abs(value)
            * (List.of("q", "decay").contains(quantity.name())
                ? found.qualityError()
                : found.error()));
  }

  private TunedMode.State states(int row, List<Double> values) {
    TunedMode.State correction = Objects.requireNonNull(corrections.get(row));
    Complex here = correction.predictedAt(values);
    TunedMode.State coarse = mean(Objects.requireNonNull(followed.get(row)), values);
    TunedMode.State sum =
        coarse.combined(new TunedMode.State(values, here, correction.slopes()), Complex::plus);
    return coarse.omega().im() < 0 && sum.omega().im() > LEAST_LOSS * coarse.omega().im()
        ? sum.combined(coarse, (own, other) -> new Complex(own.re(), LEAST_LOSS * other.im()))
        : sum;
  }

  /** The mean over k. */
  private TunedMode.State mean(Map<TunedMode, Double> weights, List<Double> values) {
    List<Map.Entry<TunedMode, Double>> atEachK = List.copyOf(weights.entrySet());
    List<TunedMode.State> states =
        designs.context().inParallel(atEachK, mode -> mode.getKey().at(values));
    Function<Function<TunedMode.State, Complex>, Complex> mean =
        part ->
            Indices.complexSum(
                atEachK.size(), i -> part.apply(states.get(i)).times(atEachK.get(i).getValue()));
    return new TunedMode.State(
        values,
        mean.apply(TunedMode.State::omega),
        Indices.list(
            states.get(0).slopes().size(), p -> mean.apply(state -> state.slopes().get(p))));
  }

  @Override
  public Map<Quantity, Quantity.Sloped> at(List<Double> values) {
    Map<Quantity, Quantity.Sloped> all = new LinkedHashMap<>();
    for (Quantity one : quantities) {
      TunedMode.State state = states(rowOf(one), values);
      all.put(
          one,
          isAVolume(one)
              ? differenced(values, VOLUME_STEP, design -> volume(one, design, state.omega()))
              : one.name().equals(SENSITIVITY)
                  ? differenced(values, SENSITIVITY_STEP, design -> sensitivity(rowOf(one), design))
                  : new Quantity.Sloped(
                      one.of(state.omega()),
                      state.slopes().stream()
                          .limit(values.size())
                          .mapToDouble(slope -> one.slopeOf(state.omega(), slope))
                          .toArray()));
    }
    return all;
  }

  /** The followed modes move with each design, so one thread asks at a time. */
  private synchronized double sensitivity(int row, List<Double> values) {
    TunedMode.State state = states(row, values);
    return 2
        * Math.PI
        * Math.abs(state.slopes().get(values.size()).re())
        / Math.pow(state.omega().re(), 2);
  }

  private double volume(Quantity quantity, List<Double> values, Complex omega) {
    TunedMode mode =
        Objects.requireNonNull(followed.get(rowOf(quantity))).keySet().iterator().next();
    return mode.volumes(values, omega)[quantity.name().equals("mode_volume") ? 0 : 1];
  }

  private Quantity.Sloped differenced(
      List<Double> values, double share, ToDoubleFunction<List<Double>> quantity) {
    double here = quantity.applyAsDouble(values);
    List<Double> slopes =
        designs
            .context()
            .inParallel(
                Indices.below(values.size()),
                p -> {
                  double step = designs.bounds().stepInwards(values, p, share);
                  return (quantity.applyAsDouble(Bounds.moved(values, p, step)) - here) / step;
                });
    return new Quantity.Sloped(here, slopes.stream().mapToDouble(Double::doubleValue).toArray());
  }
}
