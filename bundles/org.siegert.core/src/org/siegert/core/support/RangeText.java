package org.siegert.core.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.siegert.core.model.Point;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;

/** Numbers and ranges in words, for messages and listings. */
public final class RangeText {
  private RangeText() {}

  /** Text that reads back as the same number, with no ".0" on a whole one. */
  public static String of(double value) {
    return value == (int) value
        ? String.valueOf((int) value)
        : String.valueOf(value).replace(".0E", "E").replace('E', 'e');
  }

  /** The same, to so many digits. */
  public static String rounded(double value, int digits) {
    return of(new BigDecimal(value, new MathContext(digits)).doubleValue());
  }

  /**
   * Why a run has stopped, and then the tolerance that its errors would meet, if they miss their
   * own and are known.
   */
  public static String withTheToleranceReached(String stop, DoubleStream errors, double tolerance) {
    double largest = errors.max().orElse(0);
    return largest > tolerance && largest < 1
        ? stop
            + " It has reached a tolerance of "
            + of(new BigDecimal(largest, new MathContext(2, RoundingMode.UP)).doubleValue())
            + "."
        : stop;
  }

  public static String of(Parameter.Range range) {
    String lower = (range.minIncluded() ? "at least " : "greater than ") + of(range.min());
    String upper = "at most " + of(range.max());
    return Double.isInfinite(range.min())
        ? upper
        : Double.isInfinite(range.max()) ? lower : lower + " and " + upper;
  }

  /** A parameter's value, as a project would write it. */
  public static String ofValue(Object value) {
    return value instanceof Point point
        ? "[" + of(point.x()) + ", " + of(point.y()) + "]"
        : value instanceof Double number
            ? of(number)
            : value instanceof List<?> list
                ? list.stream().map(RangeText::ofValue).collect(Collectors.joining(", "))
                : value instanceof Arguments ? "" : value.toString();
  }

  /** Refuses a key's value that is out of its range. */
  public static void require(Parameter<?> key, double value) {
    if (!key.range().contains(value)) {
      throw new RefusalException(
          key.name(), "'" + key.name() + "' is " + of(value), "Make it " + of(key.range()) + ".");
    }
  }
}
