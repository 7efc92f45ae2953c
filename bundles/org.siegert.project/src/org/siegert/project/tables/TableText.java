package org.siegert.project.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.siegert.core.support.LengthUnits;
import org.siegert.files.Typography;

/**
 * Tables of numbers, as spreadsheets and instruments write them. Fields are separated by commas, or
 * by semicolons, tabs or spaces, with which a comma is a decimal sign. Titles and lines with # are
 * not rows.
 */
public final class TableText {
  public static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private static final Pattern NO_VALUE =
      Pattern.compile("(?i)|nan|n/?a|null|none|-|[-+]?inf(inity)?|#.*");
  private static final Pattern SPACED = Pattern.compile("[^\\s,]\\s+[^\\s,]");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  /** A unit that belongs to a column, and not to a number in a title. */
  private static final Pattern UNIT =
      Pattern.compile("(?<![\\p{L}\\d.])(?<!\\d )(" + LengthUnits.PATTERN + ")(?![\\p{L}\\d])");

  private TableText() {}

  static List<String> fields(String line) {
    String row = Typography.cells(line);
    // A comma inside quotes is no separator.
    row =
        QUOTED
            .matcher(row)
            .replaceAll(quoted -> Matcher.quoteReplacement(quoted.group(1).replace(',', '.')))
            .strip();
    String separator =
        row.contains(";")
            ? ";"
            : SPACED.matcher(row).find()
                    && !(row.contains(",") && row.matches(".*[\\p{L}&&[^eE]].*"))
                ? "\\s+"
                : ",";
    List<String> fields =
        Arrays.stream(
                row.split(
                    line.strip().contains("\t") && !row.contains(";") && !row.matches(".*,\\s.*")
                        ? " *\t\\s*"
                        : separator))
            .map(field -> field.strip().replace(',', '.'))
            .toList();
    return fields.stream().allMatch(String::isEmpty) ? List.of() : withoutRemarks(fields);
  }

  /** That of a row of numbers, as {@link ColumnNames#separatorOf} gives that of its heading. */
  static String separatorOf(String row) {
    String separator = ColumnNames.separatorOf(row.strip());
    return separator.equals(",") && SPACED.matcher(row).find() ? " +" : separator;
  }

  static boolean isNoValue(String field) {
    return NO_VALUE.matcher(field).matches();
  }

  /** Words after two numbers or more are remarks. */
  private static List<String> withoutRemarks(List<String> fields) {
    int numbers = (int) fields.stream().takeWhile(NUMBER.asMatchPredicate()).count();
    boolean remarks =
        numbers > 1
            && fields.stream()
                .skip(numbers)
                .allMatch(
                    field -> field.matches("\\p{L}{2}\\D*") && !NO_VALUE.matcher(field).matches());
    return remarks ? fields.subList(0, numbers) : fields;
  }

  /**
   * A first row whose x is missing or spoilt must not pass for a title, and nor must one with no
   * values at all.
   */
  static boolean isTitle(List<String> fields) {
    String first = fields.get(0);
    if (first.matches("\\d{1,4}([-/.])\\d\\d?\\1\\d{1,4}.*")) {
      return true;
    }
    List<String> rest = fields.subList(1, fields.size());
    boolean spoilt =
        fields.size() > 1
                && fields.stream().allMatch(field -> isNoValue(field) && !field.equals("-"))
            || rest.stream().anyMatch(NUMBER.asMatchPredicate())
                && (NO_VALUE.matcher(first).matches()
                    || first.matches(".*\\d.*")
                        && rest.stream().allMatch(NUMBER.asMatchPredicate()));
    return !spoilt && !NUMBER.matcher(first).lookingAt();
  }

  /** A line of words, without its # and the separators of its empty cells. */
  static String bare(String line) {
    return Typography.plain(line).replaceAll("^([\\s#!]|%(?![RTA]\\b))+|[\\s;,]+$", "");
  }

  /** The lines above the first row that have words in them, the nearest first. */
  static List<String> headings(String text) {
    List<String> above =
        new ArrayList<>(
            text.lines()
                .takeWhile(line -> fields(line).isEmpty() || isTitle(fields(line)))
                .map(TableText::bare)
                .filter(line -> line.matches(".*\\p{L}.*"))
                .toList());
    Collections.reverse(above);
    return above;
  }

  /**
   * The units of length that a heading names, from left to right. Above the last two lines only one
   * with a unit for each of two columns counts, and a remark does not.
   */
  static List<String> units(String text) {
    List<List<String>> named =
        headings(text).stream()
            .map(
                line ->
                    UNIT.matcher(line)
                        .results()
                        .map(unit -> LengthUnits.canonical(unit.group()))
                        .toList())
            .toList();
    return Stream.concat(
            named.stream().limit(2).filter(units -> !units.isEmpty()),
            named.stream().filter(units -> units.size() == 2))
        .findFirst()
        .orElse(List.of());
  }
}
