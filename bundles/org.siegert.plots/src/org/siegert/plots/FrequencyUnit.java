package org.siegert.plots;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.siegert.core.model.Crystal;
import org.siegert.core.model.Structure;
import org.siegert.core.support.LengthUnits;
import org.siegert.core.support.SpectralUnit;

/** The units, other than radians per length, in which people state a frequency. */
public enum FrequencyUnit {
  TERAHERTZ("THz", "frequency", "THz"),
  ELECTRONVOLT("eV", "energy", "eV"),
  MILLIELECTRONVOLT("meV", "energy", "meV"),
  PER_CENTIMETRE("cm⁻¹", "wavenumber", "cm⁻¹|cm\\^?-1|1/cm"),
  PER_PERIOD("a/λ", "frequency", "a/(?:λ|lambda)");

  private final String symbol;
  private final String quantity;
  private final Pattern written;

  FrequencyUnit(String symbol, String quantity, String spellings) {
    this.symbol = symbol;
    this.quantity = quantity;
    this.written = Pattern.compile("(.*?[\\d.)]|.*\\S(?= ))\\s*(?:" + spellings + ")");
  }

  public String symbol() {
    return symbol;
  }

  /** As an axis is labelled. */
  public String label() {
    return quantity + " (" + symbol + ")";
  }

  /**
   * The ω that one of it is. It is NaN where the project lacks the length unit or the period that
   * it needs.
   */
  public double omega(Optional<String> lengthUnit, double period) {
    double microns = lengthUnit.map(unit -> 1e6 * LengthUnits.metres(unit)).orElse(Double.NaN);
    return 2
        * Math.PI
        * SpectralUnit.of(symbol).map(unit -> microns / unit.microns(1)).orElse(1 / period);
  }

  /** Of those that a project has what it needs for. */
  public static List<String> symbolsFor(Optional<String> lengthUnit, double period) {
    return Stream.of(values())
        .filter(unit -> !Double.isNaN(unit.omega(lengthUnit, period)))
        .map(FrequencyUnit::symbol)
        .toList();
  }

  public static Optional<FrequencyUnit> named(String symbol) {
    return Stream.of(values()).filter(unit -> unit.symbol.equals(symbol)).findFirst();
  }

  /** The unit that a text such as "193.4 THz" ends in. */
  public static Optional<FrequencyUnit> endingOf(String text) {
    return Stream.of(values()).filter(unit -> unit.written.matcher(text).matches()).findFirst();
  }

  /** Such a text, less this unit. */
  public String amountIn(String text) {
    return written.matcher(text).replaceFirst("$1");
  }

  /** The period that a/λ refers to, which in a supercell is its crystal's. */
  public static double periodOf(Structure structure) {
    return structure.crystal().map(Crystal::perfect).orElse(structure).lattice().period();
  }
}
