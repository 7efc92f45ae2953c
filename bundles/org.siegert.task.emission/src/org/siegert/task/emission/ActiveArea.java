package org.siegert.task.emission;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Harmonic;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Point;
import org.siegert.core.support.Indices;
import org.siegert.geometry.PlaneLattice;
import org.siegert.geometry.Stack;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.Memo;

/**
 * The part of a cell, at an emitter's height, that has the emitter's own medium. A sheet of dipoles
 * fills it.
 */
final class ActiveArea {
  /** Each sample's share of the medium is found from so many points along each side. */
  private static final int FINER = 3;

  private final Memo<List<Integer>, ComplexMatrix> known = new Memo<>(8);
  private final int columns;
  private final int rows;

  /** Of each sample; none where the medium is everywhere. */
  private final double[] weights;

  ActiveArea(Setting setting, int harmonics) {
    Stack stack = setting.stack();
    PlaneLattice cell =
        stack.planeLattice().orElse(new PlaneLattice(new Point(stack.period(), 0), Point.ALONG_Y));
    ToIntFunction<Point> samples =
        side ->
            (int)
                Math.ceil(
                    3
                        * harmonics
                        * setting.scene().sectors().reciprocal()
                        * side.length()
                        / (2 * Math.PI));
    this.columns =
        Math.max(stack.planeLattice().isPresent() ? 48 : 1000, samples.applyAsInt(cell.a()));
    this.rows = stack.planeLattice().isPresent() ? Math.max(48, samples.applyAsInt(cell.b())) : 1;
    double z = setting.emitter().z();
    this.weights =
        stack
            .sublayerAt(z)
            .filter(sublayer -> sublayer.uniformMedium().isEmpty())
            .map(sublayer -> sublayer.crossSectionAt(z))
            .map(
                section -> {
                  Medium active = section.mediumAt(setting.emitter().dipoles().get(0).place());
                  return Indices.array(
                      columns * rows,
                      i ->
                          IntStream.range(0, FINER * FINER)
                              .mapToObj(
                                  j ->
                                      cell.at(
                                          (i % columns + (j % FINER - 1.0) / FINER) / columns,
                                          (i / columns + (j / FINER - 1.0) / FINER) / rows))
                              .filter(
                                  place ->
                                      section
                                          .mediumAt(
                                              place.plus(setting.scene().symmetries().origin()))
                                          .equals(active))
                              .count());
                })
            .orElse(new double[0]);
  }

  /** The mean over it of a Fourier series' squared modulus. */
  double meanSquare(Map<Harmonic, Complex> series) {
    if (weights.length == 0) {
      return series.values().stream().mapToDouble(term -> Math.pow(term.abs(), 2)).sum();
    }
    int first = series.keySet().stream().mapToInt(order -> Math.abs(order.m())).max().orElse(0);
    int second = series.keySet().stream().mapToInt(order -> Math.abs(order.n())).max().orElse(0);
    ComplexMatrix terms =
        ComplexMatrix.of(
            2 * first + 1,
            2 * second + 1,
            (i, j) -> series.getOrDefault(new Harmonic(i - first, j - second), Complex.ZERO));
    double[] values =
        waves(columns, first).times(terms).times(waves(rows, second).transpose()).data();
    return Indices.sum(
            weights.length,
            i ->
                weights[i]
                    * (values[2 * i] * values[2 * i] + values[2 * i + 1] * values[2 * i + 1]))
        / Arrays.stream(weights).sum();
  }

  private ComplexMatrix waves(int points, int highest) {
    return known.get(
        List.of(points, highest),
        () ->
            ComplexMatrix.of(
                points,
                2 * highest + 1,
                (i, j) -> Complex.phase(2 * Math.PI * i * (j - highest) / points)));
  }
}
