/** Waves in a stack at one frequency: what comes out, and the field inside. Not API. */
@NullMarked
package org.siegert.maxwell.internal.scatter;

import org.jspecify.annotations.NullMarked;
