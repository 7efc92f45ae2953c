package org.siegert.engine.sweep;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Row;
import org.siegert.core.spi.Run;
import org.siegert.engine.run.RunContext;
import org.siegert.numerics.support.Memo;
import org.siegert.numerics.support.NumericalException;

/**
 * The few points of a fine sweep whose modes are the candidates for the points round them. Which
 * they are depends on the grid alone, so that a point's digits do not depend on the order of the
 * work or on who does it.
 */
final class Anchors {
  private static final int IN_A_ROW = 5;

  /** A coarser sweep's points are too unlike each other. */
  private static final int FEWEST_POINTS = 40;

  private static final int REMEMBERED = 64;

  private final Sweep sweep;
  private final int row;
  private final RunContext context;
  private final Memo<Integer, Optional<ModeSet>> solved = new Memo<>(REMEMBERED);

  /** What the points of each of the latest rows share. */
  private final Memo<Integer, Memo<Object, Object>> rows = new Memo<>(4);

  Anchors(Sweep sweep, RunContext context) {
    this.sweep = sweep;
    this.row = sweep.grid().axes().get(sweep.grid().axes().size() - 1).size();
    this.context = context;
  }

  /** All that a point may share with the others. */
  RunContext.Surroundings around(int point) {
    return new RunContext.Surroundings(() -> near(point), Optional.of(rowOf(point)), false);
  }

  private Row rowOf(int point) {
    Memo<Object, Object> shared = rows.get(point / row, () -> new Memo<>(REMEMBERED));
    List<Double> values = sweep.grid().valuesAt(point);
    int last = values.size() - 1;
    return new Row(
        sweep.grid().axes().get(last),
        values.get(last),
        value ->
            problemOf(
                () ->
                    sweep.at(Stream.concat(values.stream().limit(last), Stream.of(value)).toList()),
                context),
        shared::get);
  }

  /** Nothing, if the run is refused. */
  static Optional<ModeProblem> problemOf(Supplier<Run> maker, RunContext context) {
    try {
      Run run = maker.get();
      return context.catalogue().taskOf(run).get().problem(run, context.afresh(run));
    } catch (RefusalException itsOwnFault) {
      return Optional.empty();
    }
  }

  private Optional<ModeSet> near(int point) {
    int anchor = anchorOf(point);
    // An anchor gets its candidates from an expansion, and its record says so.
    return row < FEWEST_POINTS
        ? Optional.empty()
        : solved.get(anchor, () -> solve(anchor)).filter(any -> point != anchor);
  }

  /** Each row's anchors come first, so that no thread waits for the one that another is solving. */
  List<Integer> inOrderOfWork(List<Integer> points) {
    return points.stream()
        .sorted(
            Comparator.<Integer>comparingInt(point -> point / row)
                .thenComparing(point -> row < FEWEST_POINTS || anchorOf(point) != point))
        .toList();
  }

  private int anchorOf(int point) {
    return point - point % row + (2 * (point % row * IN_A_ROW / row) + 1) * row / (2 * IN_A_ROW);
  }

  private Optional<ModeSet> solve(int point) {
    try {
      Run run = sweep.point(point);
      RunContext own =
          context.forPoint(
              run, new RunContext.Surroundings(Optional::empty, Optional.of(rowOf(point)), false));
      return context
          .catalogue()
          .taskOf(run)
          .get()
          .problem(run, own)
          .map(problem -> own.solver(run).solve(problem, run.arguments(), own));
    } catch (RefusalException | NumericalException itsOwnFault) {
      return Optional.empty();
    }
  }
}
