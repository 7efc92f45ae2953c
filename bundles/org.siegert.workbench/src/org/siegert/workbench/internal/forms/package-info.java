/** The form of each item of a project. Not API. */
@NullMarked
package org.siegert.workbench.internal.forms;

import org.jspecify.annotations.NullMarked;
