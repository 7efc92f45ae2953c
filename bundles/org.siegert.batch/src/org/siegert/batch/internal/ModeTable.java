package org.siegert.batch.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.Parity;
import org.siegert.project.internal.RangeText;
import org.siegert.project.internal.results.RunResult;
import org.siegert.project.internal.results.Words;

/** A run's result as a table for the terminal. */
final class ModeTable {
  private static final String ROW = "%4s %17s %13s %15s %11s %8s  %-12s %-5s %-4s %-4s%s";

  private ModeTable() {}

  static String of(RunResult result) {
    ModeSet set = result.result().set();
    List<String> lines =
        new ArrayList<>(
            List.of(
                result.run().name() + ": " + result.result().verdict(), result.asSaved().method()));
    if (!set.modes().isEmpty()) {
      String wavelength =
          result.project().lengthUnit().map(unit -> "wavelength/" + unit).orElse("wavelength");
      lines.add(
          format(
                  ROW,
                  "#",
                  "Re omega",
                  "Im omega",
                  wavelength,
                  "Q",
                  "error",
                  "kind",
                  "pol",
                  "z",
                  "x",
                  "")
              .stripTrailing());
    }
    for (int i = 0; i < set.modes().size(); i++) {
      lines.add(row(i + 1, set.modes().get(i)));
    }
    result
        .run()
        .problem()
        .harmonics()
        .ifPresent(
            harmonics ->
                lines.add(
                    "Errors are those within the truncation at "
                        + harmonics
                        + " harmonics. Leave out 'harmonics' to converge that too."));
    if (!set.isConverged()) {
      lines.add(
          "The modes marked ! did not reach the tolerance of "
              + RangeText.of(result.run().problem().tolerance())
              + ", or their Q is not settled to 5%. They are the best that the limits allow.");
    }
    lines.addAll(set.notes());
    return String.join(System.lineSeparator(), lines) + System.lineSeparator();
  }

  private static String row(int number, Mode mode) {
    double q = mode.quality().value();
    String quality =
        Double.isInfinite(q)
            ? "inf"
            : mode.quality().lowerBound() ? format(">%.0e", q) : format("%.5g", q);
    return format(
            ROW,
            number,
            format("%.12g", mode.omega().re()),
            mode.omega().im() == 0 ? "0" : format("%.5e", mode.omega().im()),
            format("%.9g", mode.wavelength()),
            quality,
            Double.isInfinite(mode.error()) ? "unknown" : format("%.0e", mode.error()),
            Words.of(mode.kind()),
            Words.of(mode.symmetry().polarization()),
            parity(mode.symmetry().zParity()),
            parity(mode.symmetry().xParity()),
            mode.converged() ? "" : " !")
        .stripTrailing();
  }

  private static String parity(Parity parity) {
    return parity == Parity.NONE ? "-" : Words.of(parity);
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
