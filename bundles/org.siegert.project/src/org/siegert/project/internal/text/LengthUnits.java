package org.siegert.project.internal.text;

import java.math.BigDecimal;
import java.util.Locale;
import org.siegert.project.internal.Project;

/** The units of length that a user may write. */
public final class LengthUnits {
  /** Any spelling of one. */
  public static final String PATTERN = "(?:nm|[uµμ]m|microns?|mm|m)";

  private LengthUnits() {}

  /** As {@link Project#UNITS} spells it. */
  public static String canonical(String unit) {
    return unit.matches("(?iu)[uµμ]m|microns?") ? "um" : unit.toLowerCase(Locale.ROOT);
  }

  /** By shifting the decimal point, so that 450 nm is exactly what 0.45 um would be. */
  public static double convert(double value, String from, String to) {
    return new BigDecimal(Double.toString(value))
        .scaleByPowerOfTen(3 * (Project.UNITS.indexOf(canonical(from)) - Project.UNITS.indexOf(to)))
        .doubleValue();
  }
}
