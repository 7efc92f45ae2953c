package org.siegert.task.modes;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Grid;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Result;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.core.support.Indices;
import org.siegert.engine.run.RunContext;
import org.siegert.engine.sweep.Sweep;
import org.siegert.fields.ModeField;
import org.siegert.geometry.Boundaries;
import org.siegert.geometry.Sublayer;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.operator.Scene;
import org.siegert.output.FieldSource;
import org.siegert.search.Ladder;
import org.siegert.search.Level;
import org.siegert.search.Resonance;
import org.siegert.search.Study;

/** Finds one mode of a stored result again, for its field. */
public final class PickedField {

  /**
   * Modes nearer to each other than this share are taken together, so that each gets a field of its
   * own.
   */
  private static final double TWINS = 1e-6;

  /** A mode that is solved again is within this share of where a table has it. */
  private static final double SAME = 5e-3;

  private static final Parameter<Map<String, Parameter.Range>> VARY = Keys.bounds("vary", "");

  private PickedField() {}

  static Optional<FieldSource.Found> inAWindow(
      Run run, Result result, int item, RunContext context) {
    return among(context.problem(run), result, item, context);
  }

  public static Optional<FieldSource.Found> among(
      ModeProblem problem, Result result, int item, RunContext context) {
    ModeSet set = result.modes().orElseThrow().set();
    return of(
        "mode " + (item + 1), set.modes(), item, Scenes.of(problem, set), set.harmonics(), context);
  }

  /**
   * For a row of a task's first table. Its design has the row's values of the swept and the varied
   * names. That design is solved again, since a table keeps too little of a mode.
   */
  public static Optional<FieldSource.Found> inATable(
      Run run, Result result, int row, RunContext context) {
    TableResult tables = (TableResult) result;
    Table table = tables.tables().get(0);
    List<String> varied =
        run.arguments().find(VARY).stream().flatMap(bounds -> bounds.keySet().stream()).toList();
    List<String> names =
        Stream.concat(
                run.arguments().find(Keys.SWEEP).stream().flatMap(grid -> grid.names().stream()),
                varied.stream())
            .toList();
    List<Double> values =
        Stream.concat(tables.swept().stream(), varied.stream())
            .map(column -> table.number(column, row))
            .toList();
    Run plain = Sweep.variant(run, names, values, List.of()).as("modes");
    ModeSet set = context.execute(plain).modes().orElseThrow().set();
    int place =
        table.has("mode")
            ? (int) table.number("mode", row) - 1
            : placeOf(row, table, tables.swept(), set.modes());
    return of(
        "the mode of row " + (row + 1),
        set.modes(),
        place,
        Scenes.of(context.problem(plain), set),
        set.harmonics(),
        context);
  }

  /**
   * The mode that is nearest to a row's frequency. The rows of a degenerate mode take its states in
   * turn.
   */
  private static int placeOf(int row, Table table, List<String> swept, List<Mode> modes) {
    double wavelength = table.number("wavelength", row);
    Complex omega =
        new Complex(1, table.has("q") ? -0.5 / table.number("q", row) : 0)
            .times(2 * Math.PI / wavelength);
    long twinsBefore =
        IntStream.range(0, row)
            .filter(
                other ->
                    Math.abs(table.number("wavelength", other) / wavelength - 1) < TWINS
                        && swept.stream()
                            .allMatch(name -> table.number(name, other) == table.number(name, row)))
            .count();
    return modes.stream()
        .map(Mode::omega)
        .filter(own -> own.distanceTo(omega) < SAME * omega.abs())
        .min(Comparator.comparingDouble(omega::distanceTo))
        .stream()
        .flatMapToInt(
            nearest ->
                IntStream.range(0, modes.size())
                    .filter(i -> modes.get(i).omega().distanceTo(nearest) < TWINS * omega.abs()))
        .skip(twinsBefore)
        .findFirst()
        .orElseThrow(
            () ->
                new NumericalException(
                    "in that design the mode is outside the run's window. Widen the window."));
  }

  public static Optional<FieldSource.Found> inASweep(
      Run run, Result result, int item, RunContext context) {
    return inASweep(run, result, item, context, (point, own) -> own.problem(point));
  }

  /** Takes the way from a point's run to the problem of its modes. */
  public static Optional<FieldSource.Found> inASweep(
      Run run,
      Result result,
      int item,
      RunContext context,
      BiFunction<Run, TaskContext, ModeProblem> problem) {
    SweepResult sweep = (SweepResult) result;
    SweepResult.BandMode picked = sweep.bands().get(item);
    SweepResult.Station station = sweep.stations().get(picked.station());
    List<SweepResult.BandMode> there =
        sweep.bands().stream().filter(one -> one.station() == picked.station()).toList();
    return of(
        "band "
            + (picked.band() + 1)
            + " at "
            + new Grid(sweep.names(), List.of()).describe(station.values()),
        there.stream().map(SweepResult.BandMode::mode).toList(),
        there.indexOf(picked),
        Scenes.of(
            problem.apply(Sweep.variant(run, sweep.names(), station.values(), List.of()), context)),
        station.outcome().orElseThrow().harmonics(),
        context);
  }

  private static Optional<FieldSource.Found> of(
      String title, List<Mode> modes, int place, Scene scene, int harmonics, RunContext context) {
    Mode mode = modes.get(place);
    Study study = Study.of(scene, context);
    Ladder ladder = study.ladder();
    // A picture needs no more digits than a trial does.
    Level level =
        ladder.level(Math.max(ladder.first(), ladder.affordableUpTo(ladder.numberOf(harmonics))));
    List<Integer> twins =
        Indices.where(
            modes.size(),
            i ->
                modes.get(i).symmetry().equals(mode.symmetry())
                    && modes.get(i).omega().distanceTo(mode.omega()) < TWINS * mode.omega().abs());
    List<Optional<Resonance>> poles =
        study.resonances(twins.stream().map(modes::get).toList(), level);
    int own = twins.indexOf(place);
    Sublayer main = scene.stack().mainSublayer();
    double floor = scene.layerFaces()[scene.layerFaces().length - 1];
    return Resonance.degenerate(poles).stream()
        .filter(group -> group.contains(own))
        .findFirst()
        .flatMap(
            group ->
                ModeField.of(
                        group.stream().map(twins::get).toList(),
                        modes,
                        group.stream().map(i -> poles.get(i).orElseThrow()).toList(),
                        scene.with(scene.problem().reversed()))
                    .stream()
                    .skip(group.indexOf(own))
                    .findFirst())
        .map(
            field ->
                new FieldSource.Found(
                    title,
                    scene.problem().structure(),
                    (main.top() + main.bottom()) / 2 - floor,
                    (fromAbove, at) ->
                        new FieldMaps(
                            List.of(field.cuts().apply(fromAbove, at)),
                            fromAbove ? List.of() : Boundaries.of(scene.stack(), -floor, at),
                            fromAbove
                                ? Boundaries.fromAbove(
                                    scene.stack(), scene.problem().structure(), floor + at)
                                : List.of())));
  }
}
