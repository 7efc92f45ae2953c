package org.siegert.engine.run;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.siegert.core.input.Place;
import org.siegert.core.model.Dispersion;
import org.siegert.core.model.Medium;
import org.siegert.core.model.Structure;
import org.siegert.core.model.Window;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.RangeText;
import org.siegert.core.support.Words;
import org.siegert.materials.Interval;
import org.siegert.materials.Material;
import org.siegert.materials.Measured;
import org.siegert.numerics.Complex;

/** Makes a structure's materials ready for a run's frequencies, or says why they cannot be. */
public final class Dispersions {
  private Dispersions() {}

  /** For modes: analytic in the window, but for its poles. */
  public static Structure analyticIn(Structure structure, Window window, String key) {
    return prepared(
        structure,
        List.of(new Interval(window.omegaMin(), window.omegaMax())),
        window,
        key,
        material -> material.analyticIn(window));
  }

  /**
   * The frequency whose ε stands for a material: the window's middle, or beside a pole the one of
   * three whose ε is neither the largest nor the least.
   */
  private static double typicalOf(Material material, Window window) {
    return material.poles().stream().noneMatch(pole -> PoleHoles.isNear(pole, window))
        ? window.centre()
        : Stream.of(window.omegaMin(), window.centre(), window.omegaMax())
            .sorted(Comparator.comparingDouble(omega -> material.measured(omega).abs()))
            .toList()
            .get(1);
  }

  /** For a spectrum: as measured. */
  public static Structure measuredAt(
      Structure structure, List<Double> frequencies, Window window, String key) {
    return prepared(
        structure,
        frequencies.stream().map(omega -> new Interval(omega, omega)).toList(),
        window,
        key,
        material -> material);
  }

  private static Structure prepared(
      Structure structure,
      List<Interval> parts,
      Window window,
      String key,
      UnaryOperator<Material> form) {
    List<Double> frequencies =
        parts.stream().flatMap(part -> Stream.of(part.from(), part.to())).distinct().toList();
    Interval needed = new Interval(Collections.min(frequencies), Collections.max(frequencies));
    Map<Dispersion, Material> forms = new IdentityHashMap<>();
    Function<Dispersion, Material> checked =
        dispersion -> {
          Material given = Material.of(dispersion);
          given.table().ifPresent(table -> requireSoundRows(table, parts, key));
          requireRange(given, needed, key);
          given.table().ifPresent(table -> requireExtinction(table, needed, key));
          Material ready = form.apply(given);
          frequencies.forEach(omega -> requireValue(given, omega, key));
          requireValue(given, typicalOf(given, window), key);
          return ready;
        };
    UnaryOperator<Medium> ready =
        part -> {
          Material material = forms.computeIfAbsent(part.dispersion().orElseThrow(), checked);
          return new Medium(
              material.measured(typicalOf(material, window)), part.mu(), Optional.of(material));
        };
    return structure.withMedia(medium -> medium.withDispersiveParts(ready));
  }

  private static void requireSoundRows(Measured table, List<Interval> parts, String key) {
    for (Measured.Flaw flaw : table.flaws()) {
      if (parts.stream().anyMatch(flaw.gap()::meets)) {
        throw new RefusalException(
            key,
            Words.format(
                "this run needs the material '%s' at %s, and %s",
                table.name(),
                new Place(flaw.source(), flaw.line()),
                flaw.cause().replaceFirst("^this", "that")),
            flaw.cure());
      }
    }
  }

  private static void requireRange(Material material, Interval needed, String key) {
    if (!material.range().covers(needed)) {
      throw new RefusalException(
          key,
          Words.format(
              "the material '%s' is known at wavelengths from %s, and this run needs %s",
              material.name(), wavelengths(material.range()), wavelengths(needed)),
          "Stay within its range, and check the units: a table's wavelengths are in um unless its heading or 'unit' names another.");
    }
  }

  private static void requireExtinction(Measured table, Interval needed, String key) {
    if (!table.rangeOfK().covers(needed)) {
      throw new RefusalException(
          key,
          Words.format(
              "the material '%s' has k only at wavelengths from %s, where it still absorbs, and this run needs %s",
              table.name(), wavelengths(table.k().orElseThrow().range()), wavelengths(needed)),
          "Stay within that range, or give a longer table of k.");
    }
  }

  private static void requireValue(Material material, double omega, String key) {
    Complex eps = material.measured(omega);
    if (!eps.isFinite() || eps.abs() == 0) {
      throw new RefusalException(
          key,
          "eps of the material '" + material.name() + "' is zero or infinite at omega = " + omega,
          "Give it some damping, or avoid that frequency.");
    }
  }

  public static String wavelengths(Interval band) {
    return RangeText.rounded(2 * Math.PI / band.to(), 5)
        + " to "
        + RangeText.rounded(2 * Math.PI / band.from(), 5);
  }
}
