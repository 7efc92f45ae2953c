package org.siegert.core.internal;

import java.util.function.DoubleFunction;
import org.siegert.core.model.ModeProblem;

/**
 * A parameter of a problem that can be changed.
 *
 * @param name what the project calls it
 * @param step a change that is small, but far above rounding
 * @param changedBy the problem with that parameter changed by so much
 */
public record Variation(String name, double step, DoubleFunction<ModeProblem> changedBy) {}
