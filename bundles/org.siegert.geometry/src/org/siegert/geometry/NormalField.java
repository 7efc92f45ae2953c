package org.siegert.geometry;

import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;

/**
 * A smooth field τ over the cell that is (n_x + i n_y)² at each wall, where n is its normal. It is
 * the walls' own n², blurred and divided by their blurred length, so it has all their symmetries,
 * needs no sign for n, and is constant for stripes.
 */
final class NormalField {
  /** The narrowest blur, as a share of the size of the area that each wall has to itself. */
  private static final double BLUR = 0.03;

  /** Ever wider and fainter blurs reach the places that are far from any wall. */
  private static final int OCTAVES = 7;

  private static final double FADING = 0.1;

  /**
   * Blurring a curved wall shortens τ. It is stretched back, except where it is shorter than about
   * this.
   */
  private static final double SHORT = 0.5;

  private static final double POINTS_IN_A_BLUR = 2.6;
  private static final int MOST_POINTS = 480;

  private NormalField() {}

  static FourierSeries of(Walls walls, PlaneLattice planeLattice, Point origin) {
    double longest = Math.max(planeLattice.a().length(), planeLattice.b().length());
    double length = walls.density(0, Harmonic.ZERO, origin).at(Harmonic.ZERO).re();
    double blur =
        Math.max(
            BLUR * Math.min(Math.sqrt(planeLattice.area()), 2 / length),
            POINTS_IN_A_BLUR * longest / MOST_POINTS);
    // A multiple of six points, so that the grid has the symmetry of a square or a hexagon.
    ToIntFunction<Point> points =
        side -> 6 * (int) Math.ceil(POINTS_IN_A_BLUR * side.length() / blur / 6 - 1e-6);
    int rows = points.applyAsInt(planeLattice.a());
    int columns = points.applyAsInt(planeLattice.b());
    Harmonic bounds = new Harmonic((rows - 1) / 2, (columns - 1) / 2);
    PlaneLattice reciprocal = planeLattice.reciprocal();
    IntFunction<ComplexMatrix> blurred =
        power -> {
          FourierSeries sharp = walls.density(power, bounds, origin);
          return FourierSeries.of(
                  bounds,
                  order -> sharp.at(order).times(kernel(reciprocal.at(order).length() * blur)))
              .onGrid(rows, columns);
        };
    ComplexMatrix weight = blurred.apply(0);
    ComplexMatrix squared = blurred.apply(2);
    return FourierSeries.ofGrid(
        ComplexMatrix.of(
            rows,
            columns,
            (i, j) -> {
              Complex mean = squared.get(i, j).times(1 / weight.get(i, j).re());
              return mean.times(Math.hypot(1, SHORT) / Math.hypot(mean.abs(), SHORT));
            }));
  }

  private static double kernel(double phase) {
    double sum = 0;
    for (int octave = 0; octave < OCTAVES; octave++) {
      sum += Math.pow(FADING, octave) * Math.exp(-Math.pow(Math.scalb(phase, octave), 2) / 2);
    }
    return sum;
  }
}
