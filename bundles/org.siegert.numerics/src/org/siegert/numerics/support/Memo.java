package org.siegert.numerics.support;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Remembers the last few values that were made. Threads that ask for the same one wait for the
 * first.
 *
 * @param <K> what tells them apart
 */
public final class Memo<K, V> {
  private static final class Slot<T> {
    private Optional<T> value = Optional.empty();

    synchronized Optional<T> peek() {
      return value;
    }

    synchronized T get(Supplier<T> maker) {
      value = value.or(() -> Optional.of(maker.get()));
      return value.orElseThrow();
    }
  }

  private final int capacity;
  private final Map<K, Slot<V>> slots = new LinkedHashMap<>(16, 0.75f, true);

  public Memo(int capacity) {
    this.capacity = capacity;
  }

  public V get(K key, Supplier<V> maker) {
    return slot(key).get(maker);
  }

  /** Replaces any value that the key has. */
  public synchronized void put(K key, V value) {
    slots.remove(key);
    slot(key).get(() -> value);
  }

  /** The value that a key has already. */
  public Optional<V> find(K key) {
    return existing(key).flatMap(Slot::peek);
  }

  private synchronized Optional<Slot<V>> existing(K key) {
    return Optional.ofNullable(slots.get(key));
  }

  private synchronized Slot<V> slot(K key) {
    Slot<V> slot = slots.computeIfAbsent(key, any -> new Slot<>());
    if (slots.size() > capacity) {
      slots.remove(slots.keySet().iterator().next());
    }
    return slot;
  }
}
