/** Fills the catalogue from Equinox's extension registry. Not API. */
@NullMarked
package org.siegert.runtime.internal;

import org.jspecify.annotations.NullMarked;
