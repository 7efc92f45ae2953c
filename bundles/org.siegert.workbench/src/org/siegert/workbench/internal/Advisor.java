package org.siegert.workbench.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.siegert.workbench.internal.editor.ProjectEditor;
import org.siegert.workbench.internal.widgets.Widgets;

/** Sets up the window, and opens the first projects. */
final class Advisor extends WorkbenchAdvisor {

  private final Optional<Path> file;

  Advisor(Optional<Path> file) {
    this.file = file;
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return file.isEmpty() && Settings.lastOpen().isEmpty()
        ? Perspective.GALLERY
        : Perspective.PROJECT;
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WorkbenchWindowAdvisor(configurer) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
            Settings.windowSize().orElse(new Point(screen.width, screen.height)));
        configurer.setShowCoolBar(true);
        configurer.setShowPerspectiveBar(false);
        configurer.setShowStatusLine(false);
        configurer.setTitle("Siegert");
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars);
      }

      @Override
      public void postWindowOpen() {
        configurer.getWindow().getShell().setMaximized(Settings.windowSize().isEmpty());
      }
    };
  }

  @Override
  public void preStartup() {
    Themes.keepOffTheRows(Display.getCurrent());
  }

  @Override
  public void postStartup() {
    Projects projects = new Projects(PlatformUI.getWorkbench().getWorkbenchWindows()[0]);
    List<Path> files =
        Stream.of(
                file.isPresent() ? List.<Path>of() : Settings.lastOpen(),
                Settings.recovery().projects(),
                file.stream().toList())
            .flatMap(List::stream)
            .toList();
    files.forEach(projects::open);
    rememberWhatIsOpen(projects);
    if (!Installation.CATALOGUE.problems().isEmpty()) {
      Display.getCurrent()
          .asyncExec(
              () ->
                  MessageDialog.openWarning(
                      projects.window().getShell(),
                      "Some plug-ins are left out",
                      Installation.CATALOGUE.problems().stream()
                          .map(Widgets::sentence)
                          .collect(Collectors.joining("\n\n"))));
    }
  }

  /** At each change, since a kill leaves no time for it. */
  private static void rememberWhatIsOpen(Projects projects) {
    Runnable remember =
        () -> {
          if (!PlatformUI.getWorkbench().isClosing() && projects.window().getActivePage() != null) {
            Settings.setLastOpen(projects.openFiles());
          }
        };
    remember.run();
    Consumer<IWorkbenchPartReference> changed =
        part -> {
          if (part.getId().equals(ProjectEditor.ID)) {
            Display.getCurrent().asyncExec(remember);
          }
        };
    projects
        .window()
        .getPartService()
        .addPartListener(
            new IPartListener2() {
              @Override
              public void partBroughtToTop(IWorkbenchPartReference part) {
                changed.accept(part);
              }

              @Override
              public void partOpened(IWorkbenchPartReference part) {
                changed.accept(part);
              }

              @Override
              public void partClosed(IWorkbenchPartReference part) {
                changed.accept(part);
              }

              @Override
              public void partInputChanged(IWorkbenchPartReference part) {
                changed.accept(part);
              }
            });
  }

  @Override
  public boolean preShutdown() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      if (!ProjectEditor.allIn(window.getActivePage()).allMatch(ProjectEditor::mayClose)) {
        return false;
      }
      Settings.setLastOpen(new Projects(window).openFiles());
      Settings.setWindowSize(window.getShell());
    }
    return true;
  }
}
