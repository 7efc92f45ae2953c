package org.siegert.workbench.internal.forms;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.siegert.core.support.LengthUnits;
import org.siegert.plots.Numbers;
import org.siegert.project.edit.Document;
import org.siegert.project.edit.Draft;
import org.siegert.project.edit.UnitChange;
import org.siegert.project.text.YamlText;

/** The length unit. A change of it offers to convert the project's numbers. */
record UnitField(Caption caption) implements Field {
  private static final String NONE = "none";

  @Override
  public Editor create(Composite parent, Document document) {
    return ChoiceField.optional(caption, NONE, LengthUnits.NAMES)
        .create(parent, unit -> choose(unit, document, parent.getShell()));
  }

  private void choose(String unit, Document document, Shell shell) {
    Draft draft = document.draft();
    YamlText changed =
        unit.equals(NONE)
            ? draft.yaml().remove(caption.path())
            : draft.yaml().setWord(caption.path(), unit);
    if (!unit.equals(NONE)
        && draft.faults().isEmpty()
        && draft.lengthUnit().filter(old -> !old.equals(unit)).isPresent()) {
      UnitChange change = new UnitChange(draft, unit);
      String doubts =
          change.doubts().isEmpty()
              ? ""
              : "\n\nCheck these yourself, since they may hold lengths too: "
                  + String.join(", ", change.doubts())
                  + ".";
      int answer =
          MessageDialog.open(
              MessageDialog.QUESTION_WITH_CANCEL,
              shell,
              "Convert the lengths?",
              "Convert every length and frequency to "
                  + Numbers.symbol(unit)
                  + ", so that the structure keeps its size?"
                  + doubts,
              SWT.NONE,
              "Convert",
              "Keep the numbers",
              "Cancel");
      changed = answer == 0 ? change.converted() : answer == 1 ? changed : draft.yaml();
    }
    YamlText result = changed;
    document.edit(text -> result);
  }
}
