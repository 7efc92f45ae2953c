package org.siegert.task.emission;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.core.spi.SolveContext;
import org.siegert.geometry.Tensors;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.Memo;
import org.siegert.operator.sectors.Cladding;
import org.siegert.operator.sectors.Sectors;
import org.siegert.search.Level;

/** One dipole at one frequency and on one level, as the integral of phased arrays over all k. */
final class ZoneIntegral {
  /**
   * The shares of the tolerance for each line, for the rule across them, and for each change of
   * level.
   */
  private static final double OF_THE_LINES = 0.15;

  private static final double ACROSS = 0.45;
  private static final double OF_A_CHANGE = 0.25;

  /** Guided modes end at the light line of the densest medium, and a piece a little beyond it. */
  private static final double BEYOND = 1.05;

  /** Surface waves are sought out to so many times that, whether or not anything is absorbed. */
  private static final double SURFACE_WAVES = 30;

  private static final int MOST_DOUBLINGS = 24;

  /** A piece is halved so often, and as often again as it takes to part a thick stack's modes. */
  private static final int HALVINGS = 5;

  private final Setting setting;
  private final Level level;
  private final double omega;
  private final double tolerance;
  private final SolveContext context;
  private final double light;
  private final Memo<Double, Power.Estimate> lines = new Memo<>(Integer.MAX_VALUE);
  private List<Stretch> stretches = List.of();
  private Power.Estimate whole = Power.Estimate.ZERO;

  /** The integral that an unbounded space of the host gives. */
  private final double bulk;

  ZoneIntegral(Setting setting, Level level, double omega, double tolerance, SolveContext context) {
    this.setting = setting;
    this.level = level;
    this.omega = omega;
    this.tolerance = tolerance;
    this.context = context;
    this.light = setting.lightMomentum(omega);
    this.bulk = 4 * Math.PI * Math.PI * setting.emitter().bulkPower(setting.stack(), omega);
  }

  private Radiator.Output at(Setting own, Point k) {
    context.checkCancelled();
    return new Radiator(own, own.at(k), level).at(omega);
  }

  /** Takes the area of k over which a unit of the line's length stands for the whole. */
  private LineIntegral.Demand demand(double area) {
    // A dipole far from the layers makes as many fringes as a film of that thickness has modes.
    double modes =
        2 * Math.max(setting.stack().top(), Math.abs(setting.emitter().z())) * light / Math.PI;
    return new LineIntegral.Demand(
        OF_THE_LINES * tolerance,
        OF_THE_LINES * tolerance * bulk / area / 2,
        setting.hasClearLayers(),
        HALVINGS + Math.max(0, Math.getExponent(modes)));
  }

  /** The radii of the light's circles in the claddings. A metal has none. */
  private DoubleStream radii() {
    return Stream.of(setting.stack().above(), setting.stack().below())
        .flatMap(
            cladding ->
                Stream.of(Polarization.TE, Polarization.TM)
                    .map(field -> Cladding.seenBy(cladding, field).at(Complex.of(omega))))
        .filter(medium -> medium.eps().re() > 0)
        .mapToDouble(medium -> medium.index().re() * omega)
        .distinct();
  }

  /** The centres of all circles that may meet the zone. */
  private List<Point> centres() {
    Sectors sectors = setting.scene().sectors();
    double far =
        radii().max().orElse(0)
            + setting
                .stack()
                .planeLattice()
                .map(own -> own.reciprocal().reduced().b().length())
                .orElse(sectors.reciprocal());
    return sectors.orders((int) Math.ceil(far / sectors.reciprocal())).stream()
        .map(sectors::vectorOf)
        .toList();
  }

  /** Where a line from a point meets the thresholds. */
  private DoubleStream thresholds(Point from, Point direction) {
    return centres().stream()
        .map(centre -> centre.minus(from).relativeTo(direction))
        .flatMapToDouble(
            centre ->
                radii()
                    .filter(radius -> radius > Math.abs(centre.y()))
                    .map(radius -> Math.sqrt(radius * radius - centre.y() * centre.y()))
                    .flatMap(half -> DoubleStream.of(centre.x() - half, centre.x() + half)));
  }

  private static LineIntegral.Outcome over(
      DoubleFunction<Radiator.Output> integrand, List<Stretch> pieces, LineIntegral.Demand demand) {
    return pieces.stream()
        .map(piece -> LineIntegral.of(integrand, piece, demand))
        .reduce(LineIntegral.Outcome.NONE, LineIntegral.Outcome::plus);
  }

  /**
   * From zero without end. Beyond the guided modes there is only what is absorbed nearby, and a
   * metal's surface waves.
   */
  private LineIntegral.Outcome outwards(
      DoubleFunction<Radiator.Output> integrand, DoubleStream marks, LineIntegral.Demand demand) {
    double from = BEYOND * light;
    LineIntegral.Outcome sum = over(integrand, Stretch.between(0, from, marks), demand);
    boolean metal = setting.scene().hasMetal();
    if (setting.scene().isLossless() && !metal) {
      return sum;
    }
    LineIntegral.Demand further = demand;
    double last = 0;
    for (int step = 0; step < MOST_DOUBLINGS; step++, from *= 2) {
      further =
          new LineIntegral.Demand(
              demand.relative(),
              demand.allowed(sum.estimate().value().total(), light) / (8 * from),
              demand.clear(),
              demand.halvings());
      LineIntegral.Outcome piece =
          LineIntegral.of(integrand, new Stretch(from, 2 * from, false, false), further);
      sum = sum.plus(piece);
      double now = Math.abs(piece.estimate().value().total());
      double small = further.allowed(0, from);
      boolean sought =
          !(metal && demand.clear() && setting.scene().isLossless())
              || from > SURFACE_WAVES * light;
      if (step > 0 && sought && now <= small && (now <= last || now < 1e-3 * small)) {
        return sum;
      }
      last = now;
    }
    return sum.plus(
        new LineIntegral.Outcome(
            new Power.Estimate(Power.ZERO, Double.POSITIVE_INFINITY), List.of()));
  }

  /**
   * With no pattern the lines are rays. Three of them are exact unless a tensor has an axis in the
   * plane.
   */
  LineIntegral.Outcome ofAPlainStack() {
    LineIntegral.Demand demand = demand(2 * Math.PI * light);
    if (setting.scene().media().stream().allMatch(Tensors::hasItsAxisAlongZ)) {
      Setting turned =
          setting.with(
              setting.emitter().dipoles().stream()
                  .flatMap(
                      dipole ->
                          IntStream.range(0, 3)
                              .mapToObj(
                                  i ->
                                      new Dipole(
                                          Point.ORIGIN,
                                          dipole
                                              .inPlane()
                                              .turnedBy(Point.direction(2 * Math.PI * i / 3)),
                                          dipole.normal())))
                  .toList());
      LineIntegral.Outcome ray =
          outwards(k -> at(turned, new Point(k, 0)).times(k), radii(), demand);
      double factor = 2 * Math.PI / bulk;
      return new LineIntegral.Outcome(
          ray.estimate().times(factor),
          ray.crossings().stream()
              .map(one -> new LineIntegral.Crossing(one.place(), one.power() * factor))
              .toList());
    }
    return new LineIntegral.Outcome(
        across(
            azimuth ->
                outwards(
                        k -> at(setting, Point.direction(azimuth).times(k)).times(k),
                        radii(),
                        demand)
                    .estimate(),
            Stretch.between(0, 2 * Math.PI, DoubleStream.empty()),
            1),
        List.of());
  }

  private Power.Estimate across(
      DoubleFunction<Power.Estimate> line, List<Stretch> first, int copies) {
    Panels panels = new Panels(place -> line.apply(place).times(copies / bulk), 8, context);
    whole = panels.integral(first, total -> ACROSS * tolerance * Math.max(1, total));
    stretches = panels.stretches();
    return whole;
  }

  /** From the integral on a coarser level. The difference is small, so a few lines give it. */
  Power.Estimate after(ZoneIntegral coarser, Zone zone) {
    stretches = coarser.stretches;
    Power.Estimate change =
        new Panels(
                place ->
                    new Power.Estimate(
                            line(zone, place).value().minus(coarser.line(zone, place).value()), 0)
                        .times(zone.copies() / bulk),
                4,
                context)
            .integral(
                stretches,
                any -> OF_A_CHANGE * tolerance * Math.max(1, coarser.whole.value().total()));
    whole =
        new Power.Estimate(
            coarser.whole.value().plus(change.value()),
            Math.hypot(coarser.whole.error(), change.error()));
    return whole;
  }

  private Power.Estimate line(Zone zone, double place) {
    return lines.get(place, () -> solvedLine(zone, place));
  }

  private Power.Estimate solvedLine(Zone zone, double place) {
    Point from = zone.across().times(place);
    double forward = zone.reach(from, zone.along());
    if (Double.isInfinite(forward)) {
      LineIntegral.Demand demand = demand(4 * zone.halfWidth() * light);
      return Stream.of(zone.along(), zone.along().negate())
          .limit(zone.halvedAlong() ? 1 : 2)
          .map(
              way ->
                  outwards(
                          k -> at(zone.setting(), from.plus(way.times(k))),
                          thresholds(from, way),
                          demand)
                      .estimate())
          .reduce(Power.Estimate.ZERO, Power.Estimate::plus);
    }
    return within(zone, from, zone.along(), zone.halvedAlong()).estimate();
  }

  /** Along a line from wall to wall, or from a mirror. */
  private LineIntegral.Outcome within(Zone zone, Point from, Point way, boolean halved) {
    double area =
        setting
            .stack()
            .planeLattice()
            .map(own -> own.reciprocal().area())
            .orElse(4 * zone.halfWidth() * light);
    return over(
        k -> at(zone.setting(), from.plus(way.times(k))),
        Stretch.between(
            halved ? 0 : -zone.reach(from, way.negate()),
            zone.reach(from, way),
            thresholds(from, way)),
        demand(area));
  }

  /**
   * A mode's contour meets a mirror line or a wall at right angles, and a line touches it there.
   */
  private DoubleStream touchings(Zone zone) {
    double edge = zone.reach(Point.ORIGIN, zone.along());
    // A little aside, where no mode hides behind the line's symmetry.
    double aside = 1e-3 * Math.min(edge, light);
    List<Double> offsets = Double.isInfinite(edge) ? List.of(aside) : List.of(aside, edge - aside);
    return context
        .inParallel(
            offsets,
            offset ->
                within(zone, zone.along().times(offset), zone.across(), zone.halvedAcross())
                    .crossings())
        .stream()
        .flatMap(List::stream)
        .filter(
            one ->
                Math.abs(one.place().im()) < 0.02 * zone.halfWidth()
                    && one.power() * 2 * zone.halfWidth() > 0.02 * tolerance * bulk)
        .mapToDouble(one -> one.place().re());
  }

  /** Over the zone of a grating or a lattice, as a Purcell factor. */
  Power.Estimate over(Zone zone) {
    double edge = zone.reach(Point.ORIGIN, zone.along());
    DoubleStream marks =
        Stream.of(
                touchings(zone),
                zone.corners().stream()
                    .mapToDouble(corner -> corner.dot(zone.across()))
                    .filter(place -> Math.abs(place) < 0.999 * zone.halfWidth()),
                centres().stream()
                    .filter(centre -> Math.abs(centre.dot(zone.along())) <= 1.001 * edge)
                    .flatMapToDouble(
                        centre ->
                            radii()
                                .flatMap(radius -> DoubleStream.of(-radius, radius))
                                .map(radius -> radius + centre.dot(zone.across()))))
            .flatMapToDouble(stream -> stream);
    return across(
        place -> line(zone, place),
        Stretch.between(zone.halvedAcross() ? 0 : -zone.halfWidth(), zone.halfWidth(), marks),
        zone.copies());
  }

  /** The same for a waveguide's cell, whose zone is so narrow that a few evenly spaced lines do. */
  Power.Estimate overANarrow(Zone zone, int lines) {
    List<Double> places =
        IntStream.range(0, lines)
            .mapToObj(i -> 2 * zone.halfWidth() * Math.IEEEremainder(i / (double) lines, 1))
            .map(place -> zone.halvedAcross() ? Math.abs(place) : place)
            .toList();
    List<Double> distinct = places.stream().distinct().toList();
    List<Power.Estimate> values =
        context.inParallel(
            distinct,
            place ->
                line(zone, place * (1 - 1e-6))
                    .times(2 * zone.halfWidth() * (zone.halvedAlong() ? 2 : 1) / bulk));
    return Power.Estimate.meanOverAZone(
        places.stream().map(place -> values.get(distinct.indexOf(place))).toList());
  }
}
