package org.siegert.tests.modes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.tests.support.Frequencies;
import org.siegert.tests.support.Solving;

/** Both solvers on seeded stacks. The property siegert.stacks sets how many. */
@Tag("large")
class RandomStackTest {
  static IntStream seeds() {
    return IntStream.range(
        Integer.getInteger("siegert.firstStack", 0), Integer.getInteger("siegert.stacks", 24));
  }

  private static ModeSet solve(RandomStack stack, String solver, double tolerance) {
    ModeSet set =
        Solving.modes(
            stack.structure(), stack.run() + ", solver: " + solver + ", tolerance: " + tolerance);
    assertThat(set.isComplete()).as("%s complete on %s: %s", solver, stack, set).isTrue();
    return set;
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void bothSolversAreCompleteAndTheirErrorsHonest(int seed) {
    RandomStack stack = RandomStack.of(seed);
    ModeSet expansion = solve(stack, "rse", stack.tolerance());
    ModeSet scattering = solve(stack, "smm", stack.tolerance());
    ModeSet truth = solve(stack, "rse", stack.tighter());
    assertThat(expansion.isConverged()).as("converged on %s: %s", stack, expansion).isTrue();
    assertHonest(stack, expansion, truth);
    assertHonest(stack, scattering, truth);
    if (stack.tighter() < 1e-12) {
      // Nothing is left to tighten, so the other method stands for the truth.
      assertHonest(stack, expansion, scattering);
    }
  }

  private static void assertHonest(RandomStack stack, ModeSet set, ModeSet truth) {
    assertThat(set.modes()).as("%s", stack).hasSameSizeAs(truth.modes());
    double[] distances = Frequencies.distances(Frequencies.of(set), Frequencies.of(truth));
    for (int i = 0; i < distances.length; i++) {
      Mode mode = set.modes().get(i);
      assertThat(distances[i])
          .as("%s on %s", mode, stack)
          .isLessThanOrEqualTo(Math.max(3 * mode.error(), 1e-12));
    }
  }
}
