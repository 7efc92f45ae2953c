package org.siegert.workbench.internal.viewers;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.siegert.workbench.internal.widgets.Widgets;

/**
 * A list of names over a part that shows the chosen one. The choice outlives a change of the list.
 *
 * @param control both together
 */
record Chooser<T>(Composite control, Combo combo, T content) {

  /** Takes what makes the part, and the way to its control. */
  static <T> Chooser<T> over(
      Composite parent,
      Function<Composite, T> maker,
      Function<T, Control> control,
      Runnable onChoice) {
    Composite all = Widgets.grid(parent, 1);
    ((GridLayout) all.getLayout()).verticalSpacing = 0;
    Combo combo = Widgets.combo(all, 170, name -> onChoice.run());
    T content = maker.apply(all);
    Widgets.filling(control.apply(content));
    return new Chooser<>(all, combo, content);
  }

  /** The list shows only where there is a choice. */
  void offer(List<String> files) {
    List<String> names =
        files.stream()
            .map(name -> Widgets.sentence(name.replace('-', ' ').replace('_', ' ')))
            .toList();
    Widgets.setShown(combo, names.size() > 1);
    if (!names.isEmpty()) {
      Widgets.setChoices(
          combo, names, names.contains(combo.getText()) ? combo.getText() : names.get(0));
    }
  }

  int chosen() {
    return combo.getSelectionIndex();
  }
}
