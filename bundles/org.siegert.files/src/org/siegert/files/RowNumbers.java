package org.siegert.files;

import java.util.List;
import java.util.stream.IntStream;

/** The numbers that pandas, R and spreadsheets put beside a table's rows and over its columns. */
public final class RowNumbers {
  private RowNumbers() {}

  /** Whether a column goes up by one, from 0 or from 1. */
  public static boolean count(double[] column) {
    return column.length > 1
        && (column[0] == 0 || column[0] == 1)
        && IntStream.range(0, column.length).allMatch(i -> column[i] == column[0] + i);
  }

  /** Whether some cells are 0, 1, 2 and so on, as pandas heads columns that have no names. */
  public static boolean areAHeading(List<String> cells) {
    return !cells.isEmpty()
        && IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(String.valueOf(i)));
  }
}
