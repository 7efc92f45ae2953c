package org.siegert.maxwell.internal.search;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.siegert.numerics.Complex;

/** One zero of the determinant, or any other value, followed from rung to rung. */
public final class Track {
  /** The estimate is this many times the geometric tail of the differences. */
  private static final double SAFETY = 2;

  /** Differences that fall more slowly than this, or grow, are summed as if they fell by this. */
  private static final double WORST_GAIN = 1.2;

  private final NavigableMap<Integer, Complex> values = new TreeMap<>();
  private double rounding;

  public Track(int rung, Complex omega) {
    values.put(rung, omega);
  }

  public void record(int rung, Complex omega) {
    values.put(rung, omega);
  }

  Optional<Complex> at(int rung) {
    return Optional.ofNullable(values.get(rung));
  }

  int firstRung() {
    return values.firstKey();
  }

  int lastRung() {
    return values.lastKey();
  }

  Complex latest() {
    return at(lastRung()).orElseThrow();
  }

  /** How far rounding may have moved it; known once it has been confirmed. */
  double rounding() {
    return rounding;
  }

  public void confirm(double uncertainty) {
    rounding = uncertainty;
  }

  /** The estimated absolute error of the latest value that is due to the truncation. */
  public double error(Ladder ladder) {
    return tail(ladder, Complex::abs);
  }

  /** The same for its imaginary part alone. */
  double linewidthError(Ladder ladder) {
    return tail(ladder, change -> Math.abs(change.im()));
  }

  /**
   * Sums the differences still to come, from the last two. Convergence in the harmonics oscillates,
   * so one difference may be small by chance: it is never taken to be below what the other
   * predicts.
   */
  private double tail(Ladder ladder, ToDoubleFunction<Complex> size) {
    if (ladder.last() == 0) {
      return 0;
    }
    Optional<Complex> before = at(lastRung() - 1);
    Optional<Complex> earlier = at(lastRung() - 2);
    if (before.isEmpty() || earlier.isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double last = size.applyAsDouble(latest().minus(before.get()));
    double previous = size.applyAsDouble(before.get().minus(earlier.get()));
    if (Math.max(last, previous) <= rounding) {
      return last;
    }
    double gain = Math.max(WORST_GAIN, Math.min(ladder.bestGain(), previous / last));
    return SAFETY * Math.max(last, previous / ladder.bestGain()) / (gain - 1);
  }
}
