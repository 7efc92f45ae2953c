/** Plots on the screen, in SWTChart's frame. Not API. */
@NullMarked
package org.siegert.workbench.internal.chart;

import org.jspecify.annotations.NullMarked;
