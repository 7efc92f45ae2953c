/** One mode, followed from design to design within the bounds of some parameters. */
package org.siegert.task.modes.tuning;
