package org.siegert.engine.sweep;

import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.siegert.core.model.Result;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.core.spi.Progress;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.spi.TaskContext;
import org.siegert.engine.run.Executed;
import org.siegert.engine.run.RunContext;

/**
 * Solves the points of a sweep that are not in its store yet, one on each thread, and puts each
 * there.
 */
public final class SweepPoints {
  private static final long NANOSECONDS_BETWEEN_REPORTS = 1_000_000_000L;

  private final Sweep sweep;
  private final PointStore store;
  private final RunContext context;
  private final Anchors anchors;
  private final long start = System.nanoTime();
  private long lastReport = start;
  private int done;

  public SweepPoints(Sweep sweep, PointStore store, RunContext context) {
    this.sweep = sweep;
    this.store = store;
    this.context = context;
    this.anchors = new Anchors(sweep, context);
  }

  /** Takes which points are this process's to do, and says whether they are all sound. */
  public boolean solve(IntPredicate mine) {
    List<Integer> own = IntStream.range(0, sweep.grid().size()).filter(mine).boxed().toList();
    Map<Integer, Boolean> sound = new HashMap<>();
    own.forEach(
        point ->
            store.read(point).ifPresent(stored -> sound.put(point, stored.result().isSound())));
    List<Integer> missing = own.stream().filter(point -> !sound.containsKey(point)).toList();
    if (missing.size() < own.size()) {
      context.report(
          (own.size() - missing.size()) + " of " + own.size() + " points are on disk already");
    } else if (!own.isEmpty() && store.holdsOthers()) {
      context.report("the points on disk come from another input or plug-in, and are not used");
    }
    BiFunction<Executed, TaskContext, double[]> signer = sweep.joiner().signer(sweep, context);
    List<Boolean> fresh =
        context.inParallel(
            anchors.inOrderOfWork(missing),
            point -> {
              boolean isSound = solve(point, signer);
              count(missing.size());
              return isSound;
            });
    return !fresh.contains(false) && !sound.containsValue(false);
  }

  private boolean solve(int point, BiFunction<Executed, TaskContext, double[]> signer) {
    try {
      long begun = System.nanoTime();
      Run run = sweep.point(point);
      RunContext own = context.forPoint(run, anchors.around(point));
      Result result = own.execute(run);
      Executed executed =
          Executed.since(
              begun, run, context.catalogue().taskOf(run).get().problem(run, own), result);
      store.write(point, executed, signer.apply(executed, own));
      sketch(point, result);
      return result.isSound();
    } catch (CancellationException | UncheckedIOException ofTheWholeRun) {
      throw ofTheWholeRun;
    } catch (RefusalException refusal) {
      store.writeFailure(point, refusal.getMessage() + ". " + refusal.cure());
    } catch (RuntimeException fault) {
      store.writeFailure(point, fault + ".");
    }
    return false;
  }

  private void sketch(int point, Result result) {
    int last = sweep.grid().names().size() - 1;
    result.modes().stream()
        .flatMap(found -> found.set().modes().stream())
        .forEach(
            mode ->
                context
                    .watcher()
                    .sketch(
                        new Progress.Dot(
                            sweep.grid().names().get(last),
                            sweep.grid().valuesAt(point).get(last),
                            "Re ω",
                            mode.omega().re())));
    if (result instanceof TableResult tables) {
      Optional<String> watched =
          context.catalogue().taskOf(sweep.run()).get().watchedColumn(sweep.run());
      tables.tables().get(0).columns().stream()
          .filter(column -> watched.equals(Optional.of(column.name())))
          .findFirst()
          .filter(Table.Quantities.class::isInstance)
          .map(Table.Quantities.class::cast)
          .ifPresent(
              column ->
                  column
                      .values()
                      .forEach(
                          value ->
                              context
                                  .watcher()
                                  .sketch(
                                      new Progress.Dot(
                                          sweep.grid().names().get(last),
                                          sweep.grid().valuesAt(point).get(last),
                                          column.name(),
                                          value))));
    }
  }

  private synchronized void count(int total) {
    done++;
    context.watcher().advance(done, total);
    long now = System.nanoTime();
    if (now - lastReport > NANOSECONDS_BETWEEN_REPORTS || done == total) {
      lastReport = now;
      long seconds = Math.round((now - start) / 1e9 * (total - done) / done);
      String time = seconds < 120 ? seconds + " s" : seconds / 60 + " min";
      String rest = done == total ? "" : ", about " + time + " left";
      context.report(done + " of " + total + " points" + rest);
    }
  }
}
