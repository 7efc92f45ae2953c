/** The workbench's application, window and menus. Not API. */
@NullMarked
package org.siegert.workbench.internal;

import org.jspecify.annotations.NullMarked;
