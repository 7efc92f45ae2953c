package org.siegert.task.emission;

import java.util.List;
import org.siegert.core.model.Point;
import org.siegert.geometry.PlaneLattice;

/**
 * An electric dipole of unit strength.
 *
 * @param inPlane its direction's x and y
 * @param normal its direction's z
 */
record Dipole(Point place, Point inPlane, double normal) {
  /** One along each axis, which stand for one that points anywhere. */
  static List<Dipole> anyWay(Point place) {
    return List.of(
        new Dipole(place, Point.ALONG_X, 0),
        new Dipole(place, Point.ALONG_Y, 0),
        new Dipole(place, Point.ORIGIN, 1));
  }

  /** Its image in a symmetry round a centre. */
  Dipole image(PlaneLattice.Isometry isometry, Point centre) {
    return new Dipole(
        isometry.apply(place.minus(centre)).plus(centre), isometry.apply(inPlane), normal);
  }

  boolean isParallelTo(Dipole other) {
    return Math.abs(inPlane.dot(other.inPlane) + normal * other.normal) > 1 - 1e-13;
  }
}
