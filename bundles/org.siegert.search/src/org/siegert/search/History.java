package org.siegert.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Something on a few successive levels, coarsest first, with the weights that give its limit and
 * the error of that.
 */
public record History<T>(List<T> steps, Extrapolation fit) {
  /** Of a value that is its own limit. */
  static <T> History<T> of(T only) {
    return new History<>(List.of(only), Extrapolation.NONE);
  }

  /** What each step gives, unless one gives nothing. */
  public <R> Optional<History<R>> map(Function<T, Optional<R>> work) {
    List<R> results =
        steps.stream().map(work).takeWhile(Optional::isPresent).map(Optional::orElseThrow).toList();
    return results.size() == steps.size()
        ? Optional.of(new History<>(results, fit))
        : Optional.empty();
  }

  /** Takes some histories on the same levels as one. Nothing, if their lengths differ. */
  public static <T> Optional<History<List<T>>> together(List<History<T>> all) {
    History<T> first = all.get(0);
    return all.stream().anyMatch(one -> one.steps.size() != first.steps.size())
        ? Optional.empty()
        : Optional.of(
            new History<>(
                IntStream.range(0, first.steps.size())
                    .mapToObj(step -> all.stream().map(one -> one.steps.get(step)).toList())
                    .toList(),
                first.fit));
  }
}
