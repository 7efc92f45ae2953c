/**
 * Studies of the expansion itself: its basis, its Green's function, its eigenvalues and their
 * convergence.
 */
@NullMarked
package org.siegert.engine.internal.analysis;

import org.jspecify.annotations.NullMarked;
