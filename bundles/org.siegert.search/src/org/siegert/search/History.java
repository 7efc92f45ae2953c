package org.siegert.search;

import java.util.List;

/**
 * Something on a few successive levels, coarsest first, with the weights that give its limit and
 * the error of that.
 */
public record History<T>(List<T> steps, Extrapolation fit) {
  /** Of a value that is its own limit. */
  static <T> History<T> of(T only) {
    return new History<>(List.of(only), Extrapolation.NONE);
  }
}
