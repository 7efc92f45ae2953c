package org.siegert.maxwell.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.siegert.core.internal.Net;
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
            band.mosaic().isPresent()
                ? crossings(stack, band)
                : walls(
                    band,
                    piece,
                    band.upright() || band.pieces().size() > STEPS_IN_A_PIECE
                        ? 1
                        : STEPS_IN_A_PIECE));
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
    DoubleFunction<Medium> upper = mediaAt(stack, z + hair);
    DoubleFunction<Medium> lower = mediaAt(stack, z - hair);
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

  /** Along the first lattice vector. */
  private static DoubleFunction<Medium> mediaAt(Stack stack, double z) {
    Complex heading = stack.net().map(Net::heading).orElse(Complex.ONE);
    Optional<CrossSection> section = stack.bandAt(z).map(band -> band.crossSectionAt(z));
    return x ->
        section
            .map(inside -> inside.mediumAt(heading.times(x)))
            .orElse(z > 0 ? stack.above() : stack.below());
  }

  /** Where the first lattice vector passes through the walls of a band on a lattice. */
  private static List<List<Complex>> crossings(Stack stack, Band band) {
    DoubleFunction<Medium> media = mediaAt(stack, (band.top() + band.bottom()) / 2);
    double step = stack.period() / STEPS_IN_A_PERIOD;
    return IntStream.range(0, STEPS_IN_A_PERIOD)
        .mapToObj(i -> i * step - stack.period() / 2)
        .filter(x -> !media.apply(x - step / 2).equals(media.apply(x + step / 2)))
        .map(x -> List.of(new Complex(x, band.bottom()), new Complex(x, band.top())))
        .toList();
  }

  /**
   * The walls of the main band as points x + iy, in the cells that a view from above shows. A
   * grating has none.
   */
  public static List<List<Complex>> fromAbove(Stack stack) {
    List<List<Complex>> lines = new ArrayList<>();
    for (List<Complex> wall :
        stack.mainBand().mosaic().map(mosaic -> mosaic.walls().lines()).orElse(List.of())) {
      Net net = stack.net().orElseThrow();
      double reach =
          1.5 * net.halfView()
              + wall.stream().mapToDouble(wall.get(0)::distanceTo).max().orElseThrow();
      net.within(wall.get(0).negate(), reach)
          .forEach(node -> lines.add(wall.stream().map(net.at(node)::plus).toList()));
    }
    return lines;
  }
}
