package org.siegert.engine.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.siegert.core.spi.Progress;
import org.siegert.numerics.support.SpareThreads;

/** The threads of one run. */
public final class Workers implements AutoCloseable {
  private static final int POLL_MILLISECONDS = 50;

  private final Progress progress;
  private final ThreadPoolExecutor pool;
  private final ThreadLocal<Boolean> inPool = ThreadLocal.withInitial(() -> false);

  /** Set when the run is over, so that its other tasks stop if one has failed. */
  private volatile boolean closed;

  Workers(int threads, Progress progress) {
    this.progress = progress;
    this.pool =
        new ThreadPoolExecutor(
            threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), this::thread);
  }

  /** A thread outside the pool counts as one of the run's too. */
  private final class Spare implements SpareThreads.Pool {
    @Override
    public int idle() {
      checkCancelled();
      return pool.getQueue().isEmpty()
          ? pool.getCorePoolSize() - pool.getActiveCount() - (inPool.get() ? 0 : 1)
          : 0;
    }

    @Override
    public void execute(Runnable task) {
      pool.execute(task);
    }
  }

  private Thread thread(Runnable task) {
    Runnable lent =
        () -> {
          SpareThreads.lend(new Spare());
          task.run();
        };
    Thread thread = new Thread(lent, "siegert-solver");
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Does the work on another thread, and gives up on it as soon as the run is cancelled. A call
   * into LAPACK cannot be stopped: it ends unheeded, and its thread at the next check.
   */
  <R> R supervise(Callable<R> work) {
    FutureTask<R> task = new FutureTask<>(work);
    thread(task).start();
    return resultOf(task);
  }

  <T, R> List<R> inParallel(List<T> items, Function<T, R> work) {
    // A task that waited for others in its own pool could starve them.
    if (inPool.get()) {
      return items.stream().map(work).toList();
    }
    List<Future<R>> tasks = new ArrayList<>();
    for (T item : items) {
      tasks.add(
          pool.submit(
              () -> {
                inPool.set(true);
                checkCancelled();
                return work.apply(item);
              }));
    }
    return tasks.stream().map(this::resultOf).toList();
  }

  private <R> R resultOf(Future<R> task) {
    try {
      while (true) {
        try {
          return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillAtWork) {
          checkCancelled();
        }
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      if (failure.getCause() instanceof IOException cause) {
        throw new UncheckedIOException(cause.toString(), cause);
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    }
  }

  /** Who watches the run. */
  public Progress progress() {
    return progress;
  }

  public void report(String activity) {
    progress.report(activity);
  }

  void checkCancelled() {
    if (closed || progress.isCancelled()) {
      throw new CancellationException("the run was cancelled");
    }
  }

  @Override
  public void close() {
    closed = true;
    pool.shutdownNow();
  }

  int threads() {
    return pool.getCorePoolSize();
  }
}
