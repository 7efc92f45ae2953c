package org.siegert.maxwell.internal.operator;

import org.siegert.numerics.internal.matrix.ComplexMatrix;

/**
 * Solutions at one height, with a row for each channel and a column for each solution.
 *
 * @param u the channels' fields
 * @param v their fluxes
 */
public record Amplitudes(ComplexMatrix u, ComplexMatrix v) {}
