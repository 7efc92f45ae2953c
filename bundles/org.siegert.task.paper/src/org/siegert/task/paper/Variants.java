package org.siegert.task.paper;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.siegert.core.model.Grid;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.Indices;
import org.siegert.engine.sweep.Sweep;
import org.siegert.task.modes.ModeRequest;

/**
 * A run in several forms.
 *
 * @param grid their values; with no names, it has one point
 * @param trial the run at a point
 * @param reference the run whose modes that one is measured against
 */
record Variants(
    Grid grid,
    Function<List<Double>, ModeRequest> trial,
    Function<List<Double>, ModeRequest> reference) {
  /**
   * Makes them, and checks each trial's keys.
   *
   * @param solver that of the reference, if it has one of its own
   * @param converging whether the last name is a truncation whose error is measured
   */
  static Variants of(Run run, Optional<String> solver, boolean converging, TaskContext context) {
    Grid grid = run.arguments().find(Studies.VARIANTS).orElse(new Grid(List.of(), List.of()));
    List<String> names = grid.names();
    List<Parameter<?>> own = context.solver(run).parameters();
    List<Parameter<?>> keys = Stream.concat(Stream.of(Keys.HARMONICS), own.stream()).toList();
    Run stripped = solver.map(name -> run.with(Keys.SOLVER, name)).orElse(run);
    for (Parameter<?> key : own) {
      stripped = stripped.without(key.name());
    }
    // The reference has none of the truncation that is being measured.
    List<Integer> kept =
        Indices.where(
            names.size() - (converging ? 1 : 0),
            i -> names.get(i).equals("harmonics") || !Studies.TRUNCATIONS.contains(names.get(i)));
    Run exact =
        converging && names.get(names.size() - 1).equals("harmonics")
            ? stripped.without("harmonics")
            : stripped;
    Variants variants =
        new Variants(
            grid,
            values -> ModeRequest.of(Sweep.variant(run, names, values, keys), context),
            values -> {
              List<String> keptNames = kept.stream().map(names::get).toList();
              List<Double> keptValues = kept.stream().map(values::get).toList();
              return ModeRequest.of(Sweep.variant(exact, keptNames, keptValues, keys), context);
            });
    variants.points().forEach(variants.trial()::apply);
    return variants;
  }

  List<List<Double>> points() {
    return Indices.list(grid.size(), grid::valuesAt);
  }
}
