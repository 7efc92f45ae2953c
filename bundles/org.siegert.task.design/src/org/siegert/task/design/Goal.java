package org.siegert.task.design;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.siegert.task.modes.tuning.Bounds;

/**
 * What an optimisation is to do to one mode.
 *
 * @param wavelength to reach
 * @param quality the Q to reach
 * @param highestQ whether Q is to be as high as it can be
 * @param sensing the parameter to which the wavelength is to be as sensitive as it can be
 * @param mode which of the window's modes at the start, from 0, if the run says
 */
public record Goal(
    Bounds bounds,
    OptionalDouble wavelength,
    OptionalDouble quality,
    boolean highestQ,
    Optional<String> sensing,
    OptionalInt mode) {}
