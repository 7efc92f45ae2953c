package org.siegert.batch.internal;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.siegert.runtime.internal.LaunchArguments;
import org.siegert.runtime.internal.RegistryExtensions;

/** The Equinox application behind the command {@code siegert}. */
public final class BatchApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    return Commands.execute(
        RegistryExtensions::catalogue, LaunchArguments.of(context).toArray(String[]::new));
  }

  @Override
  public void stop() {
    // A run ends with the process, and its results are written atomically.
  }
}
