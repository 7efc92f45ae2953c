package org.siegert.numerics.matrix;

import java.util.ArrayList;
import java.util.List;

/**
 * Gives out {@link Singles}, and frees them all when it is closed. One thread uses it at a time.
 */
public final class Arena implements AutoCloseable {
  private final List<Singles> given = new ArrayList<>();

  /** For so many complex numbers, which have no value yet. */
  public Singles room(int count) {
    Singles room = Algebra.routines().singles(Math.multiplyExact(2, count));
    given.add(room);
    return room;
  }

  public Singles like(Singles other) {
    return room(other.parts() / 2);
  }

  public Singles copyOf(Singles other) {
    Singles copy = like(other);
    copy.set(other);
    return copy;
  }

  @Override
  public void close() {
    given.forEach(Singles::free);
    given.clear();
  }
}
