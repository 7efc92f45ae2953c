package org.siegert.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Point;
import org.siegert.numerics.Complex;

/**
 * A layer of a grating.
 *
 * @param layer its media and shapes
 * @param period the cell's length
 */
record GratingLayer(Layer layer, double period) implements LayerGeometry {
  @Override
  public GratingSection at(double z) {
    return new GratingSection(layer, period, Math.max(0, Math.min(layer.thickness(), z)));
  }

  @Override
  public LayerGeometry withMediaOf(Layer other) {
    return new GratingLayer(other, period);
  }

  @Override
  public List<Sublayer> sublayers() {
    return layer.patterns().stream().allMatch(pattern -> pattern.shape().isUpright())
        ? List.of(Sublayer.whole(this))
        : new Sublayers(this).all();
  }

  /** From each wall to the next, n nᵀ is blended by a half cosine. */
  @Override
  public Optional<WallNormals> slopingNormals(
      double z, double step, Harmonic bounds, Point origin) {
    GratingSection here = at(z);
    GratingSection lower = at(z - step);
    GratingSection upper = at(z + step);
    double[] slopes =
        here.walls().stream()
            .mapToDouble(
                wall ->
                    (here.displacement(wall, upper) - here.displacement(wall, lower)) / (2 * step))
            .toArray();
    if (slopes.length == 0) {
      return Optional.of(WallNormals.ALONG_X);
    }
    StripeIntegrals xx = new StripeIntegrals(bounds.m(), period, origin.x());
    StripeIntegrals xz = new StripeIntegrals(bounds.m(), period, origin.x());
    for (int i = 0; i < slopes.length; i++) {
      double left = slopes[i];
      double right = slopes[(i + 1) % slopes.length];
      double from = here.walls().get(i).x();
      blend(xx, from, here.endOf(i), 1 / (1 + left * left), 1 / (1 + right * right));
      blend(xz, from, here.endOf(i), -left / (1 + left * left), -right / (1 + right * right));
    }
    return Optional.of(new WallNormals(Tensor.Axis.Z, xx.series(), xz.series()));
  }

  private static void blend(
      StripeIntegrals series, double from, double to, double left, double right) {
    series.addWave(from, to, Complex.of((left + right) / 2), 0);
    series.addWave(from, to, new Complex(0, (left - right) / 4), Math.PI / (to - from));
    series.addWave(from, to, new Complex(0, (right - left) / 4), -Math.PI / (to - from));
  }

  @Override
  public List<List<Point>> wallsFromTheSide(double[] heights) {
    List<List<Point>> lines = new ArrayList<>();
    GratingSection lowest = at(heights[0]);
    for (GratingSection.Wall first : lowest.walls()) {
      double x = Math.IEEEremainder(first.x(), period);
      List<Point> line = new ArrayList<>();
      for (double z : heights) {
        x += lowest.displacement(new GratingSection.Wall(x, first.pattern(), first.edge()), at(z));
        line.add(new Point(x, z));
      }
      lines.add(line);
    }
    return lines;
  }
}
