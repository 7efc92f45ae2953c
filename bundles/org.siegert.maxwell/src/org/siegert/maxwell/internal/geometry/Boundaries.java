package org.siegert.maxwell.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.siegert.core.model.Medium;
import org.siegert.numerics.Complex;

/** The lines at which a stack's medium changes, for drawing. */
public final class Boundaries {
  private static final int STEPS_IN_A_PIECE = 16;
  private static final int STEPS_IN_A_PERIOD = 400;

  private Boundaries() {}

  /** As points x + iz over one period round x = 0, with a height added to each. */
  public static List<List<Complex>> of(Stack stack, double rise) {
    List<List<Complex>> lines = new ArrayList<>();
    double hair = 1e-7 * stack.top();
    for (Band band : stack.bands()) {
      for (Piece piece : band.pieces()) {
        lines.addAll(
            walls(
                band,
                piece,
                band.upright() || band.pieces().size() > STEPS_IN_A_PIECE ? 1 : STEPS_IN_A_PIECE));
        lines.addAll(face(stack, piece.top(), hair));
      }
    }
    lines.addAll(face(stack, -stack.top(), hair));
    return lines.stream()
        .map(line -> line.stream().map(point -> point.plus(new Complex(0, rise))).toList())
        .toList();
  }

  private static List<List<Complex>> walls(Band band, Piece piece, int steps) {
    double[] heights =
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> piece.heightAt(1e-4 + (1 - 2e-4) * i / steps))
            .toArray();
    List<List<Complex>> lines = new ArrayList<>();
    for (Section.Wall first : band.sectionAt(heights[0]).walls()) {
      List<Complex> line =
          new ArrayList<>(
              List.of(new Complex(Math.IEEEremainder(first.x(), band.period()), heights[0])));
      for (int i = 1; i <= steps; i++) {
        double x = line.get(i - 1).re();
        line.add(
            new Complex(
                x
                    + band.middle()
                        .displacement(
                            new Section.Wall(x, first.pattern(), first.edge()),
                            band.sectionAt(heights[i])),
                heights[i]));
      }
      lines.add(line);
    }
    return lines;
  }

  private static List<List<Complex>> face(Stack stack, double z, double hair) {
    DoubleFunction<DoubleFunction<Medium>> side =
        height ->
            stack
                .bandAt(height)
                .<DoubleFunction<Medium>>map(band -> band.sectionAt(height)::mediumAt)
                .orElse(x -> height > 0 ? stack.above() : stack.below());
    DoubleFunction<Medium> upper = side.apply(z + hair);
    DoubleFunction<Medium> lower = side.apply(z - hair);
    DoubleUnaryOperator place = step -> stack.period() * (step / STEPS_IN_A_PERIOD - 0.5);
    List<List<Complex>> lines = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= STEPS_IN_A_PERIOD; i++) {
      double x = place.applyAsDouble(i + 0.5);
      if (i == STEPS_IN_A_PERIOD || upper.apply(x).equals(lower.apply(x))) {
        if (i > start) {
          lines.add(
              List.of(
                  new Complex(place.applyAsDouble(start), z),
                  new Complex(place.applyAsDouble(i), z)));
        }
        start = i + 1;
      }
    }
    return lines;
  }
}
