package org.siegert.task.modes.tuning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.Run;
import org.siegert.core.support.Indices;
import org.siegert.core.support.RangeText;
import org.siegert.engine.run.KeyCheck;

/**
 * The parameters that a search may vary. Each is the sine of an unbounded angle, which keeps it
 * within its bounds.
 */
public record Bounds(List<Bound> list) {
  /**
   * One parameter.
   *
   * @param start its value in the project
   */
  public record Bound(String name, double low, double high, double start) {
    public double width() {
      return high - low;
    }
  }

  public static final Parameter<Map<String, Parameter.Range>> VARY =
      Keys.bounds("vary", "the parameters and their bounds, such as {fill: [0.2, 0.8]}");

  private static final int MOST_NAMED = 6;

  /** More than the longest step of a difference, as a share of a parameter's bounds. */
  private static final double ROOM_FOR_A_SLOPE = 2.5e-4;

  public static Bounds of(Run run) {
    List<Bound> list = new ArrayList<>();
    run.arguments()
        .get(VARY)
        .forEach(
            (name, range) -> {
              double start = KeyCheck.parameter(run, name, "vary." + name);
              if (!(range.min() < range.max() && range.contains(start))) {
                throw new RefusalException(
                    "vary." + name,
                    "'"
                        + name
                        + "' begins at "
                        + RangeText.of(start)
                        + ", which is not between its bounds",
                    "Give [low, high] round that value.");
              }
              list.add(new Bound(name, range.min(), range.max(), start));
            });
    if (list.isEmpty()) {
      throw new RefusalException(
          "vary", "there is no parameter to vary", "Give 'vary: {NAME: [low, high]}'.");
    }
    return new Bounds(list);
  }

  public int size() {
    return list.size();
  }

  public List<String> names() {
    return list.stream().map(Bound::name).toList();
  }

  public List<Double> start() {
    return list.stream().map(Bound::start).toList();
  }

  public Map<String, Double> named(List<Double> values) {
    Map<String, Double> named = new LinkedHashMap<>();
    IntStream.range(0, size()).forEach(i -> named.put(list.get(i).name(), values.get(i)));
    return named;
  }

  /** By which a step for a slope is chosen. */
  public Map<String, Double> widths() {
    return named(list.stream().map(Bound::width).toList());
  }

  public List<Double> valuesAt(double[] angles) {
    return Indices.list(
        size(), i -> list.get(i).low() + list.get(i).width() * (1 + Math.sin(angles[i])) / 2);
  }

  /** A value on a bound is moved a little inside, where it still has a slope. */
  public double[] anglesOf(List<Double> values) {
    return Indices.array(
        size(),
        i ->
            Math.asin(
                Math.max(
                    -0.9999,
                    Math.min(
                        0.9999,
                        2 * (values.get(i) - list.get(i).low()) / list.get(i).width() - 1))));
  }

  /**
   * A slope needs room to both sides, and beyond a bound such as a thickness of 0 there may be
   * none.
   */
  public List<Double> withRoomForSlopes(List<Double> values) {
    return Indices.list(
        size(),
        i -> {
          Bound bound = list.get(i);
          double room = ROOM_FOR_A_SLOPE * bound.width();
          return Math.max(bound.low() + room, Math.min(bound.high() - room, values.get(i)));
        });
  }

  /** From slopes in the values to slopes in the angles. */
  public double[] inAngles(double[] slopes, double[] angles) {
    return Indices.array(size(), i -> slopes[i] * list.get(i).width() * Math.cos(angles[i]) / 2);
  }

  /** In units of the bounds' widths. */
  public double distance(List<Double> one, List<Double> other) {
    return Indices.sum(size(), i -> Math.abs(one.get(i) - other.get(i)) / list.get(i).width());
  }

  /** A share of one parameter's bounds, signed to lead away from the nearer of them. */
  public double stepInwards(List<Double> values, int place, double share) {
    Bound bound = list.get(place);
    return Math.copySign(share * bound.width(), bound.low() + bound.high() - 2 * values.get(place));
  }

  public static List<Double> moved(List<Double> values, int place, double change) {
    List<Double> moved = new ArrayList<>(values);
    moved.set(place, values.get(place) + change);
    return moved;
  }

  public List<String> atABound(List<Double> values) {
    return IntStream.range(0, size())
        .filter(
            i ->
                Math.min(values.get(i) - list.get(i).low(), list.get(i).high() - values.get(i))
                    < 1e-3 * list.get(i).width())
        .mapToObj(i -> list.get(i).name())
        .toList();
  }

  public List<String> notesOn(List<Double> values) {
    List<String> names = atABound(values);
    return names.size() > MOST_NAMED
        ? List.of(names.size() + " parameters are at one of their bounds.")
        : names.stream()
            .map(name -> "The parameter " + name + " is at one of its bounds.")
            .toList();
  }
}
