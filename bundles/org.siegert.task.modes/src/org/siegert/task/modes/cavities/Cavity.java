package org.siegert.task.modes.cavities;

import java.util.ArrayList;
import java.util.List;
import org.siegert.core.model.Mode;
import org.siegert.core.support.Words;
import org.siegert.numerics.Complex;

/**
 * One mode of one cavity, and how well it is known.
 *
 * @param place that of its mode among those at k = 0
 * @param tolerance of its frequency
 */
public record Cavity(
    int place, Mode mode, ZoneAverage zone, Hemisphere farField, double tolerance) {
  /** The neighbours may leave this relative error in Q. */
  private static final double QUALITY_TOLERANCE = 0.2;

  /** A guided band spans several percent of its frequency, even over a long cell's zone. */
  private static final double FLAT = 5e-3;

  public Complex omega() {
    return zone.omega();
  }

  /** The finest that any k has needed. */
  public int grid() {
    return zone.samples().stream().mapToInt(ZoneAverage.Sample::grid).max().orElse(0);
  }

  public double quality() {
    return Mode.Quality.of(zone.omega()).value();
  }

  public double qualityError() {
    return zone.isWhole() ? zone.ofTheGrids() + zone.ofTheNeighbours() : 1;
  }

  public double error() {
    return mode.error() + zone.frequencyError();
  }

  /**
   * Whether it is one line, and no band. In a true lattice it must be narrower over the zone than
   * its own width. A supercell's copies are not meant, and need only be far from carrying light as
   * a guide does.
   */
  public boolean isHeld(boolean inASupercell) {
    return zone.isWhole()
        && zone.coupling() < (inASupercell ? FLAT : 0) + QUALITY_TOLERANCE / quality();
  }

  public boolean isConverged() {
    return mode.converged() && shortfalls().isEmpty();
  }

  List<String> shortfalls() {
    List<String> notes = new ArrayList<>();
    if (!zone.isWhole()) {
      notes.add(
          Words.format(
              "Mode %d cannot be told from the crystal's own modes at some k. Make the supercell larger.",
              place + 1));
    } else if (zone.ofTheNeighbours() > QUALITY_TOLERANCE) {
      notes.add(
          Words.format(
              "The neighbouring cavities leave the Q of mode %d uncertain by %.0f%%. Raise 'zone_points', or make the supercell larger.",
              place + 1, 100 * zone.ofTheNeighbours()));
    }
    if (zone.isWhole() && zone.ofTheGrids() > QUALITY_TOLERANCE) {
      notes.add(
          Words.format(
              "The grids leave the Q of mode %d uncertain by %.0f%%. Give a smaller 'tolerance'.",
              place + 1, 100 * zone.ofTheGrids()));
    }
    if (zone.frequencyError() > tolerance) {
      notes.add(
          Words.format(
              "Light tunnels to the neighbouring cavities, which spreads mode %d over %.0e of its frequency. Make the supercell larger.",
              place + 1, zone.coupling()));
    }
    return notes;
  }
}
