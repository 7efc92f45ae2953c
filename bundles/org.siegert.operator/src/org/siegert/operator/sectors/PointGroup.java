package org.siegert.operator.sectors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Point;
import org.siegert.core.model.Polarization;
import org.siegert.geometry.PlaneLattice;

/**
 * The rotations and reflections that keep a structure and its k: Cn, or with mirrors Cnv. A field's
 * species is that of the vector E. Where there is a choice, B1 is even in the mirror along the
 * first lattice vector.
 */
final class PointGroup {
  /**
   * One partner of a real irreducible representation.
   *
   * @param momentum the field goes as cos or sin of this many times the azimuth
   * @param parity in the chosen mirror
   */
  record Species(int momentum, Parity parity) {}

  private final List<PlaneLattice.Isometry> members;
  private final int folds;
  private final Point firstVector;
  private final Optional<PlaneLattice.Isometry> mirror;

  /** Takes the direction of the first lattice vector. */
  PointGroup(List<PlaneLattice.Isometry> members, Point firstVector) {
    this.members = members;
    this.firstVector = firstVector;
    this.folds = (int) members.stream().filter(member -> !member.mirrors()).count();
    this.mirror =
        members.stream()
            .filter(PlaneLattice.Isometry::mirrors)
            .min(Comparator.comparingDouble(one -> degreesOf(one) == 90 ? 1 : 2 * degreesOf(one)));
  }

  /** The angle of a mirror's line from the first lattice vector, from 0 to 180. */
  private double degreesOf(PlaneLattice.Isometry reflection) {
    return (Math.rint(
                    1e6
                        * Math.toDegrees(
                            reflection.turn().relativeTo(firstVector.turnedBy(firstVector)).angle()
                                / 2))
                / 1e6
            + 180)
        % 180;
  }

  /** The p axis of a wave with no momentum, which must lie in the mirror. */
  Point heading() {
    return mirror
        .filter(one -> degreesOf(one) != 0)
        .map(one -> Point.of(one.turn().complex().sqrt()))
        .orElse(firstVector);
  }

  List<Species> species() {
    return IntStream.rangeClosed(0, folds / 2)
        .boxed()
        .flatMap(
            momentum ->
                Sectors.parities(mirror.isPresent()).stream()
                    .map(parity -> new Species(momentum, parity)))
        .toList();
  }

  Mode.Symmetry symmetry(Species species, Parity zParity) {
    double degrees = mirror.map(this::degreesOf).orElse(Double.NaN);
    Parity crossed =
        folds % 2 == 1
            ? Parity.NONE
            : species.momentum() % 2 == 0 ? species.parity() : species.parity().opposite();
    return new Mode.Symmetry(
        Polarization.MIXED,
        zParity,
        degrees == 90 ? species.parity() : degrees == 0 ? crossed : Parity.NONE,
        degrees == 0 ? species.parity() : Parity.NONE,
        name(species));
  }

  /** Mulliken's symbol. */
  private String name(Species species) {
    boolean odd = species.parity() == Parity.ODD;
    if (folds == 1) {
      return mirror.isEmpty() ? "" : odd ? "A''" : "A'";
    }
    if (species.momentum() > 0 && 2 * species.momentum() < folds) {
      return folds == 6 ? "E" + species.momentum() : "E";
    }
    return (species.momentum() == 0 ? "A" : "B") + (mirror.isEmpty() ? "" : odd ? "2" : "1");
  }

  /**
   * An orthonormal basis of a species: each wave is projected onto it, and kept if that gives
   * something new. Takes the TE waves and then the TM ones, and for each member the place of each
   * order's image.
   */
  List<Sector.Channel> channels(Species species, List<PlaneWave> waves, int[][] images) {
    List<Sector.Channel> channels = new ArrayList<>();
    int orders = waves.size() / 2;
    for (int start : new int[] {0, orders}) {
      double[] characters = characters(species, waves.get(start).field());
      for (int order = 0; order < orders; order++) {
        int[] orbit = orbitOf(order, images);
        if (orbit.length > 0) {
          List<double[]> found = new ArrayList<>();
          for (int seed : orbit) {
            double[] projected = new double[orbit.length];
            for (int member = 0; member < images.length; member++) {
              projected[Arrays.binarySearch(orbit, images[member][seed])] += characters[member];
            }
            if (orbit.length == 1 && waves.get(seed).momentum().abs() == 0) {
              projected[0] = holdsTheNormalWave(species, waves.get(start).field()) ? 1 : 0;
            }
            addIfNew(projected, found);
          }
          found.forEach(weights -> channels.add(channelOf(waves, start, orbit, weights)));
        }
      }
    }
    return channels;
  }

  /** The places of an order's images, rising. There are none unless it is the first of them. */
  private static int[] orbitOf(int order, int[][] images) {
    int[] orbit = new int[images.length];
    for (int member = 0; member < images.length; member++) {
      orbit[member] = images[member][order];
      if (orbit[member] < order) {
        return new int[0];
      }
    }
    Arrays.sort(orbit);
    int count = 1;
    for (int place : orbit) {
      if (place > orbit[count - 1]) {
        orbit[count++] = place;
      }
    }
    return Arrays.copyOf(orbit, count);
  }

  private static void addIfNew(double[] projected, List<double[]> found) {
    for (double[] other : found) {
      double overlap = dot(other, projected);
      Arrays.setAll(projected, i -> projected[i] - overlap * other[i]);
    }
    double length = Math.sqrt(dot(projected, projected));
    if (length > 1e-6) {
      Arrays.setAll(projected, i -> projected[i] / length);
      found.add(projected);
    }
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  private static Sector.Channel channelOf(
      List<PlaneWave> waves, int start, int[] orbit, double[] weights) {
    List<Sector.Share> shares = new ArrayList<>(orbit.length);
    for (int i = 0; i < orbit.length; i++) {
      if (Math.abs(weights[i]) > 1e-12) {
        shares.add(new Sector.Share(start + orbit[i], weights[i]));
      }
    }
    return Sector.Channel.of(waves, List.copyOf(shares));
  }

  /** A rotation keeps u. A reflection reverses E_s, and keeps H_s, which is axial. */
  private static int reflected(Species species, Polarization field) {
    return (species.parity() == Parity.ODD ? -1 : 1) * (field == Polarization.TE ? -1 : 1);
  }

  /** A normal wave is a vector in the plane. */
  private boolean holdsTheNormalWave(Species species, Polarization field) {
    return species.momentum() == 1 % folds && (mirror.isEmpty() || reflected(species, field) > 0);
  }

  /** The weight with which each member's image of a wave enters its projection. */
  private double[] characters(Species species, Polarization field) {
    return members.stream()
        .mapToDouble(
            member ->
                member.mirrors()
                    ? reflected(species, field)
                        * Math.cos(
                            species.momentum()
                                * member.turn().relativeTo(mirror.orElseThrow().turn()).angle())
                    : Math.cos(species.momentum() * member.turn().angle()))
        .toArray();
  }
}
