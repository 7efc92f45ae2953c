package org.siegert.fields.gradients;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.operator.Variation;
import org.siegert.search.Resonance;

/**
 * The slopes of the branches into which a degenerate mode splits, where its fields cannot tell
 * them: the zeros are found again, a little way along the parameter.
 */
final class Branches {
  /** A parameter is moved by so many of its steps, and by twice as many. */
  private static final double STEPS = 10;

  private Branches() {}

  /** Takes one of the modes, and their number. Nothing, if a branch is lost. */
  static Optional<List<Difference>> of(Resonance mode, int count, Variation variation) {
    double step = STEPS * variation.step();
    if (!variation.allows().test(2 * step)) {
      return Optional.empty();
    }
    Complex omega = mode.omega();
    List<List<Complex>> shifts =
        Stream.of(1, 2)
            .map(
                steps ->
                    mode
                        .branchesIn(
                            mode.scene().with(variation.changedBy().apply(steps * step)), count)
                        .stream()
                        .map(branch -> branch.minus(omega))
                        .sorted(Comparator.comparingDouble(Complex::re))
                        .toList())
            .toList();
    return Optional.of(shifts)
        .filter(both -> both.stream().allMatch(one -> one.size() == count))
        .map(
            both ->
                IntStream.range(0, count)
                    .mapToObj(
                        i -> {
                          Complex bend =
                              both.get(1).get(i).minus(both.get(0).get(i).times(2)).times(0.5);
                          Complex shift = both.get(0).get(i).minus(bend);
                          return Difference.of(
                              bend.minus(shift), bend.plus(shift), step, 100 * omega.abs());
                        })
                    .toList());
  }
}
