/** Small numerical helpers. Not API. */
@NullMarked
package org.siegert.numerics.internal;

import org.jspecify.annotations.NullMarked;
