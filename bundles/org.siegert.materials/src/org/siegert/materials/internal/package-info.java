/** Dispersive materials: formulas, tables, and causal fits to tables. Not API. */
@NullMarked
package org.siegert.materials.internal;

import org.jspecify.annotations.NullMarked;
