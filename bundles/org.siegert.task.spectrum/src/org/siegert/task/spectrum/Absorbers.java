package org.siegert.task.spectrum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.siegert.core.model.Dispersion;
import org.siegert.core.model.Medium;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.Run;
import org.siegert.fields.Absorption;
import org.siegert.fields.diffraction.Illumination;
import org.siegert.operator.Solution;

/**
 * The layers and the materials between which a spectrum's A is divided, and the names of their
 * columns.
 */
final class Absorbers {
  static final String ERROR = "absorption_error";

  private static final String LAYER = "A_layer_";
  private static final String MATERIAL = "A_material_";

  /** The column of each medium that absorbs somewhere. */
  private final Map<Medium, String> materials = new LinkedHashMap<>();

  private final Set<Integer> layers = new TreeSet<>();

  /**
   * Takes the structure with its materials made ready, and as the run has it. A medium with no name
   * is called after the first layer that has it.
   */
  Absorbers(Structure ready, Run run, List<Double> frequencies) {
    Map<Medium, Medium> written = new HashMap<>();
    List<Medium> theirs = allOf(run.structure());
    List<Medium> own = allOf(ready);
    IntStream.range(0, own.size()).forEach(i -> written.put(own.get(i), theirs.get(i)));
    frequencies.stream()
        .flatMap(omega -> Absorption.absorbers(ready, omega).stream())
        .distinct()
        .forEach(
            share -> {
              layers.add(share.layer());
              if (!materials.containsKey(share.medium())) {
                Optional<String> name =
                    run.materials().entrySet().stream()
                        .filter(entry -> entry.getValue().equals(written.get(share.medium())))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .or(() -> share.medium().dispersion().map(Dispersion::name));
                String column =
                    MATERIAL
                        + name.orElse("in_layer_" + (share.layer() + 1)).replaceAll("\\W", "_");
                long taken =
                    materials.values().stream()
                        .filter(other -> other.equals(column) || other.startsWith(column + "_"))
                        .count();
                materials.put(share.medium(), taken == 0 ? column : column + "_" + (taken + 1));
              }
            });
  }

  private static List<Medium> allOf(Structure structure) {
    List<Medium> media = new ArrayList<>();
    structure.withMedia(
        medium -> {
          media.add(medium);
          return medium;
        });
    return media;
  }

  static boolean isAColumn(String name) {
    return name.startsWith(LAYER) || name.startsWith(MATERIAL) || name.equals(ERROR);
  }

  /** Every column, with some shares in them. */
  Map<String, Double> columns(List<Absorption.Share> shares, double error) {
    Map<String, Double> columns = new LinkedHashMap<>();
    layers.forEach(layer -> columns.put(LAYER + (layer + 1), 0.0));
    materials.values().forEach(name -> columns.put(name, 0.0));
    for (Absorption.Share share : shares) {
      columns.computeIfPresent(LAYER + (share.layer() + 1), (name, sum) -> sum + share.absorbed());
      columns.computeIfPresent(
          materials.getOrDefault(share.medium(), ""), (name, sum) -> sum + share.absorbed());
    }
    columns.put(ERROR, error);
    return columns;
  }

  /**
   * Divides the A of one frequency's points. With one absorber that needs no field. What the
   * field's own total misses of A is put in the error.
   */
  List<SpectrumResult.Point> addedTo(
      List<SpectrumResult.Point> points,
      Illumination illumination,
      DoubleFunction<List<Solution>> lit) {
    double omega = points.get(0).omega();
    List<Absorption.Share> absorbers =
        Absorption.absorbers(illumination.scene().problem().structure(), omega);
    List<Solution> solutions = absorbers.size() > 1 ? lit.apply(omega) : List.of();
    return IntStream.range(0, points.size())
        .mapToObj(
            p -> {
              SpectrumResult.Point point = points.get(p);
              List<Absorption.Share> shares =
                  solutions.isEmpty() ? absorbers : Absorption.of(illumination, solutions, p);
              double missing =
                  point.power().absorbed()
                      - shares.stream().mapToDouble(Absorption.Share::absorbed).sum();
              double size =
                  shares.stream().mapToDouble(share -> Math.abs(share.absorbed())).sum()
                      + Double.MIN_NORMAL;
              double error =
                  2 * point.totalError()
                      + (solutions.isEmpty() ? 0 : Math.abs(missing))
                      + shares.stream().mapToDouble(Absorption.Share::misplaced).max().orElse(0);
              return point.with(
                  columns(
                      shares.stream()
                          .map(
                              share ->
                                  new Absorption.Share(
                                      share.layer(),
                                      share.medium(),
                                      share.absorbed()
                                          + missing * Math.abs(share.absorbed()) / size,
                                      0))
                          .toList(),
                      error));
            })
        .toList();
  }

  static double sumOf(SpectrumResult.Point point) {
    return point.absorption().entrySet().stream()
        .filter(column -> column.getKey().startsWith(LAYER))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }
}
