package org.siegert.maxwell.internal.sector;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;
import org.siegert.maxwell.internal.geometry.Symmetries;
import org.siegert.numerics.Complex;

/**
 * Divides the orders of a truncation into the blocks that the structure's symmetries do not couple.
 */
public final class Sectors {
  /** A wave vector this close to a symmetry point, in units of G, is on it. */
  private static final double ON_SYMMETRY_POINT = 4e-15;

  private final ModeProblem problem;
  private final Symmetries symmetries;
  private final double reciprocal;

  /** The x component of k in units of G: as given at fixed harmonics, else folded into (−½, ½]. */
  private final double reduced;

  private final int zonesFolded;

  public Sectors(ModeProblem problem, Symmetries symmetries, double period) {
    this.problem = problem;
    this.symmetries = symmetries;
    this.reciprocal = 2 * Math.PI / period;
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

  /** The index of the order whose momentum is k as it was given. */
  public int incidentOrder() {
    return zonesFolded;
  }

  /** k + mG at a frequency. */
  public PlaneWave.Vector wavevector(int order, Complex omega) {
    return problem
        .direction()
        .map(
            direction -> {
              Complex wavenumber = direction.wavenumber(problem.structure(), omega);
              return new PlaneWave.Vector(
                  wavenumber.times(direction.sines().x()).plus(order * reciprocal),
                  wavenumber.times(direction.sines().y()));
            })
        .orElseGet(() -> nominal(order));
  }

  private PlaneWave.Vector nominal(int order) {
    return new PlaneWave.Vector(
        Complex.of((reduced + order) * reciprocal), Complex.of(problem.k().y()));
  }

  /** A block with the momenta that it has at a frequency. */
  public Sector moved(Sector sector, Complex omega) {
    if (problem.direction().isEmpty()) {
      return sector;
    }
    PlaneWave.Vector k = wavevector(0, omega);
    List<PlaneWave> waves =
        sector.waves().stream()
            .map(
                wave ->
                    new PlaneWave(
                        wave.order(),
                        new PlaneWave.Vector(k.x().plus(wave.order() * reciprocal), k.y()),
                        wave.field()))
            .toList();
    return new Sector(
        sector.label(),
        waves,
        sector.channels().stream()
            .map(channel -> Sector.Channel.of(waves, channel.shares()))
            .toList());
  }

  /** The block here whose momenta are the opposites of those of a block at −k. */
  public Sector reciprocalOf(Sector other, int harmonics) {
    Complex opposite = other.waves().get(0).wavevector().x().negate();
    return at(harmonics).stream()
        .filter(
            sector ->
                sector.label().symmetry().equals(other.label().symmetry())
                    && sector.waves().stream()
                        .anyMatch(
                            wave -> wave.wavevector().x().distanceTo(opposite) < 1e-6 * reciprocal))
        .findFirst()
        .orElseThrow();
  }

  /** The length G of the reciprocal vector. */
  public double reciprocal() {
    return reciprocal;
  }

  /**
   * The blocks of the orders |m| ≤ M. Where M is ours to choose, the zone edge gets a symmetric
   * set.
   */
  public List<Sector> at(int harmonics) {
    return at(harmonics, Double.POSITIVE_INFINITY);
  }

  /** The same blocks, less the orders whose momentum along x exceeds a limit. */
  public List<Sector> at(int harmonics, double largestMomentum) {
    int lowest =
        problem.harmonics().isEmpty() && problem.direction().isEmpty() && reduced == 0.5
            ? -harmonics - 1
            : -harmonics;
    Map<Integer, List<Integer>> classes = new TreeMap<>();
    for (int m = lowest; m <= harmonics; m++) {
      classes
          .computeIfAbsent(
              symmetries.orderStep() == 0 ? m : Math.floorMod(m, symmetries.orderStep()),
              key -> new ArrayList<>())
          .add(m);
    }
    List<Sector> sectors = new ArrayList<>();
    classes.forEach(
        (orderClass, orders) -> {
          // A mirror is used only where it maps the retained orders onto themselves.
          boolean mirrored =
              symmetries.xMirror().isPresent()
                  && problem.direction().filter(direction -> direction.sines().x() != 0).isEmpty()
                  && 2 * reduced + orders.get(0) + orders.get(orders.size() - 1) == 0;
          List<Integer> kept =
              orders.stream()
                  .filter(m -> Math.abs(reduced + m) * reciprocal <= largestMomentum)
                  .toList();
          for (Polarization polarization : problem.polarizations()) {
            List<PlaneWave> waves = waves(kept, polarization);
            for (Parity xParity : parities(mirrored)) {
              List<Sector.Channel> channels =
                  channels(
                      waves,
                      kept.size(),
                      polarization == Polarization.TM ? xParity.opposite() : xParity);
              for (Parity zParity :
                  channels.isEmpty() ? List.<Parity>of() : parities(symmetries.zMirror())) {
                sectors.add(
                    new Sector(
                        new Sector.Label(
                            new Mode.Symmetry(polarization, zParity, xParity), orderClass),
                        waves,
                        channels));
              }
            }
          }
        });
    return sectors;
  }

  private static List<Parity> parities(boolean mirrored) {
    return mirrored ? List.of(Parity.EVEN, Parity.ODD) : List.of(Parity.NONE);
  }

  private List<PlaneWave> waves(List<Integer> orders, Polarization polarization) {
    List<Polarization> fields =
        polarization == Polarization.MIXED
            ? List.of(Polarization.TE, Polarization.TM)
            : List.of(polarization);
    return fields.stream()
        .flatMap(field -> orders.stream().map(m -> new PlaneWave(m, nominal(m), field)))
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
