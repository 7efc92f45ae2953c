/** The scattering-matrix (Fourier modal) solver. */
@NullMarked
package org.siegert.solver.smm.internal;

import org.jspecify.annotations.NullMarked;
