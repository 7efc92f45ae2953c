/** The plot of each kind of result. Not API. */
@NullMarked
package org.siegert.plots.internal.figures;

import org.jspecify.annotations.NullMarked;
