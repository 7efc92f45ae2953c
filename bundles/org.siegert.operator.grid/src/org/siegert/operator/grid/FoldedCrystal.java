package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.BlockInverse;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Inverse;
import org.siegert.numerics.support.Memo;
import org.siegert.numerics.support.SpareThreads;

/**
 * T of the crystal that a large cell is most like, on the low orders. It has a small block for each
 * class of its {@link Folding}, so its cost goes as the area. Several threads use it.
 */
final class FoldedCrystal {
  /**
   * Its modes are off by about this share of the frequency, and by up to the second if it has
   * little of the cell's pattern. It is factorised that far above the axis, and that far apart.
   */
  private static final double DETUNING = 0.025;

  private static final double DETUNING_OF_THE_MEAN = 0.1;

  private final Folding folding;
  private final Block block;
  private final double detuning;

  /** Each class's unknowns, channel after channel. */
  private final List<int[]> places;

  private final Memo<Complex, List<ComplexMatrix>> stiffness = new Memo<>(1);
  private final Memo<Complex, Inverse> factors = new Memo<>(4);

  FoldedCrystal(Folding folding) {
    this.folding = folding;
    this.block = folding.block();
    this.detuning = DETUNING + DETUNING_OF_THE_MEAN * Math.pow(1 - folding.share(), 2);
    this.places =
        folding.classes().stream()
            .map(own -> placesOf(Arrays.stream(own), block.unknowns()))
            .toList();
  }

  private static int[] placesOf(IntStream channels, Unknowns unknowns) {
    return channels.flatMap(c -> Arrays.stream(unknowns.placesOf(c))).toArray();
  }

  Block block() {
    return block;
  }

  /** The factors near a frequency, for a preconditioner. */
  Inverse near(Complex omega) {
    double centre = block.scene().problem().window().centre();
    double re =
        centre
            * Math.exp(2 * detuning * Math.rint(Math.log(omega.abs() / centre) / (2 * detuning)));
    Complex node =
        new Complex(re, re * detuning * Math.max(1, Math.rint(omega.im() / (re * detuning))));
    return factors.get(node, () -> factorsAt(node));
  }

  private Inverse factorsAt(Complex omega) {

    List<ComplexMatrix> parts =
        stiffness.get(
            block.hasOneStiffness() ? Complex.ZERO : omega,
            () -> DenseStiffness.of(folding, omega));
    FreePart free = block.freePartAt(omega);
    ComplexMatrix[] all = new ComplexMatrix[parts.size()];
    SpareThreads.forEach(
        all.length,
        (thread, i) -> {
          int[] channels = folding.classes().get(i);
          int[] order =
              placesOf(IntStream.range(0, channels.length), block.with(channels).unknowns());
          ComplexMatrix matrix = parts.get(i).select(order, order);
          int first = 0;
          for (int channel : channels) {
            free.addTo(channel, matrix, first);
            first += block.unknowns().partOf(channel).profiles().count();
          }
          all[i] = matrix.inverse();
        });
    return new BlockInverse(places, List.of(all));
  }
}
