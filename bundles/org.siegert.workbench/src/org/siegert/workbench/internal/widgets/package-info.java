/** Small controls and helpers that several parts share. Not API. */
@NullMarked
package org.siegert.workbench.internal.widgets;

import org.jspecify.annotations.NullMarked;
