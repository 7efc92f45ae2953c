package org.siegert.search;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.siegert.core.model.Polarization;
import org.siegert.numerics.Complex;

/** One zero of the determinant, followed from level to level. */
final class Track {
  private final NavigableMap<Integer, Complex> values = new TreeMap<>();
  private double rounding;
  private final Polarization field;

  Track(int level, Complex omega, Polarization field) {
    this.field = field;
    values.put(level, omega);
  }

  void record(int level, Complex omega) {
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

  void confirm(double uncertainty) {
    rounding = uncertainty;
  }

  /** The estimated absolute error that the truncation leaves. */
  double error(TruncationLadder ladder) {
    return approach(ladder, Complex::abs).error();
  }

  Estimate estimate(TruncationLadder ladder) {
    return Estimate.ofTruncations(this, ladder);
  }

  /** How far it is from its tolerance, given its error over the error that is allowed. */
  Gap gap(TruncationLadder ladder, double excess) {
    return approach(ladder, Complex::abs).gap(excess);
  }

  /** Over the levels up to the last, as far back as it has a value on each. */
  Approach approach(TruncationLadder ladder, ToDoubleFunction<Complex> size) {
    int first = lastLevel();
    while (values.containsKey(first - 1)) {
      first--;
    }
    NavigableMap<Integer, Complex> unbroken = values.tailMap(first, true);
    List<Complex> own = List.copyOf(unbroken.values());
    return new Approach(
        ladder,
        field,
        List.copyOf(unbroken.keySet()),
        (i, j) -> size.applyAsDouble(own.get(i).minus(own.get(j))),
        rounding);
  }
}
