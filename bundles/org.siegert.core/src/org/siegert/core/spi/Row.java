package org.siegert.core.spi;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.siegert.core.model.ModeProblem;

/**
 * The problems along one row of a sweep, as one of its points sees them. What the points share
 * depends on the row alone, and so not on the order of the work or on who does it.
 *
 * @param place that of the point
 * @param problems the one at each place, unless it is refused. Each is made when it is first asked
 *     for.
 * @param shared gives the value that the row has under a key, which the first to ask makes
 */
public record Row(
    int size,
    int place,
    IntFunction<Optional<ModeProblem>> problems,
    BiFunction<Object, Supplier<Object>, Object> shared) {}
