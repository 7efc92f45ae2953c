package org.siegert.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.special.Erf;
import org.siegert.core.model.Point;

/**
 * A cross-section averaged over a Gaussian, at the points of a grid: the share of each fill, and
 * the direction of the walls.
 *
 * <p>By Gauss's theorem a fill's share is an integral along its walls, of an error function along
 * the rows times a Gaussian across them. So each piece of a wall touches only the points near it,
 * and a running sum along each row does the rest.
 */
public final class BlurredWalls {
  /** The Gaussian is cut off at so many standard deviations, where it is 1e-8. */
  private static final double CUT_OFF_DEVIATIONS = 6;

  /** Where the walls' weight is below this share of its peak, their direction fades out. */
  private static final double FAINT = 1e-6;

  private static final int STEPS_IN_A_DEVIATION = 32;

  /** Four coefficients of a cubic for each step. */
  private static final double[] NORMAL_DISTRIBUTION = normalDistribution();

  /** The row and the column of each entry of a symmetric tensor. */
  private static final int[][] ENTRIES = {{0, 0}, {0, 1}, {1, 1}, {0, 2}, {1, 2}, {2, 2}};

  private final CellGrid grid;
  private final Point heading;
  private final double step;

  /** The second lattice vector over the number of rows, along the rows and across them. */
  private final Point stride;

  private final Map<Integer, double[]> shares = new TreeMap<>();
  private final double[][] normals;
  private final double[][] gradient;
  private double[] weights;

  /** The rows that a wall reaches. A few shapes in a large cell leave most rows empty. */
  private final BitSet reached = new BitSet();

  BlurredWalls(CellGrid grid, boolean sloping) {
    this.grid = grid;
    this.heading = grid.cell().heading();
    this.step = grid.cell().a().length() / grid.along();
    this.stride = grid.cell().b().relativeTo(heading).times(1.0 / grid.rows());
    this.normals = new double[sloping ? ENTRIES.length : 3][grid.size()];
    this.weights = new double[grid.size()];
    this.gradient = new double[sloping ? 3 : 2][grid.size()];
  }

  /** A table, since the error function itself would take most of the time. */
  private static double[] normalDistribution() {
    int half = (int) CUT_OFF_DEVIATIONS * STEPS_IN_A_DEVIATION + 1;
    double[] places = IntStream.rangeClosed(-half, half).asDoubleStream().toArray();
    return Stream.of(
            new SplineInterpolator()
                .interpolate(
                    places,
                    Arrays.stream(places)
                        .map(x -> Erf.erfc(-x / STEPS_IN_A_DEVIATION / Math.sqrt(2)) / 2)
                        .toArray())
                .getPolynomials())
        .flatMapToDouble(cubic -> Arrays.stream(Arrays.copyOf(cubic.getCoefficients(), 4)))
        .toArray();
  }

  private static double normalDistribution(double deviations) {
    double place = deviations * STEPS_IN_A_DEVIATION + NORMAL_DISTRIBUTION.length / 8.0;
    int at = 4 * (int) place;
    double x = place - (int) place;
    return NORMAL_DISTRIBUTION[at]
        + x
            * (NORMAL_DISTRIBUTION[at + 1]
                + x * (NORMAL_DISTRIBUTION[at + 2] + x * NORMAL_DISTRIBUTION[at + 3]));
  }

  /** What a piece of wall does to one row near it. */
  private interface RowWork {
    /**
     * Takes the row's first point, the piece's place along it in steps, and the Gaussian across the
     * rows.
     */
    void add(int start, double middle, double weight);
  }

  private void forEachRow(Point place, RowWork work) {
    Point local = place.minus(grid.origin()).relativeTo(heading);
    double middle = local.y() / stride.y() - grid.offset();
    double reach = CUT_OFF_DEVIATIONS * grid.blur() / Math.abs(stride.y());
    for (int row = (int) Math.ceil(middle - reach); row <= middle + reach; row++) {
      double across = (row - middle) * stride.y() / grid.blur();
      double along = (local.x() - (row + grid.offset()) * stride.x()) / step - grid.offset();
      reached.set(Math.floorMod(row, grid.rows()));
      work.add(
          Math.floorMod(row, grid.rows()) * grid.along(),
          along,
          Math.exp(-across * across / 2) / (Math.sqrt(2 * Math.PI) * grid.blur()));
    }
  }

  /**
   * Adds a piece of a fill's closed boundary. Its normal points out of the fill, and is as long as
   * the piece.
   */
  void addBoundary(int fill, Point place, Point normal) {
    double[] steps = shares.computeIfAbsent(fill, any -> new double[grid.size()]);
    double entering = -normal.relativeTo(heading).x();
    double reach = CUT_OFF_DEVIATIONS * grid.blur() / step;
    forEachRow(
        place,
        (start, middle, weight) -> {
          double before = 0;
          for (int i = (int) Math.ceil(middle - reach); before < 1; i++) {
            double now =
                i > middle + reach ? 1 : normalDistribution((i - middle) * step / grid.blur());
            double rise = entering * weight * (now - before);
            steps[start + Math.floorMod(i, grid.along())] += rise;
            // A step in another cell raises or lowers the whole row.
            steps[start] -= rise * Math.floorDiv(i, grid.along());
            before = now;
          }
        });
  }

  /**
   * Adds a piece of a wall, whose normal is as long as the piece.
   *
   * @param slope how far it moves along that normal for a unit of height
   * @param jump the change of ε across it, as a share of the largest
   * @param edge about the length of its whole edge. One that is shorter than the blur, such as a
   *     pixel's, has no direction of its own, or a staircase would count as facing every way.
   */
  void addWall(Point place, Point normal, double slope, double jump, double edge) {
    double resolved = -Math.expm1(-Math.pow(edge / grid.blur(), 2));
    double length = normal.length();
    Point turned = normal.relativeTo(heading).times(1 / (length * Math.hypot(1, slope)));
    double[] unit = {turned.x(), turned.y(), -slope / Math.hypot(1, slope)};
    double[] squares = new double[normals.length];
    Arrays.setAll(squares, entry -> resolved * unit[ENTRIES[entry][0]] * unit[ENTRIES[entry][1]]);
    double square = Math.pow(step / grid.blur(), 2);
    double fall = Math.exp(-square);
    double reach = CUT_OFF_DEVIATIONS * grid.blur() / step;
    forEachRow(
        place,
        (start, middle, weight) -> {
          int first = (int) Math.ceil(middle - reach);
          // From point to point the Gaussian changes by a factor, which itself falls by a fixed
          // one.
          double signed =
              jump * length * weight * Math.exp(-square * (first - middle) * (first - middle) / 2);
          double factor = Math.exp(-square * (first - middle + 0.5));
          for (int i = first, along = Math.floorMod(first, grid.along());
              i <= middle + reach;
              i++) {
            addAt(start + along, signed, unit, squares);
            signed *= factor;
            factor *= fall;
            along = along + 1 == grid.along() ? 0 : along + 1;
          }
        });
  }

  private void addAt(int point, double signed, double[] unit, double[] squares) {
    double size = Math.abs(signed);
    weights[point] += size;
    for (int entry = 0; entry < squares.length; entry++) {
      normals[entry][point] += size * squares[entry];
    }
    for (int axis = 0; axis < gradient.length; axis++) {
      gradient[axis][point] += signed * unit[axis];
    }
  }

  /**
   * At a corner the mean of n nᵀ and the square of the mean n err to opposite sides, so the
   * direction is taken from both.
   */
  BlurredWalls finished() {
    reached.stream().forEach(row -> finish(row * grid.along(), (row + 1) * grid.along()));
    Arrays.fill(gradient, new double[0]);
    weights = new double[0];
    return this;
  }

  /**
   * The points at which it differs from another with the same fills, by more than the rounding of
   * the running sums.
   */
  int[] differingFrom(BlurredWalls other) {
    List<double[]> own = List.copyOf(shares.values());
    List<double[]> theirs = List.copyOf(other.shares.values());
    BitSet rows = (BitSet) reached.clone();
    rows.or(other.reached);
    IntStream.Builder points = IntStream.builder();
    rows.stream()
        .forEach(
            row -> {
              for (int point = row * grid.along(); point < (row + 1) * grid.along(); point++) {
                boolean differs =
                    own.size() != theirs.size() || normals[0][point] != other.normals[0][point];
                for (int fill = 0; !differs && fill < own.size(); fill++) {
                  differs = Math.abs(own.get(fill)[point] - theirs.get(fill)[point]) > 1e-14;
                }
                if (differs) {
                  points.add(point);
                }
              }
            });
    return points.build().toArray();
  }

  private void finish(int first, int end) {
    for (double[] share : shares.values()) {
      for (int point = first + 1; point < end; point++) {
        share[point] += share[point - 1];
      }
    }
    for (int point = first; point < end; point++) {
      double weight = FAINT + weights[point];
      double trace =
          FAINT
              + normals[0][point]
              + normals[2][point]
              + (gradient.length > 2 ? normals[5][point] : 0);
      for (double[] part : gradient) {
        trace += part[point] * part[point] / weight;
      }
      for (int entry = 0; entry < normals.length; entry++) {
        double square = gradient[ENTRIES[entry][0]][point] * gradient[ENTRIES[entry][1]][point];
        normals[entry][point] = (normals[entry][point] + square / weight) / trace;
      }
    }
  }

  /** For the first pattern of each fill. The background has the rest. */
  Map<Integer, double[]> shares() {
    return shares;
  }

  /**
   * An entry of n nᵀ at each point, unless it vanishes. The axes are along the rows, across them,
   * and z.
   */
  public Optional<double[]> normals(int row, int column) {
    return IntStream.range(0, normals.length)
        .filter(
            i -> ENTRIES[i][0] == Math.min(row, column) && ENTRIES[i][1] == Math.max(row, column))
        .mapToObj(i -> normals[i])
        .findFirst();
  }
}
