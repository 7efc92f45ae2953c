package org.siegert.core.model;

import java.util.Optional;

/**
 * A result as it is shown.
 *
 * @param name its run's name, with the project's where that is needed to tell it from another
 * @param lengthUnit nm, um, mm or m, unless the project is dimensionless
 * @param result the numbers
 */
public record NamedResult(String name, Optional<String> lengthUnit, Result result) {}
