/** Executes a project's runs in the background, and shows their results. Not API. */
@NullMarked
package org.siegert.workbench.internal.runs;

import org.jspecify.annotations.NullMarked;
