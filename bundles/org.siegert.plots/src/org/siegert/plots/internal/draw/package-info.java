/** Draws a plot on any surface, and saves it as PNG, SVG and CSV. Not API. */
@NullMarked
package org.siegert.plots.internal.draw;

import org.jspecify.annotations.NullMarked;
