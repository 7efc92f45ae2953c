/**
 * The analytic basis of a homogeneous slab, after Neale and Muljarov, Phys. Rev. B 101, 155128
 * (2020).
 */
@NullMarked
package org.siegert.basis.internal.slab;

import org.jspecify.annotations.NullMarked;
