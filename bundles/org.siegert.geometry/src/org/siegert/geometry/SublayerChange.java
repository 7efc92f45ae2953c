package org.siegert.geometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.siegert.core.model.Lattice;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
import org.siegert.numerics.Complex;

/** One sublayer, and what a small change of a parameter makes of it. */
public final class SublayerChange {
  /**
   * Two cross-sections that differ as the whole ones do, but hold only the shapes near the change.
   */
  public record Sections(LatticeSection before, LatticeSection after) {}

  private final Sublayer before;
  private final Sublayer after;
  private final double stretch;
  private final Lattice lattice;

  private final Map<List<Object>, Object> known = new HashMap<>();
  private final List<Integer> moved;

  SublayerChange(Sublayer before, Sublayer after, double stretch, Lattice lattice) {
    this.before = before;
    this.after = after;
    this.stretch = stretch;
    this.lattice = lattice;
    this.moved = movedShapes(before.geometry().layer(), after.geometry().layer());
  }

  public Sublayer before() {
    return before;
  }

  /** It has the heights of the one before. */
  public Sublayer after() {
    return after;
  }

  /** The relative change of its thickness. */
  public double stretch() {
    return stretch;
  }

  /** Whether more than its thickness changes. */
  public boolean changesThePattern() {
    Layer one = before.geometry().layer();
    Layer other = after.geometry().layer();
    return !one.background().equals(other.background()) || !one.patterns().equals(other.patterns());
  }

  /** Keeps what an operator makes of the change, since each mode needs the same. */
  public synchronized <T> T shared(Class<T> type, List<Object> key, Supplier<T> maker) {
    return type.cast(known.computeIfAbsent(key, any -> maker.get()));
  }

  /** On a lattice, the shapes that differ. None is named if anything else does. */
  private static List<Integer> movedShapes(Layer one, Layer other) {
    boolean alike =
        one.background().equals(other.background())
            && one.patterns().size() == other.patterns().size()
            && Stream.concat(one.patterns().stream(), other.patterns().stream())
                .allMatch(Patterning.Prism.class::isInstance);
    return Indices.where(
        alike ? one.patterns().size() : 0,
        i ->
            differ(
                (Patterning.Prism) one.patterns().get(i),
                (Patterning.Prism) other.patterns().get(i),
                one.thickness()));
  }

  /** A plug-in's shape need not know when it equals another, so the outlines are compared. */
  private static boolean differ(Patterning.Prism one, Patterning.Prism other, double thickness) {
    BiFunction<Patterning.Prism, Double, List<Point>> outline =
        (prism, z) ->
            prism.shape().sectionAt(z).edges().stream()
                .flatMap(edge -> ShapeOverlay.trace(edge, 0.03, 0.91, 11).stream())
                .toList();
    return !one.equals(other)
        && (!one.medium().equals(other.medium())
            || Stream.of(0.0, thickness / 2, thickness)
                .anyMatch(z -> !outline.apply(one, z).equals(outline.apply(other, z))));
  }

  /**
   * On a lattice: both at a height and a frequency, with every shape within a reach of those that
   * move.
   */
  public Sections sectionsAt(double z, double reach, Complex omega) {
    List<Integer> kept = ((LatticeSection) before.crossSectionAt(z)).shapesNear(moved, reach);
    Function<Sublayer, LatticeSection> cut =
        sublayer -> {
          Layer whole = sublayer.geometry().layer();
          Layer part =
              new Layer(
                  whole.thickness(),
                  whole.background(),
                  moved.isEmpty()
                      ? whole.patterns()
                      : kept.stream().map(whole.patterns()::get).toList());
          return (LatticeSection)
              LayerGeometry.of(part.withMedia(medium -> medium.at(omega)), lattice)
                  .at(z - sublayer.layerBottom());
        };
    return new Sections(cut.apply(before), cut.apply(after));
  }
}
