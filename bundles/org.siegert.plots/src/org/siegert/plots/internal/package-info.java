/** What a plot shows, as data that knows no screen and no file format. Not API. */
@NullMarked
package org.siegert.plots.internal;

import org.jspecify.annotations.NullMarked;
