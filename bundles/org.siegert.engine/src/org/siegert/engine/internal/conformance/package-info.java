/** Checks that an extension does what its interface promises. */
@NullMarked
package org.siegert.engine.internal.conformance;

import org.jspecify.annotations.NullMarked;
