package org.siegert.geometry;

import java.util.ArrayList;
import java.util.List;
import org.siegert.core.model.Layer;
import org.siegert.core.model.Patterning;
import org.siegert.core.model.Point;
import org.siegert.core.model.Shape;
import org.siegert.numerics.support.Bisection;

/** Divides the edges of a layer's shapes wherever what lies beside them changes. */
record Arcs(PlaneLattice planeLattice, ShapeOverlay overlay) {
  /** What lies beside an edge, and how many shapes have an edge there. */
  record Sides(ShapeOverlay.Copy left, ShapeOverlay.Copy right, int edges) {}

  /** A part of an edge along which that stays the same, and the edge a small rise away. */
  record Arc(Shape.Edge edge, Shape.Edge risen, double from, double to, Sides sides) {}

  private static final ShapeOverlay.Copy BACKGROUND = new ShapeOverlay.Copy(-1, Point.ORIGIN);

  /** The two sides of an edge are looked at this share of the cell's size away from it. */
  private static final double BESIDE = 2e-13;

  /**
   * The ends of an edge belong to its neighbours too, so it is looked at from this share of its
   * length on.
   */
  private static final double INSET = 1e-7;

  /**
   * In steps between samples. No sample of a closed curve then lies where it touches another, as it
   * would on one of the two alone.
   */
  private static final double OFF_THE_AXES = 0.0137;

  private static final int SAMPLES_ROUND_A_SHAPE = 512;

  /** Those that part two fills. Takes a section, and that a small rise away. */
  List<Arc> of(Layer layer, Layer risen) {
    List<Arc> arcs = new ArrayList<>();
    for (int i = 0; i < layer.patterns().size(); i++) {
      if (layer.patterns().get(i) instanceof Patterning.Prism prism) {
        List<Shape.Edge> edges = prism.shape().edges();
        List<Shape.Edge> moved = ((Patterning.Prism) risen.patterns().get(i)).shape().edges();
        // One edge with nothing near it has the same sides all the way round.
        int samples =
            edges.size() == 1 && overlay.isAlone(i)
                ? 4
                : Math.max(8, SAMPLES_ROUND_A_SHAPE / Math.max(1, edges.size()));
        double inset = edges.size() == 1 ? OFF_THE_AXES / samples : INSET;
        for (int j = 0; j < edges.size(); j++) {
          arcs.addAll(
              divide(
                  edges.get(j),
                  (moved.size() == edges.size() ? moved : edges).get(j),
                  samples,
                  inset));
        }
      }
    }
    arcs.removeIf(
        arc -> arc.sides().left().equals(arc.sides().right()) || arc.to() - arc.from() < 1e-11);
    return arcs;
  }

  /** Takes the share of the edge at each end that is not looked at. */
  private List<Arc> divide(Shape.Edge edge, Shape.Edge risen, int samples, double inset) {
    List<Arc> arcs = new ArrayList<>();
    double start = 0;
    double known = inset;
    Sides sides = sidesAt(edge, known);
    for (int i = 1; i <= samples; i++) {
      double next = Math.min(1 - inset, (i + OFF_THE_AXES) / samples);
      while (!sidesAt(edge, next).equals(sides)) {
        Sides before = sides;
        double changed = Bisection.firstChange(t -> sidesAt(edge, t).equals(before), known, next);
        arcs.add(new Arc(edge, risen, start, changed, sides));
        start = changed;
        // Past the crossing, where rounding decides the sides.
        known = Math.min(next, changed + INSET);
        sides = sidesAt(edge, known);
      }
      known = next;
    }
    arcs.add(new Arc(edge, risen, start, 1, sides));
    return arcs;
  }

  private Sides sidesAt(Shape.Edge edge, double t) {
    Point place = edge.at(t);
    Point velocity = edge.velocityAt(t);
    Point step =
        velocity
            .quarterTurn()
            .times(BESIDE * (Math.sqrt(planeLattice.area()) + place.length()) / velocity.length());
    List<ShapeOverlay.Copy> left = overlay.copiesAt(place.plus(step));
    List<ShapeOverlay.Copy> right = overlay.copiesAt(place.minus(step));
    int shared = (int) left.stream().filter(right::contains).count();
    return new Sides(
        left.isEmpty() ? BACKGROUND : left.get(left.size() - 1),
        right.isEmpty() ? BACKGROUND : right.get(right.size() - 1),
        left.size() + right.size() - 2 * shared);
  }
}
