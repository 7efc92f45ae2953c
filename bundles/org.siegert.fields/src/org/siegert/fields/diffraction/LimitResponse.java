package org.siegert.fields.diffraction;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.numerics.Complex;
import org.siegert.search.LimitBlock;

/**
 * What the limits of some blocks, as they stand, do to a beam, with the errors that their witnesses
 * give.
 *
 * @param placesLines whether the lines' places have a tolerance of their own
 */
record LimitResponse(
    Illumination light, List<LimitBlock> blocks, double tolerance, boolean placesLines) {
  /** A pole's shift counts at a frequency within about this share of it. */
  private static final double BESIDE_A_LINE = 0.05;

  /** A line is stretched over about so many of its half widths. */
  private static final double WIDTHS_OF_A_LINE = 30;

  /**
   * A line may lie on a point that is within so many of its errors, if it is no wider than that.
   */
  private static final double ERRORS_OF_A_LINE = 4;

  /** Keeps a pole on the real axis from having an infinite weight, as a share of the frequency. */
  private static final double ROUNDING = 1e-13;

  /**
   * One point, with errors for each polarisation.
   *
   * @param shape the part of its error that is left if the lines are where they should be
   * @param ofTheSeries the part that no finer grid cuts
   */
  record Value(
      List<Diffraction> diffractions, double[] error, double[] shape, double ofTheSeries) {}

  Stream<LimitBlock.Pole> poles() {
    return blocks.stream().flatMap(block -> block.poles().stream());
  }

  /**
   * Takes whether the point is placed by its distance from a line, so that the line's own place is
   * no error of it.
   */
  Value at(double omega, boolean onALine) {
    List<List<Diffraction>> all = byEachOperator(omega);
    List<Diffraction> limit = all.get(0);
    List<double[]> plain = all.stream().skip(1).map(witness -> distances(limit, witness)).toList();
    double[] whole = together(plain);
    List<double[]> aligned =
        largest(whole) > tolerance && (onALine || placesLines)
            ? IntStream.range(0, plain.size())
                .mapToObj(witness -> aligned(omega, limit, witness, plain.get(witness)))
                .toList()
            : plain;
    double[] error = onALine ? together(aligned) : whole;
    // No witness need have so narrow a line on the point.
    poles()
        .map(LimitBlock.Pole::estimate)
        .filter(
            pole ->
                !onALine
                    && Math.max(-pole.omega().im(), Math.abs(pole.omega().re() - omega))
                        < ERRORS_OF_A_LINE * pole.error())
        .map(
            pole ->
                omega + Math.max(-pole.error(), Math.min(pole.error(), pole.omega().re() - omega)))
        .map(nearer -> distances(limit, diffraction(0, nearer, block -> 0)))
        .forEach(change -> Arrays.setAll(error, p -> Math.max(error[p], change[p])));
    return new Value(limit, error, together(aligned), largest(aligned.get(0)));
  }

  static double largest(double[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }

  /** The first witness is that of the series, whose error adds to the largest of the grids'. */
  private static double[] together(List<double[]> distances) {
    return IntStream.range(0, distances.get(0).length)
        .mapToDouble(
            p ->
                distances.get(0)[p]
                    + distances.stream().skip(1).mapToDouble(own -> own[p]).max().orElse(0))
        .toArray();
  }

  /** A witness's distances, with its lines moved onto the limit's where that makes them less. */
  private double[] aligned(double omega, List<Diffraction> limit, int witness, double[] plain) {
    if (largest(plain) < tolerance / 4) {
      return plain;
    }
    double[] moved =
        distances(
            limit,
            diffraction(
                witness + 1,
                omega,
                block ->
                    shiftAt(
                        omega, block.poles(), i -> block.poles().get(i).witnessed().get(witness))));
    Arrays.setAll(moved, p -> Math.min(plain[p], moved[p]));
    return moved;
  }

  private static double[] distances(List<Diffraction> one, List<Diffraction> other) {
    return IntStream.range(0, one.size())
        .mapToDouble(p -> one.get(p).errorBy(other.get(p)))
        .toArray();
  }

  /**
   * The limit's, and then each witness's. They are lit at once, by a beam that has its
   * polarisations again for each.
   */
  private List<List<Diffraction>> byEachOperator(double frequency) {
    Beam beam = light.beam();
    int operators = blocks.get(0).operators().size();
    int width = beam.polarizations().size();
    Illumination repeated =
        new Illumination(
            light.scene(),
            new Beam(
                Collections.nCopies(operators, beam.polarizations()).stream()
                    .flatMap(List::stream)
                    .toList(),
                beam.azimuth(),
                beam.fromBelow(),
                beam.order()));
    Complex omega = Complex.of(frequency);
    List<Diffraction> all =
        repeated.diffraction(
            blocks.stream().map(block -> repeated.responder(block.sideBySide())).toList(),
            omega,
            light.scene().sheetAt(omega));
    return IntStream.range(0, operators)
        .mapToObj(i -> List.copyOf(all.subList(i * width, (i + 1) * width)))
        .toList();
  }

  /**
   * By one of each block's operators, which answers at a frequency that is shifted with its lines.
   */
  private List<Diffraction> diffraction(
      int operator, double frequency, ToDoubleFunction<LimitBlock> shift) {
    Complex omega = Complex.of(frequency);
    return light.diffraction(
        blocks.stream()
            .map(
                block -> light.shifted(block.operators().get(operator), shift.applyAsDouble(block)))
            .toList(),
        omega,
        light.scene().sheetAt(omega));
  }

  /**
   * How far the lines round a frequency are moved, given where each pole is moved to. A pole that
   * moves down stretches its line.
   */
  static double shiftAt(double omega, List<LimitBlock.Pole> poles, IntFunction<Complex> moved) {
    double weights = Math.pow(BESIDE_A_LINE * omega, -4);
    double shift = 0;
    for (int i = 0; i < poles.size(); i++) {
      Complex pole = poles.get(i).estimate().omega();
      double weight = Math.pow(pole.distanceTo(Complex.of(omega)) + ROUNDING * omega, -4);
      weights += weight;
      Complex change = moved.apply(i).minus(pole);
      double detuning = omega - pole.re();
      double widening =
          change.im()
              * pole.im()
              / (pole.im() * pole.im()
                  + Math.pow(detuning / WIDTHS_OF_A_LINE, 2)
                  + Double.MIN_NORMAL);
      shift += weight * (change.re() + detuning * widening);
    }
    return shift / weights;
  }
}
