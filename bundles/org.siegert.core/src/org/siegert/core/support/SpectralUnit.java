package org.siegert.core.support;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A unit in which people state a wavelength or a frequency. Every conversion comes from this table.
 */
public enum SpectralUnit {
  METRE("m", "m|met(?:er|re)s?", Quantity.WAVELENGTH, 6),
  MILLIMETRE("mm", "mm|millimet(?:er|re)s?", Quantity.WAVELENGTH, 3),
  MICROMETRE("um", "[uµμ]m|microns?|micromet(?:er|re)s?", Quantity.WAVELENGTH, 0),
  NANOMETRE("nm", "nm|nanomet(?:er|re)s?", Quantity.WAVELENGTH, -3),
  ANGSTROM("angstrom", "[ÅÅ]|[aå]ngstr(?:[oö]|oe)ms?|ang|(?<=[(\\[/])A", Quantity.WAVELENGTH, -4),
  ELECTRONVOLT("eV", "eV|electron ?volts?", Quantity.ENERGY, 0),
  MILLIELECTRONVOLT("meV", "meV", Quantity.ENERGY, 3),
  KILOELECTRONVOLT("keV", "keV", Quantity.ENERGY, -3),
  PER_CENTIMETRE("1/cm", "1?/cm|cm(?:\\^|\\*\\*)?[({]?-1\\}?|cm⁻¹", Quantity.WAVENUMBER, 0),
  TERAHERTZ("THz", "THz", Quantity.FREQUENCY, 0),
  GIGAHERTZ("GHz", "GHz", Quantity.FREQUENCY, 3),
  HERTZ("Hz", "Hz", Quantity.FREQUENCY, 12);

  /** What a unit measures. */
  public enum Quantity {
    WAVELENGTH(
        "wave_?lengths?|wellenlänge|longueur d.onde|longitud de onda|lunghezza d.onda|длина волны|波[长長]|wl|wvl|lambda|lam|λ",
        1),
    ENERGY("(?:photon_?)?energy|energie|h[vν]", 1.239841984),
    WAVENUMBER("wave_?numbers?", 1e4),
    FREQUENCY("freq(?:uency)?", 299.792458);

    private final Pattern words;

    /** The wavelength in µm at which it is 1 in its usual unit. */
    private final double wavelengthAtOne;

    Quantity(String words, double wavelengthAtOne) {
      this.words = word(words);
      this.wavelengthAtOne = wavelengthAtOne;
    }

    public static List<Quantity> namedIn(String text) {
      return Stream.of(values()).filter(quantity -> quantity.words.matcher(text).find()).toList();
    }
  }

  /** As a project writes them. */
  public static final List<String> KEYS = Stream.of(values()).map(unit -> unit.key).toList();

  private final String key;
  private final Pattern spellings;
  private final Quantity quantity;

  /** The power of ten by which the wavelength at a value of 1 exceeds that in the usual unit. */
  private final int decades;

  SpectralUnit(String key, String spellings, Quantity quantity, int decades) {
    this.key = key;
    // A unit after a number belongs to that number, and not to a column. A capital M is an initial.
    this.spellings =
        word("(?<![\\d.'])(?<!(?<![\\p{L}])\\d )(?!(?-i:M)(?!\\p{L}))(?:" + spellings + ")");
    this.quantity = quantity;
    this.decades = decades;
  }

  /** Matches any of some words, in any letter case, but not inside another word. */
  public static Pattern word(String words) {
    return Pattern.compile("(?iu)(?<!\\p{L})(?:" + words + ")(?![\\p{L}\\d])");
  }

  /** The unit that a word is, in any spelling. */
  public static Optional<SpectralUnit> of(String word) {
    return Stream.of(values()).filter(unit -> unit.spellings.matcher(word).matches()).findFirst();
  }

  public static List<SpectralUnit> namedIn(String text) {
    return Stream.of(values()).filter(unit -> unit.spellings.matcher(text).find()).toList();
  }

  public String key() {
    return key;
  }

  public Quantity quantity() {
    return quantity;
  }

  /** The wavelength in µm. The decimal point is shifted, so that 450 nm is exactly 0.45 µm. */
  public double microns(double value) {
    return BigDecimal.valueOf(
            quantity == Quantity.WAVELENGTH ? value : quantity.wavelengthAtOne / value)
        .scaleByPowerOfTen(decades)
        .doubleValue();
  }
}
