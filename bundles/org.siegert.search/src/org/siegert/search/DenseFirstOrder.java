package org.siegert.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.zeros.LogFunction;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.Operator;
import org.siegert.operator.OperatorValue;
import org.siegert.operator.sectors.Sector;
import org.siegert.operator.sectors.Sheet;

/**
 * The shift of a zero of a determinant. By Jacobi's formula it is also the quotient of det T and
 * its derivative. That form serves where the vectors do not: where a change breaks a symmetry and
 * so has other unknowns, and where the zero is not simple.
 */
final class DenseFirstOrder extends FirstOrder {
  /**
   * A zero is simple if T of a second vector, and the cosine between w and (∂T/∂ω) x, both exceed
   * this.
   */
  private static final double SIMPLE = 1e-4;

  /** A block that is not this many times nearer to the mode than the next is no better a guess. */
  private static final double CLEARLY_NEARER = 30;

  private final boolean simple;

  private DenseFirstOrder(
      Resonance mode, Eigenpair right, OperatorValue value, ComplexMatrix second) {
    super(mode, right, value.leftNullVectors(1));
    this.simple =
        !mode.scene().formulation().resolvesWalls()
            && value.apply(second).norm() > SIMPLE
            && projected(slope(FREQUENCY_STEP)).abs() > SIMPLE * slope(FREQUENCY_STEP).norm();
  }

  static FirstOrder of(Resonance mode, Operator operator) {
    Sheet sheet = mode.scene().sheetAt(mode.omega());
    OperatorValue value = operator.at(mode.omega(), sheet);
    ComplexMatrix two = value.nullVectors(2);
    return new DenseFirstOrder(
        mode, new Eigenpair(operator, mode.omega(), sheet, two.column(0)), value, two.column(1));
  }

  @Override
  boolean isSimple() {
    return simple;
  }

  @Override
  List<Complex> shifts(LevelOperators changed, List<Double> shares) {
    Sector own = mode().sector();
    Complex omega = mode().omega();
    Sheet moved = changed.scene().sheetAt(omega);
    List<Sector> sectors = changed.blocksAt(mode().level().harmonics());
    Optional<Sector> unbroken =
        sectors.stream()
            .filter(sector -> sector.label().equals(own.label()) && sector.size() == own.size())
            .findFirst();
    if (simple && unbroken.isPresent()) {
      ComplexMatrix vector = right().vector();
      Optional<ComplexMatrix> residual =
          Optional.of(changed.of(unbroken.get()).at(omega, moved))
              .filter(value -> value.size() == vector.rows())
              .map(value -> value.apply(vector))
              .filter(image -> image.norm() < SAME_UNKNOWNS);
      if (residual.isPresent()) {
        return quotients(projected(residual.get()), shares);
      }
    }
    List<LogFunction> determinants =
        unbroken
            .map(Stream::of)
            .orElseGet(
                () ->
                    sectors.stream()
                        .filter(
                            sector -> sector.label().symmetry().mayBecome(own.label().symmetry())))
            .map(sector -> changed.of(sector).determinant(Operator.Demand.FEW).on(moved))
            .toList();
    return shares.stream().map(share -> nearestZero(determinants, step(share))).toList();
  }

  /** −f/f′ of each determinant, from two values. The clearly smallest is the mode's. */
  private Complex nearestZero(List<LogFunction> determinants, Complex step) {
    Complex omega = mode().omega();
    List<Complex> shifts =
        determinants.stream()
            .map(f -> f.logAt(omega.minus(step)).minus(f.logAt(omega.plus(step))).exp())
            .map(ratio -> step.times(ratio.plus(1)).dividedBy(ratio.plus(-1)))
            .sorted(Comparator.comparingDouble(Complex::abs))
            .toList();
    return shifts.isEmpty()
            || shifts.size() > 1 && shifts.get(1).abs() < CLEARLY_NEARER * shifts.get(0).abs()
        ? Complex.of(Double.NaN)
        : shifts.get(0);
  }
}
