package org.siegert.task.modes.cavities;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Point;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.fields.FarField;
import org.siegert.geometry.PlaneLattice;
import org.siegert.numerics.Complex;
import org.siegert.numerics.quadrature.GaussRule;
import org.siegert.operator.Scene;
import org.siegert.search.Resonance;

/**
 * The power that one cavity sends upwards, by direction. The orders of all the zone's k together
 * sample it on a fine lattice, and it is interpolated between them.
 *
 * <p>A direction is the part of its unit vector in the plane.
 */
public final class Hemisphere {
  private static final int RINGS = 48;
  private static final int SPOKES = 96;

  private final PlaneLattice steps;
  private final double index;
  private final double wavenumber;

  /** Each sample's share of all the lost power. */
  private final Map<Harmonic, Double> shares = new HashMap<>();

  private final double scale;

  /** The share of all the lost power that is radiated. */
  private final double radiated;

  /** The same from each sample's level before, which shows what the levels leave. */
  private final Supplier<Hemisphere> coarser;

  public Hemisphere(ZoneAverage zone, SolveContext context) {
    this(zone, context, UnaryOperator.identity());
  }

  private Hemisphere(ZoneAverage zone, SolveContext context, UnaryOperator<Resonance> level) {
    this.coarser =
        () -> new Hemisphere(zone, context, pole -> pole.on(pole.number() - 1).orElse(pole));
    Scene scene = zone.grid().scene();
    this.steps = zone.grid().steps();
    this.index = scene.stack().above().indexAt(Complex.of(zone.omega().re())).re();
    this.wavenumber = index * zone.omega().re();
    List<Map<Point, Double>> rays =
        context.inParallel(
            zone.samples(), sample -> FarField.upwardShares(level.apply(sample.pole())));
    for (int i = 0; i < rays.size(); i++) {
      ZoneAverage.Sample sample = zone.samples().get(i);
      double weight = sample.omega().im() / zone.omega().im() / zone.grid().size();
      rays.get(i)
          .forEach(
              (ray, share) -> {
                if (share != 0) {
                  sample
                      .images()
                      .forEach(map -> shares.put(steps.nearest(map.apply(ray)), share * weight));
                }
              });
    }
    this.radiated =
        zone.samples().stream()
            .mapToDouble(
                sample ->
                    sample.weight()
                        * sample.omega().im()
                        / zone.omega().im()
                        * FarField.radiatedShare(level.apply(sample.pole())))
            .sum();
    this.scale = upward() / within(1, true);
  }

  /** The share of the radiated power that goes up. */
  public double upwardOfTheRadiated() {
    return upward() / radiated;
  }

  /** That of all the lost power. */
  private double upward() {
    return shares.values().stream().mapToDouble(Double::doubleValue).sum();
  }

  /** The share of the lost power in a steradian. */
  public double intensity(Point direction) {
    return scale
        * density(direction, true)
        * Math.sqrt(Math.max(0, 1 - Math.pow(direction.length(), 2)));
  }

  /** The sine of the steepest ray that a numerical aperture takes. */
  public double sineOf(double aperture) {
    return Math.min(1, aperture / index);
  }

  /** The share of it that a lens collects. */
  public double collected(double aperture) {
    return scale * within(sineOf(aperture), true);
  }

  /** What a plainer interpolation and coarser levels change in that. */
  public double errorOf(double aperture) {
    double own = collected(aperture);
    return Math.abs(own - upward() * within(sineOf(aperture), false) / within(1, false))
        + Math.abs(own - coarser.get().collected(aperture));
  }

  private double within(double sine, boolean cubic) {
    return GaussRule.on(0, sine, RINGS).stream()
        .mapToDouble(
            ring ->
                2
                    * Math.PI
                    * ring.position()
                    * ring.weight()
                    * Indices.mean(
                        SPOKES,
                        i ->
                            density(
                                Point.direction(2 * Math.PI * i / SPOKES).times(ring.position()),
                                cubic)))
        .sum();
  }

  private double density(Point direction, boolean cubic) {
    Point place = steps.coordinates(direction.times(wavenumber));
    double sum = 0;
    for (int i = 0; i < 16; i++) {
      Harmonic node =
          new Harmonic(
              (int) Math.floor(place.x()) - 1 + i % 4, (int) Math.floor(place.y()) - 1 + i / 4);
      sum +=
          shares.getOrDefault(node, 0.0)
              * kernel(Math.abs(place.x() - node.m()), cubic)
              * kernel(Math.abs(place.y() - node.n()), cubic);
    }
    return Math.max(0, sum);
  }

  /** The cubic is that of Keys, IEEE Trans. Acoust. Speech Signal Process. 29, 1153 (1981). */
  private static double kernel(double distance, boolean cubic) {
    if (!cubic) {
      return Math.max(0, 1 - distance);
    }
    return distance < 1
        ? 1 + distance * distance * (1.5 * distance - 2.5)
        : -0.5 * (distance - 1) * Math.pow(2 - distance, 2);
  }
}
