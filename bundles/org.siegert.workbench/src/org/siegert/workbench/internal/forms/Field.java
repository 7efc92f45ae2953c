package org.siegert.workbench.internal.forms;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.siegert.core.input.KeyPath;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Draft;

/** One row of a form: what it edits, and how. It makes no control until it is asked to. */
interface Field {
  /**
   * What all rows have.
   *
   * @param label in front of it
   * @param path the key whose faults it shows
   * @param unit after it
   * @param help what it means
   */
  record Caption(String label, KeyPath path, String unit, String help) {
    Caption(String label, KeyPath path, String help) {
      this(label, path, "", help);
    }
  }

  /**
   * A field's control, once made.
   *
   * @param showing makes it show the project's value
   */
  record Editor(Control control, Consumer<Draft> showing) {}

  Caption caption();

  /** Makes one control, whose changes go to the document. */
  Editor create(Composite parent, Document document);
}
