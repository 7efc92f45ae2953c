package org.siegert.task.points;

import java.util.List;
import org.siegert.core.model.Mode;
import org.siegert.task.modes.tuning.TunedMode;

/**
 * Where one mode reaches the real axis.
 *
 * @param mode as the run that it was followed from has it
 * @param error the absolute one of the value
 * @param confinement the share of its electric energy that is in the medium which the parameter
 *     changes
 * @param upward the share of its radiation that goes up
 * @param path the states on its way there
 */
record Threshold(
    Mode mode,
    double value,
    double omega,
    double error,
    boolean converged,
    double confinement,
    double upward,
    List<TunedMode.State> path) {}
