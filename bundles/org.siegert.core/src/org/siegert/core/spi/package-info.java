/**
 * What plug-ins implement: shapes, basis providers and solvers, and the parameters that they
 * declare.
 */
@NullMarked
package org.siegert.core.spi;

import org.jspecify.annotations.NullMarked;
