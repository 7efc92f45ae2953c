package org.siegert.project.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.siegert.core.input.KeyPath;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.core.model.Structure;
import org.siegert.core.support.RangeText;
import org.siegert.files.Node;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.ShapeOverlay;
import org.siegert.plots.FrequencyUnit;
import org.siegert.project.WrittenShape;
import org.siegert.project.text.YamlText;

/**
 * A shape that the user has taken hold of in a picture. On a grating, y is the height in a layer.
 *
 * @param centre that of the copy which was hit
 * @param site in a supercell, that copy's indices
 */
public record Grip(Draft draft, KeyPath shape, Point centre, Optional<Point> site) {
  private static final List<String> SIZES =
      List.of("width", "bottom_width", "top_width", "radius", "radii", "size");

  /** The uppermost shape of a layer at a place. */
  public static Optional<Grip> at(Draft draft, int layer, Point place) {
    Optional<Grip> found = Optional.empty();
    Structure structure = draft.project().orElseThrow().structure();
    for (WrittenShape written : draft.project().orElseThrow().input().shapes()) {
      if (written.keys().place().path().isWithin(Item.LAYERS.child(layer))) {
        Optional<Grip> own =
            structure.lattice() instanceof Lattice.Planar
                ? onALattice(draft, written, layer, place)
                : onAGrating(draft, written, place);
        found = own.isPresent() ? own : found;
      }
    }
    return found;
  }

  private static Optional<Grip> onAGrating(Draft draft, WrittenShape written, Point place) {
    double period = written.cell().lattice().period();
    ToDoubleFunction<Shape.Span> offset =
        span -> Math.IEEEremainder(place.x() - (span.from() + span.to()) / 2, period);
    return (written.pattern().shape() instanceof Shape.Region region
            ? region.spansAt(place.y())
            : List.<Shape.Span>of())
        .stream()
            .filter(span -> Math.abs(offset.applyAsDouble(span)) <= (span.to() - span.from()) / 2)
            .map(span -> new Point(place.x() - offset.applyAsDouble(span), place.y()))
            .map(centre -> new Grip(draft, written.keys().place().path(), centre, Optional.empty()))
            .findFirst();
  }

  private static Optional<Grip> onALattice(
      Draft draft, WrittenShape written, int layer, Point place) {
    if (!(written.pattern().shape() instanceof Shape.Footprint outline)
        || outline.edges().isEmpty()) {
      return Optional.empty();
    }
    Structure structure = draft.project().orElseThrow().structure();
    PlaneLattice whole = PlaneLattice.of((Lattice.Planar) structure.lattice());
    PlaneLattice own = PlaneLattice.of((Lattice.Planar) written.cell().lattice());
    List<Point> points =
        outline.edges().stream()
            .flatMap(edge -> ShapeOverlay.trace(edge, 0, 1, 16).stream().skip(1))
            .toList();
    Point middle = points.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / points.size());
    Point node = own.at(own.nearest(place.minus(middle)));
    Point local = place.minus(node);
    boolean copies =
        !own.equals(whole) || draft.find(written.keys().place().path().child("repeat")).isPresent();
    // Defects and formulas move the copies, so the layer itself says whether one is there.
    boolean hit =
        copies
            ? new ShapeOverlay(structure.layers().get(layer), whole).patternAt(place) >= 0
                && (own.equals(whole)
                    || local.distanceTo(middle) < 2 * middle.distanceTo(points.get(0)))
            : outline.contains(local.x(), local.y());
    Point inside = node.minus(whole.at(whole.nearest(node)));
    Optional<Point> site =
        own.equals(whole)
            ? Optional.empty()
            : Optional.of(
                new Point(inside.dot(own.a()) / own.a().dot(own.a()), own.coordinates(inside).y()));
    return hit
        ? Optional.of(new Grip(draft, written.keys().place().path(), node.plus(middle), site))
        : Optional.empty();
  }

  /** To a thousandth of the period or so. */
  private double rounded(double length) {
    double period = FrequencyUnit.periodOf(draft.project().orElseThrow().structure());
    double grain = Math.pow(10, Math.floor(Math.log10(period)) - 2);
    return grain * Math.rint(length / grain);
  }

  /** In a supercell one copy moves, as a defect. A shape that has no centre stays. */
  public YamlText moved(Point by) {
    YamlText text = draft.yaml();
    double x = rounded(by.x());
    double y = rounded(by.y());
    if (site.isPresent()) {
      KeyPath defects = shape.child("defects");
      String name = pair(Math.rint(1e6 * site.get().x()) / 1e6, Math.rint(site.get().y()));
      for (String step : text.steps(defects)) {
        KeyPath defect = defects.child(step);
        if (text.steps(defect).equals(List.of("site", "shift"))
            && draft.textAt(defect.child("site")).equals(name)) {
          return plus(defect.child("shift"), x, y);
        }
      }
      return text.setYaml(
          defects.child(text.steps(defects).size()),
          "{site: " + name + ", shift: " + pair(x, y) + "}");
    }
    KeyPath center = shape.child("center");
    boolean planar = draft.project().orElseThrow().structure().lattice() instanceof Lattice.Planar;
    if (text.find(center).isEmpty()) {
      return text.setYaml(center, planar ? pair(x, y) : Quantities.written(x));
    }
    return planar ? plus(center, x, y) : plus(text, center, x);
  }

  /** With its sizes as much larger as one place is farther from its centre than another. */
  public YamlText resized(Point from, Point to) {
    double factor =
        Math.max(
            0.05, Math.min(20, to.distanceTo(centre) / Math.max(1e-30, from.distanceTo(centre))));
    DoubleUnaryOperator scaled = value -> Double.parseDouble(RangeText.rounded(value * factor, 3));
    YamlText text = draft.yaml();
    for (Node.Scalar size :
        SIZES.stream()
            .flatMap(key -> draft.find(shape.child(key)).stream())
            .flatMap(Node::scalars)
            .toList()) {
      KeyPath path = sourceOf(size.place().path());
      text =
          text.setWord(
              path,
              Quantities.apply(draft.textAt(path), scaled, RangeText.rounded(factor, 3) + "*#"));
    }
    return text;
  }

  /** A key that only names a parameter is changed through that. */
  private KeyPath sourceOf(KeyPath key) {
    KeyPath parameter = Item.PARAMETERS.path().child(draft.textAt(key));
    return Quantities.literal(draft.textAt(parameter)).isPresent() ? parameter : key;
  }

  private YamlText plus(KeyPath pair, double x, double y) {
    return plus(plus(draft.yaml(), pair.child(0), x), pair.child(1), y);
  }

  private YamlText plus(YamlText text, KeyPath key, double length) {
    KeyPath path = sourceOf(key);
    String old = draft.textAt(path);
    String sum =
        Quantities.literal(old)
            .map(value -> Quantities.written(value + length))
            .orElse(old + (length < 0 ? " - " : " + ") + Quantities.written(Math.abs(length)));
    return length == 0 ? text : text.setWord(path, sum);
  }

  private static String pair(double first, double second) {
    return "[" + Quantities.written(first) + ", " + Quantities.written(second) + "]";
  }
}
