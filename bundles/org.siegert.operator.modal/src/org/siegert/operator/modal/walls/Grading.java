package org.siegert.operator.modal.walls;

import java.util.ArrayList;
import java.util.List;

/**
 * How polynomial cells shrink towards a corner, and how their degrees fall. Where the field goes as
 * r to the power λ, the error then falls by a fixed factor with each degree: Guo and Babuška,
 * Comput. Mech. 1, 21 (1986).
 *
 * @param degree that of the largest graded cell
 * @param exponent the least Re λ of any corner
 * @param size the distance from a corner at which the grading begins
 * @param wavenumber the largest of a wave that propagates
 * @param skin the depth to which a field enters the best conductor that is not perfect
 */
record Grading(int degree, double exponent, double size, double wavenumber, double skin) {
  /** A stretch and the degree of its polynomials. */
  record Cell(double from, double to, int degree) {
    double length() {
      return to - from;
    }
  }

  private static final double RATIO = 5;

  /**
   * One more degree cuts a cell's error by about 6.8, and one more layer its energy by 5 to the 2λ.
   * This is 2 ln 5 / ln 6.8.
   */
  private static final double DEGREES_IN_A_LAYER = 1.68;

  /** A corner with a smaller exponent is graded as if it had this. */
  private static final double LEAST_EXPONENT = 0.24;

  /** Below so many layers rounding takes over. */
  private static final int MOST_LAYERS = 12;

  /** The graded cells of each end take up to this share of a stretch. */
  private static final double GRADED_SHARE = 0.36;

  private static final double DEGREES_IN_A_RADIAN = 0.5;

  private double slope() {
    return DEGREES_IN_A_LAYER * Math.max(LEAST_EXPONENT, exponent);
  }

  /** The layers that only lead down to the skin depth, and keep the whole degree. */
  private int toTheSkin() {
    return (int) Math.max(0, Math.floor(Math.log(size / skin) / Math.log(RATIO)));
  }

  private int layers() {
    return toTheSkin() + (int) Math.ceil((degree - 1) / slope());
  }

  boolean isWithinRounding() {
    return layers() <= MOST_LAYERS;
  }

  double smallest() {
    return size * Math.pow(RATIO, -layers());
  }

  /**
   * The cells of a stretch, graded towards the ends that have a corner. Their sizes are the same on
   * both sides of a wall, which a change in the sign of ε needs.
   */
  List<Cell> cells(double from, double to, boolean atItsStart, boolean atItsEnd) {
    List<Cell> graded = new ArrayList<>();
    double depth = 0;
    for (int layer = layers();
        layer >= 0 && size * Math.pow(RATIO, -layer) < GRADED_SHARE * (to - from);
        layer--) {
      double next = size * Math.pow(RATIO, -layer);
      graded.add(new Cell(depth, next, degreeOf(next - depth, Math.max(0, layer - toTheSkin()))));
      depth = next;
    }
    List<Cell> cells = new ArrayList<>();
    if (atItsStart) {
      graded.forEach(
          cell -> cells.add(new Cell(from + cell.from(), from + cell.to(), cell.degree())));
    }
    double start = from + (atItsStart ? depth : 0);
    double end = to - (atItsEnd ? depth : 0);
    cells.add(new Cell(start, end, degreeOf(end - start, 0) + 1));
    for (int i = graded.size() - 1; i >= 0 && atItsEnd; i--) {
      cells.add(
          new Cell(to - graded.get(i).to(), to - graded.get(i).from(), graded.get(i).degree()));
    }
    return cells;
  }

  private int degreeOf(double length, int layer) {
    return (int)
        (Math.max(1, Math.ceil(degree - layer * slope()))
            + Math.floor(DEGREES_IN_A_RADIAN * wavenumber * length));
  }

  /**
   * A cell's polynomials at a share t of its length: one for each end, and then integrals of
   * Legendre's, which vanish at both. The second row has their derivatives by t.
   */
  static double[][] polynomials(int degree, double t) {
    double[][] rows = new double[2][degree + 1];
    rows[0][0] = 1 - t;
    rows[1][0] = -1;
    rows[0][1] = t;
    rows[1][1] = 1;
    double x = 2 * t - 1;
    double before = 1;
    double now = x;
    for (int k = 2; k <= degree; k++) {
      double next = ((2 * k - 1) * x * now - (k - 1) * before) / k;
      rows[0][k] = next - before;
      rows[1][k] = 2 * (2 * k - 1) * now;
      before = now;
      now = next;
    }
    return rows;
  }
}
