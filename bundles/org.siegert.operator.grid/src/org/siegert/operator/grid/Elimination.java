package org.siegert.operator.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.Gmres;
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
   * A field is solved more tightly by this factor, so that a polynomial through it is good enough
   * too.
   */
  private static final double MARGIN = 0.7;

  private static final double[] NONE = {};

  /**
   * Some fields, a column each.
   *
   * @param amplitudes those that they have
   */
  record Fields(Unknowns unknowns, ComplexMatrix amplitudes, ComplexMatrix vectors) {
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
                  new Fields(
                      middle.unknowns,
                      middle.amplitudes,
                      ComplexMatrix.sum(nodes.stream().map(Fields::vectors).toList(), weight)));
    }
  }

  /** The energies at each frequency, and the fields at the middle one. */
  record Solved(List<ComplexMatrix> energies, Fields fields) {}

  /** A field and its image under T. */
  private record Field(ComplexMatrix vector, ComplexMatrix image) {}

  /** A field that was solved at a frequency, and its image under T − F. */
  private record Known(double frequency, ComplexMatrix vector, ComplexMatrix stiffness) {}

  /** What one thread needs at one frequency. */
  private record Worker(GridValue value, Gmres.Linear product, UniformInverse inverse) {}

  private final Block closed;
  private final Retained retained;
  private final double accuracy;

  /** Whether F is all of T that changes with the frequency. */
  private final boolean steady;

  /**
   * Takes a block whose low channels are closed, and the share of a frequency that the energies may
   * be off by.
   */
  Elimination(Block closed, Retained retained, double allowed) {
    this.closed = closed;
    this.retained = retained;
    this.steady = closed.scene().problem().direction().isEmpty() && !closed.isDispersive();
    double loss =
        closed.scene().media().stream()
            .mapToDouble(medium -> Math.abs(Math.sin(medium.eps().arg())))
            .max()
            .orElseThrow();
    this.accuracy = Math.min(Math.sqrt(allowed), allowed / loss);
  }

  private Worker workerAt(double frequency) {
    Complex omega = Complex.of(frequency);
    GridValue value = new GridValue(closed, omega, closed.scene().sheetAt(omega));
    return new Worker(value, value.product(false), new UniformInverse(closed, omega));
  }

  /** Whether T is real, as with no loss and a centre of inversion. */
  boolean isReal(double frequency) {
    Random random = new Random(1);
    ComplexMatrix image =
        BlockValue.columnwise(
            ComplexMatrix.of(
                closed.unknowns().size(), 1, (i, j) -> Complex.of(random.nextDouble())),
            workerAt(frequency).product());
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
    List<List<Known>> known =
        IntStream.range(0, wanted.columns()).<List<Known>>mapToObj(j -> new ArrayList<>()).toList();
    ComplexMatrix starts =
        coarser
            .map(fields -> embedded(fields, wanted))
            .orElseGet(() -> new ComplexMatrix(closed.unknowns().size(), wanted.columns()));
    ComplexMatrix[] energies = new ComplexMatrix[frequencies.length];
    Optional<ComplexMatrix> middle = Optional.empty();
    for (int node : spread(frequencies)) {
      Field solved = solve(frequencies[node], wanted, starts, known);
      ComplexMatrix vectors = unpaired(solved.vector(), count, real);
      energies[node] = vectors.adjoint().times(unpaired(solved.image(), count, real));
      middle = middle.or(() -> Optional.of(vectors));
    }
    return new Solved(
        List.of(energies), new Fields(closed.unknowns(), amplitudes, middle.orElseThrow()));
  }

  private ComplexMatrix embedded(Fields coarser, ComplexMatrix wanted) {
    ComplexMatrix mixed = coarser.vectors().times(coarser.amplitudes().adjoint().times(wanted));
    Embedding embedding = new Embedding(coarser.unknowns(), closed.unknowns());
    return ComplexMatrix.beside(
        closed.unknowns().size(),
        IntStream.range(0, mixed.columns())
            .mapToObj(
                j -> {
                  ComplexMatrix vector = new ComplexMatrix(closed.unknowns().size(), 1);
                  embedding.add(mixed.column(j).data(), vector.data());
                  return vector;
                })
            .toList());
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

  /** All fields at one frequency. Those that had to be solved become known. */
  private Field solve(
      double frequency, ComplexMatrix wanted, ComplexMatrix starts, List<List<Known>> known) {
    Map<Integer, Worker> workers = new ConcurrentHashMap<>(Map.of(0, workerAt(frequency)));
    Constraints constraints =
        retained.on(closed.unknowns(), Objects.requireNonNull(workers.get(0)).value().free());
    Field[] fields = new Field[wanted.columns()];
    SpareThreads.forEach(
        fields.length,
        (thread, j) -> {
          Worker worker = workers.computeIfAbsent(thread, any -> workerAt(frequency));
          List<Known> own = known.get(j);
          ComplexMatrix vector =
              own.isEmpty() ? starts.column(j) : interpolated(own, frequency, Known::vector);
          constraints.impose(wanted.column(j).data(), vector.data());
          Field start =
              new Field(
                  vector,
                  steady && !own.isEmpty()
                      ? interpolated(own, frequency, Known::stiffness)
                          .plus(worker.value().timesF(vector))
                      : BlockValue.columnwise(vector, worker.product()));
          Optional<Field> better = relaxed(start, worker, constraints);
          fields[j] = better.orElse(start);
          if (own.isEmpty() || better.isPresent()) {
            own.add(
                new Known(
                    frequency,
                    fields[j].vector(),
                    fields[j].image().minus(worker.value().timesF(fields[j].vector()))));
          }
        });
    int size = closed.unknowns().size();
    return new Field(
        ComplexMatrix.beside(size, Stream.of(fields).map(Field::vector).toList()),
        ComplexMatrix.beside(size, Stream.of(fields).map(Field::image).toList()));
  }

  /** In ω², since at a fixed k the closed problem is even in ω. */
  private static ComplexMatrix interpolated(
      List<Known> known, double frequency, Function<Known, ComplexMatrix> part) {
    ToDoubleBiFunction<Double, Known> from =
        (omega, one) -> omega * omega - one.frequency() * one.frequency();
    return ComplexMatrix.sum(
        known.stream().map(part).toList(),
        i ->
            known.stream()
                .filter(other -> other.frequency() != known.get(i).frequency())
                .mapToDouble(
                    other ->
                        from.applyAsDouble(frequency, other)
                            / from.applyAsDouble(known.get(i).frequency(), other))
                .reduce(1, (a, b) -> a * b));
  }

  private static ComplexMatrix unpaired(ComplexMatrix columns, int count, boolean real) {
    return real ? columns.partsAsColumns(count) : columns;
  }

  /**
   * Nothing, if the start is good enough. The forces that hold the amplitudes are taken out of each
   * residual (Gould, Hribar and Nocedal 2001).
   */
  private Optional<Field> relaxed(Field start, Worker worker, Constraints constraints) {
    UnaryOperator<Gmres.Linear> unforced =
        map ->
            (vector, image) -> {
              map.apply(vector, image);
              constraints.impose(NONE, image);
            };
    ComplexMatrix residual = start.image().column(0);
    constraints.impose(NONE, residual.data());
    // What an iteration leaves last is in the densest medium, where a residual means the most.
    double allowed =
        accuracy
            * start.vector().norm()
            / (worker.inverse().permittivity() * Math.pow(worker.inverse().contrast(), 0.25));
    if (residual.norm() <= allowed) {
      return Optional.empty();
    }
    ComplexMatrix vector =
        start
            .vector()
            .minus(
                Gmres.solve(
                    unforced.apply(worker.product()),
                    unforced.apply(worker.inverse()),
                    residual,
                    MARGIN * allowed / residual.norm()));
    return Optional.of(new Field(vector, BlockValue.columnwise(vector, worker.product())));
  }
}
