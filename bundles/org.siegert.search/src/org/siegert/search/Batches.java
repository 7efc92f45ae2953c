package org.siegert.search;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.siegert.core.spi.SolveContext;

/** Shares many small pieces of work among a run's threads. */
public final class Batches {

  /** Tasks for the threads, at the most. */
  private static final int MOST = 64;

  private Batches() {}

  /** Applies a function to each item, and returns the results in order. */
  public static <T, R> List<R> map(List<T> items, Function<T, R> work, SolveContext context) {
    int size = 1 + items.size() / MOST;
    List<List<T>> batches =
        IntStream.iterate(0, from -> from < items.size(), from -> from + size)
            .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
            .toList();
    Function<T, R> cancellable =
        item -> {
          context.checkCancelled();
          return work.apply(item);
        };
    return context.inParallel(batches, batch -> batch.stream().map(cancellable).toList()).stream()
        .flatMap(List::stream)
        .toList();
  }
}
