package org.siegert.search;

import org.siegert.numerics.Complex;

/**
 * Where a value tends to on ever finer levels.
 *
 * @param error the absolute one that the levels so far leave. It is infinite with too few of them.
 * @param rate the power of a level's size by which that error falls
 */
record Limit(Complex value, double error, double rate) {}
