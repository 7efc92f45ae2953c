package org.siegert.task.design;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Grid;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Result;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.Task;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.sweep.Joiner;
import org.siegert.engine.sweep.StoredPoints;
import org.siegert.engine.sweep.Sweep;
import org.siegert.output.ResultFormat;
import org.siegert.output.RunInput;
import org.siegert.output.TableFormat;
import org.siegert.task.modes.tuning.Bounds;

/**
 * The task design: many parameters, and a goal and constraints that are formulas in what other runs
 * give. Several starts are the points of a sweep, and so can go to a cluster.
 */
public final class DesignTask implements Task, ResultFormat.Provider, Joiner {
  private static final Parameter<Integer> TRIALS =
      Parameter.integer(
              "trials",
              Parameter.Range.between(1, 100_000),
              "the most designs that one start may try")
          .withDefault(300);
  private static final Parameter<Integer> STARTS =
      Parameter.integer(
              "starts",
              Parameter.Range.between(1, 32),
              "how many searches to make: the first from the project's values, and the others from random ones")
          .withDefault(1);
  private static final Parameter<Double> SCATTER =
      Parameter.number(
              "scatter",
              new Parameter.Range(0, false, 1),
              "the share of the way to its bounds by which a random start may move each parameter")
          .withDefault(0.5);
  private static final Parameter<Integer> SEED =
      Parameter.integer("seed", Parameter.Range.between(0, 1e9), "the seed of the random starts")
          .withDefault(1);

  /** The number that the engine gives each start. */
  private static final Parameter<Double> START =
      Parameter.number("start", Parameter.Range.POSITIVE, "").optional();

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        Bounds.VARY, Specification.GOAL, Specification.CONSTRAINTS, TRIALS, STARTS, SCATTER, SEED);
  }

  @Override
  public Optional<ModeProblem> problem(Run run, TaskContext context) {
    Specification.of(run);
    return Optional.empty();
  }

  @Override
  public Optional<Solver.Estimate> check(Run run, TaskContext context) {
    return Specification.of(run).runs(run).stream()
        .flatMap(other -> context.check(other).stream())
        .max(Comparator.comparingDouble(Solver.Estimate::bytes));
  }

  @Override
  public Result execute(Run run, TaskContext context) {
    Specification asked = Specification.of(run);
    Arguments keys = run.arguments();
    int start = keys.find(START).orElse(1.0).intValue();
    SplittableRandom random = new SplittableRandom(64L * keys.get(SEED) + start);
    List<Double> values =
        asked.bounds().list().stream()
            .map(
                bound ->
                    start == 1
                        ? bound.start()
                        : bound.start()
                            + keys.get(SCATTER)
                                * (random.nextDouble(bound.low(), bound.high()) - bound.start()))
            .toList();
    // A sweep's points are silent, but each of these may take an hour.
    Progress watcher =
        keys.find(START).isPresent()
            ? named("start " + start, context.progress())
            : context.watcher();
    return new DesignTables(
            asked,
            new DesignSearch(run, asked, asked.probes(run, context), keys.get(TRIALS), watcher)
                .from(values))
        .result();
  }

  private static Progress named(String name, Progress all) {
    return new Progress() {
      @Override
      public void report(String activity) {
        all.report(name + ", " + activity);
      }

      @Override
      public void sketch(Dot dot) {
        all.sketch(dot);
      }

      @Override
      public void offer(Candidate candidate) {
        all.offer(candidate);
      }
    };
  }

  @Override
  public Optional<Grid> ownGrid(Run run) {
    int starts = run.arguments().get(STARTS);
    return starts > 1 && run.arguments().find(START).isEmpty()
        ? Optional.of(
            new Grid(
                List.of(START.name()),
                List.of(IntStream.rangeClosed(1, starts).asDoubleStream().boxed().toList())))
        : Optional.empty();
  }

  /** The best start's result, with a table of all. A sound one is better than any other. */
  @Override
  public Result join(Sweep sweep, StoredPoints points, TaskContext context) {
    Map<Integer, TableResult> results = new TreeMap<>();
    points.forEach(
        (point, result) -> result.ifPresent(found -> results.put(point + 1, (TableResult) found)));
    ToDoubleFunction<TableResult> goal =
        result -> result.table(DesignTables.QUANTITIES).orElseThrow().number("value", 0);
    Table starts =
        Table.of(List.copyOf(results.entrySet()))
            .number("start", Map.Entry::getKey)
            .number(DesignTables.GOAL, one -> goal.applyAsDouble(one.getValue()))
            .word("outcome", one -> one.getValue().isSound() ? "sound" : "unsound")
            .named("starts");
    double sign = Specification.of(sweep.run()).sign();
    Set<String> ofTheStarts =
        results.values().stream()
            .flatMap(result -> result.notes().stream())
            .collect(Collectors.toSet());
    List<String> lacking =
        points.remarks().stream().filter(remark -> !ofTheStarts.contains(remark)).toList();
    return results.entrySet().stream()
        .max(
            Comparator.<Map.Entry<Integer, TableResult>, Boolean>comparing(
                    one -> one.getValue().isSound())
                .thenComparingDouble(one -> sign * goal.applyAsDouble(one.getValue())))
        .map(
            best ->
                new TableResult(
                    Stream.concat(best.getValue().tables().stream(), Stream.of(starts)).toList(),
                    best.getValue().isSound() && results.size() == sweep.grid().size(),
                    "start "
                        + best.getKey()
                        + " is the best of "
                        + results.size()
                        + ": "
                        + best.getValue().verdict(),
                    Stream.concat(lacking.stream(), best.getValue().notes().stream()).toList()))
        .orElseGet(() -> new TableResult(List.of(starts), false, "NO START HAS A RESULT", lacking));
  }

  @Override
  public ResultFormat<?> format(boolean swept) {
    return BestDesign.addedTo(
        new TableFormat("design", DesignTables::figures),
        DesignTables.DESIGN,
        RunInput::withItsRuns);
  }
}
