package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.Arena;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.quadrature.Chebyshev;
import org.siegert.numerics.support.SpareThreads;

/**
 * The closed problem on one grid at some real frequencies: the fields that have given amplitudes,
 * and obey T x = 0 in all else. The low channels are cut off from the exterior, so nothing in it
 * resonates, and with no loss it is positive definite.
 *
 * <p>The error of the energies Xᴴ T X is then of second order in that of the fields. So a field is
 * solved at only about half of the frequencies, and its polynomial through those serves at the
 * others.
 */
final class Elimination {
  /**
   * The blurred walls are symmetric only to a tenth of this share of a product. A true asymmetry so
   * small would give a linewidth below rounding.
   */
  private static final double ASYMMETRY = 1e-8;

  /**
   * Single precision leaves about this share of the energies, and an iteration stalls at the second
   * share of a field.
   */
  private static final double SINGLE_PRECISION = 2e-7;

  private static final double SMALLEST_RESIDUAL = 1e-6;

  /** A block has up to so many fields, and no more entries than this unless it has only one. */
  private static final int WIDEST = 16;

  private static final int MOST_ENTRIES = 1_000_000;

  /** BLAS's calls cost more than their sums in a block of fewer. */
  private static final int NARROWEST = 4;

  /**
   * Fields with so many entries in all make two blocks if they can, so that two threads share them.
   */
  private static final int ENTRIES_FOR_TWO = 60_000;

  /**
   * Some fields, a column each. If they are real, a column has two of them as its parts.
   *
   * @param amplitudes those that they have
   */
  record Fields(Unknowns unknowns, ComplexMatrix amplitudes, boolean real, ComplexMatrix vectors) {
    Fields with(ComplexMatrix others) {
      return new Fields(unknowns, amplitudes, real, others);
    }

    /** A column for each. */
    ComplexMatrix unpaired() {
      return real ? vectors.partsAsColumns(amplitudes.columns()) : vectors;
    }

    /** Those at a place of a stretch, from those at its nodes, if it has any. */
    static Optional<Fields> at(double place, List<Fields> nodes) {
      int count = nodes.size();
      double[] polynomials = Chebyshev.at(place, count);
      IntToDoubleFunction weight =
          i ->
              IntStream.range(0, count)
                  .mapToDouble(degree -> polynomials[degree] * Chebyshev.weight(degree, i, count))
                  .sum();
      return nodes.stream()
          .skip(count / 2)
          .findFirst()
          .map(
              middle ->
                  middle.with(
                      ComplexMatrix.sum(nodes.stream().map(Fields::vectors).toList(), weight)));
    }
  }

  /** The energies at each frequency, and the fields at the middle one. */
  record Solved(List<ComplexMatrix> energies, Fields fields) {}

  private final Block closed;
  private final Retained retained;
  private final double allowed;

  /**
   * Takes a block whose low channels are closed, and the share of a frequency that the energies may
   * be off by.
   */
  Elimination(Block closed, Retained retained, double allowed) {
    this.closed = closed;
    this.retained = retained;
    this.allowed = allowed;
  }

  /** The share of a field that its residual may have. */
  private double accuracy() {
    double loss =
        closed.scene().media().stream()
            .mapToDouble(medium -> Math.abs(Math.sin(medium.eps().arg())))
            .max()
            .orElseThrow();
    // What an iteration leaves last is in the densest medium, where a residual means the most.
    DoubleSummaryStatistics range = Resolution.permittivitiesOf(closed.scene());
    return Math.max(
        SMALLEST_RESIDUAL,
        Math.min(Math.sqrt(allowed), allowed / loss)
            / (Math.pow(range.getMax(), 0.75) * Math.pow(range.getMin(), 0.25)));
  }

  private GridValue valueAt(Complex omega) {
    return new GridValue(closed, omega, closed.scene().sheetAt(omega));
  }

  /** Whether T is real, as with no loss and a centre of inversion. */
  boolean isReal(double frequency) {
    Random random = new Random(1);
    ComplexMatrix image =
        valueAt(Complex.of(frequency))
            .apply(
                ComplexMatrix.of(
                    closed.unknowns().size(), 1, (i, j) -> Complex.of(random.nextDouble())));
    return closed.scene().isLossless()
        && image.dropImaginaryParts() < ASYMMETRY * image.largestEntry();
  }

  /**
   * Takes a column of amplitudes for each field, and fields of a coarser grid to start from. If T
   * and the amplitudes are both real, two fields make one complex vector.
   */
  Solved solve(
      double[] frequencies, ComplexMatrix amplitudes, boolean real, Optional<Fields> coarser) {
    int count = amplitudes.columns();
    ComplexMatrix wanted =
        real
            ? amplitudes.times(
                ComplexMatrix.of(
                    count,
                    (count + 1) / 2,
                    (i, j) -> i == 2 * j ? Complex.ONE : i == 2 * j + 1 ? Complex.I : Complex.ZERO))
            : amplitudes;
    int size = closed.unknowns().size();
    ComplexMatrix starts =
        coarser
            .map(fields -> embedded(fields, amplitudes, wanted))
            .orElseGet(() -> new ComplexMatrix(size, wanted.columns()));
    ChannelRows rows = new ChannelRows(closed.unknowns());
    ClosedProblem.Maker maker = new ClosedProblem.Maker(closed, retained, rows, wanted.columns());
    boolean lossless = closed.scene().isLossless();
    double accuracy = accuracy();
    List<FieldBlock> blocks = new ArrayList<>();
    ComplexMatrix[] energies = new ComplexMatrix[frequencies.length];
    try (Arena shared = new Arena()) {
      for (int first = 0, width = widthFor(wanted.columns());
          first < wanted.columns();
          first += width) {
        int own = Math.min(width, wanted.columns() - first);
        blocks.add(
            new FieldBlock(
                rows,
                wanted.block(0, first, wanted.rows(), own),
                starts.block(0, first, size, own)));
      }
      Supplier<Fields> fields =
          () ->
              new Fields(
                  closed.unknowns(),
                  amplitudes,
                  real,
                  ComplexMatrix.beside(size, blocks.stream().map(FieldBlock::vectors).toList()));
      Optional<ClosedProblem> first = Optional.empty();
      Optional<Fields> middle = Optional.empty();
      for (int node : spread(frequencies)) {
        try (Arena own = new Arena()) {
          ClosedProblem problem =
              maker.at(frequencies[node], first, first.isEmpty() ? shared : own);
          first = first.or(() -> Optional.of(problem));
          SpareThreads.forEach(
              blocks.size(), (thread, i) -> blocks.get(i).solve(problem, lossless, accuracy));
          // A faint loss would drown in the rounding of single precision.
          energies[node] =
              lossless && allowed > SINGLE_PRECISION
                  ? roughEnergies(blocks, count, real)
                  : exactEnergies(problem, wanted, fields.get());
          middle = middle.or(() -> Optional.of(fields.get()));
        }
      }
      return new Solved(List.of(energies), middle.orElseThrow());
    } finally {
      blocks.forEach(FieldBlock::close);
    }
  }

  /** It does not depend on the threads, since the fields of a block share their steps. */
  private int widthFor(int fields) {
    int size = closed.unknowns().size();
    int widest = Math.max(1, Math.min(WIDEST, MOST_ENTRIES / size));
    int blocks =
        Math.max(
            (fields + widest - 1) / widest,
            (long) fields * size > ENTRIES_FOR_TWO && fields >= 2 * NARROWEST ? 2 : 1);
    return (fields + blocks - 1) / blocks;
  }

  /** With no loss they are Hermitian, and are made so exactly, which keeps R + T at 1. */
  private static ComplexMatrix roughEnergies(List<FieldBlock> blocks, int count, boolean real) {
    int size = count + (real ? count % 2 : 0);
    ComplexMatrix all =
        ComplexMatrix.beside(
                size,
                blocks.stream()
                    .map(
                        right -> {
                          List<ComplexMatrix> parts =
                              blocks.stream()
                                  .map(left -> left.energiesWith(right, real).transpose())
                                  .toList();
                          return ComplexMatrix.beside(parts.get(0).rows(), parts).transpose();
                        })
                    .toList())
            .block(0, 0, count, count);
    return all.plus(all.adjoint()).times(Complex.of(0.5));
  }

  /** The fields need no more digits, since their errors count in second order. */
  private ComplexMatrix exactEnergies(ClosedProblem problem, ComplexMatrix wanted, Fields rough) {
    ComplexMatrix vectors = problem.constraints().imposed(wanted, rough.vectors());
    return rough
        .with(vectors)
        .unpaired()
        .adjoint()
        .times(rough.with(valueAt(problem.omega()).apply(vectors)).unpaired());
  }

  private ComplexMatrix embedded(Fields coarser, ComplexMatrix amplitudes, ComplexMatrix wanted) {
    boolean same = Arrays.equals(coarser.amplitudes().data(), amplitudes.data());
    return new Embedding(coarser.unknowns(), closed.unknowns())
        .of(
            same
                ? coarser.vectors()
                : coarser.unpaired().times(coarser.amplitudes().adjoint().times(wanted)));
  }

  /**
   * Leja's order from the middle: each is the farthest from those before it, so that any first few
   * interpolate well.
   */
  private static List<Integer> spread(double[] frequencies) {
    List<Integer> order = new ArrayList<>(List.of((frequencies.length - 1) / 2));
    while (order.size() < frequencies.length) {
      order.add(
          IntStream.range(0, frequencies.length)
              .boxed()
              .max(
                  Comparator.comparingDouble(
                      i ->
                          order.stream()
                              .mapToDouble(j -> Math.abs(frequencies[i] - frequencies[j]))
                              .reduce(1, (a, b) -> a * b)))
              .orElseThrow());
    }
    return order;
  }
}
