/** The project editor, and what can be done in it. Not API. */
@NullMarked
package org.siegert.workbench.internal.editor;

import org.jspecify.annotations.NullMarked;
