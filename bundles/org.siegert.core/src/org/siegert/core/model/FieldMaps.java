package org.siegert.core.model;

import java.util.List;
import java.util.Optional;

/**
 * The fields that a run was asked for.
 *
 * @param maps for each mode, or each frequency and polarisation: from the side, and on a lattice
 *     from above too
 * @param outline the structure's boundaries in one period from the side, with z as their y
 * @param outlineFromAbove the walls in the horizontal plane
 */
public record FieldMaps(
    List<FieldMap> maps, List<List<Point>> outline, List<List<Point>> outlineFromAbove) {
  /** For a run that asked for none. */
  public static final FieldMaps NONE = new FieldMaps(List.of(), List.of(), List.of());

  /** What the name of a map from above ends in. */
  public static final String FROM_ABOVE = "-top";

  /** The map of a name, if there is one. */
  public Optional<FieldMap> find(String name) {
    return maps.stream().filter(map -> map.name().equals(name)).findFirst();
  }

  /** The name of a mode's map from the side. The mode is counted from 0. */
  public static String nameOfMode(int mode) {
    return "mode-" + (mode + 1);
  }
}
