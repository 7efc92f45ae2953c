package org.siegert.search;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.siegert.core.model.Parity;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.matrix.OrthonormalBasis;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.IteratedOperator;
import org.siegert.operator.Leak;
import org.siegert.operator.LocalOverlap;
import org.siegert.operator.Overlap;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * How a change of the layers changes values of a mode on one grid, beside its frequency. Each value
 * takes one solve, however many parameters there are. One thread uses it.
 */
public final class ModeAdjoints {
  /** A value, and the overlap whose real part is its change. */
  public record Sloped(double value, Overlap change) {}

  /**
   * What a change makes a mode radiate in one block.
   *
   * @param amplitudes the changes of some, whose squares add up to the loss that is added, or to an
   *     unbiased sample of it. In the mode's own block the first is the one that it has already.
   * @param nearest about how far the nearest other mode of that block is
   */
  public record Scattering(List<LocalOverlap> amplitudes, boolean sampled, double nearest) {}

  /**
   * The share of its source that an adjoint may leave, which is about the share that a slope is off
   * by.
   */
  private static final double ACCURACY = 3e-3;

  private static final double FREQUENCY_STEP = 1e-6;

  /** A slope of a slope takes a longer step. */
  private static final double LONGER_STEP = 1e-4;

  private final GridBlock block;
  private final int level;
  private final Resonance.Vectors vectors;
  private final IteratedOperator.Value value;
  private final Complex omega;

  /** The mode, with |xᴴ (∂T/∂ω) x| = 1. */
  private final ComplexMatrix unit;

  ModeAdjoints(GridBlock block, int level, Resonance.Vectors vectors) {
    this(block, level, vectors, vectors.right().omega(), vectors.slope());
  }

  private ModeAdjoints(
      GridBlock block, int level, Resonance.Vectors vectors, Complex omega, ComplexMatrix slope) {
    this.block = block;
    this.level = level;
    this.vectors = vectors;
    this.omega = omega;
    Eigenpair pair = vectors.right();
    this.value = block.grid(level).at(omega, pair.sheet());
    this.unit = pair.vector().times(Complex.of(1 / Math.sqrt(pair.vector().dot(slope).abs())));
  }

  /**
   * An adjoint gives a value's change at a fixed frequency. The tails in the claddings change with
   * the frequency too, and steeply near a threshold.
   */
  private Sloped withTheShift(ToDoubleFunction<ModeAdjoints> figure, Overlap atItsFrequency) {
    Eigenpair pair = vectors.right();
    IteratedOperator operator = block.grid(level);
    double step = LONGER_STEP * omega.re();
    Complex beside = omega.plus(Complex.of(step));
    ComplexMatrix slope =
        operator.frequencyDerivative(
            new Eigenpair(operator, beside, pair.sheet(), pair.vector()), FREQUENCY_STEP);
    double own = figure.applyAsDouble(this);
    double rate =
        (figure.applyAsDouble(new ModeAdjoints(block, level, vectors, beside, slope)) - own) / step;
    Overlap shift = shift();
    return new Sloped(
        own, change -> atItsFrequency.with(change).plus(shift.with(change).times(rate)));
  }

  /** The overlap whose value is −λᵀ δT x. */
  private LocalOverlap overlapWith(IteratedOperator.Value theirs, ComplexMatrix adjoint) {
    return value.overlap(unit, theirs, adjoint).orElseThrow().times(omega.squared());
  }

  private ComplexMatrix adjointOf(ComplexMatrix source) {
    return value.adjointOf(source, vectors.left(), vectors.slope(), ACCURACY);
  }

  /** That of the frequency. */
  public LocalOverlap shift() {
    ComplexMatrix left = vectors.left();
    return overlapWith(value, left)
        .times(Complex.of(1 / unit.norm()).dividedBy(left.conjugate().dot(vectors.slope())));
  }

  public Leak leak() {
    return value.leakOf(unit);
  }

  /** The −Im ω that goes upwards, with a weight on each order by its |k + G|. */
  public Sloped upward(DoubleUnaryOperator weights) {
    ComplexMatrix source = value.sourceOf(weighted(leak(), weights).conjugate());
    return withTheShift(
        mode -> {
          Leak leak = mode.leak();
          return weighted(leak, weights).dot(leak.amplitudes()).re();
        },
        overlapWith(value, adjointOf(source.times(Complex.of(2)))));
  }

  private static ComplexMatrix weighted(Leak leak, DoubleUnaryOperator weights) {
    double share = leak.open().zParity() == Parity.NONE ? 1 : 0.5;
    return leak.amplitudes()
        .scaleRows(
            c ->
                Complex.of(share * weights.applyAsDouble(leak.open().channels().get(c).momentum())))
        .scaleColumns(side -> side == 0 ? Complex.ONE : Complex.ZERO);
  }

  /**
   * The logarithm of the mode volume, up to a constant. The electric energy is half of xᴴ (∂T/∂ω) x
   * over ω, and the adjoint keeps that as it is.
   */
  public Sloped logVolume() {
    IteratedOperator.Peak peak = value.peakOf(unit);
    Overlap field = overlapWith(value, adjointOf(peak.source()));
    return withTheShift(
        mode ->
            Math.log(
                mode.omega.re() / (peak.value() * Math.pow(mode.unit.norm() / unit.norm(), 2))),
        change -> field.with(change).plus(peak.ofTheMedium().with(change)).negate());
  }

  /**
   * The blocks into which a change can scatter the mode, its own first. The layers keep their
   * mirror in z.
   */
  public List<Sector> blocks() {
    return block
        .scene()
        .sectors()
        .all(block.ladder().level(0).harmonics(), Double.POSITIVE_INFINITY)
        .stream()
        .filter(sector -> sector.zParity() == block.label().symmetry().zParity())
        .sorted(Comparator.comparing(sector -> !sector.label().equals(block.label())))
        .toList();
  }

  /**
   * Takes the most amplitudes that are solved for. More channels than that are sampled, and the
   * first few samples are always the same.
   */
  public Scattering into(Sector sector, int most, int first) {
    boolean own = sector.label().equals(block.label());
    IteratedOperator operator =
        (own ? block : new GridBlock(block.ladder(), sector, Aim.MODES)).grid(level);
    Sheet sheet = vectors.right().sheet();
    IteratedOperator.Value theirs = own ? value : operator.at(omega, sheet);
    UnaryOperator<ComplexMatrix> solver =
        source -> own ? adjointOf(source) : theirs.solveTransposed(source, ACCURACY);
    ComplexMatrix present =
        (own ? leak() : theirs.leakOf(new ComplexMatrix(theirs.size(), 1))).amplitudes();
    int channels = present.rows() * present.columns();
    int count = Math.min(most, channels);
    OrthonormalBasis weights = new OrthonormalBasis(channels);
    int kept = weights.add(present.conjugate().reshape(channels, 1)).columns();
    Random random = new Random(1);
    weights.add(
        ComplexMatrix.of(
            channels,
            count - kept,
            (i, j) -> new Complex(random.nextGaussian(), random.nextGaussian())));
    List<ComplexMatrix> adjoints =
        Indices.list(
            Math.min(first, count),
            j ->
                solver
                    .apply(
                        theirs.sourceOf(
                            weights.vectors().column(j).reshape(present.rows(), present.columns())))
                    .times(
                        Complex.of(
                            j < kept
                                ? 1
                                : Math.sqrt((channels - kept) / (double) (count - kept)))));
    // One more step of inverse iteration multiplies an adjoint by the inverse of its distance from
    // a mode.
    double nearest =
        adjoints.stream()
            .limit(1)
            .mapToDouble(
                adjoint ->
                    adjoint.norm()
                        / solver
                            .apply(
                                operator
                                    .frequencyDerivative(
                                        new Eigenpair(operator, omega, sheet, adjoint.conjugate()),
                                        FREQUENCY_STEP)
                                    .conjugate())
                            .norm())
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
    return new Scattering(
        adjoints.stream().map(adjoint -> overlapWith(theirs, adjoint)).toList(),
        count < channels,
        nearest);
  }
}
