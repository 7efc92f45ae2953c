package org.siegert.core.internal;

/**
 * The bundle that an extension comes from.
 *
 * @param id its symbolic name
 * @param version its version
 */
public record Plugin(String id, String version) {}
