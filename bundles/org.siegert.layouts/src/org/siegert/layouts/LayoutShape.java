package org.siegert.layouts;

import java.util.List;
import java.util.Map;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.spi.ShapeType;
import org.siegert.core.support.LengthUnits;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.numerics.support.Memo;

/**
 * One layer of a cell of a GDSII file. On a grating it must be bars along y, unless the place of a
 * cut along x is given.
 */
public final class LayoutShape implements ShapeType {
  private static final Parameter<Parameter.Contents> FILE = Parameter.file("file", "a GDSII file");
  private static final Parameter<String> CELL =
      Parameter.text("cell", "the cell's name; by default the top one").optional();
  private static final Parameter<Integer> LAYER =
      Parameter.integer(
              "layer",
              Parameter.Range.between(0, 65_535),
              "the layer's number, if the cell has several")
          .optional();
  private static final Parameter<Integer> DATATYPE =
      Parameter.integer(
              "datatype", Parameter.Range.between(0, 65_535), "only the shapes of this datatype")
          .optional();
  private static final Parameter<Point> ORIGIN =
      Parameter.pair("origin", Parameter.Range.ANY, "where the file's origin is put")
          .withDefault(Point.ORIGIN);

  private static final Parameter<Double> CUT =
      Parameter.length(
              "cut",
              Parameter.Range.ANY,
              "on a grating, the y at which a pattern that is not bars is cut along x")
          .optional();

  /**
   * With no length unit, a pattern below this share of the period shows that the project is not in
   * µm.
   */
  private static final double TINY = 0.02;

  /** A project is read again for each change of a parameter, and the file is laid out once. */
  private final Memo<Map<String, Object>, Mask> made = new Memo<>(8);

  private final Memo<Parameter.Contents, Double> steps = new Memo<>(8);
  private final Memo<Mask, Shape> footprints = new Memo<>(8);

  /** Two corners that were rounded to the file's grid differ by less than so many of its steps. */
  private static final double ROUNDING = 1.5;

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(FILE, CELL, LAYER, DATATYPE, ORIGIN, CUT);
  }

  @Override
  public Shape create(Arguments keys, Cell cell) {
    boolean planar = cell.lattice() instanceof Lattice.Planar;
    double step =
        steps.get(keys.get(FILE), () -> GdsLibrary.of(keys.get(FILE)).metres())
            / LengthUnits.metres(keys.get(FILE).lengthUnit().orElse("um"));
    Mask mask =
        made.get(
            keys.given(),
            () -> {
              GdsLibrary library = GdsLibrary.of(keys.get(FILE));
              return new Mask(
                  Outlines.union(
                      Flattening.of(
                          library,
                          library.cell(keys.find(CELL)),
                          keys.find(LAYER),
                          keys.find(DATATYPE))),
                  point -> point.times(step).plus(keys.get(ORIGIN)));
            });
    if (keys.get(FILE).lengthUnit().isEmpty() && mask.extent() < TINY * cell.period()) {
      throw new RefusalException(
          "file",
          Words.format(
              "the project has no length unit, so the layout is read in um, and spans only %s of the period %s",
              RangeText.rounded(mask.extent(), 3), RangeText.rounded(cell.period(), 6)),
          "Add 'length_unit' to the project.");
    }
    if (planar) {
      if (keys.find(CUT).isPresent()) {
        throw new RefusalException(
            "cut", "on a lattice the whole pattern is read", "Remove 'cut'.");
      }
      return footprints.get(mask, mask::footprint);
    }
    if (keys.find(CUT).isEmpty() && !mask.isBars(ROUNDING * step)) {
      throw new RefusalException(
          "file",
          "the layout changes along y, so it is not the bars of a grating",
          "Give the structure a 'lattice' in place of its period. To take one cross-section all the same, give its y as 'cut'.");
    }
    Shape.Region bars = mask.bars(keys.find(CUT).orElse(mask.middle()));
    requireThePeriod(bars.spansAt(0), cell.period(), ROUNDING * step);
    return bars;
  }

  /** Bars from several cells must fall on each other, or they would add up to another pattern. */
  private static void requireThePeriod(List<Shape.Span> bars, double period, double rounding) {
    if (bars.isEmpty()) {
      throw new RefusalException(
          "cut", "the cut along x meets no shape", "Give a y within the pattern.");
    }
    double end = bars.get(bars.size() - 1).to();
    boolean repeats =
        end - bars.get(0).from() < 1.5 * period
            || bars.stream()
                .allMatch(
                    bar ->
                        bar.to() - bar.from() < period
                            && (bar.to() + period > end + rounding
                                || bars.stream()
                                    .anyMatch(
                                        other ->
                                            Math.abs(other.from() - bar.from() - period) <= rounding
                                                && Math.abs(other.to() - bar.to() - period)
                                                    <= rounding)));
    if (!repeats) {
      throw new RefusalException(
          "file",
          "the layout is "
              + RangeText.rounded(end - bars.get(0).from(), 4)
              + " wide, and does not repeat with the period "
              + RangeText.rounded(period, 6),
          "Name the 'cell' with one period of it, and check the period and 'length_unit'.");
    }
  }
}
