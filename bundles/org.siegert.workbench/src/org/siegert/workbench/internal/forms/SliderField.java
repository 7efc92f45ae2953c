package org.siegert.workbench.internal.forms;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.siegert.core.support.RangeText;
import org.siegert.project.edit.Document;
import org.siegert.project.tables.TableText;
import org.siegert.workbench.internal.widgets.Widgets;

/** A parameter, to be typed or dragged. While it is dragged the current run follows it. */
record SliderField(Caption caption) implements Field {
  /**
   * Steps to either side of the middle. They span half of the value there, or one if that is zero.
   */
  private static final int STEPS = 500;

  @Override
  public Editor create(Composite parent, Document document) {
    Composite row = Widgets.grid(parent, 2);
    Editor typed = TextField.required(caption).create(row, document);
    GridDataFactory.swtDefaults().hint(80, SWT.DEFAULT).applyTo(typed.control());
    Scale scale = Widgets.wide(new Scale(row, SWT.HORIZONTAL));
    scale.setMaximum(2 * STEPS);
    scale.setPageIncrement(STEPS / 10);
    scale.setToolTipText("Type a value to centre it.");
    // The wheel is for scrolling the form.
    scale.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    Knob knob = new Knob(scale);
    scale.addListener(
        SWT.Selection,
        event -> {
          String value = knob.drag();
          document.slide(caption.path().toString(), text -> text.setWord(caption.path(), value));
        });
    return new Editor(
        row, typed.showing().andThen(draft -> knob.show(draft.textAt(caption.path()))));
  }

  /** A scale round the value that was typed last. */
  private static final class Knob {

    private final Scale scale;
    private double middle;
    private Optional<String> dragged = Optional.empty();

    Knob(Scale scale) {
      this.scale = scale;
    }

    String drag() {
      double reach = middle == 0 ? 1 : Math.abs(middle) / 2;
      String value = RangeText.rounded(middle + reach * (scale.getSelection() - STEPS) / STEPS, 5);
      dragged = Optional.of(value);
      return value;
    }

    void show(String text) {
      // An expression is the user's, and a drag would overwrite it.
      boolean plain =
          TableText.NUMBER.matcher(text).matches() && Math.abs(Double.parseDouble(text)) < 1e30;
      scale.setEnabled(plain);
      if (!dragged.equals(Optional.of(text))) {
        dragged = Optional.empty();
        middle = plain ? Double.parseDouble(text) : 0;
        scale.setSelection(STEPS);
      }
    }
  }
}
