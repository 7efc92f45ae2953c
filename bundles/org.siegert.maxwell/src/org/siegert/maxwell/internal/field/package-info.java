/** E and H from a solution: maps, norms and energies. Not API. */
@NullMarked
package org.siegert.maxwell.internal.field;

import org.jspecify.annotations.NullMarked;
