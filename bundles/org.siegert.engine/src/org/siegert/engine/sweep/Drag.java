package org.siegert.engine.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Row;
import org.siegert.core.spi.Run;
import org.siegert.engine.run.KeyCheck;
import org.siegert.engine.run.RunContext;
import org.siegert.numerics.support.Memo;

/**
 * What the runs of one drag of a slider, or of one loop in a script, pass on to each other: the
 * latest modes, and what the points of a sweep over a parameter's range would share. One thread
 * uses it at a time.
 */
public final class Drag {
  /**
   * A range costs as much as several runs, so a loop waits for so many moves of one parameter. A
   * slider is sure to move again.
   */
  private static final int MOVES = 3;

  /**
   * The range has so many steps to either side, which span half of the value in its middle, or one
   * if that is zero.
   */
  private static final int STEPS = 40;

  private static final int REMEMBERED = 256;

  private record Range(
      Run run, String parameter, List<Double> values, Memo<Object, Object> shared) {
    static Range around(Run run, String parameter) {
      double middle = KeyCheck.parameter(run, parameter, "");
      double step = (middle == 0 ? 1 : Math.abs(middle) / 2) / STEPS;
      return new Range(
          run,
          parameter,
          IntStream.rangeClosed(-STEPS, STEPS).mapToObj(i -> middle + i * step).toList(),
          new Memo<>(REMEMBERED));
    }

    double valueOf(Run other) {
      return KeyCheck.parameter(other, parameter, "");
    }

    boolean holds(Run other) {
      return valueOf(other) >= values.get(0) && valueOf(other) <= values.get(2 * STEPS);
    }
  }

  private final boolean preview;
  private Optional<Run> latest = Optional.empty();
  private Optional<ModeSet> modes = Optional.empty();
  private Optional<Range> range = Optional.empty();

  /** The parameter that has moved alone in the latest runs, once for each. */
  private final List<String> moves = new ArrayList<>();

  /** Takes whether its results are previews. A lattice's then stay on the first few grids. */
  public Drag(boolean preview) {
    this.preview = preview;
  }

  /**
   * A formula comes after the parameters that it uses, so only the first that differs may be it.
   */
  private static Optional<String> moved(Run before, Run after) {
    return after.parameters().entrySet().stream()
        .filter(entry -> !entry.getValue().equals(before.parameters().get(entry.getKey())))
        .findFirst()
        .filter(first -> before.at(Map.ofEntries(first)).parameters().equals(after.parameters()))
        .map(Map.Entry::getKey);
  }

  private void note(Optional<Run> before, Run run) {
    if (before.filter(other -> other.parameters().equals(run.parameters())).isEmpty()) {
      Optional<String> moved = before.flatMap(other -> moved(other, run));
      moves.retainAll(moved.stream().toList());
      range = range.filter(own -> !moves.isEmpty() && own.holds(run));
      moved.ifPresent(moves::add);
      if (range.isEmpty() && moves.size() >= (preview ? 1 : MOVES)) {
        range = Optional.of(Range.around(run, moves.get(0)));
        moves.subList(1, moves.size()).clear();
      }
    }
  }

  /** Executes the next run. */
  public Result execute(Run run, RunContext context) {
    Optional<Run> before =
        latest.filter(
            other ->
                other.name().equals(run.name())
                    && other.parameters().keySet().equals(run.parameters().keySet()));
    Optional<ModeSet> near = before.flatMap(any -> modes);
    note(before, run);
    Optional<Row> row =
        range.map(
            own ->
                new Row(
                    own.values,
                    own.valueOf(run),
                    value ->
                        Anchors.problemOf(() -> own.run.at(Map.of(own.parameter, value)), context),
                    own.shared::get));
    // A run that fails leaves nothing for the next.
    latest = Optional.empty();
    Result result =
        context
            .among(
                new RunContext.Surroundings(
                    () -> near,
                    row,
                    preview && run.structure().lattice() instanceof Lattice.Planar))
            .execute(run);
    latest = Optional.of(run);
    modes = result.modes().map(ModeResult::set);
    return result;
  }
}
