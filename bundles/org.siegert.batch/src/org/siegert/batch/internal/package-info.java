/** The headless application and its commands. */
@NullMarked
package org.siegert.batch.internal;

import org.jspecify.annotations.NullMarked;
