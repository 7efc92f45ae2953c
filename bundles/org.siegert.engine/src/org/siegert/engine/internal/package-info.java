/** Executes runs, with no Eclipse in it. Not API. */
@NullMarked
package org.siegert.engine.internal;

import org.jspecify.annotations.NullMarked;
