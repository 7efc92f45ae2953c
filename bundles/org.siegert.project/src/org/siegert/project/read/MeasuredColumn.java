package org.siegert.project.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.siegert.core.input.Place;
import org.siegert.materials.Interval;
import org.siegert.materials.Measured;
import org.siegert.materials.Samples;
import org.siegert.project.tables.OpticalTable;

/**
 * The values of n or of k in a material's table. A row that cannot be right is passed over, and
 * only a run that needs it is refused.
 *
 * @param values by wavelength, in the project's unit
 * @param flaws the rows that were passed over
 */
record MeasuredColumn(NavigableMap<Double, Double> values, List<Measured.Flaw> flaws) {

  /** A value this little below zero is the rounding of a fit. */
  private static final double ROUNDING = 1e-12;

  /**
   * Where two measurements meet, tables repeat a wavelength. Values within this share are averaged.
   */
  private static final double AGREEMENT = 0.05;

  private record Fault(Place place, String cause, String cure) {}

  /** Takes the length of a micrometre. */
  static MeasuredColumn of(List<OpticalTable.Entry> entries, double micron) {
    NavigableMap<Double, Double> values = new TreeMap<>();
    Map<Double, Fault> faults = new LinkedHashMap<>();
    for (OpticalTable.Entry entry : entries) {
      double wavelength = entry.microns() * micron;
      double value = Math.max(0, entry.value());
      Double first = values.get(wavelength);
      if (entry.value() < -ROUNDING) {
        faults.putIfAbsent(
            wavelength,
            entry.extinction()
                ? new Fault(
                    entry.place(),
                    "this row has a negative k",
                    "An absorbing material has a positive k: time goes as exp(-i omega t). If this is slight noise, add 'negative_k: zero' beside the material's 'file'. Otherwise change the column's sign.")
                : new Fault(entry.place(), "this row has a negative n", "Mend it, or remove it."));
      } else if (first != null && Math.abs(first - value) > AGREEMENT * Math.max(1, first)) {
        faults.putIfAbsent(
            wavelength,
            new Fault(
                entry.place(),
                "this row's wavelength is given twice, with different values",
                "Keep one of the rows."));
      }
      values.put(wavelength, first == null ? value : (first + value) / 2);
    }
    values.keySet().removeAll(faults.keySet());
    List<Measured.Flaw> flaws = new ArrayList<>();
    faults.forEach(
        (wavelength, fault) -> {
          double below =
              Objects.requireNonNullElse(values.lowerKey(wavelength), wavelength * (1 - 1e-9));
          double above =
              Objects.requireNonNullElse(values.higherKey(wavelength), wavelength * (1 + 1e-9));
          Interval gap = Interval.ofWavelengths(below, above);
          Place at = fault.place();
          flaws.add(new Measured.Flaw(gap, at.source(), at.line(), fault.cause(), fault.cure()));
        });
    return new MeasuredColumn(values, flaws);
  }

  Optional<Samples> samples() {
    return values.size() < 2 ? Optional.empty() : Optional.of(new Samples(values));
  }
}
