package org.siegert.operator.grid;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.siegert.core.model.Direction;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Point;
import org.siegert.core.model.WaveVector;
import org.siegert.geometry.Sublayer;
import org.siegert.numerics.Complex;
import org.siegert.numerics.quadrature.Chebyshev;
import org.siegert.operator.Scene;
import org.siegert.operator.sectors.Sectors;

/**
 * A straight way in k, or in the sines of an angle. Its place runs from −1 to 1.
 *
 * @param scene any that is lit in that way
 * @param half from its middle to its end
 */
record LightPath(Scene scene, Point middle, Point half) {
  /** A series that falls more slowly than this is not worth making. */
  private static final double SLOWEST_DECAY = 0.36;

  /** A point that is off the line by less than this share of its length is on it. */
  private static final double STRAIGHT = 1e-9;

  static LightPath between(Scene first, Scene last) {
    Point half = lightOf(last).minus(lightOf(first)).times(0.5);
    return new LightPath(first, lightOf(first).plus(half), half);
  }

  private static Point lightOf(Scene scene) {
    return scene.problem().direction().map(Direction::sines).orElse(scene.problem().k()).vector();
  }

  /** Whether a scene lies straight ahead of its end. */
  boolean goesOnTo(Scene next) {
    Point step = lightOf(next).minus(middle.plus(half));
    return step.length() > STRAIGHT * half.length()
        && half.dot(step) >= 0
        && Math.abs(half.cross(step)) <= STRAIGHT * half.length() * step.length();
  }

  Scene sceneAt(double place) {
    ModeProblem problem = scene.problem();
    WaveVector light = WaveVector.of(middle.plus(half.times(place)));
    Optional<Direction> direction =
        problem.direction().map(own -> new Direction(light, own.fromBelow(), own.source()));
    return scene.with(
        problem.lit(
            direction
                .map(own -> own.at(problem.structure(), problem.window().centre()))
                .orElse(light),
            direction));
  }

  double placeOf(Scene other) {
    return lightOf(other).minus(middle).relativeTo(half).x();
  }

  /**
   * That of a condensed matrix's series along it, unless that is too slow. It is set by where an
   * eliminated order resonates, where a TE face's G has its pole, and where an order has no
   * momentum and so no axes.
   */
  OptionalDouble decay(Span span) {
    Sectors sectors = sceneAt(0).sectors();
    double thickness =
        scene.stack().sublayers().stream()
            .filter(one -> one.uniformMedium().isEmpty())
            .mapToDouble(Sublayer::thickness)
            .sum();
    Complex omega = Complex.of(span.centre() + span.halfWidth());
    Point way =
        sceneAt(1)
            .sectors()
            .wavevector(Harmonic.ZERO, omega)
            .real()
            .minus(sectors.wavevector(Harmonic.ZERO, omega).real());
    double least = Chebyshev.remoteness(Complex.of(1 + span.clearance() / way.length()));
    for (Harmonic order :
        sectors.orders((int) Math.ceil(2 * span.momentum() / sectors.reciprocal()))) {
      Point zero = sectors.wavevector(order, omega).real().negate().relativeTo(way);
      // Along a line through K = 0 the axes stay as they are, until it is passed.
      boolean onTheLine = Math.abs(zero.y()) < STRAIGHT && Math.abs(zero.x()) >= 1;
      least =
          Math.min(
              least,
              Chebyshev.remoteness(
                  new Complex(
                      zero.x(), onTheLine ? Math.sqrt(2) / (thickness * way.length()) : zero.y())));
    }
    return DoubleStream.of(1 / least).filter(decay -> decay < SLOWEST_DECAY).findFirst();
  }
}
