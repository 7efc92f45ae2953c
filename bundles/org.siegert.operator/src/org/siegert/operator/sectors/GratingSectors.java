package org.siegert.operator.sectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.GratingSymmetries;
import org.siegert.numerics.Complex;

/** The blocks on a grating. */
final class GratingSectors extends Sectors {
  /** A wave vector this close to a symmetry point, in units of G, is on it. */
  private static final double ON_SYMMETRY_POINT = 4e-15;

  private final GratingSymmetries symmetries;
  private final double reciprocal;

  /** The x component of k in units of G: as given at fixed harmonics, else folded into (−½, ½]. */
  private final double reduced;

  private final int zonesFolded;

  GratingSectors(ModeProblem problem, GratingSymmetries symmetries) {
    super(problem);

    this.symmetries = symmetries;
    this.reciprocal = 2 * Math.PI / problem.structure().lattice().period();
    double given = problem.k().x() / reciprocal;
    double nearest = Math.rint(2 * given) / 2;
    double snapped =
        Math.abs(given - nearest) <= ON_SYMMETRY_POINT * Math.max(1, Math.abs(given))
            ? nearest
            : given;
    this.zonesFolded =
        problem.harmonics().isPresent() || problem.direction().isPresent()
            ? 0
            : (int) Math.ceil(snapped - 0.5);
    this.reduced = snapped - zonesFolded;
  }

  @Override
  public Harmonic incidentOrder() {
    return new Harmonic(zonesFolded, 0);
  }

  @Override
  public double reciprocal() {
    return reciprocal;
  }

  @Override
  public Point vectorOf(Harmonic order) {
    return new Point(order.m() * reciprocal, 0);
  }

  @Override
  PlaneWave.Vector nominal(Harmonic order) {
    return new PlaneWave.Vector(
        Complex.of((reduced + order.m()) * reciprocal), Complex.of(problem().k().y()));
  }

  @Override
  public double ordersBelow(double momentum) {
    return 1 + 2 * momentum / reciprocal;
  }

  /** Those with |m| ≤ M. Where M is ours to choose, the zone edge gets a symmetric set. */
  @Override
  public List<Harmonic> orders(int harmonics) {
    int lowest =
        problem().harmonics().isEmpty() && problem().direction().isEmpty() && reduced == 0.5
            ? -harmonics - 1
            : -harmonics;
    return IntStream.rangeClosed(lowest, harmonics).mapToObj(m -> new Harmonic(m, 0)).toList();
  }

  @Override
  public List<Sector> all(int harmonics, double largestMomentum) {
    Map<Integer, List<Integer>> classes = new TreeMap<>();
    for (Harmonic order : orders(harmonics)) {
      int m = order.m();
      classes
          .computeIfAbsent(
              symmetries.orderStep() == 0 ? m : Math.floorMod(m, symmetries.orderStep()),
              key -> new ArrayList<>())
          .add(m);
    }
    List<Sector> sectors = new ArrayList<>();
    for (Map.Entry<Integer, List<Integer>> entry : classes.entrySet()) {
      Harmonic orderClass = new Harmonic(entry.getKey(), 0);
      List<Integer> orders = entry.getValue();

      // A mirror is used only where it maps the retained orders onto themselves.
      boolean mirrored =
          symmetries.xMirror().isPresent()
              && problem().direction().filter(direction -> direction.sines().x() != 0).isEmpty()
              && 2 * reduced + orders.get(0) + orders.get(orders.size() - 1) == 0;
      List<Integer> kept =
          orders.stream()
              .filter(m -> Math.abs(reduced + m) * reciprocal <= largestMomentum)
              .toList();
      for (Polarization polarization : problem().polarizations()) {
        List<PlaneWave> waves = waves(kept, polarization);
        for (Parity xParity : parities(mirrored)) {
          Parity parity = polarization == Polarization.TM ? xParity.opposite() : xParity;
          List<Sector.Channel> channels = channels(waves, kept.size(), parity);
          for (Parity zParity :
              channels.isEmpty() ? List.<Parity>of() : parities(symmetries.zMirror())) {
            Mode.Symmetry symmetry = new Mode.Symmetry(polarization, zParity, xParity);
            sectors.add(new Sector(new Sector.Label(symmetry, orderClass, 0), waves, channels));
          }
        }
      }
    }
    return sectors;
  }

  private List<PlaneWave> waves(List<Integer> orders, Polarization polarization) {
    List<Polarization> fields =
        polarization == Polarization.MIXED
            ? List.of(Polarization.TE, Polarization.TM)
            : List.of(polarization);
    return fields.stream()
        .flatMap(
            field ->
                orders.stream()
                    .map(m -> new Harmonic(m, 0))
                    .map(order -> new PlaneWave(order, nominal(order), field, Point.ALONG_X)))
        .toList();
  }

  /** The combinations in which the mirror multiplies the vector E by the given parity. */
  private static List<Sector.Channel> channels(List<PlaneWave> waves, int orders, Parity parity) {
    List<Sector.Channel> channels = new ArrayList<>();
    for (int i = 0; i < waves.size(); i++) {
      PlaneWave wave = waves.get(i);
      int image = i + orders - 1 - 2 * (i % orders);
      double sign =
          parity == Parity.NONE
              ? 1
              : wave.mirrorSign(waves.get(image)) * (parity == Parity.EVEN ? 1 : -1);
      if (parity == Parity.NONE || image == i && sign > 0) {
        channels.add(Sector.Channel.of(waves, List.of(new Sector.Share(i, 1))));
      } else if (image < i) {
        double weight = Math.sqrt(0.5);
        channels.add(
            Sector.Channel.of(
                waves,
                List.of(new Sector.Share(i, weight), new Sector.Share(image, sign * weight))));
      }
    }
    return channels;
  }
}
