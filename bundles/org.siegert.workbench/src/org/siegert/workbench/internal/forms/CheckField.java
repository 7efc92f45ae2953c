package org.siegert.workbench.internal.forms;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.siegert.core.input.KeyPath;
import org.siegert.project.edit.Document;
import org.siegert.project.text.YamlText;

/**
 * True or false.
 *
 * @param usual what holds while the key is left out
 */
record CheckField(Caption caption, boolean usual) implements Field {
  @Override
  public Editor create(Composite parent, Document document) {
    Button box = new Button(parent, SWT.CHECK);
    KeyPath path = caption.path();
    box.addListener(SWT.Selection, event -> document.edit(text -> with(text, box.getSelection())));
    return new Editor(
        box,
        draft ->
            box.setSelection(
                draft.find(path).isEmpty()
                    ? usual
                    : draft.textAt(path).matches("(?i)true|yes|on")));
  }

  private YamlText with(YamlText text, boolean wanted) {
    return wanted == usual
        ? text.remove(caption.path())
        : text.setWord(caption.path(), String.valueOf(wanted));
  }
}
