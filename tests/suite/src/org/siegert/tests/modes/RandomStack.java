package org.siegert.tests.modes;

import static org.siegert.tests.support.Solving.format;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A seeded dielectric grating of period 1, and a run on it.
 *
 * @param structure the inside of its mapping
 * @param run the run's keys, less the tolerance and the solver
 * @param tolerance to ask for
 * @param tighter for the run that stands for the truth
 */
record RandomStack(String structure, String run, double tolerance, double tighter) {
  /** One in eight has a tolerance and no harmonics, and one in eight has sloping walls. */
  static RandomStack of(int seed) {
    Random random = new Random(new Random(seed).nextLong());
    boolean converging = seed % 8 == 7;
    boolean sloping = seed % 8 == 3;
    int count = 1 + random.nextInt(sloping || converging ? 2 : 4);
    StringBuilder layers = new StringBuilder(layer(random, true, sloping));
    for (int i = 1; i < count; i++) {
      String layer = layer(random, random.nextBoolean(), false);
      layers.insert(random.nextBoolean() ? 0 : layers.length(), layer);
    }
    String structure =
        format(
            "period: 1, above: {eps: %s}, below: {eps: %s}, layers: [%s]",
            random.nextInt(3) == 0 ? 1.77 : 1,
            List.of(1.0, 1.77, 2.1, 4.0).get(random.nextInt(4)),
            layers);
    double kx =
        List.of(0.0, Math.PI, random.nextDouble(-3, 3), random.nextDouble(0, 1))
            .get(random.nextInt(4));
    boolean conical = !converging && !sloping && random.nextInt(5) == 0;
    double low = random.nextDouble(0.5, 3.5);
    String run =
        format(
            "%s, %swindow: {omega: [%.3f, %.3f], max_decay: %.3f}",
            conical
                ? format("k: [%s, %.3f]", kx, random.nextDouble(0.1, 2))
                : format("k: %s, polarization: %s", kx, random.nextBoolean() ? "TE" : "TM"),
            converging ? "" : "harmonics: " + (2 + random.nextInt(4)) + ", ",
            low,
            low + random.nextDouble(1, converging ? 2 : 3),
            random.nextDouble(0.05, 0.6));
    return converging
        ? new RandomStack(structure, run, 1e-3, 2e-5)
        : new RandomStack(structure, run, sloping ? 1e-5 : 1e-10, sloping ? 1e-8 : 1e-13);
  }

  private static String layer(Random random, boolean patterned, boolean sloping) {
    return format(
        "{thickness: %.3f, eps: %.3f, shapes: [%s]},",
        random.nextDouble(0.05, 0.5),
        random.nextDouble(1, 8),
        Stream.generate(() -> shape(random, sloping))
            .limit(!patterned ? 0 : sloping ? 1 : 1 + random.nextInt(2))
            .collect(Collectors.joining(", ")));
  }

  private static String shape(Random random, boolean sloping) {
    double center = random.nextBoolean() ? 0 : random.nextDouble(-0.5, 0.5);
    double width = random.nextDouble(0.1, 0.8);
    String medium =
        format("eps: [%.3f, %s]", random.nextDouble(1, 12), random.nextInt(4) == 0 ? 0.1 : 0);
    if (sloping) {
      return format(
          "{type: trapezoid, center: %.3f, bottom_width: %.3f, top_width: %.3f, %s}",
          center, width, random.nextDouble(0, 0.8), medium);
    }
    return random.nextInt(5) == 0
        ? format("{type: cosine, amplitude: %.3f, phase: %.3f}", width / 2, 6 * center)
        : format("{type: bar, center: %.3f, width: %.3f, %s}", center, width, medium);
  }
}
