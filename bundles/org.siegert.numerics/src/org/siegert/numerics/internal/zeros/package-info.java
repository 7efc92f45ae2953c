/** Finding and counting the zeros of an analytic function in a polygon. Not API. */
@NullMarked
package org.siegert.numerics.internal.zeros;

import org.jspecify.annotations.NullMarked;
