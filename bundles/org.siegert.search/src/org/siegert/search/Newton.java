package org.siegert.search;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.siegert.numerics.Complex;
import org.siegert.numerics.matrix.ComplexMatrix;
import org.siegert.numerics.support.NumericalException;
import org.siegert.operator.Eigenpair;
import org.siegert.operator.IteratedOperator;
import org.siegert.operator.Leak;
import org.siegert.operator.Operator;
import org.siegert.operator.OperatorValue;

/**
 * Newton's method on one mode of an operator that has no determinant. The frequency is always that
 * at which T x is orthogonal to x, so a rough vector gives a good one.
 */
final class Newton {
  /**
   * A zero in the chart's variable.
   *
   * @param residual that of its vector, as a share of the frequency
   * @param leak what it radiates, if an iteration has found it
   */
  record Root(Complex zeta, Eigenpair pair, double residual, Optional<Leak> leak) {
    /** One that no iteration has found. */
    static Root given(RootChart chart, Eigenpair pair) {
      return new Root(chart.zetaOf(pair.omega()), pair, 0, Optional.empty());
    }
  }

  /** How well a mode at a frequency must be solved. */
  interface Demand {
    double residualAt(Complex omega);

    /** The absolute error that the last step's curvature may leave. */
    double errorAt(Complex omega);
  }

  private static final int MOST_PASSES = 14;

  /** Lossy modes are only nearly orthogonal, so the last passes must be free. */
  private static final int DEFLATED_PASSES = 4;

  /** Of the root of the frequency: the step for a slope, and the longest move. */
  private static final double DIFFERENCE = 1e-8;

  private static final double LONGEST_MOVE = 0.06;

  private final IteratedOperator operator;
  private final RootChart chart;
  private final Demand demand;
  private Complex zeta;
  private ComplexMatrix vector;
  private ComplexMatrix rest;
  private ComplexMatrix slope;
  private Complex move = Complex.ZERO;
  private double residual;

  private Newton(
      IteratedOperator operator,
      RootChart chart,
      Demand demand,
      Complex zeta,
      ComplexMatrix vector) {
    this.operator = operator;
    this.chart = chart;
    this.demand = demand;
    this.zeta = zeta;
    this.vector = vector.times(Complex.of(1 / vector.norm()));
    this.rest = vector;
    this.slope = vector;
  }

  /**
   * Nothing, if the iteration fails.
   *
   * @param uncertainty how far the guess may be off. The first step is taken that far above the
   *     real axis, or it would favour whichever mode happens to be nearest to the guess.
   */
  static Optional<Root> solve(
      IteratedOperator operator,
      RootChart chart,
      Demand demand,
      Complex guess,
      double uncertainty,
      ComplexMatrix start) {
    return solve(operator, chart, demand, new Start(guess, uncertainty, start, Optional.empty()));
  }

  /** Where an iteration begins, and perhaps what takes known modes out of its vector. */
  record Start(
      Complex zeta,
      double uncertainty,
      ComplexMatrix vector,
      Optional<UnaryOperator<ComplexMatrix>> deflation) {}

  static Optional<Root> solve(
      IteratedOperator operator, RootChart chart, Demand demand, Start start) {
    try {
      return new Newton(operator, chart, demand, start.zeta(), start.vector())
          .iterate(start.uncertainty(), start.deflation());
    } catch (NumericalException stalled) {
      return Optional.empty();
    }
  }

  /** About how far the nearest pole of T is from a value of ζ, within the root of the frequency. */
  static double room(Operator operator, RootChart chart, Complex zeta) {
    double scale = Math.sqrt(chart.omegaAt(zeta).abs());
    Complex step = chart.upward().times(DIFFERENCE * scale);
    Complex beside = zeta.plus(step);
    return room(
        operator.at(chart.omegaAt(zeta), chart.sheetAt(zeta)),
        operator.at(chart.omegaAt(beside), chart.sheetAt(beside)),
        step,
        scale);
  }

  private static double room(OperatorValue here, OperatorValue beside, Complex step, double scale) {
    Complex change = beside.logPoles().minus(here.logPoles());
    return Math.min(
        scale, step.abs() / Math.hypot(change.re(), Math.IEEEremainder(change.im(), 2 * Math.PI)));
  }

  private IteratedOperator.Value valueAt(Complex place) {
    return operator.at(chart.omegaAt(place), chart.sheetAt(place));
  }

  private Optional<Root> iterate(
      double uncertainty, Optional<UnaryOperator<ComplexMatrix>> deflation) {
    double scale = Math.sqrt(chart.omegaAt(zeta).abs());
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      boolean damped = pass == 0 && uncertainty > 0;
      Complex step = chart.upward().times(Math.max(damped ? uncertainty : 0, DIFFERENCE * scale));
      IteratedOperator.Value here = valueAt(zeta);
      IteratedOperator.Value beside = valueAt(zeta.plus(step));
      weigh(here, beside, step);
      double wanted = demand.residualAt(chart.omegaAt(zeta.plus(damped ? Complex.ZERO : move)));
      if (residual > wanted) {
        double accuracy =
            Math.max(
                0.6 * wanted / residual,
                damped ? 2 * uncertainty / scale : Math.min(0.1, move.abs() / scale));
        vector =
            vector.plus(
                (damped ? beside : here).correction(rest, vector, slope, Math.max(1e-5, accuracy)));
        if (pass < DEFLATED_PASSES && deflation.isPresent()) {
          vector = deflation.get().apply(vector);
        }
        vector = vector.times(Complex.of(1 / vector.norm()));
        weigh(here, beside, step);
      }
      if (!move.isFinite()) {
        return Optional.empty();
      }
      zeta = zeta.plus(move.times(Math.min(1, LONGEST_MOVE * scale / move.abs())));
      Complex omega = chart.omegaAt(zeta);
      double curvature =
          2 * scale * move.abs() * (move.abs() + step.abs()) / room(here, beside, step, scale);
      if (residual <= demand.residualAt(omega) && curvature <= demand.errorAt(omega)) {
        Eigenpair pair = new Eigenpair(operator, omega, chart.sheetAt(zeta), vector);
        double energy = vector.dot(slope).abs() / (2 * zeta.abs());
        return Optional.of(
            new Root(
                zeta,
                pair,
                residual,
                Optional.of(
                    valueAt(zeta).leakOf(vector.times(Complex.of(1 / Math.sqrt(energy)))))));
      }
    }
    return Optional.empty();
  }

  /** Finds the move of ζ that makes T x orthogonal to x, and what is then left of T x. */
  private void weigh(IteratedOperator.Value here, IteratedOperator.Value beside, Complex step) {
    ComplexMatrix image = here.apply(vector);
    slope = here.changeTo(beside, vector, image).times(step.inverse());
    move = vector.dot(image).dividedBy(vector.dot(slope)).negate();
    rest = image.plus(move, slope);
    double frequency = chart.omegaAt(zeta).abs();
    // At a branch point the slope in ω is infinite, and would hide any residual.
    residual =
        rest.norm()
            * 2
            * Math.max(zeta.abs(), 0.1 * Math.sqrt(frequency))
            / (slope.norm() * frequency);
  }
}
