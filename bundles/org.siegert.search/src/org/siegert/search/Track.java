package org.siegert.search;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;

/** One zero of the determinant, or any other value, followed from level to level. */
public final class Track {

  private final NavigableMap<Integer, Complex> values = new TreeMap<>();
  private double rounding;

  private final Polarization field;

  public Track(int level, Complex omega, Polarization field) {
    this.field = field;
    values.put(level, omega);
  }

  public void record(int level, Complex omega) {
    values.put(level, omega);
  }

  Optional<Complex> at(int level) {
    return Optional.ofNullable(values.get(level));
  }

  int firstLevel() {
    return values.firstKey();
  }

  int lastLevel() {
    return values.lastKey();
  }

  Complex latest() {
    return at(lastLevel()).orElseThrow();
  }

  /** How far rounding may have moved it; known once it has been confirmed. */
  double rounding() {
    return rounding;
  }

  public void confirm(double uncertainty) {
    rounding = uncertainty;
  }

  /** The estimated absolute error of its {@link #limit} that is due to the truncation. */
  public double error(Schedule schedule) {
    return tail(schedule, Complex::abs);
  }

  Estimate estimate(Schedule schedule) {
    return new Estimate(
        limit(schedule),
        error(schedule),
        tail(schedule, change -> Math.abs(change.im())),
        rounding);
  }

  /** The latest value, or on grids the one that they tend to. */
  public Complex limit(Schedule schedule) {
    List<Integer> levels = unbroken();
    return schedule.hasGrids()
        ? Extrapolation.of(sizes(schedule, levels)).limitOf(valuesOn(levels))
        : latest();
  }

  private List<Complex> valuesOn(List<Integer> levels) {
    return levels.stream().map(level -> at(level).orElseThrow()).toList();
  }

  /** How far it is from its tolerance, given its error over the error that is allowed. */
  public Allowance.Gap gap(Schedule schedule, double excess) {
    return approach(schedule, Complex::abs).gap(excess);
  }

  private static double[] sizes(Schedule schedule, List<Integer> levels) {
    return levels.stream().mapToDouble(schedule::size).toArray();
  }

  private double tail(Schedule schedule, ToDoubleFunction<Complex> size) {
    List<Integer> levels = unbroken();
    return schedule.hasGrids()
        ? Extrapolation.of(sizes(schedule, levels)).errorOf(valuesOn(levels), size)
        : approach(schedule, size).error();
  }

  /** The levels up to the last, as far back as it has a value on each. */
  private List<Integer> unbroken() {
    int first = lastLevel();
    while (values.containsKey(first - 1)) {
      first--;
    }
    return List.copyOf(values.tailMap(first, true).keySet());
  }

  private Approach approach(Schedule schedule, ToDoubleFunction<Complex> size) {
    List<Integer> levels = unbroken();
    List<Complex> own = valuesOn(levels);
    return new Approach(
        schedule,
        field,
        levels,
        (i, j) -> size.applyAsDouble(own.get(i).minus(own.get(j))),
        rounding);
  }
}
