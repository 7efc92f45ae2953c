package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.Result;
import org.siegert.core.model.Table;
import org.siegert.core.spi.Journal;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.RangeText;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.search.Ladder;
import org.siegert.task.modes.cavities.Cavities;
import org.siegert.task.modes.cavities.Cavity;
import org.siegert.task.modes.cavities.DisorderKey;
import org.siegert.task.modes.cavities.ZoneGrid;
import org.siegert.task.modes.tuning.Designs;
import org.siegert.task.modes.tuning.Watch;

/** The quantities of some modes of a run of modes or of a cavity. */
final class ModeProbe implements Probe {
  static final String VOLUME = "mode_volume";
  static final String REDUCED_VOLUME = "reduced_volume";
  static final String GROUP_INDEX = "group_index";
  static final String COLLECTED = "collected";
  static final String DISORDERED = "q_disordered";

  /** |dλ/dp| for the first parameter that is sensed. */
  static final String SENSITIVITY = "sensitivity";

  /** A converged run has a mode within this share of where the search has it. */
  private static final double SAME = 2e-3;

  /** The trials of a cavity take at most so many values of k. */
  private static final int MOST_POINTS = 8;

  private final Designs designs;
  private final List<Quantity> quantities;
  private final Journal journal;
  private final ToIntFunction<List<Mode>> usualRow;

  /** For each row that is named. */
  private final Map<Integer, TrialMode> followed = new TreeMap<>();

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
  }

  private static boolean isACavity(Run run) {
    return run.task().equals("cavity");
  }

  /** Those of a run's quantities. */
  static List<String> namesFor(Run run) {
    Stream<String> own =
        !isACavity(run)
            ? Stream.of(GROUP_INDEX)
            : run.arguments().find(DisorderKey.DISORDER).isPresent()
                ? Stream.of(COLLECTED, DISORDERED)
                : Stream.of(COLLECTED);
    return Stream.concat(
            Stream.of("wavelength", "omega", "decay", "q", VOLUME, REDUCED_VOLUME), own)
        .toList();
  }

  private static int rowOf(Quantity quantity) {
    return quantity.indices().isEmpty() ? 0 : quantity.indices().get(0);
  }

  private static boolean names(List<Quantity> quantities, String... names) {
    return quantities.stream().map(Quantity::name).anyMatch(List.of(names)::contains);
  }

  @Override
  public Reading confirm(List<Double> values) {
    Run run = designs.at(values);
    TaskContext context = designs.context().afresh(run);
    Ladder ladder = Ladder.of(Scenes.of(designs.problem(values)));
    List<ModeReading> found;
    Result result;
    if (isACavity(run)) {
      Cavities all =
          Cavities.of(
              names(quantities, DISORDERED) ? run : run.without(DisorderKey.DISORDER.name()),
              context);
      result =
          all.result(
              List.of(Table.of(all.cavities()).number("q", Cavity::quality).named("cavity")));
      found = all.cavities().stream().map(ModeReading::of).toList();
    } else {
      Run withFields = names(quantities, VOLUME, REDUCED_VOLUME) ? run.with("fields", true) : run;
      ModeResult all =
          (ModeResult)
              context.execute(
                  names(quantities, GROUP_INDEX) ? withFields.with("waveguide", true) : withFields);
      result = all;
      found =
          all.set().modes().stream()
              .map(one -> ModeReading.of(one, ladder.numberOf(all.set().harmonics())))
              .toList();
    }
    needed = found.stream().mapToInt(ModeReading::level).max().orElse(0);
    // Beyond the level that trials can afford, the search takes them on one at a time.
    level = Math.min(needed, Math.max(ladder.affordableUpTo(needed), level + 1));
    Map<Quantity, Quantity.Measured> measured = new LinkedHashMap<>();
    quantities.stream()
        .collect(Collectors.groupingBy(ModeProbe::rowOf, TreeMap::new, Collectors.toList()))
        .forEach(
            (row, own) -> {
              Optional<TrialMode> before = Optional.ofNullable(followed.get(row));
              ModeReading mode =
                  before
                      .map(known -> nearest(found, known.stateAt(values).omega()))
                      .orElseGet(
                          () ->
                              named(
                                  found,
                                  row > 0
                                      ? row
                                      : usualRow.applyAsInt(
                                          found.stream().map(ModeReading::mode).toList())));
              own.forEach(
                  one ->
                      measured.put(
                          one,
                          one.name().equals(SENSITIVITY)
                              ? new Quantity.Measured(
                                  before.map(known -> known.sensitivity(values)).orElse(0.0), 0)
                              : mode.measure(one, run, context)));
              resumption.add(() -> followed.put(row, trialsOf(row, own, mode, values, measured)));
            });
    return new Reading(measured, Optional.of(result));
  }

  private TrialMode trialsOf(
      int row,
      List<Quantity> own,
      ModeReading mode,
      List<Double> values,
      Map<Quantity, Quantity.Measured> measured) {
    Run run = designs.at(values);
    int affordable = Ladder.of(Scenes.of(designs.problem(values))).affordableUpTo(level);
    TrialMode trials =
        new TrialMode(
            designs,
            own,
            (key, work) -> journal.get(run.name() + row + " " + key, work),
            watchFor(own, mode, run),
            mode,
            values,
            affordable);
    if (level > affordable) {
      trials.correct(values, level);
    }
    trials.calibrate(values, mode.omega(), measured);
    return trials;
  }

  /**
   * A cavity's trials take the values of k that it has needed, or those of an earlier step if they
   * are too many.
   */
  private static Watch watchFor(List<Quantity> own, ModeReading mode, Run run) {
    Optional<ZoneGrid> zone = mode.cavity().map(cavity -> cavity.zone().gridOfAtMost(MOST_POINTS));
    return new Watch(
        zone.map(ZoneGrid::along).orElse(1),
        zone.map(ZoneGrid::across).orElse(1),
        names(own, VOLUME, REDUCED_VOLUME),
        names(own, COLLECTED)
            ? OptionalDouble.of(run.arguments().get(Cavities.APERTURE))
            : OptionalDouble.empty());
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
    followed.values().forEach(mode -> mode.correct(values, level));
    return true;
  }

  private ModeReading named(List<ModeReading> found, int row) {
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

  private ModeReading nearest(List<ModeReading> found, Complex omega) {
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

  @Override
  public Map<Quantity, Quantity.Sloped> at(List<Double> values) {
    Map<Quantity, Quantity.Sloped> all = new LinkedHashMap<>();
    quantities.forEach(
        one -> all.put(one, Objects.requireNonNull(followed.get(rowOf(one))).at(one, values)));
    return all;
  }
}
