package org.siegert.layouts;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.siegert.core.model.Point;
import org.siegert.core.spi.RefusalException;

/** The polygons of one layer of a GDSII cell, with its references and arrays laid out. */
final class Flattening {
  private static final int DEEPEST = 32;

  /** So many elements are looked at, at the most, whichever layer they are on. */
  private static final int MOST_VISITS = 2_000_000;

  private static final int REFLECTED = 0x8000;
  private static final int ABSOLUTE = 0x0006;

  private final GdsLibrary library;
  private final Optional<Integer> layer;
  private final Optional<Integer> datatype;
  private final List<List<Point>> polygons = new ArrayList<>();
  private final Set<Integer> layers = new TreeSet<>();
  private final Set<Integer> datatypes = new TreeSet<>();
  private int visits;
  private int corners;

  private Flattening(GdsLibrary library, Optional<Integer> layer, Optional<Integer> datatype) {
    this.library = library;
    this.layer = layer;
    this.datatype = datatype;
  }

  /** In steps of the file's coordinates. With no layer named, the cell must have only one. */
  static List<List<Point>> of(
      GdsLibrary library, String cell, Optional<Integer> layer, Optional<Integer> datatype) {
    Flattening flat = new Flattening(library, layer, datatype);
    try {
      flat.add(cell, new AffineTransform(), 0);
    } catch (IndexOutOfBoundsException spoilt) {
      throw GdsLibrary.spoilt(library.source(), "an element lacks some of its numbers");
    }
    if (flat.polygons.isEmpty() || layer.isEmpty() && flat.layers.size() > 1) {
      throw new RefusalException(
          "layer",
          "the cell '"
              + cell
              + "' has "
              + (flat.layers.isEmpty()
                  ? "no shapes"
                  : "shapes on the layers "
                      + flat.layers
                      + (layer.isPresent() ? ", and none of this layer and datatype" : "")),
          "Name the 'cell' and the 'layer' that have the pattern.");
    }
    if (flat.datatypes.size() > 1) {
      throw new RefusalException(
          "datatype",
          "the cell '"
              + cell
              + "' has the datatypes "
              + flat.datatypes
              + " on this layer, and each may be another medium",
          "Name one with 'datatype'. Give each that you want a shape of its own.");
    }
    return flat.polygons;
  }

  private void add(String cell, AffineTransform place, int depth) {
    List<GdsLibrary.Element> elements = library.cells().get(cell);
    if (elements == null || depth > DEEPEST) {
      throw GdsLibrary.spoilt(
          library.source(),
          elements == null
              ? "it lacks the cell '" + cell + "', which it refers to"
              : "its cells nest more than " + DEEPEST + " deep, or in a circle");
    }
    for (GdsLibrary.Element element : elements) {
      visit();
      if (element.isAReference()) {
        addCopies(element, place, depth);
        continue;
      }
      int own = element.whole(Gds.LAYER, 0);
      int type = element.whole(element.kind() == Gds.BOX ? Gds.BOXTYPE : Gds.DATATYPE, 0);
      layers.add(own);
      if (layer.orElse(own) == own && datatype.orElse(type) == type) {
        datatypes.add(type);
        addPolygon(
            element.kind() == Gds.PATH
                ? Stroke.outlineOf(element, Math.sqrt(Math.abs(place.getDeterminant())))
                : element.points(),
            place);
      }
    }
  }

  private void visit() {
    if (++visits > MOST_VISITS) {
      throw new RefusalException(
          "cell",
          "the cell has more than " + MOST_VISITS + " elements when it is laid out",
          "Name the cell that repeats, and not the array of it.");
    }
  }

  private void addPolygon(List<Point> outline, AffineTransform place) {
    corners += outline.size();
    if (corners > Outlines.MOST_CORNERS) {
      throw new RefusalException(
          "cell",
          "the layer has more than " + Outlines.MOST_CORNERS + " corners",
          "Name the cell that repeats, and not the array of it.");
    }
    List<Point> placed =
        outline.stream()
            .map(point -> place.transform(new Point2D.Double(point.x(), point.y()), null))
            .map(point -> new Point(point.getX(), point.getY()))
            .toList();
    if (!placed.stream().allMatch(point -> point.length() < 1e13)) {
      throw GdsLibrary.spoilt(library.source(), "a magnification is beyond all measure");
    }
    polygons.add(placed);
  }

  /** A copy is reflected in x's axis, magnified, turned and moved, in that order. */
  private void addCopies(GdsLibrary.Element reference, AffineTransform place, int depth) {
    int flags = reference.whole(Gds.STRANS, 0);
    if ((flags & ABSOLUTE) != 0) {
      throw new RefusalException(
          "file",
          library.source() + " has a reference with an absolute angle or magnification",
          "Flatten that cell in the layout editor.");
    }
    boolean array = reference.kind() == Gds.AREF;
    List<Point> points = reference.points();
    int columns = array ? reference.whole(Gds.COLROW, 0) : 1;
    int rows = array ? reference.whole(Gds.COLROW, 1) : 1;
    for (long i = 0; i < (long) columns * rows; i++) {
      visit();
      Point at =
          !array
              ? points.get(0)
              : points
                  .get(0)
                  .plus(points.get(1).minus(points.get(0)).times((double) (i % columns) / columns))
                  .plus(points.get(2).minus(points.get(0)).times((double) (i / columns) / rows));
      AffineTransform own = new AffineTransform(place);
      own.translate(at.x(), at.y());
      own.rotate(Math.toRadians(reference.real(Gds.ANGLE, 0)));
      double size = reference.real(Gds.MAG, 1);
      own.scale(size, (flags & REFLECTED) != 0 ? -size : size);
      add(reference.target(), own, depth + 1);
    }
  }
}
