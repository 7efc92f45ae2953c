package org.siegert.core.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.support.Indices;
import org.siegert.core.support.RangeText;

/**
 * The values of a sweep: every combination, with the last name changing fastest.
 *
 * @param names what is swept
 * @param axes the values of each
 * @param path if there is one, the values of k are distances along it
 */
public record Grid(List<String> names, List<List<Double>> axes, Optional<KPath> path) {
  /** With no path. */
  public Grid(List<String> names, List<List<Double>> axes) {
    this(names, axes, Optional.empty());
  }

  /** The number of points. */
  public int size() {
    return stride(-1);
  }

  private int stride(int axis) {
    return axes.stream().skip(axis + 1).mapToInt(List::size).reduce(1, Math::multiplyExact);
  }

  private int place(int point, int axis) {
    return point / stride(axis) % axes.get(axis).size();
  }

  /** A value for each name. Points are counted from 0. */
  public List<Double> valuesAt(int point) {
    return Indices.list(axes.size(), axis -> axes.get(axis).get(place(point, axis)));
  }

  /** The neighbour that a point follows on: along the last axis on which it is not the first. */
  public OptionalInt before(int point) {
    return IntStream.iterate(axes.size() - 1, axis -> axis >= 0, axis -> axis - 1)
        .filter(axis -> place(point, axis) > 0)
        .map(axis -> point - stride(axis))
        .findFirst();
  }

  /** Such as "k = 0.1, fill = 0.5". */
  public String describe(List<Double> values) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> names.get(i) + " = " + RangeText.rounded(values.get(i), 9))
        .collect(Collectors.joining(", "));
  }
}
