/** The result files. Not API. */
@NullMarked
package org.siegert.project.internal.results;

import org.jspecify.annotations.NullMarked;
