package org.siegert.project.internal;

import org.siegert.core.spi.Parameter;

/** Numbers and ranges in words, for messages and listings. */
public final class RangeText {
  private RangeText() {}

  /** Text that reads back as the same number, with no ".0" on a whole one. */
  public static String of(double value) {
    return value == (int) value
        ? String.valueOf((int) value)
        : String.valueOf(value).replace(".0E", "E").replace('E', 'e');
  }

  public static String of(Parameter.Range range) {
    String lower = (range.minIncluded() ? "at least " : "greater than ") + of(range.min());
    String upper = "at most " + of(range.max());
    return Double.isInfinite(range.min())
        ? upper
        : Double.isInfinite(range.max()) ? lower : lower + " and " + upper;
  }
}
