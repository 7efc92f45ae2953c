package org.siegert.layouts;

import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.model.Structure;
import org.siegert.core.support.Indices;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.ShapeOverlay;

/**
 * What one medium of one layer covers, seen from above half way up, as polygons that GDSII can
 * hold.
 *
 * @param layer counted from 1 at the top
 * @param datatype the medium's place among those of the layer's shapes, from 0
 */
record Drawing(int layer, int datatype, Medium medium, List<List<Point>> polygons) {
  /** A circle's, which keep its fourfold and sixfold symmetry. */
  private static final int CORNERS_IN_A_TURN = 96;

  private static final int MOST_CORNERS = 4000;

  /** Takes the length of a grating's bars. A shape of the layer's own medium is left blank. */
  static List<Drawing> of(Structure structure, double length) {
    List<Drawing> all = new ArrayList<>();
    PlaneLattice lattice = PlaneLattice.of(structure.lattice(), length);
    for (int i = 0; i < structure.layers().size(); i++) {
      Layer layer = structure.layers().get(i);
      Map<Medium, List<Area>> parts = new LinkedHashMap<>();
      for (Patterning pattern : layer.patterns()) {
        if (pattern instanceof Patterning.Prism prism) {
          cover(
              parts,
              prism.medium(),
              areaOf(prism.shape().sectionAt(layer.thickness() / 2)),
              lattice);
        }
        if (pattern instanceof Patterning.Inclusion inclusion) {
          inclusion
              .shape()
              .spansAt(layer.thickness() / 2)
              .forEach(
                  span ->
                      cover(
                          parts,
                          inclusion.medium(),
                          new Area(
                              new Rectangle2D.Double(
                                  span.from(), -length / 2, span.to() - span.from(), length)),
                          lattice));
        }
      }
      parts.remove(layer.background());
      int datatype = 0;
      for (Map.Entry<Medium, List<Area>> part : parts.entrySet()) {
        all.add(
            new Drawing(
                i + 1,
                datatype++,
                part.getKey(),
                part.getValue().stream().flatMap(Drawing::fractured).toList()));
      }
    }
    return all;
  }

  /** A shape, and each of its periodic copies, covers those of other media before it. */
  private static void cover(
      Map<Medium, List<Area>> parts, Medium medium, Area shape, PlaneLattice lattice) {
    Rectangle2D box = shape.getBounds2D();
    parts.entrySet().stream()
        .filter(part -> !part.getKey().equals(medium))
        .flatMap(part -> part.getValue().stream())
        .forEach(
            earlier -> {
              Rectangle2D other = earlier.getBounds2D();
              for (Harmonic cell :
                  lattice.within(
                      new Point(
                          other.getCenterX() - box.getCenterX(),
                          other.getCenterY() - box.getCenterY()),
                      Math.hypot(
                              other.getWidth() + box.getWidth(),
                              other.getHeight() + box.getHeight())
                          / 2)) {
                earlier.subtract(
                    shape.createTransformedArea(
                        AffineTransform.getTranslateInstance(
                            lattice.at(cell).x(), lattice.at(cell).y())));
              }
            });
    parts.computeIfAbsent(medium, any -> new ArrayList<>()).add(shape);
  }

  /** The edges come in any order and direction, and are chained end to end. */
  private static Area areaOf(Shape.Footprint shape) {
    List<List<Point>> rest = new LinkedList<>(shape.edges().stream().map(Drawing::chords).toList());
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    while (!rest.isEmpty()) {
      List<Point> loop = new ArrayList<>(rest.remove(0));
      double rounding = 1e-7 * loop.get(0).distanceTo(loop.get(1));
      while (!rest.isEmpty() && loop.get(0).distanceTo(loop.get(loop.size() - 1)) > rounding) {
        Point end = loop.get(loop.size() - 1);
        List<Point> next =
            rest.get(0).get(0).distanceTo(end) <= rounding
                ? rest.get(0)
                : Collections.min(
                    rest,
                    Comparator.comparingDouble(
                        one ->
                            Math.min(
                                one.get(0).distanceTo(end),
                                one.get(one.size() - 1).distanceTo(end))));
        rest.remove(next);
        List<Point> onward = new ArrayList<>(next);
        if (next.get(0).distanceTo(end) > next.get(next.size() - 1).distanceTo(end)) {
          Collections.reverse(onward);
        }
        loop.addAll(onward.subList(1, onward.size()));
      }
      path.append(Outlines.line(loop), false);
      path.closePath();
    }
    return new Area(path);
  }

  /** Each corner on a curve is moved out by two thirds of a chord's sag, which keeps the area. */
  private static List<Point> chords(Shape.Edge edge) {
    double turn =
        Indices.sum(
            32,
            i ->
                Math.abs(
                    edge.velocityAt((i + 1) / 32.0).relativeTo(edge.velocityAt(i / 32.0)).angle()));
    int steps = (int) Math.max(1, Math.round(CORNERS_IN_A_TURN * turn / (2 * Math.PI)));
    List<Point> points = ShapeOverlay.trace(edge, 0, 1, steps);
    boolean closed =
        points.get(0).distanceTo(points.get(steps))
            < 1e-7 * points.get(0).distanceTo(points.get(1));
    return IntStream.rangeClosed(0, steps)
        .mapToObj(
            i ->
                !closed && i % steps == 0
                    ? points.get(i)
                    : points
                        .get(i % steps)
                        .times(14.0 / 12)
                        .minus(
                            points
                                .get((i + steps - 1) % steps)
                                .plus(points.get(i % steps + 1))
                                .times(1.0 / 12)))
        .toList();
  }

  /** GDSII has no holes, so an area is cut through one until none is left. */
  private static Stream<List<Point>> fractured(Area area) {
    List<List<Point>> loops = Outlines.loopsOf(area, 1);
    Rectangle2D box = area.getBounds2D();
    double outer = Math.signum(loops.stream().mapToDouble(Outlines::area).sum());
    Optional<List<Point>> awkward =
        loops.stream()
            .filter(
                loop ->
                    outer * Outlines.area(loop) < -1e-12 * box.getWidth() * box.getHeight()
                        || loop.size() > MOST_CORNERS)
            .findAny();
    if (awkward.isEmpty()) {
      return loops.stream();
    }
    double cut = Outlines.line(awkward.get()).getBounds2D().getCenterX();
    return Stream.of(cut - 2 * box.getWidth(), cut)
        .flatMap(
            left -> {
              Area half =
                  new Area(
                      new Rectangle2D.Double(
                          left,
                          box.getY() - box.getHeight(),
                          2 * box.getWidth(),
                          3 * box.getHeight()));
              half.intersect(area);
              return fractured(half);
            });
  }
}
