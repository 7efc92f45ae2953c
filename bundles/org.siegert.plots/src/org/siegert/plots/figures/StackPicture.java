package org.siegert.plots.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;
import org.siegert.core.support.Indices;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.ShapeOverlay;
import org.siegert.plots.ColourScale;

/**
 * Some cells of a structure as a solid, in parallel projection. What is like the upper cladding is
 * left out, so holes are holes.
 */
public final class StackPicture {
  private static final int SLICES_OF_A_SLOPE = 12;
  private static final int MOST_SLICES = 60;
  private static final int EMPTY = -1;

  /** A horizontal slice, with a colour for each place, by rows. */
  private record Slice(double bottom, double top, int[] colours) {}

  private final int samples;
  private final double halfWidth;
  private final double halfDepth;

  /** From the bottom up. */
  private final List<Slice> slices = new ArrayList<>();

  /** Takes how many places to sample along each side. */
  public StackPicture(Structure structure, int samples) {
    this.samples = samples;
    double period = structure.lattice().period();
    Optional<PlaneLattice> lattice =
        structure.lattice() instanceof Lattice.Planar planar
            ? Optional.of(PlaneLattice.of(planar))
            : Optional.empty();
    Point half =
        lattice.map(own -> own.halfView(structure)).orElse(new Point(1.5 * period, period));
    double more =
        lattice.isPresent() && half.x() == half.y() && structure.crystal().isEmpty()
            ? 1.5 / 0.9
            : 1;
    this.halfWidth = more * half.x();
    this.halfDepth = more * half.y();
    StructureFigure side = new StructureFigure(structure);
    ColourScale scale = side.colours();
    double outside = structure.above().eps().re();
    // The scale's palest end would vanish on white paper.
    DoubleToIntFunction colour =
        eps ->
            eps == outside
                ? EMPTY
                : eps < 0
                    ? 0xd4a017
                    : scale
                        .ramp()
                        .at(
                            0.16
                                + 0.36
                                    * (eps - Math.max(0, scale.axis().from()))
                                    / (scale.axis().to() - Math.max(0, scale.axis().from())));
    int[] substrate = new int[samples * samples];
    Arrays.fill(substrate, colour.applyAsInt(structure.below().eps().re()));
    slices.add(new Slice(-0.2 * halfWidth, 0, substrate));
    for (int index = structure.layers().size() - 1; index >= 0; index--) {
      Layer layer = structure.layers().get(index);
      double bottom = side.bottomOf(index);
      int steps =
          layer.patterns().stream().allMatch(pattern -> pattern.shape().isUpright())
                  || slices.size() > MOST_SLICES
              ? 1
              : SLICES_OF_A_SLOPE;
      double step = (side.bottomOf(index - 1) - bottom) / steps;
      for (int i = 0; i < steps && step > 0; i++) {
        double z = (i + 0.5) * step;
        slices.add(
            new Slice(
                bottom + i * step,
                bottom + (i + 1) * step,
                lattice
                    .map(own -> sampled(new ShapeOverlay(ShapeOverlay.sectionOf(layer, z), own)))
                    .orElseGet(() -> extruded(side, bottom + z))
                    .mapToInt(colour)
                    .toArray()));
      }
    }
  }

  private double placeOf(int sample, double half) {
    return half * (2 * (sample + 0.5) / samples - 1);
  }

  private DoubleStream sampled(ShapeOverlay overlay) {
    return IntStream.range(0, samples * samples)
        .mapToDouble(
            i ->
                overlay
                    .permittivityAt(
                        new Point(placeOf(i % samples, halfWidth), placeOf(i / samples, halfDepth)))
                    .re());
  }

  private DoubleStream extruded(StructureFigure side, double z) {
    double[] row = side.row(z, Indices.array(samples, i -> placeOf(i, halfWidth)));
    return IntStream.range(0, samples * samples).mapToDouble(i -> row[i % samples]);
  }

  /**
   * Rows of pixels from the top. Takes the turn about z and the height of the eye, both in radians.
   */
  public int[][] pixels(int width, int height, double turn, double elevation, int paper) {
    int[][] rows = new int[height][width];
    Stream.of(rows).forEach(row -> Arrays.fill(row, paper));
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double lowest =
        slices.get(slices.get(0).colours()[0] == EMPTY && slices.size() > 1 ? 1 : 0).bottom();
    double highest = slices.get(slices.size() - 1).top();
    double reach = halfWidth * Math.abs(sin) + halfDepth * Math.abs(cos);
    double scale =
        0.92
            * Math.min(
                width / (2 * (halfWidth * Math.abs(cos) + halfDepth * Math.abs(sin))),
                height
                    / (2 * reach * Math.sin(elevation) + (highest - lowest) * Math.cos(elevation)));
    double rise = scale * Math.cos(elevation);
    double stride = Math.min(0.9 / (scale * Math.sin(elevation)), 1 / scale);
    for (int column = 0; column < width; column++) {
      double across = (column + 0.5 - width / 2.0) / scale;
      // From the back to the front, so that what is nearer covers the rest.
      for (int step = 0; step * stride < 2 * reach; step++) {
        double away = reach - step * stride;
        double x = across * cos - away * sin;
        double y = across * sin + away * cos;
        double ground =
            height / 2.0 - away * scale * Math.sin(elevation) + rise * (lowest + highest) / 2;
        for (Slice slice : slices) {
          int colour = colourAt(slice, x, y);
          if (colour != EMPTY) {
            int top = (int) (ground - rise * slice.top());
            boolean isAWall = colourAt(slice, x + stride * sin, y - stride * cos) == EMPTY;
            int wall =
                darker(
                    colour,
                    colourAt(slice, x + 2 * Math.signum(sin) * stride, y) == EMPTY ? 0.62 : 0.8);
            for (int row = Math.max(0, top);
                row <= Math.min(height - 1, isAWall ? (int) (ground - rise * slice.bottom()) : top);
                row++) {
              rows[row][column] = row == top ? colour : wall;
            }
          }
        }
      }
    }
    return rows;
  }

  private int colourAt(Slice slice, double x, double y) {
    return Math.abs(x) >= halfWidth || Math.abs(y) >= halfDepth
        ? EMPTY
        : slice
            .colours()[
            (int) ((y / halfDepth + 1) * samples / 2) * samples
                + (int) ((x / halfWidth + 1) * samples / 2)];
  }

  private static int darker(int rgb, double share) {
    return (int) (share * (rgb >> 16)) << 16
        | (int) (share * (rgb >> 8 & 0xff)) << 8
        | (int) (share * (rgb & 0xff));
  }
}
