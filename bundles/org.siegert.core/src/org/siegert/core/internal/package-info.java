/** The catalogue of installed extensions. Not API. */
@NullMarked
package org.siegert.core.internal;

import org.jspecify.annotations.NullMarked;
