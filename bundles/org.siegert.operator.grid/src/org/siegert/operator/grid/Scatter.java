package org.siegert.operator.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One Cartesian component of a plane of D, as a sparse map from the channels to the products of two
 * axes' cosines and sines.
 *
 * <p>Along a mirrored axis a wave and its image make one function. Along any other they take the
 * places of a cosine and a sine, and one pass over all such pairs then mixes them.
 *
 * @param sources each entry's place in the plane
 * @param targets its place among the products, with those of the first axis running fastest
 * @param forth its complex weight
 * @param back its weight on the way back, in which the waves' phases are conjugated and their
 *     directions are not
 * @param functions those of each axis that occur, class by class
 * @param paired for each axis, whether it has that pass
 */
record Scatter(
    int[] sources,
    int[] targets,
    double[] forth,
    double[] back,
    List<int[]> functions,
    boolean[] paired) {
  /** Weights that cancel between the waves of a channel leave less than this. */
  private static final double ROUNDING = 1e-9;

  private static final double ROOT_HALF = Math.sqrt(0.5);

  /**
   * Sums the entries of one place of the plane at a time, since a channel's waves share their
   * products.
   */
  static final class Builder {
    private final List<GridAxis> axes;
    private final boolean[] paired;
    private final boolean[] odd;
    private final double[] sums;
    private final int[] touched = new int[64];
    private int count;
    private final IntStream.Builder sources = IntStream.builder();
    private final IntStream.Builder products = IntStream.builder();
    private final DoubleStream.Builder forth = DoubleStream.builder();
    private final DoubleStream.Builder back = DoubleStream.builder();

    /** Takes for each mirrored axis whether the component is made of sines. */
    Builder(List<GridAxis> axes, boolean[] paired, boolean[] odd) {
      this.odd = odd;
      this.axes = axes;
      this.paired = paired;
      this.sums = new double[4 * touched.length];
    }

    /**
     * Adds a wave, by its cycles along both axes. In orthonormal functions exp(iφ) is (cos + i
     * sin)/√2, and a wave with its mirror image is one of the two.
     */
    void add(double along, double across, double re, double im) {
      if (odd[0] && along == 0 || odd[1] && across == 0) {
        return;
      }
      double size = factor(0, along) * factor(1, across) * (odd[0] && odd[1] ? -1 : 1);
      int at = 4 * slotOf(functionOf(0, along) + axes.get(0).functions() * functionOf(1, across));
      boolean imaginary = odd[0] != odd[1];
      sums[at] += size * (imaginary ? -im : re);
      sums[at + 1] += size * (imaginary ? re : im);
      sums[at + 2] += size * (imaginary ? im : re);
      sums[at + 3] += size * (imaginary ? -re : im);
    }

    private int functionOf(int axis, double cycles) {
      return 2 * (int) Math.abs(cycles) + (cycles < 0 || odd[axis] ? 1 : 0);
    }

    private double factor(int axis, double cycles) {
      return paired[axis] && cycles != 0 ? ROOT_HALF : 1;
    }

    private int slotOf(int product) {
      int slot = 0;
      while (slot < count && touched[slot] != product) {
        slot++;
      }
      touched[slot] = product;
      count = Math.max(count, slot + 1);
      return slot;
    }

    /** Ends the waves of a place in the plane. */
    void end(int source) {
      for (int at = 0; at < 4 * count; at += 4) {
        if (Math.abs(sums[at])
                + Math.abs(sums[at + 1])
                + Math.abs(sums[at + 2])
                + Math.abs(sums[at + 3])
            > ROUNDING) {
          sources.add(2 * source);
          products.add(touched[at / 4]);
          forth.add(sums[at]).add(sums[at + 1]);
          back.add(sums[at + 2]).add(sums[at + 3]);
        }
      }
      Arrays.fill(sums, 0, 4 * count, 0);
      count = 0;
    }

    Scatter build() {
      int[] targets = products.build().toArray();
      int width = axes.get(0).functions();
      BitSet first = new BitSet();
      BitSet second = new BitSet();
      for (int product : targets) {
        first.set(product % width);
        second.set(product / width);
      }
      complete(0, first);
      complete(1, second);
      List<int[]> functions = List.of(byClass(0, first), byClass(1, second));
      int[] rows = ranks(functions.get(0), first.length());
      int[] columns = ranks(functions.get(1), second.length());
      int height = first.cardinality();
      Arrays.setAll(targets, i -> rows[targets[i] % width] + height * columns[targets[i] / width]);
      return new Scatter(
          sources.build().toArray(),
          targets,
          forth.build().toArray(),
          back.build().toArray(),
          functions,
          paired);
    }

    /** Gives each function its partner. A constant has none. */
    private void complete(int axis, BitSet functions) {
      Arrays.stream(functions.stream().toArray())
          .filter(function -> paired[axis] && (function > 1 || !axes.get(axis).hasAConstant()))
          .forEach(function -> functions.set(function ^ 1));
    }

    /** The constant stays first, and a cosine beside its sine. */
    private int[] byClass(int axis, BitSet functions) {
      return functions.stream()
          .boxed()
          .sorted(Comparator.comparingInt(axes.get(axis)::classOf))
          .mapToInt(Integer::intValue)
          .toArray();
    }

    private static int[] ranks(int[] members, int bound) {
      int[] ranks = new int[bound];
      IntStream.range(0, members.length).forEach(rank -> ranks[members[rank]] = rank);
      return ranks;
    }
  }

  int size() {
    return functions.get(0).length * functions.get(1).length;
  }

  /** Overwrites the real and the imaginary parts of the products' coefficients. */
  void spread(boolean transposed, double[] plane, double[] re, double[] im) {
    double[] weights = transposed ? back : forth;
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
    for (int i = 0; i < sources.length; i++) {
      int target = targets[i];
      int source = sources[i];
      double a = plane[source];
      double b = plane[source + 1];
      double c = weights[2 * i];
      double d = weights[2 * i + 1];
      re[target] += c * a - d * b;
      im[target] += c * b + d * a;
    }
    mix(transposed ? -1 : 1, true, re, im);
  }

  /**
   * From exp(iφ) and exp(−iφ) to cos φ and sin φ, or back by the adjoint. The other sign of i gives
   * the transposes.
   */
  private void mix(double sign, boolean forth, double[] re, double[] im) {
    int height = functions.get(0).length;
    int width = functions.get(1).length;
    for (int column = 0; column < width && paired[0]; column++) {
      mix(
          sign,
          forth,
          re,
          im,
          new Pairs(column * height + height % 2, (column + 1) * height, 2, 1));
    }
    for (int column = width % 2; column < width && paired[1]; column += 2) {
      mix(sign, forth, re, im, new Pairs(column * height, (column + 1) * height, 1, height));
    }
  }

  private record Pairs(int from, int to, int step, int apart) {}

  private static void mix(double sign, boolean forth, double[] re, double[] im, Pairs pairs) {
    int to = pairs.to();
    int step = pairs.step();
    int apart = pairs.apart();
    // The quick compiler takes no test out of a loop, so each way has its own.
    if (forth) {
      for (int i = pairs.from(); i < to; i += step) {
        double a = re[i];
        double b = im[i];
        double c = re[i + apart];
        double d = im[i + apart];
        re[i] = a + c;
        im[i] = b + d;
        re[i + apart] = sign * (d - b);
        im[i + apart] = sign * (a - c);
      }
      return;
    }
    for (int i = pairs.from(); i < to; i += step) {
      double a = re[i];
      double b = im[i];
      double c = sign * im[i + apart];
      double d = sign * re[i + apart];
      re[i] = a + c;
      im[i] = b - d;
      re[i + apart] = a - c;
      im[i + apart] = b + d;
    }
  }

  /** Adds to the plane, and spoils the coefficients. */
  void gather(boolean transposed, double[] re, double[] im, double[] plane) {
    double[] weights = transposed ? forth : back;
    mix(transposed ? -1 : 1, false, re, im);
    for (int i = 0; i < sources.length; i++) {
      int target = targets[i];
      int source = sources[i];
      double a = re[target];
      double b = im[target];
      double c = weights[2 * i];
      double d = weights[2 * i + 1];
      plane[source] += c * a - d * b;
      plane[source + 1] += c * b + d * a;
    }
  }
}
