package org.siegert.batch.internal;

import java.util.Arrays;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.siegert.runtime.internal.RegistryExtensions;

/** The Equinox application behind the command {@code siegert}. */
public final class BatchApplication implements IApplication {
  /**
   * The launcher puts this before each argument, or Equinox would take those such as -name for
   * itself.
   */
  private static final String SHIELD = ":";

  @Override
  public Object start(IApplicationContext context) {
    // Else Equinox adds a line of its own to every exit code but zero.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String[] arguments =
        Arrays.stream((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
            .map(
                argument ->
                    argument.startsWith(SHIELD) ? argument.substring(SHIELD.length()) : argument)
            .toArray(String[]::new);
    return Commands.execute(RegistryExtensions::catalogue, arguments);
  }

  @Override
  public void stop() {
    // A run ends with the process, and its results are written atomically.
  }
}
