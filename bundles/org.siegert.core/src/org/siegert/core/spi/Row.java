package org.siegert.core.spi;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.siegert.core.model.ModeProblem;

/**
 * The problems along one row of a sweep, or along a slider, as one of its points sees them. What
 * the points share depends on the row alone, and so not on the order of the work or on who does it.
 *
 * @param values those of the name that changes along it
 * @param value that of the point
 * @param problems the one at any value, unless it is refused. Each is made when it is asked for.
 * @param shared gives the value that the row has under a key, which the first to ask makes
 */
public record Row(
    List<Double> values,
    double value,
    DoubleFunction<Optional<ModeProblem>> problems,
    BiFunction<Object, Supplier<Object>, Object> shared) {}
