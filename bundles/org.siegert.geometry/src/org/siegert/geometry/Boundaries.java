package org.siegert.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.core.model.Structure;

/** The lines at which a stack's medium changes, for drawing. */
public final class Boundaries {
  private static final int STEPS_IN_A_PIECE = 16;
  private static final int STEPS_IN_A_PERIOD = 400;

  private Boundaries() {}

  /** From the side, over one period round x = 0, with a height added to each. */
  public static List<List<Point>> of(Stack stack, double rise) {
    return of(stack, rise, 0);
  }

  /** The same in the plane at a y. */
  public static List<List<Point>> of(Stack stack, double rise, double y) {
    List<List<Point>> lines = new ArrayList<>();
    double hair = 1e-7 * stack.top();
    for (Sublayer sublayer : stack.sublayers()) {
      for (Piece piece : sublayer.pieces()) {
        lines.addAll(
            y != 0
                ? wallsAside(stack, piece, sublayer.upright() ? 1 : STEPS_IN_A_PIECE, y)
                : walls(
                    sublayer,
                    piece,
                    sublayer.upright() || sublayer.pieces().size() > STEPS_IN_A_PIECE
                        ? 1
                        : STEPS_IN_A_PIECE));
        lines.addAll(face(stack, piece.top(), hair, y));
      }
    }
    lines.addAll(face(stack, -stack.top(), hair, y));
    return raised(lines, rise);
  }

  private static List<List<Point>> walls(Sublayer sublayer, Piece piece, int steps) {
    // At its very ends a piece may have the walls of its neighbour.
    double inset = 1e-4;
    double[] heights =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(
                i -> piece.heightAt(inset + (1 - 2 * inset) * i / steps) - sublayer.layerBottom())
            .toArray();
    return raised(sublayer.geometry().wallsFromTheSide(heights), sublayer.layerBottom());
  }

  /** Off the origin the walls are found by walking along the plane. */
  private static List<List<Point>> wallsAside(Stack stack, Piece piece, int steps, double y) {
    List<List<Point>> lines = new ArrayList<>();
    double stride = stack.period() / STEPS_IN_A_PERIOD;
    for (int step = 0; step < steps; step++) {
      DoubleFunction<Medium> media = mediaAt(stack, piece.heightAt((step + 0.5) / steps), y);
      for (int i = 0; i < STEPS_IN_A_PERIOD; i++) {
        double x = i * stride - stack.period() / 2;
        if (!media.apply(x - stride / 2).equals(media.apply(x + stride / 2))) {
          lines.add(
              List.of(
                  new Point(x, piece.heightAt((double) step / steps)),
                  new Point(x, piece.heightAt((step + 1.0) / steps))));
        }
      }
    }
    return lines;
  }

  private static List<List<Point>> raised(List<List<Point>> lines, double rise) {
    return lines.stream()
        .map(line -> line.stream().map(point -> point.plus(new Point(0, rise))).toList())
        .toList();
  }

  private static List<List<Point>> face(Stack stack, double z, double hair, double y) {
    DoubleFunction<Medium> upper = mediaAt(stack, z + hair, y);
    DoubleFunction<Medium> lower = mediaAt(stack, z - hair, y);
    DoubleUnaryOperator place = step -> stack.period() * (step / STEPS_IN_A_PERIOD - 0.5);
    List<List<Point>> lines = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= STEPS_IN_A_PERIOD; i++) {
      double x = place.applyAsDouble(i + 0.5);
      if (i == STEPS_IN_A_PERIOD || upper.apply(x).equals(lower.apply(x))) {
        if (i > start) {
          lines.add(
              List.of(
                  new Point(place.applyAsDouble(start), z), new Point(place.applyAsDouble(i), z)));
        }
        start = i + 1;
      }
    }
    return lines;
  }

  /** Along the first lattice vector. */
  private static DoubleFunction<Medium> mediaAt(Stack stack, double z, double y) {
    Point heading = stack.planeLattice().map(PlaneLattice::heading).orElse(Point.ALONG_X);
    Optional<CrossSection> section =
        stack.sublayerAt(z).map(sublayer -> sublayer.crossSectionAt(z));
    return x ->
        section
            .map(inside -> inside.mediumAt(heading.times(x).plus(new Point(0, y))))
            .orElse(z > 0 ? stack.above() : stack.below());
  }

  /**
   * The walls of the main sublayer, in the cells that a view from above shows. A grating has none.
   */
  public static List<List<Point>> fromAbove(Stack stack, Structure structure) {
    Sublayer main = stack.mainSublayer();
    return fromAbove(stack, structure, main.crossSectionAt(main.top()));
  }

  /** The same at a height from the stack's middle. A cladding has none. */
  public static List<List<Point>> fromAbove(Stack stack, Structure structure, double z) {
    return stack
        .sublayerAt(z)
        .map(sublayer -> fromAbove(stack, structure, sublayer.crossSectionAt(z)))
        .orElse(List.of());
  }

  private static List<List<Point>> fromAbove(
      Stack stack, Structure structure, CrossSection section) {
    List<List<Point>> lines = new ArrayList<>();
    for (List<Point> wall : section.wallsFromAbove()) {
      PlaneLattice planeLattice = stack.planeLattice().orElseThrow();
      double reach =
          1.05 * planeLattice.halfView(structure).length()
              + wall.stream().mapToDouble(wall.get(0)::distanceTo).max().orElseThrow();
      planeLattice
          .within(wall.get(0).negate(), reach)
          .forEach(node -> lines.add(wall.stream().map(planeLattice.at(node)::plus).toList()));
    }
    return lines;
  }
}
