package org.siegert.workbench.internal.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolder2Listener;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.siegert.core.model.NamedResult;
import org.siegert.workbench.Viewer;

/** The viewers of one kind of result, plots above and tables below, with one selection. */
final class ViewerTabs {
  private static final String POINT = "org.siegert.workbench.viewers";

  private final SashForm control;
  private final List<Viewer> viewers = new ArrayList<>();
  private List<NamedResult> shown = List.of();

  ViewerTabs(Composite parent, String type) {
    control = new SashForm(parent, SWT.VERTICAL);
    List<IConfigurationElement> declared =
        Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(POINT))
            .filter(element -> type.equals(element.getAttribute("resultType")))
            .sorted(
                Comparator.comparing(
                    element ->
                        !element.getContributor().getName().startsWith("org.siegert.viewers")))
            .toList();
    for (boolean below : new boolean[] {false, true}) {
      List<IConfigurationElement> here =
          declared.stream()
              .filter(element -> "below".equals(element.getAttribute("place")) == below)
              .toList();
      if (!here.isEmpty()) {
        addFolder(here);
      }
    }
    if (control.getChildren().length == 2) {
      control.setWeights(60, 40);
    }
  }

  Control control() {
    return control;
  }

  private void addFolder(List<IConfigurationElement> elements) {
    CTabFolder folder = new CTabFolder(control, SWT.BORDER);
    elements.forEach(element -> addTab(folder, element));
    folder.setSelection(0);
    folder.setMaximizeVisible(true);
    Runnable toggle =
        () -> {
          folder.setMaximized(!folder.getMaximized());
          control.setMaximizedControl(folder.getMaximized() ? folder : null);
        };
    folder.addCTabFolder2Listener(CTabFolder2Listener.maximizeAdapter(event -> toggle.run()));
    folder.addCTabFolder2Listener(CTabFolder2Listener.restoreAdapter(event -> toggle.run()));
    folder.addListener(SWT.MouseDoubleClick, event -> toggle.run());
  }

  private void addTab(CTabFolder folder, IConfigurationElement element) {
    CTabItem tab = new CTabItem(folder, SWT.NONE);
    tab.setText(String.valueOf(element.getAttribute("name")));
    try {
      Viewer viewer = (Viewer) element.createExecutableExtension("class");
      tab.setControl(viewer.create(folder, row -> forEach(each -> each.select(row))));
      viewers.add(viewer);
    } catch (CoreException | RuntimeException | LinkageError failure) {
      Label message = new Label(folder, SWT.WRAP);
      message.setText(
          "This viewer of " + element.getContributor().getName() + " cannot be loaded: " + failure);
      tab.setControl(message);
    }
  }

  /** Does nothing if they are shown already, so that the selection and the zoom stay. */
  void show(List<NamedResult> results) {
    boolean same =
        results.size() == shown.size()
            && IntStream.range(0, shown.size())
                .allMatch(
                    i ->
                        results.get(i).result() == shown.get(i).result()
                            && results.get(i).name().equals(shown.get(i).name()));
    if (!same) {
      shown = results;
      forEach(viewer -> viewer.show(results));
    }
  }

  /** One viewer's failure is reported, and leaves the others working. */
  private void forEach(Consumer<Viewer> call) {
    viewers.forEach(viewer -> SafeRunner.run(() -> call.accept(viewer)));
  }
}
