package org.siegert.numerics.support;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/**
 * Shares a loop with those threads of a run that have nothing else to do, as when one mode is left
 * on a fine grid.
 */
public final class SpareThreads {
  /** A run's threads. */
  public interface Pool extends Executor {
    /** How many of them could begin at once. */
    int idle();
  }

  /** One turn of a loop. */
  @FunctionalInterface
  public interface Turn {
    /**
     * Takes the number of the thread, which is below the loop's count, so that each can have room
     * of its own.
     */
    void take(int thread, int index);
  }

  private static final ThreadLocal<Optional<Pool>> POOL = ThreadLocal.withInitial(Optional::empty);

  private final int count;
  private final Turn turn;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger left;
  private final CompletableFuture<Boolean> done = new CompletableFuture<>();
  private final AtomicReference<Runnable> failure = new AtomicReference<>(() -> {});

  private SpareThreads(int count, Turn turn) {
    this.count = count;
    this.turn = turn;
    this.left = new AtomicInteger(count);
  }

  /** Lets the loops of the calling thread use a pool. */
  public static void lend(Pool pool) {
    POOL.set(Optional.of(pool));
  }

  /**
   * Takes every turn, in any order. It never waits for a thread that has not begun. If a turn
   * fails, it throws that once no other is at work, so that their memory can be freed.
   */
  public static void forEach(int count, Turn turn) {
    int helpers = Math.min(count - 1, POOL.get().map(Pool::idle).orElse(0));
    if (helpers <= 0) {
      IntStream.range(0, count).forEach(index -> turn.take(0, index));
      return;
    }
    SpareThreads loop = new SpareThreads(count, turn);
    IntStream.rangeClosed(1, helpers)
        .forEach(thread -> POOL.get().orElseThrow().execute(() -> loop.work(thread)));
    loop.work(0);
    loop.done.join();
    Objects.requireNonNull(loop.failure.get()).run();
  }

  private void work(int thread) {
    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
      try {
        turn.take(thread, index);
      } catch (RuntimeException | OutOfMemoryError thrown) {
        failure.set(
            () -> {
              throw thrown;
            });
      }
      if (left.decrementAndGet() == 0) {
        done.complete(true);
      }
    }
  }
}
