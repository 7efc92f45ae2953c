package org.siegert.materials;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.siegert.numerics.support.Memo;

/**
 * Finds the absorption lines of a table that are too narrow to lie under a window, as an exciton's
 * is, and fits the rows round them.
 */
final class NarrowLines {
  /**
   * A line falls to this share of its peak on both sides, within the second share of its frequency.
   */
  private static final double FALL = 0.6;

  private static final double NARROW = 0.06;

  /** Its Im ε is at least this share of |ε|. */
  private static final double STRONG = 0.02;

  /** The rows reach this factor beyond the lines, and are thinned to so many away from them. */
  private static final double BEYOND_THE_LINES = 1.7;

  private static final int MOST_ROWS = 250;
  private static final int FEWEST_ROWS = 12;

  /** A sweep reads its project again at each point. */
  private static final Memo<List<PoleFit.Row>, PoleFit> FITS = new Memo<>(8);

  private NarrowLines() {}

  /** The rows to fit, by rising frequency. There are none if it has no such line. */
  static List<PoleFit.Row> rowsOf(Measured table) {
    List<PoleFit.Row> all =
        table.k().stream()
            .flatMapToDouble(Samples::frequencies)
            .filter(omega -> table.range().covers(new Interval(omega, omega)))
            .sorted()
            .mapToObj(omega -> new PoleFit.Row(omega, table.measured(omega)))
            .toList();
    double[] lines =
        IntStream.range(0, all.size())
            .filter(i -> isALine(all, i))
            .mapToDouble(i -> all.get(i).omega())
            .toArray();
    List<PoleFit.Row> near =
        all.stream()
            .filter(
                row ->
                    lines.length > 0
                        && row.omega() > lines[0] / BEYOND_THE_LINES
                        && row.omega() < lines[lines.length - 1] * BEYOND_THE_LINES)
            .toList();
    int stride = 1 + near.size() / MOST_ROWS;
    return IntStream.range(0, near.size() < FEWEST_ROWS ? 0 : near.size())
        .filter(
            i ->
                i % stride == 0
                    || i == near.size() - 1
                    || near.size() < 8 * MOST_ROWS
                        && Arrays.stream(lines)
                            .anyMatch(
                                line -> Math.abs(near.get(i).omega() / line - 1) < NARROW / 4))
        .mapToObj(near::get)
        .toList();
  }

  private static boolean isALine(List<PoleFit.Row> rows, int place) {
    PoleFit.Row peak = rows.get(place);
    IntPredicate falls =
        step -> {
          for (int i = place + step;
              i >= 0
                  && i < rows.size()
                  && Math.abs(rows.get(i).omega() / peak.omega() - 1) < NARROW
                  && rows.get(i).eps().im() <= peak.eps().im();
              i += step) {
            if (rows.get(i).eps().im() < FALL * peak.eps().im()) {
              return true;
            }
          }
          return false;
        };
    return peak.eps().im() > STRONG * peak.eps().abs() && falls.test(1) && falls.test(-1);
  }

  static PoleFit fitOf(List<PoleFit.Row> rows) {
    return FITS.get(rows, () -> PoleFit.of(rows));
  }
}
