package org.siegert.core.model;

import java.util.List;
import java.util.Optional;
import org.siegert.numerics.Complex;

/**
 * The fields that a run was asked for.
 *
 * @param maps one for each mode, or for each frequency and polarisation
 * @param outline the structure's boundaries in one period, as lines of points x + iz
 */
public record FieldMaps(List<FieldMap> maps, List<List<Complex>> outline) {
  public static final FieldMaps NONE = new FieldMaps(List.of(), List.of());

  /** The map of a name, if there is one. */
  public Optional<FieldMap> find(String name) {
    return maps.stream().filter(map -> map.name().equals(name)).findFirst();
  }

  /** The name of the map of a mode, which is counted from 0. */
  public static String nameOfMode(int mode) {
    return "mode-" + (mode + 1);
  }
}
