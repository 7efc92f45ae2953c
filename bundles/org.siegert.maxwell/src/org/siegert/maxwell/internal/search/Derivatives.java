package org.siegert.maxwell.internal.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.siegert.core.internal.Variation;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.spi.SolveContext;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.operator.StackOperator;
import org.siegert.maxwell.internal.sector.Sector;
import org.siegert.maxwell.internal.sector.Sheet;
import org.siegert.numerics.Complex;
import org.siegert.numerics.internal.zeros.LogFunction;

/**
 * How modes move with a parameter, by first-order perturbation theory. By Jacobi's formula the
 * usual quotient uᵀ (∂T/∂p) u / uᵀ (∂T/∂ω) u is that of the determinant's two derivatives at the
 * mode. These are taken at the unperturbed frequency, so nothing is solved again, and no field is
 * needed: a wall that moves is as right as Li's rules are.
 */
public final class Derivatives {
  private static final double FREQUENCY_STEP = 1e-6;

  /** Factors on both steps. The smaller are for a mode with a close neighbour. */
  private static final double[] SCALES = {1, 3e-2, 1e-3};

  /** A slope has converged with this relative error, or where it hardly moves the mode at all. */
  private static final double TOLERANCE = 1e-4;

  private static final double NO_SHIFT = 2e-13;

  private record Sample(int steps, int frequencySteps) {}

  private static final List<Sample> STENCIL =
      List.of(
          new Sample(-2, 1),
          new Sample(-1, 1),
          new Sample(0, 1),
          new Sample(1, 1),
          new Sample(2, 1),
          new Sample(-1, 2),
          new Sample(1, 2));

  /** A block that is not this many times nearer to the mode than the next is no better a guess. */
  private static final double CLEARLY = 30;

  private Derivatives() {}

  public static List<Sensitivity> of(
      Variation variation, List<Optional<Pole>> poles, Ladder.Rung rung, SolveContext context) {
    Map<Integer, Sensitivity> best = new TreeMap<>();
    for (double scale : SCALES) {
      List<Integer> open =
          IntStream.range(0, poles.size())
              .filter(
                  i ->
                      poles.get(i).isPresent() && !(best.containsKey(i) && best.get(i).converged()))
              .boxed()
              .toList();
      if (open.isEmpty()) {
        break;
      }
      List<Pole> asked = open.stream().map(i -> poles.get(i).orElseThrow()).toList();
      double step = scale * variation.step();
      List<List<Complex>> shifts =
          context.inParallel(
              STENCIL,
              sample ->
                  shifts(
                      Scene.of(variation.changedBy().apply(sample.steps() * step)),
                      asked,
                      rung,
                      scale * FREQUENCY_STEP * sample.frequencySteps(),
                      context));
      for (int i = 0; i < open.size(); i++) {
        int place = i;
        Sensitivity found =
            estimate(
                open.get(i),
                variation,
                step,
                shifts.stream().map(row -> row.get(place)).toList(),
                asked.get(i).omega().abs());
        best.merge(open.get(i), found, (old, now) -> now.error() < old.error() ? now : old);
      }
    }
    return List.copyOf(best.values());
  }

  /**
   * From the shifts on the stencil. The error is what doubling either step changes, and the kink
   * that is left where a degenerate pair splits.
   */
  private static Sensitivity estimate(
      int mode, Variation variation, double step, List<Complex> shifts, double frequency) {
    Complex near = shifts.get(3).minus(shifts.get(1)).times(0.5 / step);
    Complex far = shifts.get(4).minus(shifts.get(0)).times(0.25 / step);
    Complex wide = shifts.get(6).minus(shifts.get(5)).times(0.5 / step);
    double kink =
        shifts
                .get(1)
                .plus(shifts.get(3))
                .times(4)
                .minus(shifts.get(0).plus(shifts.get(4)))
                .distanceTo(shifts.get(2).times(6))
            / (4 * step);
    double error = near.distanceTo(far) + near.distanceTo(wide) + kink + 1e-15 * frequency / step;
    return new Sensitivity(
        mode,
        variation.name(),
        near,
        Double.isNaN(error) ? Double.POSITIVE_INFINITY : error,
        error <= TOLERANCE * near.abs() + NO_SHIFT * frequency / variation.step());
  }

  /** The change may have altered the symmetry, so each block that may hold the mode is asked. */
  private static List<Complex> shifts(
      Scene scene, List<Pole> poles, Ladder.Rung rung, double step, SolveContext context) {
    List<Sector> sectors = scene.sectors().at(rung.harmonics());
    Map<Sector.Label, StackOperator> operators = new HashMap<>();
    return poles.stream()
        .map(
            pole -> {
              context.checkCancelled();
              Sector.Label own = pole.sector().label();
              boolean unbroken =
                  sectors.stream()
                      .anyMatch(
                          sector ->
                              sector.label().equals(own) && sector.size() == pole.sector().size());
              List<Complex> shifts =
                  sectors.stream()
                      .filter(
                          sector ->
                              unbroken
                                  ? sector.label().equals(own)
                                  : sector.label().symmetry().mayBecome(own.symmetry()))
                      .map(
                          sector ->
                              shift(
                                  operators.computeIfAbsent(
                                      sector.label(),
                                      label -> new StackOperator(scene, sector, rung.detail())),
                                  pole.omega(),
                                  scene.sheetAt(pole.omega()),
                                  step))
                      .sorted(Comparator.comparingDouble(Complex::abs))
                      .toList();
              return shifts.isEmpty()
                      || shifts.size() > 1 && shifts.get(1).abs() < CLEARLY * shifts.get(0).abs()
                  ? Complex.of(Double.NaN)
                  : shifts.get(0);
            })
        .toList();
  }

  /** −f/f′, from two values. */
  private static Complex shift(StackOperator operator, Complex omega, Sheet sheet, double share) {
    LogFunction function = operator.on(sheet);
    Complex step = new Complex(0, share * omega.abs());
    Complex ratio = function.logAt(omega.minus(step)).minus(function.logAt(omega.plus(step))).exp();
    return step.times(ratio.plus(1)).dividedBy(ratio.plus(-1));
  }
}
