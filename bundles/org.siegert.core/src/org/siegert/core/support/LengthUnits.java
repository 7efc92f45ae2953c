package org.siegert.core.support;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** The units of length that a user may write. */
public final class LengthUnits {
  /** Any spelling of one. */
  public static final String PATTERN = "(?:nm|[uµμ]m|microns?|mm|m)";

  /** Each is a thousand times the one before. */
  public static final List<String> NAMES = List.of("nm", "um", "mm", "m");

  private LengthUnits() {}

  /** As {@link #NAMES} spells it. */
  public static String canonical(String unit) {
    return unit.matches("(?iu)[uµμ]m|microns?") ? "um" : unit.toLowerCase(Locale.ROOT);
  }

  /** By shifting the decimal point, so that 450 nm is exactly what 0.45 um would be. */
  public static double convert(double value, String from, String to) {
    return new BigDecimal(Double.toString(value))
        .scaleByPowerOfTen(
            3 * (LengthUnits.NAMES.indexOf(canonical(from)) - LengthUnits.NAMES.indexOf(to)))
        .doubleValue();
  }

  public static double metres(String unit) {
    return Math.pow(1000, NAMES.indexOf(unit) - 3);
  }
}
