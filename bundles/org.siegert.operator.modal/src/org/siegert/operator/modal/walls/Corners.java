package org.siegert.operator.modal.walls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.core.model.Window;
import org.siegert.core.support.Words;
import org.siegert.geometry.Stack;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.StandingWave;
import org.siegert.operator.Scene;

/**
 * The power λ with which the potential vanishes at a corner, from the wedges of media round it:
 * Meixner, IEEE Trans. Antennas Propag. 20, 442 (1972). Where a metal's ε lies in a critical
 * interval λ is imaginary, and with no loss the field has no limit: Bonnet-Ben Dhia, Chesnel and
 * Ciarlet, ESAIM M2AN 46, 1363 (2012).
 *
 * @param exponent the least Re λ of any corner at any frequency of the window, and at most 1
 * @param omega where it has that
 */
record Corners(double exponent, double omega) {
  /** A place, and the direction in the plane across its edge. */
  record Corner(Point place, Point across, double z) {}

  private record Wedge(Medium medium, double angle) {}

  /**
   * Below this exponent the field holds so much energy in a corner that no mesh reaches its limit.
   */
  private static final double CRITICAL = 0.2;

  private static final int DIRECTIONS = 144;
  private static final int FREQUENCIES = 6;
  private static final int NEWTON_STEPS = 25;

  /** It stands for a perfect conductor. */
  private static final Media MEDIA = new Media(-1e6);

  static Corners of(Scene scene, List<Corner> corners) {
    Window window = scene.problem().window();
    double radius =
        1e-5
            * scene.stack().sublayers().stream()
                .mapToDouble(Sublayer::thickness)
                .reduce(scene.stack().period(), Math::min);
    List<List<Wedge>> kinds =
        corners.stream()
            .map(corner -> wedgesRound(corner, radius, scene.stack()))
            .distinct()
            .toList();
    return IntStream.rangeClosed(0, scene.isDispersive() ? FREQUENCIES : 0)
        .mapToDouble(
            i -> window.omegaMin() + (window.omegaMax() - window.omegaMin()) * i / FREQUENCIES)
        .mapToObj(
            omega ->
                new Corners(
                    kinds.stream()
                        .mapToDouble(wedges -> exponentOf(wedges, Complex.of(omega)))
                        .reduce(1, Math::min),
                    omega))
        .min(Comparator.comparingDouble(Corners::exponent))
        .orElseThrow();
  }

  private static List<Wedge> wedgesRound(Corner corner, double radius, Stack stack) {
    List<Wedge> wedges = new ArrayList<>();
    for (int i = 0; i < DIRECTIONS; i++) {
      Point offset = Point.direction(2 * Math.PI * (i + 0.5) / DIRECTIONS).times(radius);
      double z = corner.z() + offset.y();
      Medium medium =
          stack
              .sublayerAt(z)
              .map(
                  sublayer ->
                      sublayer
                          .crossSectionAt(z)
                          .mediumAt(corner.place().plus(corner.across().times(offset.x()))))
              .orElse(z > 0 ? stack.above() : stack.below());
      boolean same = !wedges.isEmpty() && wedges.get(wedges.size() - 1).medium().equals(medium);
      wedges.add(
          new Wedge(
              medium,
              2 * Math.PI / DIRECTIONS + (same ? wedges.remove(wedges.size() - 1).angle() : 0)));
    }
    return wedges;
  }

  private static double exponentOf(List<Wedge> wedges, Complex omega) {
    List<Complex> eps = wedges.stream().map(wedge -> MEDIA.eps(wedge.medium(), omega)).toList();
    double least = 1;
    for (int start = 0; start < 15; start++) {
      Complex power = new Complex(0.1 + 0.3 * (start % 3), 0.35 * (start / 3 - 2) + 0.01);
      Complex step = Complex.ONE;
      for (int i = 0; i < NEWTON_STEPS && step.abs() > 1e-7; i++) {
        Complex value = mismatch(wedges, eps, power);
        step = value.times(1e-6).dividedBy(mismatch(wedges, eps, power.plus(1e-6)).minus(value));
        power = power.minus(step);
      }
      least = step.abs() <= 1e-7 ? Math.min(least, Math.abs(power.re())) : least;
    }
    return least;
  }

  /**
   * It vanishes if a potential comes back to itself on the way round. The constant one is divided
   * out.
   */
  private static Complex mismatch(List<Wedge> wedges, List<Complex> eps, Complex power) {
    ComplexMatrix turn = ComplexMatrix.identity(2);
    for (int i = 0; i < wedges.size(); i++) {
      StandingWave wave = StandingWave.at(power.squared(), wedges.get(i).angle()).unscaled();
      Complex own = eps.get(i);
      ComplexMatrix before = turn;
      turn =
          ComplexMatrix.of(
              2,
              2,
              (row, column) ->
                  wave.cos()
                      .times(before.get(row, column))
                      .plus(
                          (row == 0 ? own.inverse() : own.times(power.squared()).negate())
                              .times(wave.sinOverQ())
                              .times(before.get(1 - row, column))));
    }
    return turn.get(0, 0).plus(turn.get(1, 1)).plus(-2).dividedBy(power.squared());
  }

  /** Why no mesh will do, if that is so. */
  Optional<String> obstacle() {
    return exponent < CRITICAL
        ? Optional.of(
            Words.format(
                "At the wavelength %.5g the ratio of eps across a sharp metal corner is in or near the critical interval, which for a right angle is -3 to -1/3. The field there goes as r^%.2f, and with little loss the result does not converge. No real corner is sharp: on a grating give the bar or the trapezoid a 'corner_radius'.",
                2 * Math.PI / omega, exponent - 1))
        : Optional.empty();
  }
}
