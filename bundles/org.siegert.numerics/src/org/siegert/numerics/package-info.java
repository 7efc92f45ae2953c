/** Complex numbers. */
@NullMarked
package org.siegert.numerics;

import org.jspecify.annotations.NullMarked;
