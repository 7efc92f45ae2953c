package org.siegert.workbench;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.siegert.core.model.NamedResult;

/**
 * A view of one kind of result: the extension point {@code org.siegert.workbench.viewers}. Each
 * open project makes its own, and calls it on the display's thread.
 */
public interface Viewer {
  /**
   * Makes the viewer's control. It is called once, before anything else.
   *
   * @param parent which lays the control out
   * @param selector takes the row that the user picks here, from 0, and tells every viewer
   */
  Control create(Composite parent, IntConsumer selector);

  /** Shows a result, and after it any of the same kind to lay over it. Nothing is selected then. */
  void show(List<NamedResult> results);

  /** Marks a row of the first result, such as a mode. */
  void select(int row);
}
