/** Refinement and the independent count, for any solver to use. */
@NullMarked
package org.siegert.maxwell;

import org.jspecify.annotations.NullMarked;
