package org.siegert.project.internal.edit;

import org.siegert.project.internal.KeyPath;
import org.siegert.project.internal.text.YamlText;

/**
 * The outcome of an edit.
 *
 * @param text the project after it
 * @param focus what the user will want to see next
 */
public record Change(YamlText text, KeyPath focus) {}
