package org.siegert.project.internal.results;

import org.siegert.core.model.NamedResult;

/**
 * A result as its folder holds it.
 *
 * @param named the numbers, with the run's name and unit
 * @param fingerprint of the input that gave them
 * @param method how they were found, in a few words
 */
public record SavedRun(NamedResult named, String fingerprint, String method) {}
