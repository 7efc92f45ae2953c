/** A project as it has been read, and what goes wrong in reading one. Not API. */
@NullMarked
package org.siegert.project.internal;

import org.jspecify.annotations.NullMarked;
