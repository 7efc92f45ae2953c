/**
 * The numerical basis of any planar stack: polynomial elements, with rational outgoing conditions.
 */
@NullMarked
package org.siegert.basis.internal.numerical;

import org.jspecify.annotations.NullMarked;
