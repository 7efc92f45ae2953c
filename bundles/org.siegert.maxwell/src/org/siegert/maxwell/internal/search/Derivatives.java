package org.siegert.maxwell.internal.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.siegert.core.internal.Variation;
import org.siegert.core.model.Sensitivity;
import org.siegert.core.spi.SolveContext;
import org.siegert.maxwell.internal.operator.Scene;
import org.siegert.maxwell.internal.operator.StackOperator;
import org.siegert.maxwell.internal.sector.Sector;
import org.siegert.maxwell.internal.sector.Sheet;
import org.siegert.numerics.Complex;

/**
 * How modes move with a parameter, by first-order perturbation theory. By Jacobi's formula the
 * usual quotient uᵀ (∂T/∂p) u / uᵀ (∂T/∂ω) u is that of the determinant's two derivatives at the
 * mode. These are taken at the unperturbed frequency, so nothing is solved again, and no field is
 * needed: a wall that moves is as right as Li's rules are.
 */
public final class Derivatives {

  private static final double FREQUENCY_STEP = 1e-6;

  private Derivatives() {}

  /** The difference between two step sizes gives the error. */
  public static List<Sensitivity> of(
      Variation variation, List<Optional<Pole>> poles, Ladder.Rung rung, SolveContext context) {
    List<List<Complex>> shifts =
        context.inParallel(
            List.of(1, -1, 2, -2),
            steps ->
                shifts(
                    Scene.of(variation.changedBy().apply(steps * variation.step())),
                    poles,
                    rung,
                    context));
    return IntStream.range(0, poles.size())
        .filter(i -> poles.get(i).isPresent())
        .mapToObj(
            i -> {
              Complex near =
                  shifts.get(0).get(i).minus(shifts.get(1).get(i)).times(0.5 / variation.step());
              Complex far =
                  shifts.get(2).get(i).minus(shifts.get(3).get(i)).times(0.25 / variation.step());
              double rounding = 1e-15 * poles.get(i).orElseThrow().omega().abs() / variation.step();
              return new Sensitivity(i, variation.name(), near, near.distanceTo(far) + rounding);
            })
        .toList();
  }

  /** The change may have broken a symmetry, so each block that may hold the mode is asked. */
  private static List<Complex> shifts(
      Scene scene, List<Optional<Pole>> poles, Ladder.Rung rung, SolveContext context) {
    List<Sector> sectors = scene.sectors().at(rung.harmonics());
    Map<Sector.Label, StackOperator> operators = new HashMap<>();
    return poles.stream()
        .map(
            found ->
                found
                    .map(
                        pole -> {
                          context.checkCancelled();
                          boolean unbroken =
                              sectors.stream()
                                  .anyMatch(
                                      sector ->
                                          sector.label().equals(pole.sector().label())
                                              && sector.size() == pole.sector().size());
                          return sectors.stream()
                              .filter(
                                  sector ->
                                      unbroken
                                          ? sector.label().equals(pole.sector().label())
                                          : sector
                                              .label()
                                              .symmetry()
                                              .mayHold(pole.sector().label().symmetry()))
                              .map(
                                  sector ->
                                      shift(
                                          operators.computeIfAbsent(
                                              sector.label(),
                                              label ->
                                                  new StackOperator(scene, sector, rung.detail())),
                                          pole.omega(),
                                          scene.sheetAt(pole.omega())))
                              .min(Comparator.comparingDouble(Complex::abs))
                              .orElseThrow();
                        })
                    .orElse(Complex.ZERO))
        .toList();
  }

  /** −f/f′, from two values. */
  private static Complex shift(StackOperator operator, Complex omega, Sheet sheet) {
    Complex step = new Complex(0, FREQUENCY_STEP * omega.abs());
    Complex ratio =
        operator.log(omega.minus(step), sheet).minus(operator.log(omega.plus(step), sheet)).exp();
    return step.times(ratio.plus(1)).dividedBy(ratio.plus(-1));
  }
}
