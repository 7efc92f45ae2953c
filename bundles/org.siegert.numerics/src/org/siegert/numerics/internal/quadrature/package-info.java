/** Quadrature and polynomial elements on a line. Not API. */
@NullMarked
package org.siegert.numerics.internal.quadrature;

import org.jspecify.annotations.NullMarked;
