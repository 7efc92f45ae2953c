package org.siegert.layouts;

import java.awt.geom.Area;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.Indices;
import org.siegert.core.support.Side;

/**
 * A region of a plane with straight edges, which may have holes and many parts. On a grating the
 * plane's second axis is z.
 */
final class Mask {

  /** The share of a bar's length, at each end, that may be rounded or joined to a frame. */
  private static final double ENDS = 0.15;

  private final List<Side> sides;
  private final double low;
  private final double high;

  /**
   * The sides that reach into each of some strips along x, so that a place need not look at all.
   */
  private final List<List<Side>> strips;

  /** Takes an area, and the map from its coordinates to the project's. */
  Mask(Area area, UnaryOperator<Point> place) {
    this.sides =
        Outlines.loopsOf(area, 1).stream()
            .flatMap(
                loop ->
                    IntStream.range(0, loop.size())
                        .mapToObj(
                            i ->
                                new Side(
                                    place.apply(loop.get(i)),
                                    place.apply(loop.get((i + 1) % loop.size())))))
            .toList();
    if (sides.isEmpty() || sides.size() > Outlines.MOST_CORNERS) {
      throw new RefusalException(
          "file",
          sides.isEmpty()
              ? "the pattern covers nothing"
              : "the pattern has more than " + Outlines.MOST_CORNERS + " corners",
          sides.isEmpty() ? "Check which part of the file is taken." : "Make it coarser.");
    }
    this.low = sides.stream().mapToDouble(side -> side.from().y()).min().orElseThrow();
    this.high = sides.stream().mapToDouble(side -> side.from().y()).max().orElseThrow();
    this.strips =
        Stream.<List<Side>>generate(ArrayList::new)
            .limit(1 + (long) (4 * Math.sqrt(sides.size())))
            .toList();
    sides.forEach(
        side ->
            IntStream.rangeClosed(
                    stripOf(Math.min(side.from().y(), side.to().y())),
                    stripOf(Math.max(side.from().y(), side.to().y())))
                .forEach(strip -> strips.get(strip).add(side)));
  }

  private int stripOf(double y) {
    return Math.max(
        0, Math.min(strips.size() - 1, (int) ((y - low) / (high - low) * strips.size())));
  }

  double middle() {
    return (low + high) / 2;
  }

  /** The larger side of its box. */
  double extent() {
    DoubleSummaryStatistics x =
        sides.stream().mapToDouble(side -> side.from().x()).summaryStatistics();
    return Math.max(high - low, x.getMax() - x.getMin());
  }

  /**
   * Whether each cut along x gives the same bars, within a distance. The bars' own ends may have
   * any shape.
   */
  boolean isBars(double rounding) {
    List<Shape.Span> middle = spansAt(middle());
    double[] breaks =
        DoubleStream.concat(
                DoubleStream.of(low + ENDS * (high - low), high - ENDS * (high - low)),
                sides.stream()
                    .mapToDouble(side -> side.from().y())
                    .filter(y -> Math.abs(y - middle()) < (0.5 - ENDS) * (high - low)))
            .sorted()
            .distinct()
            .toArray();
    return IntStream.range(1, breaks.length)
        .mapToObj(i -> spansAt(0.7 * breaks[i - 1] + 0.3 * breaks[i]))
        .allMatch(
            spans ->
                spans.size() == middle.size()
                    && IntStream.range(0, spans.size())
                        .allMatch(
                            i ->
                                Math.abs(spans.get(i).from() - middle.get(i).from()) <= rounding
                                    && Math.abs(spans.get(i).to() - middle.get(i).to())
                                        <= rounding));
  }

  private DoubleStream crossings(double y) {
    return strips.get(stripOf(y)).stream()
        .filter(side -> side.from().y() > y != side.to().y() > y)
        .mapToDouble(
            side ->
                side.from().x()
                    + (y - side.from().y())
                        / (side.to().y() - side.from().y())
                        * (side.to().x() - side.from().x()));
  }

  List<Shape.Span> spansAt(double y) {
    double[] ends = crossings(y).sorted().toArray();
    return Indices.list(ends.length / 2, i -> new Shape.Span(ends[2 * i], ends[2 * i + 1]));
  }

  Shape.Footprint footprint() {
    List<Shape.Edge> edges = List.copyOf(sides);
    return new Shape.Footprint() {
      @Override
      public boolean isUpright() {
        return true;
      }

      @Override
      public boolean contains(double x, double y) {
        return crossings(y).filter(crossing -> crossing > x).count() % 2 == 1;
      }

      @Override
      public List<Shape.Edge> edges() {
        return edges;
      }
    };
  }

  /** The bars of a grating that a cut along x gives. */
  Shape.Region bars(double y) {
    List<Shape.Span> spans = spansAt(y);
    return new Shape.Region() {
      @Override
      public boolean isUpright() {
        return true;
      }

      @Override
      public List<Shape.Span> spansAt(double z) {
        return spans;
      }
    };
  }

  /** As a grating's cross-section. */
  Shape.Region section() {
    List<Double> breaks = sides.stream().map(side -> side.from().y()).distinct().sorted().toList();
    return new Shape.Region() {
      @Override
      public List<Double> breaks() {
        return breaks;
      }

      @Override
      public List<Shape.Span> spansAt(double z) {
        return Mask.this.spansAt(z);
      }
    };
  }
}
