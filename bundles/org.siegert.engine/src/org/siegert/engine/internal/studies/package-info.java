/** What repeats a solver: sweeps, bands, bound states and optimisation. Not API. */
@NullMarked
package org.siegert.engine.internal.studies;

import org.jspecify.annotations.NullMarked;
