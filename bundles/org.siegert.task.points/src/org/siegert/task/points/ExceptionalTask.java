package org.siegert.task.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.model.WaveVector;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.run.KeyCheck;
import org.siegert.engine.sweep.Sweep;
import org.siegert.output.ResultFormat;
import org.siegert.output.TableFormat;
import org.siegert.task.modes.PickedField;
import org.siegert.task.modes.tuning.Bounds;

/** The task exceptional: where two modes coalesce, in two parameters. */
public final class ExceptionalTask implements Task, ResultFormat.Provider {
  private static final List<String> OF_THE_LIGHT = List.of("k", "angle");
  private static final List<String> COLUMNS =
      List.of("omega_re", "omega_im", "wavelength", "q", "error", "converged");

  private static final Parameter<Map<String, Parameter.Range>> VARY =
      Keys.bounds(
          "vary", OF_THE_LIGHT, "two parameters with their bounds; one may be k or the angle");

  @Override
  public List<Parameter<?>> parameters() {
    return Keys.ofModes(VARY);
  }

  /** A name whose own value is outside its bounds begins in their middle. */
  private static List<Bounds.Bound> boundsOf(Run run) {
    Map<String, Parameter.Range> ranges = run.arguments().get(VARY);
    if (ranges.size() != 2
        || ranges.values().stream().anyMatch(range -> !(range.min() < range.max()))) {
      throw new RefusalException(
          "vary",
          "to find an exceptional point, 'vary' needs exactly two names, each with a lower and a higher bound",
          "Write it like vary: {k: [0, 0.1], fill: [0.4, 0.6]}.");
    }
    List<Bounds.Bound> bounds = new ArrayList<>();
    ranges.forEach(
        (name, range) -> {
          ThresholdTask.requireNoColumn(name, COLUMNS);
          double own = ownValue(run, name);
          double start = range.contains(own) ? own : (range.min() + range.max()) / 2;
          bounds.add(new Bounds.Bound(name, range.min(), range.max(), start));
        });
    return bounds;
  }

  private static double ownValue(Run run, String name) {
    if (run.parameters().containsKey(name) || !OF_THE_LIGHT.contains(name)) {
      return KeyCheck.parameter(run, name, "vary");
    }
    Arguments keys = run.arguments();
    return (name.equals("k") ? keys.find(Keys.K).map(WaveVector::x) : keys.find(Keys.ANGLE))
        .orElse(Double.NaN);
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    Bounds bounds = new Bounds(boundsOf(run));
    return Optional.of(
        context.problem(Sweep.variant(run, bounds.names(), bounds.start(), List.of())));
  }

  private record Sample(int point, String name, double value, Coalescence.Pair pair) {}

  @Override
  public Result execute(Run run, TaskContext context) {
    List<Bounds.Bound> bounds = boundsOf(run);
    ExceptionalSearch search = new ExceptionalSearch(run, bounds, context);
    List<ExceptionalSearch.Found> found = search.all();
    Table.Builder<ExceptionalSearch.Found> points = Table.of(found);
    IntStream.range(0, 2).forEach(i -> points.number(bounds.get(i).name(), one -> one.values()[i]));
    points
        .complex("omega", ExceptionalSearch.Found::omega)
        .number("wavelength", one -> 2 * Math.PI / one.omega().re())
        .number("q", one -> Mode.Quality.of(one.omega()).value())
        .number("error", ExceptionalSearch.Found::error);
    IntStream.range(0, 2)
        .forEach(i -> points.number(bounds.get(i).name() + "_error", one -> one.errors()[i]));
    List<Sample> loops = new ArrayList<>();
    List<Sample> sheets = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      int point = i + 1;
      List<Coalescence.Pair> loop = found.get(i).loop();
      List<Map<Double, Coalescence.Pair>> cuts = found.get(i).cuts();
      for (int j = 0; j < loop.size(); j++) {
        loops.add(new Sample(point, "", 360.0 * j / (loop.size() - 1), loop.get(j)));
      }
      for (int axis = 0; axis < 2; axis++) {
        String name = bounds.get(axis).name();
        cuts.get(axis).forEach((value, pair) -> sheets.add(new Sample(point, name, value, pair)));
      }
    }
    boolean converged = found.stream().allMatch(ExceptionalSearch.Found::converged);
    boolean complete = search.counts().stream().allMatch(one -> one.set().isComplete());
    String note =
        found.isEmpty()
            ? "No two modes were seen to coalesce within the bounds. The search is local: sweep one name to see where two modes come close, and put the bounds round that."
            : converged
                ? "The two modes change places on a loop round each point."
                : "Some points are not known to the tolerance. Give a larger one, or a larger 'budget'.";
    return new TableResult(
        List.of(
            points.word("converged", one -> String.valueOf(one.converged())).named("exceptional"),
            pairs(numbered(loops).number("degrees", Sample::value)).named("loop"),
            pairs(numbered(sheets).word("name", Sample::name).number("value", Sample::value))
                .named("sheets")),
        !found.isEmpty() && converged && complete,
        (found.isEmpty() ? "NONE FOUND" : found.size() + " found")
            + (complete ? "; the modes are counted, complete" : "; the modes are INCOMPLETE")
            + (converged ? "" : ", NOT CONVERGED"),
        Stream.concat(
                Stream.of(note), search.counts().stream().flatMap(one -> one.notes().stream()))
            .distinct()
            .toList());
  }

  private static Table.Builder<Sample> numbered(List<Sample> samples) {
    return Table.of(samples).number("point_number", Sample::point);
  }

  private static Table.Builder<Sample> pairs(Table.Builder<Sample> table) {
    return table
        .complex("first", one -> one.pair().first())
        .complex("second", one -> one.pair().second());
  }

  @Override
  public Optional<String> watchedColumn(Run run) {
    return Optional.of("q");
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return new TableFormat("exceptional", plots -> new PointFigures(plots).ofExceptionalPoints())
        .withFields(PickedField::inATable);
  }
}
