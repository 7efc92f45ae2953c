package org.siegert.task.emission;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.geometry.BrillouinZone;
import org.siegert.geometry.GratingSymmetries;
import org.siegert.geometry.LatticeSymmetries;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.Stack;
import org.siegert.geometry.Tensor;
import org.siegert.geometry.Tensors;
import org.siegert.operator.Scene;

/**
 * The part of the plane of k that one dipole is integrated over, as lines side by side. Each mirror
 * of the structure halves it, and the dipole's images make up for that.
 *
 * @param setting with those images
 * @param along the lines' direction
 * @param across the direction in which they follow each other
 * @param walls the reciprocal vectors whose middle planes bound the zone
 */
record Zone(
    Setting setting,
    Point along,
    Point across,
    boolean halvedAlong,
    boolean halvedAcross,
    List<Point> walls) {
  /** A cell's side is long if it holds so many wavelengths of its densest medium. */
  private static final double LONG = 3.5;

  /** A grating's lines run along the grooves, and a lattice's along its shortest side. */
  static Zone of(Setting setting) {
    Scene scene = setting.scene();
    Optional<PlaneLattice> lattice = setting.stack().planeLattice().map(PlaneLattice::reduced);
    Point along = lattice.map(PlaneLattice::heading).orElse(Point.ALONG_Y);
    Point across = along.quarterTurn().negate();
    List<Dipole> dipoles = new ArrayList<>(setting.emitter().dipoles());
    List<Boolean> halved = new ArrayList<>();
    for (Point normal : List.of(along, across)) {
      PlaneLattice.Isometry mirror =
          new PlaneLattice.Isometry(normal.turnedBy(normal).negate(), true);
      halved.add(isSymmetry(scene, mirror));
      List<Dipole> images =
          dipoles.stream()
              .map(dipole -> dipole.image(mirror, scene.symmetries().origin()))
              .toList();
      if (isSymmetry(scene, mirror)
          && !images.stream()
              .allMatch(
                  image ->
                      dipoles.stream()
                          .anyMatch(dipole -> areAlike(dipole, image, setting.stack())))) {
        dipoles.addAll(images);
      }
    }
    double reciprocal = scene.sectors().reciprocal();
    return new Zone(
        setting.with(dipoles),
        along,
        across,
        halved.get(0),
        halved.get(1),
        lattice
            .map(own -> own.reciprocal().reduced())
            .map(
                own ->
                    Stream.of(own.a(), own.b(), own.at(1, 1), own.at(1, -1))
                        .flatMap(g -> Stream.of(g, g.negate()))
                        .toList())
            .orElse(List.of(new Point(reciprocal, 0), new Point(-reciprocal, 0))));
  }

  /** How many sides of a lattice's cell are so long that its neighbours there hardly matter. */
  static int longSides(Setting setting) {
    double light = setting.lightMomentum(setting.scene().problem().window().omegaMin());
    return (int)
        setting.stack().planeLattice().map(PlaneLattice::reduced).stream()
            .flatMap(own -> Stream.of(own.a(), own.b()))
            .filter(side -> side.length() * light > 2 * Math.PI * LONG)
            .count();
  }

  private static boolean isSymmetry(Scene scene, PlaneLattice.Isometry mirror) {
    if (scene.symmetries() instanceof LatticeSymmetries planar) {
      return planar.group().stream()
          .anyMatch(one -> one.mirrors() && one.turn().distanceTo(mirror.turn()) < 1e-9);
    }
    return mirror.apply(Point.ALONG_X).x() < 0
        ? ((GratingSymmetries) scene.symmetries()).xMirror().isPresent()
        : Tensors.keep(scene.media(), Tensors.mirror(Tensor.Axis.Y));
  }

  private static boolean areAlike(Dipole first, Dipole second, Stack stack) {
    Point apart = first.place().minus(second.place());
    return first.isParallelTo(second)
        && stack
            .planeLattice()
            .map(lattice -> lattice.nodeAt(apart).isPresent())
            .orElseGet(() -> Math.abs(Math.IEEEremainder(apart.x() / stack.period(), 1)) < 1e-9);
  }

  /** How many times it goes into the whole. */
  int copies() {
    return (halvedAlong ? 2 : 1) * (halvedAcross ? 2 : 1);
  }

  /** How far one can go from a point in a direction, which on a grating may be without end. */
  double reach(Point from, Point direction) {
    return walls.stream()
        .filter(wall -> wall.dot(direction) > 1e-9 * wall.length())
        .mapToDouble(wall -> (wall.dot(wall) / 2 - wall.dot(from)) / wall.dot(direction))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Its corners; a grating's has none. */
  List<Point> corners() {
    List<Point> corners = new ArrayList<>();
    for (Point first : walls) {
      for (Point second : walls) {
        if (first.cross(second) > 1e-9 * first.length() * second.length()) {
          corners.add(BrillouinZone.corner(first, second));
        }
      }
    }
    return corners.stream()
        .filter(
            corner ->
                walls.stream().allMatch(wall -> wall.dot(corner) < (0.5 + 1e-9) * wall.dot(wall)))
        .toList();
  }

  /** How far it reaches across the lines. */
  double halfWidth() {
    return corners().stream()
        .mapToDouble(corner -> corner.dot(across))
        .max()
        .orElseGet(() -> reach(Point.ORIGIN, across));
  }
}
