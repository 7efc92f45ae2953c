package org.siegert.workbench.internal;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The one perspective. Everything is inside the project's editor. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.siegert.workbench.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.setEditorAreaVisible(true);
    layout.setFixed(true);
  }
}
