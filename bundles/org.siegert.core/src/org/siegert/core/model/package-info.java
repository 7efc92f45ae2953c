/**
 * What a problem is and what solving it gives: immutable records, with c = 1 and time as exp(−iωt).
 */
@NullMarked
package org.siegert.core.model;

import org.jspecify.annotations.NullMarked;
