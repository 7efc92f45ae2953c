package org.siegert.operator.sectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.Indices;
import org.siegert.geometry.LatticeSymmetries;
import org.siegert.geometry.PlaneLattice;
import org.siegert.numerics.support.Memo;

/**
 * The blocks on a lattice: one for each partner of each irreducible representation of the group of
 * k.
 */
final class LatticeSectors extends Sectors {
  /**
   * Whole shells of orders lie on the truncation's circle, and must not fall off it with a vector's
   * last digits.
   */
  private static final double ON_THE_CIRCLE = 1e-5;

  /** With more orders than this, one matrix between them would take gigabytes. */
  private static final int MOST_DENSE_ORDERS = 6000;

  /** Those of a supercell's dense operator, which is made one block at a time. */
  private static final int MOST_ORDERS = 100_000;

  /**
   * The waves of one class of orders, and for each member of their group the place of each order's
   * image.
   */
  private record Orbits(PointGroup group, List<PlaneWave> waves, int[][] images) {}

  /** The blocks of one truncation share them. */
  private final Memo<List<Object>, Orbits> latest = new Memo<>(4);

  private final LatticeSymmetries symmetries;
  private final PlaneLattice planeLattice;
  private final PlaneLattice reciprocal;
  private final Harmonic zonesFolded;

  /**
   * k in the reciprocal lattice's coordinates: as given at fixed harmonics, else in the first zone.
   */
  private final Point reduced;

  /**
   * The orders are taken round this point. On the zone's edge it is the middle of that edge or
   * corner, which keeps the symmetry there, and the same orders all along it.
   */
  private final Point centre;

  LatticeSectors(ModeProblem problem, LatticeSymmetries symmetries) {
    super(problem);
    this.symmetries = symmetries;
    this.planeLattice = PlaneLattice.of((Lattice.Planar) problem.structure().lattice());
    this.reciprocal = planeLattice.reciprocal();
    Point given = reciprocal.coordinates(problem.k().vector());
    Point snapped = new Point(snapped(given.x()), snapped(given.y()));
    boolean free = problem.harmonics().isEmpty() && problem.direction().isEmpty();
    this.zonesFolded =
        free ? reciprocal.nearest(reciprocal.at(snapped.x(), snapped.y())) : Harmonic.ZERO;
    this.reduced = snapped.minus(new Point(zonesFolded.m(), zonesFolded.n()));
    Point k = momentum(Harmonic.ZERO);
    List<Harmonic> nearest =
        free ? reciprocal.within(k.negate(), k.length()) : List.of(Harmonic.ZERO);
    this.centre =
        nearest.stream()
            .map(reciprocal::at)
            .reduce(Point.ORIGIN, Point::plus)
            .times(1.0 / nearest.size());
  }

  /** The points of high symmetry have sixths for coordinates. */
  private static double snapped(double coordinate) {
    double nearest = Math.rint(6 * coordinate) / 6;
    return Math.abs(coordinate - nearest) < 1e-14 * Math.max(1, Math.abs(coordinate))
        ? nearest
        : coordinate;
  }

  private Point momentum(Harmonic order) {
    return reciprocal.at(reduced.x() + order.m(), reduced.y() + order.n());
  }

  @Override
  public Harmonic incidentOrder() {
    return zonesFolded;
  }

  @Override
  public double reciprocal() {
    return reciprocal.shortest();
  }

  @Override
  public Point vectorOf(Harmonic order) {
    return reciprocal.at(order);
  }

  @Override
  PlaneWave.Vector nominal(Harmonic order) {
    return PlaneWave.Vector.of(momentum(order));
  }

  @Override
  public double ordersBelow(double momentum) {
    return 1 + Math.PI * momentum * momentum / reciprocal.area();
  }

  @Override
  public List<Harmonic> orders(int harmonics) {
    double radius = harmonics * reciprocal();
    int most = problem().harmonics().isPresent() ? MOST_DENSE_ORDERS : MOST_ORDERS;
    if (ordersBelow(radius) > most) {
      throw new RefusalException(
          problem().harmonics().isPresent() ? "harmonics" : "window",
          harmonics
              + " harmonics on this lattice are about "
              + Math.round(ordersBelow(radius))
              + " orders, and the limit is "
              + most,
          "Ask for fewer harmonics, a smaller basis or lower frequencies, or make the cell smaller.");
    }
    return allOrders(harmonics);
  }

  private List<Harmonic> allOrders(int harmonics) {
    return reciprocal.within(centre, harmonics * reciprocal() * (1 + ON_THE_CIRCLE));
  }

  @Override
  public List<Sector> all(int harmonics, double largestMomentum) {
    Map<Harmonic, List<Harmonic>> classes = new TreeMap<>();
    for (Harmonic order : orders(harmonics)) {
      if (momentum(order).length() <= largestMomentum * (1 + 1e-9)) {
        classes
            .computeIfAbsent(symmetries.coupled().classOf(order), any -> new ArrayList<>())
            .add(order);
      }
    }
    List<Sector> sectors = new ArrayList<>();
    classes.forEach(
        (orderClass, orders) ->
            sectors.addAll(sectorsOf(orbitsOf(orderClass, orders), orderClass, label -> true)));
    return sectors;
  }

  /** No dense matrix is made of it, so it may have any number of orders. */
  @Override
  public Sector of(int harmonics, Sector.Label label) {
    Harmonic orderClass = label.orderClass();
    Orbits orbits =
        latest.get(
            List.of(harmonics, orderClass),
            () ->
                orbitsOf(
                    orderClass,
                    allOrders(harmonics).stream()
                        .filter(order -> symmetries.coupled().classOf(order).equals(orderClass))
                        .toList()));
    return sectorsOf(orbits, orderClass, label::equals).get(0);
  }

  private Orbits orbitsOf(Harmonic orderClass, List<Harmonic> orders) {
    List<PlaneLattice.Isometry> kept =
        symmetries.group().stream()
            .filter(isometry -> keeps(isometry, orders.get(0), orderClass))
            .toList();
    PointGroup group = new PointGroup(kept, planeLattice.heading());
    Point heading = group.heading();
    // A fine grid has a million, which would take most of the memory if they were kept.
    List<PlaneWave> waves =
        Indices.view(
            2 * orders.size(),
            i -> {
              Harmonic order = orders.get(i % orders.size());
              return new PlaneWave(
                  order,
                  nominal(order),
                  i < orders.size() ? Polarization.TE : Polarization.TM,
                  heading);
            });
    return new Orbits(
        group,
        waves,
        kept.stream().map(isometry -> imagesOf(isometry, orders)).toArray(int[][]::new));
  }

  /**
   * The place of each order's image. An isometry is affine in the orders, so three images give the
   * rest.
   */
  private int[] imagesOf(PlaneLattice.Isometry isometry, List<Harmonic> orders) {
    Harmonic zero = imageOf(isometry, Harmonic.ZERO).orElseThrow();
    Harmonic first = imageOf(isometry, new Harmonic(1, 0)).orElseThrow().minus(zero);
    Harmonic second = imageOf(isometry, new Harmonic(0, 1)).orElseThrow().minus(zero);
    int least = orders.get(0).m();
    // The orders rise, so those of each m are a run, in which n nearly always rises by ones.
    int[] starts = new int[orders.get(orders.size() - 1).m() - least + 1];
    for (int i = orders.size() - 1; i >= 0; i--) {
      starts[orders.get(i).m() - least] = i;
    }
    int[] images = new int[orders.size()];
    Arrays.setAll(
        images,
        i -> {
          Harmonic order = orders.get(i);
          Harmonic image =
              new Harmonic(
                  zero.m() + order.m() * first.m() + order.n() * second.m(),
                  zero.n() + order.m() * first.n() + order.n() * second.n());
          int start = starts[Math.floorMod(image.m() - least, starts.length)];
          int place = Math.floorMod(start + image.n() - orders.get(start).n(), orders.size());
          return orders.get(place).equals(image) ? place : Collections.binarySearch(orders, image);
        });
    return images;
  }

  private List<Sector> sectorsOf(
      Orbits orbits, Harmonic orderClass, Predicate<Sector.Label> wanted) {
    List<Sector> sectors = new ArrayList<>();
    for (PointGroup.Species species : orbits.group().species()) {
      int partner = species.parity() == Parity.ODD ? 1 : 0;
      List<Sector.Label> labels =
          parities(symmetries.zMirror()).stream()
              .map(
                  zParity ->
                      new Sector.Label(
                          orbits.group().symmetry(species, zParity), orderClass, partner))
              .filter(wanted)
              .toList();
      List<Sector.Channel> channels =
          labels.isEmpty()
              ? List.of()
              : orbits.group().channels(species, orbits.waves(), orbits.images());
      labels.stream()
          .filter(any -> !channels.isEmpty())
          .forEach(label -> sectors.add(new Sector(label, orbits.waves(), channels)));
    }
    return sectors;
  }

  private Optional<Harmonic> imageOf(PlaneLattice.Isometry isometry, Harmonic order) {
    return reciprocal.nodeAt(isometry.apply(momentum(order)).minus(momentum(Harmonic.ZERO)));
  }

  /** A symmetry is used only where it maps the retained orders of a class onto themselves. */
  private boolean keeps(PlaneLattice.Isometry isometry, Harmonic member, Harmonic orderClass) {
    Point k = momentum(Harmonic.ZERO);
    return (centre.length() > 0 || isometry.apply(k).distanceTo(k) <= 1e-13 * k.length())
        && imageOf(isometry, member)
            .map(symmetries.coupled()::classOf)
            .equals(Optional.of(orderClass));
  }
}
