package org.siegert.maxwell.internal.search;

import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Makes something for one sector on each rung when it is first needed, and keeps only the latest.
 */
final class RungCache<T> implements IntFunction<T> {
  private record Entry<V>(int rung, V value) {}

  private final IntFunction<T> maker;
  private Optional<Entry<T>> latest = Optional.empty();

  RungCache(IntFunction<T> maker) {
    this.maker = maker;
  }

  @Override
  public synchronized T apply(int rung) {
    if (latest.isEmpty() || latest.get().rung() != rung) {
      // Dropped first: two fine operators at once may not fit in memory.
      latest = Optional.empty();
      latest = Optional.of(new Entry<>(rung, maker.apply(rung)));
    }
    return latest.get().value();
  }
}
