package org.siegert.task.bics;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeProblem;
import org.siegert.maxwell.choice.Scenes;
import org.siegert.numerics.Complex;
import org.siegert.numerics.support.NumericalException;
import org.siegert.search.Level;
import org.siegert.search.Resonance;

/** One mode as a function of a swept value, in one truncation. It remembers where it has been. */
final class Branch {
  private static final double ROUNDING = 3e-15;

  private final DoubleFunction<ModeProblem> problems;
  private final Mode.Symmetry symmetry;
  private final Level level;
  private final NavigableMap<Double, Complex> known;

  /** Takes the mode's frequency at one or more values. */
  Branch(
      DoubleFunction<ModeProblem> problems,
      Mode.Symmetry symmetry,
      Level level,
      Map<Double, Complex> known) {
    this.problems = problems;
    this.symmetry = symmetry;
    this.level = level;
    this.known = new TreeMap<>(known);
  }

  /** The same mode in another truncation. */
  Branch on(Level other) {
    return new Branch(problems, symmetry, other, known);
  }

  Level level() {
    return level;
  }

  /** The guess is on the line through the nearest known values. */
  Complex at(double value) {
    Map.Entry<Double, Complex> below = known.floorEntry(value);
    Map.Entry<Double, Complex> above = known.higherEntry(value);
    Complex guess =
        below == null || above == null
            ? Objects.requireNonNull(below == null ? above : below).getValue()
            : below
                .getValue()
                .plus(
                    above
                        .getValue()
                        .minus(below.getValue())
                        .times((value - below.getKey()) / (above.getKey() - below.getKey())));
    Complex omega =
        Resonance.nearest(Scenes.of(problems.apply(value)), level, symmetry, guess)
            .orElseThrow(() -> new NumericalException("the mode was lost"))
            .omega();
    known.put(value, omega);
    return omega;
  }

  /** −Im ω. */
  double decayAt(double value) {
    return -at(value).im();
  }

  /**
   * How far from a zero of the decay it stays lost in rounding, as that of a fourth power does; 0
   * if less than the step.
   */
  double flatness(double value, double step, double limit) {
    double noise = ROUNDING * at(value).re();
    double reach = step;
    while (reach < limit && Math.min(decayAt(value - reach), decayAt(value + reach)) < noise) {
      reach *= 2;
    }
    return reach > step ? reach : 0;
  }

  /** Of the parabola through the decay at three values. */
  double vertex(double value, double step) {
    double before = decayAt(value - step);
    double after = decayAt(value + step);
    double curvature = before + after - 2 * decayAt(value);
    return curvature > 0 ? value + step * (before - after) / (2 * curvature) : value;
  }
}
