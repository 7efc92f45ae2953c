package org.siegert.batch.internal;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.siegert.runtime.LaunchArguments;
import org.siegert.runtime.RegistryExtensions;
import org.siegert.runtime.Scratch;

/** The Equinox application behind the command {@code siegert}. */
public final class BatchApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    Scratch.removeAtExit();
    // Images and fonts need no screen, and the one that DISPLAY names may be gone.
    System.setProperty("java.awt.headless", "true");
    Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> end(failure));
    int code;
    try {
      code =
          Commands.execute(
              RegistryExtensions::catalogue, LaunchArguments.of(context).toArray(String[]::new));
    } catch (RuntimeException | Error failure) {
      code = end(failure);
    }
    // Without its launcher, the framework has nothing to save, stops slowly and would not exit.
    if (Boolean.getBoolean("siegert.direct")) {
      Scratch.exit(code);
    }
    return code;
  }

  /**
   * Equinox has a thread that outlives all others, so the process would hang if it were not ended
   * here.
   */
  private static int end(Throwable failure) {
    try {
      return Commands.failed(failure, new PrintWriter(System.err, true, Charset.defaultCharset()));
    } finally {
      Scratch.exit(ExitCode.FAILURE);
    }
  }

  @Override
  public void stop() {
    // A run ends with the process, and its results are written atomically.
  }
}
