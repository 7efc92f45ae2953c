package org.siegert.core.model;

import java.util.List;

/**
 * Where a mode keeps its energy, and how it loses it. 1/Q = 1/Q_radiative + 1/Q_absorptive.
 *
 * @param mode its place in the list of modes
 * @param shares of the stored energy: above, in each layer from the top down, and below
 * @param radiativeQ the Q that radiation alone would give
 * @param absorptiveQ the Q that absorption alone would give
 * @param upward the share of the radiated power that goes up; NaN if there is none
 */
public record EnergyBudget(
    int mode, List<Double> shares, double radiativeQ, double absorptiveQ, double upward) {}
