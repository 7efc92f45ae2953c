package org.siegert.engine.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.siegert.core.extensions.Catalogue;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.BasisProvider;
import org.siegert.core.spi.Budget;
import org.siegert.core.spi.Journal;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.Row;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.Solver;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.sweep.PointStore;
import org.siegert.engine.sweep.Sweep;
import org.siegert.engine.sweep.SweepPoints;
import org.siegert.numerics.support.Memo;

/**
 * What a task and its solver are lent.
 *
 * @param audience whom it tells what
 * @param surroundings what a point of a sweep knows of the others
 * @param spending the budget, and when it began
 */
public record RunContext(
    Catalogue catalogue,
    Workers workers,
    Audience audience,
    Surroundings surroundings,
    Spending spending,
    Memory memory,
    Journal journal)
    implements TaskContext {
  /**
   * What a run remembers until it ends.
   *
   * @param problems the latest that were made. A fit of a material's table is made once for each.
   * @param work what the solver has kept of the latest problem of each thread, and of one more
   */
  record Memory(Memo<Run, ModeProblem> problems, Memo<ModeProblem, Object> work) {
    static Memory of(Workers workers) {
      return new Memory(new Memo<>(REMEMBERED), new Memo<>(workers.threads() + 1));
    }
  }

  /** Takes what gives the modes of a like problem, if there are any. */
  public record Surroundings(
      Supplier<Optional<ModeSet>> nearby, Optional<Row> row, boolean preview) {
    public static final Surroundings NONE =
        new Surroundings(Optional::empty, Optional.empty(), false);
  }

  /** Whether progress is reported and the result is drawn, and who hears of warnings. */
  record Audience(boolean reports, boolean drawn, BiConsumer<String, String> warnings) {}

  /** The value of a run's key budget, and a value of {@link System#nanoTime}. */
  record Spending(Arguments budget, long start) {
    static Spending of(Run run) {
      return new Spending(run.arguments().get(Keys.BUDGET), System.nanoTime());
    }
  }

  private static final int REMEMBERED = 4;

  static RunContext of(
      Run run, Catalogue catalogue, Workers workers, Audience audience, Journal journal) {
    return new RunContext(
        catalogue,
        workers,
        audience,
        Surroundings.NONE,
        Spending.of(run),
        Memory.of(workers),
        journal);
  }

  /** For a run that is one of many, with a whole budget of its own. */
  public RunContext forPoint(Run run, Surroundings others) {
    return new RunContext(
        catalogue,
        workers,
        quiet().audience,
        others,
        Spending.of(run),
        Memory.of(workers),
        journal);
  }

  /** For a run that knows of others, and is shown as one alone would be. */
  public RunContext among(Surroundings others) {
    return new RunContext(catalogue, workers, audience, others, spending, memory, journal);
  }

  @Override
  public RunContext quiet() {
    return new RunContext(
        catalogue,
        workers,
        new Audience(false, false, audience.warnings()),
        Surroundings.NONE,
        spending,
        memory,
        journal);
  }

  @Override
  public Result execute(Run run) {
    Optional<Sweep> sweep = Sweep.of(run, catalogue);
    if (sweep.isEmpty()) {
      return catalogue.taskOf(run).get().execute(run, this);
    }
    PointStore store = PointStore.inMemory(catalogue.version());
    new SweepPoints(sweep.get(), store, this).solve(point -> true);
    return sweep.get().join(store, this).result();
  }

  @Override
  public ModeProblem problem(Run run) {
    return memory.problems().get(run, () -> Problems.ofModes(run, solver(run).factorization()));
  }

  @Override
  public void keep(ModeProblem problem, Object work) {
    memory.work().put(problem, work);
  }

  @Override
  public <T> Optional<T> kept(ModeProblem problem, Class<T> type) {
    return memory.work().find(problem).filter(type::isInstance).map(type::cast);
  }

  @Override
  public Solver solver(Run run) {
    return catalogue.solverOf(run).get();
  }

  @Override
  public void warn(String key, String advice) {
    audience.warnings().accept(key, advice);
  }

  @Override
  public Budget budget() {
    Budget usual = Budget.usual();
    Optional<Double> seconds = spending.budget().find(Keys.SECONDS);
    return new Budget(
        seconds.orElse(usual.seconds()) - (System.nanoTime() - spending.start()) / 1e9,
        Math.min(
            usual.megabytes(), spending.budget().find(Keys.MEGABYTES).orElse(usual.megabytes())),
        seconds.isPresent());
  }

  @Override
  public Optional<ModeSet> neighbour() {
    return surroundings.nearby().get();
  }

  @Override
  public Optional<Row> row() {
    return surroundings.row();
  }

  @Override
  public boolean isPreview() {
    return surroundings.preview();
  }

  @Override
  public Map<String, BasisProvider> basisProviders() {
    Map<String, BasisProvider> providers = new TreeMap<>();
    catalogue.basisProviders().forEach((name, extension) -> providers.put(name, extension.get()));
    return providers;
  }

  @Override
  public <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
    return workers.inParallel(items, work);
  }

  @Override
  public boolean isDrawn() {
    return audience.drawn();
  }

  @Override
  public void report(String activity) {
    if (audience.reports()) {
      workers.report(activity);
    }
  }

  @Override
  public Progress watcher() {
    return audience.reports() ? progress() : Progress.SILENT;
  }

  @Override
  public Progress progress() {
    return workers.progress();
  }

  @Override
  public RunContext afresh(Run run) {
    return forPoint(run, Surroundings.NONE);
  }

  @Override
  public Optional<Solver.Estimate> check(Run run) {
    return catalogue.taskOf(run).get().check(run, this);
  }

  @Override
  public void checkCancelled() {
    workers.checkCancelled();
  }
}
