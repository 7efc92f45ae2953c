package org.siegert.numerics.support;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Some parts of a job that several threads need. Each thread takes the parts that no other has
 * begun, and then waits for the rest.
 */
public final class SharedWork<T> {
  private final IntFunction<T> part;
  private final List<CompletableFuture<T>> results;
  private final AtomicInteger next = new AtomicInteger();

  public SharedWork(int parts, IntFunction<T> part) {
    this.part = part;
    this.results = Stream.generate(CompletableFuture<T>::new).limit(parts).toList();
  }

  /** In order. A part's failure is thrown in every thread. */
  public List<T> results() {
    for (int i = next.getAndIncrement(); i < results.size(); i = next.getAndIncrement()) {
      try {
        results.get(i).complete(part.apply(i));
      } catch (RuntimeException | OutOfMemoryError failure) {
        results.forEach(result -> result.completeExceptionally(failure));
        throw failure;
      }
    }
    try {
      return results.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
