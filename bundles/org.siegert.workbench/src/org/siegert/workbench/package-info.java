/** What a plug-in implements to add to the workbench. */
@NullMarked
package org.siegert.workbench;

import org.jspecify.annotations.NullMarked;
