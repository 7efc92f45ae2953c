package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Inverse;
import org.siegert.numerics.matrix.Lu;
import org.siegert.numerics.matrix.MatrixSeries;
import org.siegert.numerics.support.Memo;
import org.siegert.numerics.zeros.Polygon;

/**
 * A dense block's Cᵀ η C as its low orders see it, once the others are eliminated. Those others do
 * not resonate, so what they add is smooth in ω, and is interpolated from a few values. It is right
 * to some four digits, which is more than so few orders have.
 */
final class Condensation implements CoarseModel {
  private static final int MOST_INTERVALS = 16;
  private static final double ALLOWED = 2e-4;

  private final Block whole;
  private final Block kept;
  private final int[] low;
  private final int[] high;
  private final Memo<Complex, ComplexMatrix> stiffness = new Memo<>(1);
  private final Polygon box;
  private final Complex centre;
  private final Complex halfSpan;
  private int intervals = 1;
  private MatrixSeries values;
  private boolean holds;

  Condensation(Block whole) {
    this.whole = whole;
    this.kept = whole.low();
    this.low = new Embedding(kept.unknowns(), whole.unknowns()).places();
    BitSet taken = new BitSet();
    Arrays.stream(low).forEach(taken::set);
    this.high = IntStream.range(0, whole.unknowns().size()).filter(i -> !taken.get(i)).toArray();
    this.box = CoarseModel.surroundingsOf(whole.scene());
    double left = box.lowest(Complex.ONE);
    double right = box.highest(Complex.ONE);
    double bottom = box.lowest(Complex.I);
    double top = box.highest(Complex.I);
    boolean wide = right - left > (top - bottom) / 2;
    this.centre = new Complex((left + right) / 2, wide ? 0 : (top + bottom) / 2);
    this.halfSpan = wide ? Complex.of((right - left) / 2) : new Complex(0, (top - bottom) / 2);
    // The corner nearest to the orders that were eliminated, and the one farthest from that.
    Map<Complex, ComplexMatrix> probes =
        Stream.of(new Complex(right, bottom), new Complex(left, top))
            .collect(Collectors.toMap(omega -> omega, this::exactly));
    Map<Complex, ComplexMatrix> known = new HashMap<>();
    do {
      intervals *= 2;
      values =
          new MatrixSeries(
              IntStream.rangeClosed(0, intervals)
                  .mapToObj(i -> known.computeIfAbsent(nodeOf(i), this::exactly))
                  .toList());
      holds =
          probes.entrySet().stream()
              .allMatch(
                  probe ->
                      interpolated(probe.getKey()).minus(probe.getValue()).largestEntry()
                          < ALLOWED);
    } while (!holds && intervals < MOST_INTERVALS);
  }

  /** Chebyshev's points, which each doubling keeps. */
  private Complex nodeOf(int i) {
    return centre.plus(halfSpan.times(Math.cos(Math.PI * i / intervals)));
  }

  private ComplexMatrix exactly(Complex omega) {

    ComplexMatrix matrix =
        stiffness.get(
            whole.hasOneStiffness() ? Complex.ZERO : omega, () -> DenseStiffness.of(whole, omega));
    ComplexMatrix own = matrix.select(low, low);
    if (high.length == 0) {
      return own;
    }
    ComplexMatrix full = matrix.copy();
    whole.freePartAt(omega).addTo(full);
    return own.minus(
        full.select(low, high).times(full.select(high, high).lu().solve(full.select(high, low))));
  }

  /** Good enough for a preconditioner anywhere near the window. */
  private ComplexMatrix interpolated(Complex omega) {
    return values.sum(
        CoarseModel.weightsAt(
                omega, IntStream.rangeClosed(0, intervals).mapToObj(this::nodeOf).toList())
            .data());
  }

  @Override
  public Block block() {
    return kept;
  }

  @Override
  public Lu factorsOf(BlockValue value) {
    return factorsOf(value, holds && box.distanceOutside(value.omega()) < 0.1 * box.size());
  }

  @Override
  public Inverse roughInverseOf(BlockValue value) {
    return factorsOf(value, holds || whole.scene().problem().window().holes().isEmpty());
  }

  private Lu factorsOf(BlockValue value, boolean interpolates) {
    ComplexMatrix matrix = interpolates ? interpolated(value.omega()) : exactly(value.omega());
    value.free().addTo(matrix);
    return matrix.lu();
  }
}
