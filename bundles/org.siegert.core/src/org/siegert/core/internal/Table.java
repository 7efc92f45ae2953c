package org.siegert.core.internal;

import java.util.List;

/**
 * Columns of equal length.
 *
 * @param name its file's name, less the extension
 * @param columns in their order
 */
public record Table(String name, List<Column> columns) {
  /** One column. */
  public sealed interface Column {
    /** Its heading. */
    String name();

    /** Its cells. */
    List<?> values();
  }

  /**
   * A column of numbers.
   *
   * @param name its heading
   * @param values its cells; NaN where there is none
   */
  public record Quantities(String name, List<Double> values) implements Column {}

  /**
   * A column of single words.
   *
   * @param name its heading
   * @param values its cells
   */
  public record Labels(String name, List<String> values) implements Column {}

  /** The number of rows. */
  public int size() {
    return columns.get(0).values().size();
  }

  /** Whether it has a column. */
  public boolean has(String column) {
    return columns.stream().anyMatch(one -> one.name().equals(column));
  }

  /** A cell of a column of numbers. Rows count from 0. */
  public double number(String column, int row) {
    return ((Quantities) column(column)).values().get(row);
  }

  /** A cell of a column of words. */
  public String word(String column, int row) {
    return ((Labels) column(column)).values().get(row);
  }

  private Column column(String heading) {
    return columns.stream()
        .filter(one -> one.name().equals(heading))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException(name + " has no column " + heading));
  }
}
