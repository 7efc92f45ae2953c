/** From the tree of a project file to the model. Not API. */
@NullMarked
package org.siegert.project.internal.read;

import org.jspecify.annotations.NullMarked;
