package org.siegert.layouts;

import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.ShapeType;
import org.siegert.geometry.PlaneLattice;
import org.siegert.numerics.support.Memo;

/**
 * The pixels of a table or an image that are above a threshold. On a lattice they are seen from
 * above. On a grating one row is a row of bars, and several are the layer seen from the side.
 */
public final class PixelShape implements ShapeType {
  private static final Parameter<Parameter.Contents> FILE =
      Parameter.file("file", "a table of numbers, or a PNG image in which white is 1");
  private static final Parameter<Point> SIZE =
      Parameter.pair(
              "size",
              Parameter.Range.POSITIVE,
              "its width and height; by default those of the cell, or on a grating of the layer")
          .optional();
  private static final Parameter<Point> CENTER =
      Parameter.pair("center", Parameter.Range.ANY, "its middle, from that of the cell")
          .withDefault(Point.ORIGIN);
  private static final Parameter<Double> THRESHOLD =
      Parameter.number(
              "threshold",
              Parameter.Range.ANY,
              "pixels above this are filled; by default half way between the least and the largest")
          .optional();
  private static final Parameter<Boolean> INVERT =
      Parameter.flag("invert", "fill the other pixels").withDefault(false);
  private static final Parameter<Boolean> TRANSPOSE =
      Parameter.flag("transpose", "each row is one x, as in an array indexed [x, y]")
          .withDefault(false);

  private final Memo<List<Object>, Shape> made = new Memo<>(8);

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FILE, SIZE, CENTER, THRESHOLD, INVERT, TRANSPOSE);
  }

  @Override
  public Shape create(Arguments keys, Cell cell) {
    return made.get(
        List.of(keys.given(), cell), () -> shapeOf(Pixels.of(keys.get(FILE)), keys, cell));
  }

  private static Shape shapeOf(double[][] pixels, Arguments keys, Cell cell) {
    boolean planar = cell.lattice() instanceof Lattice.Planar;
    boolean transposed =
        keys.get(TRANSPOSE) && (planar || pixels.length > 1) || !planar && pixels[0].length == 1;
    int columns = transposed ? pixels.length : pixels[0].length;
    int rows = transposed ? pixels[0].length : pixels.length;
    DoubleSummaryStatistics range =
        Stream.of(pixels).flatMapToDouble(Arrays::stream).summaryStatistics();
    double threshold = keys.find(THRESHOLD).orElse((range.getMin() + range.getMax()) / 2);
    Area area =
        filled(
            columns,
            rows,
            (x, y) ->
                (transposed ? pixels[x][y] : pixels[rows - 1 - y][x]) > threshold
                    != keys.get(INVERT));
    PlaneLattice lattice = PlaneLattice.of(cell.lattice(), cell.thickness());
    // With no size the pixels are parallelograms that fill the cell.
    PlaneLattice sides =
        keys.find(SIZE)
            .map(size -> new PlaneLattice(new Point(size.x(), 0), new Point(0, size.y())))
            .orElse(lattice);
    Point middle = keys.get(CENTER).plus(new Point(0, planar ? 0 : cell.thickness() / 2));
    Mask mask =
        new Mask(
            area,
            point -> middle.plus(sides.at(point.x() / columns - 0.5, point.y() / rows - 0.5)));
    return planar ? mask.footprint() : rows == 1 ? mask.bars(mask.middle()) : mask.section();
  }

  /** In pixels, with y upwards. */
  private static Area filled(int columns, int rows, BiPredicate<Integer, Integer> inside) {
    List<List<Point>> runs = new ArrayList<>();
    for (int y = 0; y < rows; y++) {
      int start = 0;
      for (int x = 0; x <= columns; x++) {
        if (x == columns || !inside.test(x, y)) {
          if (x > start) {
            runs.add(
                List.of(
                    new Point(start, y),
                    new Point(x, y),
                    new Point(x, y + 1),
                    new Point(start, y + 1)));
          }
          start = x + 1;
        }
      }
      if (runs.size() > Outlines.MOST_CORNERS) {
        throw new RefusalException(
            "file",
            "the pattern has more than " + Outlines.MOST_CORNERS + " runs of pixels",
            "Make it coarser, or smooth its noise.");
      }
    }
    return Outlines.union(runs);
  }
}
