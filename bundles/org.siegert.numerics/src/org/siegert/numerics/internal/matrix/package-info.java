/** Dense complex matrices, on LAPACK or in pure Java. Not API. */
@NullMarked
package org.siegert.numerics.internal.matrix;

import org.jspecify.annotations.NullMarked;
