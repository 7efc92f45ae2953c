package org.siegert.task.emission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.siegert.core.spi.SolveContext;
import org.siegert.core.support.Indices;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.search.Level;

/**
 * One dipole in a plain stack, or in a cell so small that the whole zone must be integrated over.
 */
final class SingleDipole {
  private SingleDipole() {}

  static Emission of(EmissionRequest request, SolveContext context) {
    Setting setting = request.setting();
    List<Double> frequencies = request.frequencies();
    if (!setting.isPatterned()) {
      return inAPlainStack(request, context);
    }
    Zone zone = Zone.of(setting);
    boolean narrow =
        request.run().structure().crystal().isPresent()
            && Zone.longSides(setting) == 1
            && zone.corners().stream()
                .allMatch(corner -> Math.abs(corner.dot(zone.across())) > 0.999 * zone.halfWidth());
    Map<Integer, ZoneIntegral> latest = new ConcurrentHashMap<>();
    Refinement refinement =
        new Refinement(
            setting,
            frequencies.size(),
            1,
            (level, points) -> {
              Function<Integer, Power.Estimate> solve =
                  point -> {
                    ZoneIntegral integral =
                        new ZoneIntegral(
                            setting, level, frequencies.get(point), request.tolerance(), context);
                    Optional<ZoneIntegral> coarser = Optional.ofNullable(latest.get(point));
                    if (narrow && coarser.isEmpty()) {
                      // A band that crosses the zone the narrow way shows as a difference between
                      // the lines.
                      Power.Estimate few = integral.overANarrow(zone, request.zonePoints());
                      if (few.error() <= request.tolerance() * Math.max(1, few.value().total())) {
                        return few;
                      }
                    }
                    latest.put(point, integral);
                    return coarser
                        .map(known -> integral.after(known, zone))
                        .orElseGet(() -> integral.over(zone));
                  };
              // A few frequencies share the threads better by their lines.
              return points.size() < 8
                  ? points.stream().map(solve).toList()
                  : context.inParallel(points, solve);
            },
            context);
    return new Emission(
        Indices.list(
            frequencies.size(),
            i ->
                new Emission.Point(
                    frequencies.get(i), refinement.value(i), refinement.error(i), 0, Double.NaN)),
        List.of(),
        refinement.harmonics(),
        true,
        refinement.shortfall().stream().toList());
  }

  private static Emission inAPlainStack(EmissionRequest request, SolveContext context) {
    Setting setting = request.setting();
    List<LineIntegral.Outcome> outcomes =
        context.inParallel(
            request.frequencies(),
            omega ->
                new ZoneIntegral(setting, new Level(0, 0), omega, request.tolerance(), context)
                    .ofAPlainStack());
    List<Emission.Point> points = new ArrayList<>();
    List<Emission.Part> parts = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      double omega = request.frequencies().get(i);
      Power.Estimate estimate = outcomes.get(i).estimate();
      double scale = Math.max(1, estimate.value().total());
      List<LineIntegral.Crossing> modes =
          outcomes.get(i).crossings().stream()
              .filter(
                  one ->
                      one.power() > request.tolerance() * scale
                          && isAMode(one.place(), omega, setting))
              .sorted(Comparator.comparingDouble(one -> -one.place().re()))
              .toList();
      for (LineIntegral.Crossing mode : modes) {
        Complex index = mode.place().times(1 / omega);
        parts.add(
            new Emission.Part(
                omega,
                modes.indexOf(mode) + 1,
                setting.scene().isLossless() && index.im() < 1e-9 ? Complex.of(index.re()) : index,
                new Complex(Double.NaN, Double.NaN),
                mode.power()));
      }
      points.add(
          new Emission.Point(
              omega,
              estimate.value(),
              estimate.error() / scale,
              0,
              setting.scene().media().stream().allMatch(Tensors::hasItsAxisAlongZ)
                  ? modes.stream().mapToDouble(LineIntegral.Crossing::power).sum()
                  : Double.NaN));
    }
    boolean converged = points.stream().allMatch(point -> point.error() <= request.tolerance());
    return new Emission(
        points,
        parts,
        0,
        true,
        converged
            ? List.of()
            : List.of(
                "The integral over the angles has not reached the tolerance, as happens with thousands of fringes or modes. Give a larger 'tolerance'."));
  }

  /**
   * A pole of a fit that is far from the axis may only stand for a smooth hump, or for a fringe
   * between the layers and a dipole outside them.
   */
  private static boolean isAMode(Complex k, double omega, Setting setting) {
    double distance = Math.abs(setting.emitter().z()) - setting.stack().top();
    double light = setting.emitter().host(setting.stack(), Complex.of(omega)).index().re() * omega;
    double fringes =
        distance > 0 && k.re() < light
            ? distance * k.re() / Math.sqrt(light * light - k.re() * k.re())
            : 0;
    return Math.abs(k.im()) < 0.03 * Math.min(k.re(), setting.lightMomentum(omega))
        && Math.abs(k.im()) * fringes < 0.1;
  }
}
