/** The built-in viewers. */
@NullMarked
package org.siegert.viewers.internal;

import org.jspecify.annotations.NullMarked;
