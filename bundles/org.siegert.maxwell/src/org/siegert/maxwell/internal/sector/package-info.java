/** The diffraction orders, and their division into blocks by symmetry. Not API. */
@NullMarked
package org.siegert.maxwell.internal.sector;

import org.jspecify.annotations.NullMarked;
