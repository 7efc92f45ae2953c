package org.siegert.project.internal.results;

import java.util.List;
import org.siegert.core.internal.Plugin;
import org.siegert.core.model.ModeSet;
import org.siegert.project.internal.Project;
import org.siegert.project.internal.Run;

/**
 * A finished run, and what made it.
 *
 * @param project its project
 * @param run its configuration
 * @param modes what it found
 * @param seconds how long solving took, by the clock
 * @param algebra the library that did the dense algebra
 * @param plugins the product and the plug-ins that took part
 */
public record RunResult(
    Project project,
    Run.Modes run,
    ModeSet modes,
    double seconds,
    String algebra,
    List<Plugin> plugins) {
  /** Whether nothing is missing and everything is within the tolerance. */
  public boolean isSound() {
    return modes.isComplete() && modes.isConverged();
  }
}
