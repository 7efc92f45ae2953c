package org.siegert.task.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.siegert.core.model.Structure;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.Indices;
import org.siegert.geometry.Widths;
import org.siegert.task.modes.tuning.Bounds;
import org.siegert.task.modes.tuning.Designs;

/**
 * The quantities min_feature and min_gap, as {@link Widths} measures them. A pattern that has none
 * gives the size of its cell.
 */
final class GeometryProbe implements Probe {
  /** The share of a parameter's bounds over which a slope is taken. */
  private static final double STEP = 1e-6;

  /**
   * The search sees the least of several widths rounded off over this share of it, so that it heeds
   * all that are nearly as narrow.
   */
  private static final double SOFTNESS = 2e-3;

  /** A wider one has no weight in that. */
  private static final double NEARLY = 1 + 20 * SOFTNESS;

  private record Measure(int layer, Widths.Width width) {}

  private final Designs designs;
  private final List<Quantity> quantities;

  /**
   * In each layer, the shapes that touch in the first trial. A search that steps over a gap has
   * closed it, and must not find it gone.
   */
  private final List<Set<Set<Integer>>> joined = new ArrayList<>();

  GeometryProbe(Designs designs, List<Quantity> quantities) {
    this.designs = designs;
    this.quantities = quantities;
    if (designs.run().structure().layers().stream().allMatch(layer -> layer.patterns().isEmpty())) {
      throw new RefusalException(
          "constraints",
          "the structure has no shapes, and so no " + quantities.get(0).text(),
          "Remove it.");
    }
  }

  private List<Widths> layersAt(List<Double> values) {
    Structure structure = designs.at(values).structure();
    return structure.layers().stream()
        .map(layer -> new Widths(layer, structure.lattice()))
        .toList();
  }

  private List<Measure> narrowest(Quantity quantity, List<Widths> layers) {
    boolean gaps = quantity.name().equals("min_gap");
    double cell = designs.run().structure().lattice().period();
    List<Measure> all =
        IntStream.range(0, layers.size())
            .boxed()
            .flatMap(
                i -> layers.get(i).narrowest(gaps).stream().map(width -> new Measure(i, width)))
            .toList();
    if (all.isEmpty()) {
      return List.of(new Measure(0, new Widths.Width(gaps, cell, any -> cell, any -> cell)));
    }
    double least = least(all);
    return all.stream().filter(one -> one.width().value() <= NEARLY * least).toList();
  }

  private static double least(List<Measure> all) {
    return all.stream().mapToDouble(one -> one.width().value()).min().orElseThrow();
  }

  @Override
  public Reading confirm(List<Double> values) {
    List<Widths> layers = layersAt(values);
    return new Reading(
        quantities.stream()
            .collect(
                Collectors.toMap(
                    one -> one, one -> new Quantity.Measured(least(narrowest(one, layers)), 0))),
        Optional.empty());
  }

  @Override
  public Map<Quantity, Quantity.Sloped> at(List<Double> values) {
    List<Widths> layers = layersAt(values);
    double[] steps =
        Indices.array(values.size(), p -> designs.bounds().stepInwards(values, p, STEP));
    List<List<Widths>> moved =
        designs
            .context()
            .inParallel(
                Indices.below(values.size()), p -> layersAt(Bounds.moved(values, p, steps[p])));
    List<Set<Set<Integer>>> contacts = layers.stream().map(Widths::contacts).toList();
    if (joined.isEmpty()) {
      joined.addAll(contacts);
    }
    boolean met =
        IntStream.range(0, contacts.size())
            .anyMatch(i -> !joined.get(i).containsAll(contacts.get(i)));
    Map<Quantity, Quantity.Sloped> all = new HashMap<>();
    for (Quantity quantity : quantities) {
      List<Measure> narrowest = narrowest(quantity, layers);
      Quantity.Sloped soft =
          Quantity.Sloped.least(
              narrowest.stream()
                  .map(
                      one ->
                          new Quantity.Sloped(
                              one.width().value(),
                              Indices.array(
                                  steps.length,
                                  p ->
                                      (one.width().in().applyAsDouble(moved.get(p).get(one.layer()))
                                              - one.width().value())
                                          / steps[p])))
                  .toList(),
              SOFTNESS * least(narrowest));
      all.put(
          quantity,
          met && quantity.name().equals("min_gap")
              ? new Quantity.Sloped(0, new double[steps.length])
              : soft);
    }
    return all;
  }
}
