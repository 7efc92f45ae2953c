package org.siegert.tests.campaign;

import static org.siegert.tests.support.Solving.format;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Progress;
import org.siegert.project.Project;
import org.siegert.project.Runner;
import org.siegert.tests.support.Solving;

/**
 * A seeded structure and run, as users make them. Lengths are in µm. The parameter t scales the
 * first layer's thickness, x shifts its pattern, and way multiplies k.
 *
 * @param kind what its media are like
 */
record Draw(int seed, boolean lattice, String kind, String structure, String run) {
  private static final double PERIOD = 0.8;
  private static final Runner RUNNER = new Runner(Solving.CATALOGUE, 1, false);

  /** Of a hundred draws, so many are of each kind. */
  private static final List<String> KINDS =
      Stream.of(
              Collections.nCopies(30, "dielectric"),
              Collections.nCopies(12, "high index"),
              Collections.nCopies(12, "thin"),
              Collections.nCopies(8, "supercell"),
              Collections.nCopies(10, "loss"),
              Collections.nCopies(6, "gain"),
              Collections.nCopies(8, "dispersion"),
              Collections.nCopies(8, "tensor"),
              Collections.nCopies(6, "metal"))
          .flatMap(List::stream)
          .toList();

  private static <T> T oneOf(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String medium(String kind, double index, Random random) {
    return switch (kind) {
      case "loss" -> format("n: [%.3f, %.4f]", index, Math.pow(10, random.nextDouble(-3, -1)));
      case "gain" -> format("n: [%.3f, %.4f]", index, -Math.pow(10, random.nextDouble(-3, -2)));
      case "dispersion" -> "material: nitride";
      case "tensor" ->
          format(
              "ordinary: {n: %.3f}, extraordinary: {n: %.3f}, axis: %s",
              index,
              index * random.nextDouble(0.9, 1.1),
              oneOf(random, List.of("[0, 0, 1]", "[1, 0, 0]", "[1, 1, 0]", "[1, 0, 1]")));
      default -> format("n: %.3f", index);
    };
  }

  /** At and near the zone's centre and edge, or anywhere. */
  private static double momentum(Random random, double edge) {
    double near = Math.pow(10, random.nextDouble(-5, -2));
    return edge
        * oneOf(
            random,
            List.of(
                0.0,
                0.0,
                near,
                1.0,
                1 - near,
                random.nextDouble(),
                random.nextDouble(),
                random.nextDouble()));
  }

  private static double index(String kind, double lowest, Random random) {
    return switch (kind) {
      case "dispersion" -> 2;
      case "high index" -> random.nextDouble(4, 10);
      default -> random.nextDouble(lowest, 3.5);
    };
  }

  /** A bar that fills all but a thin slot or is thin itself, or any other. */
  private static double fill(String kind, Random random) {
    double thin = random.nextDouble(0.02, 0.08);
    return kind.equals("thin")
        ? oneOf(random, List.of(thin, 1 - thin))
        : random.nextDouble(0.2, 0.8);
  }

  static Draw grating(int seed) {
    Random random = new Random(new Random(seed).nextLong());
    String kind = oneOf(random, KINDS);
    boolean metal = kind.equals("metal");
    double index = index(kind, 1.6, random);
    int cells = kind.equals("supercell") ? 3 : 1;
    double below = oneOf(random, List.of(1.0, 1.45, 1.45));
    double width = PERIOD * fill(kind, random);
    String shape =
        cells > 1
            ? format(
                "type: bar, repeat: {i: [-1, 1]}, center: x + i*%s, width: %.4f*(0.8 + i^2/5)",
                PERIOD, width)
            : random.nextInt(7) == 0 && !metal
                ? format(
                    "type: trapezoid, center: x,  bottom_width: %.4f, top_width: %.4f",
                    width, width * random.nextDouble(0.7, 0.95))
                : format("type: bar, center: x, width: %.4f", width);
    String film =
        metal || random.nextBoolean()
            ? format(
                ", {thickness: %.3f, n: %.3f}",
                random.nextDouble(0.1, 0.3), random.nextDouble(1.7, 2.2))
            : "";
    String structure =
        format(
            "period: %s, below: {n: %s}, layers: [{thickness: %.3f*t, n: 1, shapes: [{%s, %s}]}%s]",
            cells * PERIOD,
            below,
            metal ? random.nextDouble(0.02, 0.06) : random.nextDouble(0.05, 0.35),
            shape,
            metal ? "material: gold" : medium(kind, index, random),
            film);
    double kx = momentum(random, Math.PI / PERIOD);
    double ky = random.nextInt(10) == 0 && !metal ? random.nextDouble(0.1, 1) : 0;
    double threshold = Math.hypot(2 * Math.PI / PERIOD - kx, ky) / below;
    double centre =
        random.nextInt(5) == 0
            ? threshold
            : threshold * below / random.nextDouble(1.1, 1.9) / Math.max(1, index / 3.5);
    String polarization =
        ky > 0 || kind.equals("tensor")
            ? ""
            : "polarization: " + oneOf(random, List.of("TE", "TM")) + ", ";
    return new Draw(
        seed,
        false,
        kind,
        structure,
        polarization
            + window(
                kx,
                ky,
                centre,
                metal || cells > 1 || index > 3.5 ? 0.1 : 0.2,
                oneOf(random, metal ? List.of(15, 30) : List.of(5, 10, 30))));
  }

  /** Crosses with thin arms, or blocks of a ceramic, which stand free or on glass. */
  private static Draw posts(int seed, String kind, Random random) {
    boolean thin = kind.equals("thin");
    double index = thin ? random.nextDouble(3, 3.6) : index(kind, 4, random);
    double length = PERIOD * random.nextDouble(0.55, 0.8);
    double width =
        thin ? length * random.nextDouble(0.12, 0.25) : length * random.nextDouble(0.7, 1);
    String block = "{type: rectangle, center: [x, 0], size: [%.4f, %.4f], n: %.3f}";
    return new Draw(
        seed,
        true,
        kind,
        format(
            "lattice: {square: %s}, below: {n: %s}, layers: [{thickness: %.3f*t, n: 1, shapes: [%s]}]",
            PERIOD,
            oneOf(random, List.of(1.0, 1.45)),
            PERIOD * random.nextDouble(0.25, 0.45),
            format(block, length, width, index)
                + (thin ? ", " + format(block, width, length, index) : "")),
        window(
            momentum(random, Math.PI / PERIOD),
            0,
            (thin ? 17 : 11) / index * random.nextDouble(0.9, 1.1),
            0.06,
            10));
  }

  /** A short beam of holes that shrink towards its middle, in air or on glass. */
  private static Draw beam(int seed, Random random) {
    double index = random.nextDouble(3, 3.5);
    return new Draw(
        seed,
        true,
        "supercell",
        format(
            "lattice: [[2, 0], [0, 1.2]], below: {n: %s}, layers: [{thickness: 0.22*t, n: 1, shapes: [{type: rectangle, center: [x, 0], size: [2, 0.5], n: %.3f}, {type: circle, repeat: {i: [-2, 2]}, center: [x + 0.4*i, 0], radius: %.4f*(0.8 + i^2/20), n: 1}]}]",
            oneOf(random, List.of(1.0, 1.45)), index, random.nextDouble(0.1, 0.13)),
        "tolerance: 1e-3, symmetry: {y: odd}, " + window(0, 0, 12.5 / index, 0.06, 20));
  }

  static Draw lattice(int seed) {
    Random random = new Random(new Random(-1L - seed).nextLong());
    String kind = oneOf(random, KINDS);
    return switch (kind) {
      case "thin", "high index" -> posts(seed, kind, random);
      case "supercell" -> beam(seed, random);
      default -> membrane(seed, kind, random);
    };
  }

  private static Draw membrane(int seed, String kind, Random random) {
    boolean square = random.nextBoolean();
    double index = index(kind, 1.9, random);
    double radius = PERIOD * random.nextDouble(0.15, 0.33);
    double below = oneOf(random, List.of(1.0, 1.0, 1.45));
    String shape =
        oneOf(
                random,
                List.of(
                    format("type: circle, radius: %.4f", radius),
                    format("type: circle, radius: %.4f", radius),
                    format("type: ellipse, radii: [%.4f, %.4f]", radius, 0.7 * radius),
                    format("type: rectangle, size: [%.4f, %.4f]", 1.8 * radius, 1.4 * radius)))
            + (random.nextInt(8) == 0 && !kind.equals("metal")
                ? format(", wall_angle: %.1f", random.nextDouble(80, 88))
                : "");
    double thickness = PERIOD * random.nextDouble(0.25, 0.45);
    String layers =
        kind.equals("metal")
            ? format(
                "{thickness: 0.03*t, n: 1, shapes: [{type: circle, center: [x, 0],  radius: %.4f, material: gold}]}, {thickness: %.3f, n: %.3f}",
                radius / 2, thickness, index)
            : format(
                "{thickness: %.3f*t, %s, shapes: [{%s, center: [x, 0], n: 1}]}",
                thickness, medium(kind, index, random), shape);
    double kx = momentum(random, (square ? 1 : 4 / 3.0) * Math.PI / PERIOD);
    // The first guided wave that the lattice folds back, by a rough effective index.
    double centre =
        Math.max(2 * Math.PI / PERIOD * (square ? 1 : 1.15) - kx, kx)
            / (index * random.nextDouble(0.62, 0.8));
    return new Draw(
        seed,
        true,
        kind,
        format(
            "lattice: {%s: %s}, below: {n: %s}, layers: [%s]",
            square ? "square" : "hexagonal", PERIOD, below, layers),
        (kind.equals("metal") ? "tolerance: 1e-2, " : "")
            + window(kx, random.nextInt(10) == 0 ? 0.3 : 0, centre, 0.06, 20));
  }

  private static String window(double kx, double ky, double centre, double reach, int lowestQ) {
    return format(
        "k: [%s*way, %.3f*way], window: {omega: [%.4f, %.4f], min_q: %d}",
        kx, ky, centre * (1 - reach), centre * (1 + reach), lowestQ);
  }

  /** Memory alone ends a run, so that no result depends on the clock. */
  static String budget(int megabytes) {
    return "{seconds: 1e9, megabytes: " + megabytes + "}";
  }

  /** The setting for a run that is there for its digits, and is of use even if it stops short. */
  String smallBudget() {
    return "runs.r.budget=" + budget(lattice ? 120 : 60);
  }

  String text() {
    return Solving.text(structure, run + ", budget: " + budget(1000))
        + "length_unit: um\nparameters: {t: 1, x: 0, way: 1, larger: 0}\n";
  }

  Result solve(String... settings) {
    Project project = Solving.project(text(), settings);
    return RUNNER
        .execute(project, project.select(List.of()).get(0), Optional.empty(), Progress.SILENT)
        .result();
  }

  double foretoldSeconds() {
    return RUNNER.check(Solving.project(text()).select(List.of()).get(0)).orElseThrow().seconds();
  }

  ModeResult modes(String... settings) {
    return (ModeResult) solve(settings);
  }
}
