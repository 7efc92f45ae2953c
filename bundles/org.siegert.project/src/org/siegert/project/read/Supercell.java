package org.siegert.project.read;

import java.util.ArrayList;
import java.util.List;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Point;
import org.siegert.geometry.PlaneLattice;

/**
 * So many columns and rows of a crystal, round the origin. A site's i counts pitches along its row
 * from x = 0, and its j counts rows. So i is a half number in the odd rows of a hexagonal lattice,
 * and a mirror only changes a sign.
 */
record Supercell(Lattice.Planar crystal, int columns, int rows) {
  static final List<String> INDICES = List.of("i", "j");

  private PlaneLattice unit() {
    return PlaneLattice.of(crystal);
  }

  /** The pitches by which each row lies along from the one before. */
  private double stagger() {
    return unit().a().dot(unit().b()) / unit().a().dot(unit().a());
  }

  /** What is left of that over all the rows. The cell is a rectangle if it is nothing. */
  double skew() {
    double rest = Math.IEEEremainder(rows * stagger(), 1);
    return Math.abs(rest) < rows * PlaneLattice.ROUNDING ? 0 : rest;
  }

  private Point placeOf(double i, double j) {
    return unit().a().times(i).plus(unit().b().minus(unit().a().times(stagger())).times(j));
  }

  PlaneLattice cell() {
    return new PlaneLattice(placeOf(columns, 0), placeOf(skew(), rows));
  }

  List<Site> sites() {
    List<Site> sites = new ArrayList<>();
    for (int j = -((rows - 1) / 2); j <= rows / 2; j++) {
      double last = j * stagger() + Math.floor(columns / 2.0 - j * stagger() + Site.ROUNDING);
      for (int back = columns - 1; back >= 0; back--) {
        double i = Math.rint((last - back) * 1e12) / 1e12;
        sites.add(new Site(namesOf(i, j), placeOf(i, j)));
      }
    }
    return sites;
  }

  /** A site on the cell's edge is on the opposite edge too. */
  private List<List<Double>> namesOf(double i, double j) {
    List<List<Double>> names = new ArrayList<>();
    for (int down = 0; down <= 1; down++) {
      for (int across : new int[] {0, -1, 1}) {
        double column = i + across * columns - down * skew();
        double row = j - down * rows;
        if (Math.abs(column) < columns / 2.0 + Site.ROUNDING && Math.abs(row) <= rows / 2.0) {
          names.add(List.of(column, row));
        }
      }
    }
    return names;
  }
}
