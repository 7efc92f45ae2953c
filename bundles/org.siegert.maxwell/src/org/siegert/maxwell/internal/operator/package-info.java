/** The exact operator T(ω) of a structure, and its determinant. Not API. */
@NullMarked
package org.siegert.maxwell.internal.operator;

import org.jspecify.annotations.NullMarked;
