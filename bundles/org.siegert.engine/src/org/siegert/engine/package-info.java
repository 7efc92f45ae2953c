/** The engine as a plain library. */
@NullMarked
package org.siegert.engine;

import org.jspecify.annotations.NullMarked;
