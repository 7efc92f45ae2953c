package org.siegert.core.model;

import org.siegert.numerics.Complex;

/**
 * The mode of the unpatterned stack that a mode grows from as the pattern is turned up.
 *
 * @param mode the mode's place in its list
 * @param omega that mode's frequency
 * @param order its diffraction order; of a mirror pair, the positive one
 */
public record Ancestor(int mode, Complex omega, Harmonic order) {}
