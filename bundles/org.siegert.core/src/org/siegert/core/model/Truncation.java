package org.siegert.core.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.siegert.core.support.RangeText;

/** What a result with fixed harmonics says of the error that they leave. */
final class Truncation {
  /** The tolerance of a run whose harmonics are free. */
  private static final double USUAL = 1e-4;

  private Truncation() {}

  static OptionalDouble largest(Stream<OptionalDouble> errors) {
    return errors.flatMapToDouble(OptionalDouble::stream).filter(error -> error > USUAL).max();
  }

  /** The end of a verdict. */
  static String inWords(OptionalDouble error) {
    return error.isEmpty()
        ? ""
        : Double.isFinite(error.getAsDouble())
            ? ", with a truncation error of up to "
                + RangeText.of(
                    BigDecimal.valueOf(error.getAsDouble())
                        .round(new MathContext(1, RoundingMode.UP))
                        .doubleValue())
            : ", with an unknown truncation error";
  }
}
