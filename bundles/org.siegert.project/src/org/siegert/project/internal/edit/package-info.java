/** Changes to a project's text, as an editor makes them. Not API. */
@NullMarked
package org.siegert.project.internal.edit;

import org.jspecify.annotations.NullMarked;
