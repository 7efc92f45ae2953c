/** The built-in shapes. */
@NullMarked
package org.siegert.shapes.internal;

import org.jspecify.annotations.NullMarked;
