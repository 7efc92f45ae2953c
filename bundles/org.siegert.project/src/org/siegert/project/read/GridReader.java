package org.siegert.project.read;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.siegert.core.input.InputException;
import org.siegert.core.input.KeyPath;
import org.siegert.core.model.Grid;
import org.siegert.core.model.KPath;
import org.siegert.core.spi.Parameter;
import org.siegert.files.Node;

/**
 * Reads the values of a sweep.
 *
 * @param key the declaration of the sweep
 */
record GridReader(LightReader light, Node.Mapping run, Parameter<?> key) {
  private static final List<String> OF_THE_LIGHT = List.of("k", "ky", "angle", "azimuth");

  /** A swept name becomes a column beside these. */
  private static final List<String> COLUMNS =
      List.of(
          "point",
          "band",
          "omega",
          "omega_re",
          "omega_im",
          "wavelength",
          "q",
          "error",
          "kind",
          "polarization",
          "converged",
          "R",
          "T",
          "A",
          "charge",
          "found",
          "counted",
          "harmonics",
          "complete");

  /** A grid that a task goes through by itself has these columns too. */
  private static final List<String> COLUMNS_OF_A_STUDY =
      List.of("states", "mode", "modes", "exponent", "best");

  private Values values() {
    return light.values();
  }

  /**
   * At one point of a sweep only the path is read again, since a long sweep would take the square
   * of its length.
   */
  Grid read(Node node) {
    Node.Mapping sweep =
        Fields.mapping(node, "'" + key.name() + "'", "{k: {from: 0, to: 1, points: 21}}");
    Optional<KPath> path =
        isOfTheLight("k") ? sweep.at(KeyPath.of("k", "path")).map(light::path) : Optional.empty();
    if (!light.asWritten()) {
      return new Grid(List.of(), List.of(), path);
    }
    Grid grid =
        new Grid(
            sweep.keys(),
            sweep.entries().stream().map(axis -> axis(axis, sweep, path)).toList(),
            path);
    if (grid.axes().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > key.most()) {
      throw new InputException(
          sweep.place(),
          "the sweep has more than " + key.most() + " points",
          "Make it coarser, or split it into runs.");
    }
    return grid;
  }

  private List<Double> axis(Node.Entry axis, Node.Mapping sweep, Optional<KPath> path) {
    String name = axis.key();
    List<String> keys = key.words();
    List<String> known =
        Stream.of(values().names(), OF_THE_LIGHT, keys).flatMap(List::stream).toList();
    if (!known.contains(name)) {
      throw InputException.unknown(axis.place(), "name to sweep", name, known);
    }
    if (values().names().contains(name)
        && (COLUMNS.contains(name)
            || keys.contains(name)
            || !keys.isEmpty() && COLUMNS_OF_A_STUDY.contains(name))) {
      throw new InputException(
          axis.place(), "'" + name + "' is also a column of the results", "Rename the parameter.");
    }
    if (isOfTheLight(name)
        && (name.startsWith("k") ? Stream.of("angle", "azimuth") : Stream.of("k", "ky"))
            .anyMatch(
                other ->
                    run.find(other).isPresent()
                        || sweep.find(other).isPresent() && isOfTheLight(other))) {
      throw new InputException(
          axis.place(), "the run has both a momentum k and an angle", "Keep one of them.");
    }
    if (name.equals("ky") && isOfTheLight(name) && path.isPresent()) {
      throw new InputException(
          axis.place(),
          "the path gives ky already",
          "Remove 'ky', or give 'k' a range in place of the path.");
    }
    return name.equals("k") && path.isPresent()
        ? light.distances(path.get(), (Node.Mapping) axis.value(), key.most())
        : values()
            .series(axis.value(), name, Parameter.Range.ANY, key.most(), values().isLength(name));
  }

  private boolean isOfTheLight(String name) {
    return OF_THE_LIGHT.contains(name) && !values().names().contains(name);
  }
}
