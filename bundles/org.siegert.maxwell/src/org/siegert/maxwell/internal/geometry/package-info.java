/**
 * A structure as the solvers see it: bands, cross-sections, Fourier series and symmetries. Not API.
 */
@NullMarked
package org.siegert.maxwell.internal.geometry;

import org.jspecify.annotations.NullMarked;
