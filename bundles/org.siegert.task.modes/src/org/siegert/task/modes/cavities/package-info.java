/** One cavity's modes, from those of a supercell over its zone. */
package org.siegert.task.modes.cavities;
