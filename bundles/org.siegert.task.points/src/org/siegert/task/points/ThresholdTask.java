package org.siegert.task.points;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.Result;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.engine.run.KeyCheck;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.numerics.support.Pairing;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;
import org.siegert.search.Ladder;
import org.siegert.task.modes.ModeAnalysis;
import org.siegert.task.modes.PickedField;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.modes.tuning.Designs;
import org.siegert.task.modes.tuning.TunedMode;

/**
 * The task threshold: the value of a parameter at which each mode reaches Im ω = 0. The window is
 * counted at both ends of the range, and at the first threshold.
 */
public final class ThresholdTask implements Task, ResultFormat.Provider {
  private static final Parameter<Map<String, Parameter.Range>> VARY =
      Keys.bounds(
          "vary", "the one parameter that is raised, with its range, such as {gain: [0, 500]}");

  private static final List<String> COLUMNS =
      List.of(
          "omega",
          "wavelength",
          "error",
          "margin",
          "confinement",
          "radiated_up",
          "polarization",
          "species",
          "converged",
          "mode",
          "omega_re",
          "omega_im");

  @Override
  public List<Parameter<?>> parameters() {
    return Keys.ofModes(VARY);
  }

  private static Bounds.Bound boundOf(Run run) {
    Map<String, Parameter.Range> ranges = run.arguments().get(VARY);
    if (ranges.size() != 1
        || ranges.values().stream().anyMatch(range -> !(range.min() < range.max()))) {
      throw new RefusalException(
          "vary",
          "to find a threshold, 'vary' needs exactly one parameter, with a lower and a higher bound",
          "Write it like vary: {gain: [0, 500]}.");
    }
    String name = ranges.keySet().iterator().next();
    Parameter.Range range = ranges.values().iterator().next();
    KeyCheck.parameter(run, name, "vary");
    requireNoColumn(name, COLUMNS);
    return new Bounds.Bound(name, range.min(), range.max(), range.min());
  }

  static void requireNoColumn(String name, List<String> columns) {
    if (columns.contains(name)) {
      throw new RefusalException(
          "vary", "'" + name + "' is the name of a column of the result", "Rename the parameter.");
    }
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    boundOf(run);
    return Optional.of(context.problem(run));
  }

  private static boolean grows(Mode mode) {
    return mode.omega().im() > 1e-12 * mode.omega().re() && !mode.quality().lowerBound();
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    Bounds.Bound bound = boundOf(run);
    Designs designs =
        new Designs(run.as("modes"), new Bounds(List.of(bound)), List.of(), context.quiet());
    DoubleFunction<ModeResult> counted =
        value -> {
          context.report(
              "counting the modes at " + bound.name() + " = " + RangeText.rounded(value, 6));
          return (ModeResult) context.quiet().execute(designs.at(List.of(value)));
        };
    ModeResult low = counted.apply(bound.low());
    ModeResult high = counted.apply(bound.high());
    ThresholdSearch search =
        new ThresholdSearch(
            designs,
            Ladder.of(Scenes.of(designs.problem(List.of(bound.low()))))
                .numberOf(low.set().harmonics()));
    List<String> faults = Collections.synchronizedList(new ArrayList<>());
    if (low.set().modes().stream().anyMatch(ThresholdTask::grows)) {
      faults.add(
          "Some modes grow already at "
              + bound.name()
              + " = "
              + RangeText.of(bound.low())
              + ". Begin the range lower.");
    }
    context.report("following the modes");
    List<Mode> damped = low.set().modes().stream().filter(mode -> !grows(mode)).toList();
    List<Threshold> found = new ArrayList<>(followed(search, damped, true, faults, context));
    // A mode that was too broad for the window may have come into it.
    List<Mode> lasing = high.set().modes().stream().filter(ThresholdTask::grows).toList();
    int[] known =
        Pairing.nearest(
            lasing.stream().map(Mode::omega).toList(),
            found.stream().map(one -> predicted(one, bound.high())).toList(),
            Double.POSITIVE_INFINITY);
    if (IntStream.of(known).anyMatch(partner -> partner == Pairing.NONE)) {
      addTheNew(followed(search, lasing, false, faults, context), found);
    }
    found.sort(Comparator.comparingDouble(Threshold::value));
    List<ModeResult> counts = new ArrayList<>(List.of(low, high));
    if (!found.isEmpty()) {
      Threshold first = found.get(0);
      context.report("counting the modes at the first threshold");
      // Q is endless there, and would never settle.
      ModeResult there =
          ModeAnalysis.frequenciesOf(
              Scenes.of(designs.problem(List.of(first.value()))), run, context.quiet());
      counts.add(there);
      double unsure = Math.abs(predicted(first, first.value() + first.error()).im());
      if (there.set().modes().stream()
          .anyMatch(
              mode ->
                  grows(mode) && mode.omega().im() > mode.error() * mode.omega().re() + unsure)) {
        faults.add(
            "Another mode grows already at the first threshold. Widen the window, or lower its 'min_q'.");
      }
    }
    return result(bound, found, counts, faults.stream().distinct().toList());
  }

  private static Complex predicted(Threshold threshold, double value) {
    return threshold
        .path()
        .get(threshold.path().size() - 1)
        .slopes()
        .get(0)
        .times(value - threshold.value())
        .plus(threshold.omega());
  }

  private static void addTheNew(List<Threshold> others, List<Threshold> found) {
    List<Threshold> unmatched = new ArrayList<>(found);
    for (Threshold other : others) {
      unmatched.stream()
          .filter(
              one ->
                  Math.abs(one.omega() / other.omega() - 1) < 1e-7 + one.mode().error()
                      && Math.abs(one.value() - other.value())
                          <= 2 * (one.error() + other.error()) + 1e-6 * Math.abs(one.value()))
          .findFirst()
          .ifPresentOrElse(unmatched::remove, () -> found.add(other));
    }
  }

  private static List<Threshold> followed(
      ThresholdSearch search,
      List<Mode> modes,
      boolean fromBelow,
      List<String> faults,
      TaskContext context) {
    return context
        .inParallel(
            modes,
            mode -> {
              try {
                return search.of(mode, fromBelow);
              } catch (NumericalException lost) {
                faults.add(
                    "The mode at the wavelength "
                        + RangeText.rounded(mode.wavelength(), 6)
                        + " was lost on the way, and may have a threshold. Narrow the range.");
                return Optional.<Threshold>empty();
              }
            })
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private static TableResult result(
      Bounds.Bound bound, List<Threshold> found, List<ModeResult> counts, List<String> faults) {
    String name = bound.name();
    boolean complete = faults.isEmpty() && counts.stream().allMatch(one -> one.set().isComplete());
    boolean converged = found.stream().allMatch(Threshold::converged);
    List<String> notes = new ArrayList<>(faults);
    counts.forEach(one -> notes.addAll(one.notes()));
    notes.add(
        0,
        found.isEmpty()
            ? "No mode of the window reaches its threshold in this range."
            : "The mode at the wavelength "
                + RangeText.rounded(2 * Math.PI / found.get(0).omega(), 7)
                + " lases first, at "
                + name
                + " = "
                + RangeText.rounded(found.get(0).value(), 6)
                + (found.size() > 1
                    ? ". The next needs "
                        + RangeText.rounded(found.get(1).value() - found.get(0).value(), 4)
                        + " more."
                    : ", and no other does in this range."));
    List<Map.Entry<Integer, TunedMode.State>> states =
        IntStream.range(0, found.size())
            .boxed()
            .flatMap(
                i ->
                    found.get(i).path().stream()
                        .sorted(Comparator.comparingDouble(state -> state.values().get(0)))
                        .map(state -> Map.entry(i + 1, state)))
            .toList();
    return new TableResult(
        List.of(
            Table.of(found)
                .number(name, Threshold::value)
                .number("omega", Threshold::omega)
                .number("wavelength", one -> 2 * Math.PI / one.omega())
                .number("error", Threshold::error)
                .number("margin", one -> one.value() - found.get(0).value())
                .number("confinement", Threshold::confinement)
                .number("radiated_up", Threshold::upward)
                .word("polarization", one -> Words.of(one.mode().symmetry().polarization()))
                .word("species", one -> one.mode().symmetry().species())
                .word("converged", one -> String.valueOf(one.converged()))
                .named("thresholds"),
            Table.of(states)
                .number("mode", Map.Entry::getKey)
                .number(name, one -> one.getValue().values().get(0))
                .complex("omega", one -> one.getValue().omega())
                .named("paths")),
        complete && converged,
        found.size()
            + (found.size() == 1 ? " threshold, " : " thresholds, ")
            + (complete ? "counted, complete" : "INCOMPLETE")
            + (converged ? "" : ", NOT CONVERGED"),
        notes.stream().distinct().toList(),
        List.of(),
        Optional.of(counts.get(0).window()));
  }

  @Override
  public Optional<String> watchedColumn(Run run) {
    return Optional.of(boundOf(run).name());
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat("threshold", plots -> new PointFigures(plots).ofThresholds())
        .withFields(PickedField::inATable);
  }
}
