package org.siegert.operator;

import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.siegert.core.model.ModeProblem;

/**
 * A parameter of a problem that can be changed.
 *
 * @param name what the project calls it
 * @param step a change that is small, but far above rounding
 * @param changedBy the problem with that parameter changed by so much
 * @param allows whether a change leaves a valid problem
 */
public record Variation(
    String name, double step, DoubleFunction<ModeProblem> changedBy, DoublePredicate allows) {
  /** The share of a parameter's size that its step is. It balances curvature against rounding. */
  public static final double SHARE = 2e-6;

  /** The same parameter round another value, with no change that would reach back to the first. */
  public Variation around(double offset) {
    return new Variation(
        name,
        step,
        change -> changedBy.apply(offset + change),
        change -> Math.abs(change) < Math.abs(offset));
  }
}
