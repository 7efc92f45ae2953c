package org.siegert.tests.campaign;

import static org.siegert.tests.support.Solving.format;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.task.modes.Measure;

/**
 * A seeded cavity of silicon: a line of missing holes in a membrane, or a beam, in air or on oxide.
 * Lengths are in pitches. The parameter larger adds two columns and two rows.
 *
 * @param centre a rough guess at its lowest mode
 */
record CavityDraw(Draw draw, double centre) {
  /** The wide window reaches this share to either side, and the narrow ones this. */
  private static final double WIDE = 0.03;

  private static final double NARROW = 0.004;

  /** In the larger cell a cavity's mode is within this share, beside the errors. */
  private static final double BY_ITS_COPIES = 2e-3;

  static CavityDraw of(int seed) {
    Random random = new Random(new Random(7_000L + seed).nextLong());
    boolean onOxide = seed % 2 == 1;
    double index = random.nextDouble(3.2, 3.5);
    double thickness = random.nextDouble(0.5, 0.62);
    String below = onOxide ? "below: {n: 1.444}, " : "";
    String run =
        "window: {omega: [1, 2], min_q: 100}, tolerance: 3e-3, symmetry: {x: even, y: odd"
            + (onOxide ? "}" : ", z: even}");
    String kind = (seed % 5 == 4 ? "beam" : "line") + (onOxide ? " on oxide" : " in air");
    if (seed % 5 == 4) {
      double width = random.nextDouble(1.35, 1.5);
      String shapes =
          format(
              "{type: rectangle, size: [14 + 2*larger, %.3f], n: %.3f}, {type: circle, repeat: {i: [-6.5 - larger, 6.5 + larger]}, center: [i, 0], radius: '%.3f - 0.08*min(1, (i/4)^2)', n: 1}",
              width, index, random.nextDouble(0.3, 0.32));
      return new CavityDraw(
          new Draw(
              seed,
              true,
              kind,
              format(
                  "lattice: [[14 + 2*larger, 0], [0, 4.6 + larger]], %slayers: [{thickness: %.3f, n: 1, shapes: [%s]}]",
                  below, thickness, shapes),
              run),
          frequencyOf(onOxide ? 4.02 : 4.08, index, thickness));
    }
    double radius = random.nextDouble(0.26, 0.31);
    int end = seed % 5 == 3 ? 3 : 2;
    String shape =
        format(
            "type: circle, radius: %.3f, n: 1%s, defects: [{site: [{from: %d, to: %d}, 0], omit: true}, {site: [%d, 0], shift: [%.3f, 0], mirror: x}]",
            radius,
            onOxide && seed % 3 == 0 ? format(", wall_angle: %.1f", random.nextDouble(92, 96)) : "",
            1 - end,
            end - 1,
            end,
            random.nextDouble(0, 0.2));
    return new CavityDraw(
        new Draw(
            seed,
            true,
            kind,
            format(
                "lattice: {hexagonal: 1}, supercell: [%d + 2*larger, 6 + 2*larger], %slayers: [{thickness: %.3f, n: %.3f, shapes: [{%s}]}]",
                8 + 2 * end, below, thickness, index, shape),
            run),
        frequencyOf((onOxide ? 4.68 : 4.73) + 4 * (radius - 0.29), index, thickness));
  }

  /** Where the plain membrane's lowest wave has a momentum. */
  private static double frequencyOf(double momentum, double index, double thickness) {
    DoubleUnaryOperator miss =
        omega -> {
          double inside = Math.sqrt(index * index * omega * omega - momentum * momentum);
          return inside * thickness / 2
              - Math.atan(Math.sqrt(momentum * momentum - omega * omega) / inside);
        };
    return new BrentSolver()
        .solve(100, miss::applyAsDouble, 1.001 * momentum / index, 0.999 * momentum);
  }

  private ModeResult around(double omega, double share, String... settings) {
    return draw.modes(
        Stream.concat(
                Stream.of(
                    Checks.window((1 - share) * omega, (1 + share) * omega, 100),
                    "runs.r.budget=" + Draw.budget(800)),
                Stream.of(settings))
            .toArray(String[]::new));
  }

  /**
   * Its mode is the one most held by the defect, or on a beam the one with the highest Q. Every
   * third narrow window is tighter.
   */
  Trial trial() {
    boolean isABeam = draw.kind().startsWith("beam");
    ModeResult wide = around(centre, WIDE, "runs.r.fields=" + !isABeam);
    List<Mode> modes = wide.set().modes();
    if (modes.isEmpty()) {
      return Trial.without(draw, "fault", modes.size(), wide.verdict() + " " + wide.notes());
    }
    Mode mode =
        Collections.min(
            modes,
            Comparator.comparingDouble(
                one -> isABeam ? -one.quality().value() : -Measure.DEFECT_SHARE.of(one)));
    ModeResult narrow =
        around(
            mode.omega().re(),
            NARROW,
            "runs.r.tolerance=" + (draw.seed() % 3 == 1 ? Math.max(2e-4, mode.error() / 4) : 3e-3));
    ModeResult larger = around(mode.omega().re(), NARROW, "larger=1");
    Checks checks = new Checks(draw, wide);
    checks.compare(
        "narrow window",
        modes.stream()
            .filter(one -> Math.abs(one.omega().re() / mode.omega().re() - 1) < NARROW / 2)
            .toList(),
        narrow.set().modes().stream()
            .filter(one -> Math.abs(one.omega().re() / mode.omega().re() - 1) < NARROW / 2)
            .toList(),
        narrow.window(),
        true);
    boolean kept =
        larger.set().modes().stream()
            .anyMatch(
                one ->
                    Math.abs(one.omega().re() / mode.omega().re() - 1)
                        < BY_ITS_COPIES + one.error() + mode.error());
    Trial trial = checks.trial();
    return new Trial(
        draw,
        Stream.of(wide, narrow, larger).allMatch(ModeResult::isSound) ? "sound" : "unsound",
        modes.size(),
        trial.missed() + (kept ? 0 : 1),
        trial.invented(),
        trial.comparisons(),
        format(
            "%s %s %s %s %s",
            trial.remark(), mode.omega(), wide.verdict(), narrow.notes(), larger.notes()));
  }
}
