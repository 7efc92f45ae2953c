package org.siegert.workbench.internal;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.siegert.runtime.LaunchArguments;
import org.siegert.runtime.Scratch;

/** The Equinox application behind {@code siegert workbench}. */
public final class WorkbenchApplication implements IApplication {
  private static final int FAILURE = 1;
  private static final int WRONG_INPUT = 2;
  private static final String USAGE = "Usage: siegert workbench [FILE]";

  @Override
  public Object start(IApplicationContext context) throws IOException {
    Scratch.removeAtExit();
    List<String> arguments = LaunchArguments.of(context).stream().skip(1).toList();
    if (arguments.contains("--help") || arguments.contains("-h")) {
      System.out.println(
          USAGE + "\nOpen the workbench, with a project or with those that were open last.");
      return EXIT_OK;
    }
    Optional<Path> file =
        arguments.stream().findFirst().map(name -> Path.of(name).toAbsolutePath().normalize());
    if (arguments.size() > 1 || !file.map(Files::isRegularFile).orElse(true)) {
      String cause =
          arguments.size() > 1
              ? "the workbench takes one file"
              : "there is no file " + file.orElseThrow();
      System.err.println("siegert: " + cause + ". " + USAGE);
      return WRONG_INPUT;
    }
    // AWT only reads and draws images here. The screen is SWT's.
    System.setProperty("java.awt.headless", "true");
    configureGtk();
    Display.setAppVersion(Installation.CATALOGUE.version());
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | LinkageError failure) {
      System.err.println(
          "siegert: the workbench needs a display, and on Linux GTK 3 ("
              + String.valueOf(failure.getMessage()).lines().findFirst().orElse("").strip()
              + "). Without one, use 'siegert run'.");
      return FAILURE;
    }
    try {
      return PlatformUI.createAndRunWorkbench(display, new Advisor(file)) == PlatformUI.RETURN_OK
          ? EXIT_OK
          : Integer.valueOf(FAILURE);
    } finally {
      display.dispose();
    }
  }

  private static void configureGtk() throws IOException {
    // Else SWT reports on the terminal each session manager that the desktop does not have.
    System.setProperty("org.eclipse.swt.internal.SessionManagerDBus.disable", "true");
    URL style = FrameworkUtil.getBundle(WorkbenchApplication.class).getEntry("gtk.css");
    System.setProperty(
        "org.eclipse.swt.internal.gtk.cssFile", FileLocator.toFileURL(style).getPath());
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }
}
