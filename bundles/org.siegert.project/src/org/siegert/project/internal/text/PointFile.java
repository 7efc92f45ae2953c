package org.siegert.project.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.siegert.core.spi.Parameter;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.Place;

/**
 * Reads a table of two numeric columns. Fields are separated by commas, or by semicolons, tabs or
 * spaces, with which a comma is a decimal sign. Titles above the table and lines with # are
 * skipped.
 */
public final class PointFile {
  public static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern SPACED = Pattern.compile("[^\\s,]\\s+[^\\s,]");
  private static final int MOST_POINTS = 5000;

  private PointFile() {}

  public static List<Parameter.Vertex> parse(String text, String source) {
    List<Parameter.Vertex> points = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Place place = new Place(source, i + 1);
      List<String> fields = fields(lines.get(i));
      long numbers = fields.stream().filter(field -> NUMBER.matcher(field).matches()).count();
      if (fields.isEmpty() || points.isEmpty() && isTitle(fields)) {
        continue;
      }
      if (fields.size() != 2 || numbers != 2) {
        throw new InputException(
            place,
            "'" + lines.get(i).strip() + "' is not two numbers",
            "Give x and z in each row, in the project's length unit.");
      }
      points.add(new Parameter.Vertex(number(fields.get(0), place), number(fields.get(1), place)));
      if (points.size() > MOST_POINTS) {
        throw new InputException(
            place, "there are more than " + MOST_POINTS + " points", "Thin the profile out.");
      }
    }
    return points;
  }

  /** A first row whose x is missing or spoilt must not pass for a title. */
  static boolean isTitle(List<String> fields) {
    boolean spoilt =
        fields.stream().anyMatch(NUMBER.asMatchPredicate())
            && (fields.get(0).isEmpty() || fields.get(0).equalsIgnoreCase("nan"));
    return !spoilt && !NUMBER.matcher(fields.get(0)).lookingAt();
  }

  static List<String> fields(String line) {
    String row =
        line.replaceFirst("#.*", "")
            .replace('−', '-')
            .replace("\"", "")
            .replace('\u00A0', ' ')
            .strip();
    String separator = row.contains(";") ? ";" : SPACED.matcher(row).find() ? "\\s+" : ",";
    List<String> fields =
        Arrays.stream(row.split(separator)).map(field -> field.strip().replace(',', '.')).toList();
    return fields.stream().allMatch(String::isEmpty) ? List.of() : fields;
  }

  private static double number(String field, Place place) {
    double value = Double.parseDouble(field);
    if (!Double.isFinite(value)) {
      throw new InputException(place, field + " is too large", "Check the row.");
    }
    return value;
  }
}
