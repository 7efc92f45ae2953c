package org.siegert.search;

/**
 * One discretisation.
 *
 * @param harmonics the truncation |m| ≤ M
 * @param detail the fineness in z
 */
public record Level(int harmonics, double detail) {}
