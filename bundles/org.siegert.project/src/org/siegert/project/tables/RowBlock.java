package org.siegert.project.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.files.RowNumbers;

/**
 * Some rows of numbers, and the lines above them. It tells a heading from a title, and finds a
 * column of row numbers.
 *
 * @param above from the top down
 * @param separator that of the rows, as {@link ColumnNames#separatorOf} gives it
 */
record RowBlock(List<Line> above, List<Row> rows, String separator) {
  /**
   * A line above the rows.
   *
   * @param text without its #
   * @param remark whether it had one
   * @param indented whether its first cell is empty
   */
  record Line(String text, boolean remark, boolean indented, Place place) {
    static Line of(String line, Place place) {
      return new Line(
          TableText.bare(line),
          line.strip().startsWith("#"),
          line.matches("#?(\"\")?[,;\t].*"),
          place);
    }

    boolean hasWords() {
      return text.matches(".*[\\p{L}%].*");
    }
  }

  /** A cell with no number in it is NaN. */
  record Row(double[] numbers, Place place) {}

  private static final Pattern NUMBERING =
      Pattern.compile(
          "(?iu)index|idx|id|i|n|no\\.?|nr\\.?|№|#|num(ber)?|row.*|line|point|pixel.*|unnamed.*|level_0");

  /** A word like a variable's name, and unlike those of a title. */
  private static final Pattern SYMBOL = Pattern.compile(".{1,3}|.*[\\d_(\\[].*");

  /** A setting such as Points,512 may stand between a heading and its rows. */
  private static final int SHORTEST_TITLE = 4;

  int width() {
    return rows.get(0).numbers().length;
  }

  double[] column(int place) {
    return rows.stream().mapToDouble(row -> row.numbers()[place]).toArray();
  }

  private boolean isWhole(int place) {
    return place < width() - 2
        && Arrays.stream(column(place)).allMatch(value -> value == Math.rint(value));
  }

  /** A line's names for these columns. Row numbers may have any of their usual names, or none. */
  ColumnNames namesIn(Line line) {
    List<String> names = new ArrayList<>(ColumnNames.of(line.text()).names());
    if (names.size() == width() - 1
        && isWhole(0)
        && (line.indented()
            || RowNumbers.count(column(0)) && column(0)[0] == 0
            || RowNumbers.count(column(0)) && isMonotonic(column(1)) && rows.size() > 2)) {
      names.add(0, ColumnNames.ROW_NUMBER);
    }
    for (int i = 0; i < names.size() && isNumbering(names.get(i), i); i++) {
      names.set(i, ColumnNames.ROW_NUMBER);
    }
    return new ColumnNames(names);
  }

  /** A name that may also stand for the refractive index must have numbers that go up by one. */
  private boolean isNumbering(String name, int place) {
    double[] values = column(Math.min(place, width() - 1));
    return isWhole(place)
        && NUMBERING.matcher(name).matches()
        && (ColumnNames.Content.of(name) != ColumnNames.Content.N
            || IntStream.range(0, values.length).allMatch(i -> values[i] == values[0] + i));
  }

  /**
   * The lines that name each column, from the top down, whether or not all their names are known.
   */
  List<Line> headings(Predicate<String> known) {
    List<Line> worded = above.stream().filter(Line::hasWords).toList();
    return worded.stream()
        .filter(
            line -> {
              ColumnNames columns = namesIn(line);
              List<String> names = columns.names().stream().skip(columns.first()).toList();
              if (columns.names().size() != width()
                  || line.text().contains(" and ")
                  || names.stream().anyMatch(TableText.NUMBER.asMatchPredicate())) {
                return false;
              }
              boolean alike = ColumnNames.separatorOf(line.text()).equals(separator);
              boolean nearest = line == worded.get(worded.size() - 1);
              return known.test(names.get(0))
                  || !line.remark()
                      && alike
                      && (names.stream().anyMatch(known)
                          || nearest
                              && (!separator.equals(" +")
                                  || names.stream().allMatch(SYMBOL.asMatchPredicate())));
            })
        .toList();
  }

  /**
   * A first row with a letter for a digit, as in O,10, looks like a title. Under the heading it
   * cannot be one.
   */
  void requireNoRowUnder(Line heading) {
    for (Line line : above) {
      List<String> fields = TableText.fields(line.text());
      if (line.place().line() > heading.place().line()
          && !line.remark()
          && fields.size() == width()
          && fields.get(0).length() < SHORTEST_TITLE
          && fields.stream().skip(1).allMatch(TableText.NUMBER.asMatchPredicate())) {
        throw new InputException(
            line.place(),
            "'" + line.text() + "' is not a row of numbers",
            "Mend it, or remove it.");
      }
    }
  }

  /**
   * With no heading, the first column that is no row number. Numbers that count from 1 might be
   * wavelengths, so they are row numbers only in a table with a column too many.
   *
   * @param widest the most columns that such a table has
   */
  int firstColumn(int widest) {
    boolean underPandas = above.stream().anyMatch(line -> line.indented() && !line.hasWords());
    return isWhole(0)
            && (underPandas
                || RowNumbers.count(column(0))
                    && (width() > widest || column(0)[0] == 0 && isMonotonic(column(1))))
        ? 1
        : 0;
  }

  static boolean isMonotonic(double[] values) {
    return IntStream.range(1, values.length)
            .mapToDouble(i -> Math.signum(values[i] - values[i - 1]))
            .filter(sign -> sign != 0)
            .distinct()
            .count()
        == 1;
  }

  /** Whether a line above the rows is the one that pandas writes for columns with no names. */
  static boolean isAHeadingOfNumbers(List<String> fields) {
    return fields.size() > 1
        && RowNumbers.areAHeading(fields.subList(fields.get(0).isEmpty() ? 1 : 0, fields.size()));
  }
}
