/** From bytes to a tree of values that know their lines. Not API. */
@NullMarked
package org.siegert.project.internal.text;

import org.jspecify.annotations.NullMarked;
