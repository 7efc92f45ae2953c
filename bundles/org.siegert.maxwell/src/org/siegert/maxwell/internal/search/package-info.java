/**
 * From candidates to a counted set of modes: refinement, the count, convergence and kinds. Not API.
 */
@NullMarked
package org.siegert.maxwell.internal.search;

import org.jspecify.annotations.NullMarked;
