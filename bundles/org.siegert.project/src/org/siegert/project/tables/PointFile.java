package org.siegert.project.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.spi.Parameter;
import org.siegert.core.support.LengthUnits;

/** Reads a {@link TableText} of x and z. Its heading may give their units, or put z first. */
public final class PointFile {
  private static final int MOST_POINTS = 5000;
  private static final Predicate<String> ALONG =
      Pattern.compile("(?iu)\\W*(x|pos|position|distance|lateral|length)(?![a-z]).*")
          .asMatchPredicate();
  private static final Predicate<String> HEIGHT =
      Pattern.compile("(?iu)\\W*(z|h|y|height|höhe|elevation)(?![a-z]).*").asMatchPredicate();

  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]$");

  private PointFile() {}

  /**
   * Takes the project's length unit, and the columns of x and z from 0, if the shape chooses them.
   */
  public static List<Parameter.Vertex> parse(
      String text, String source, Optional<String> unit, List<Integer> chosen) {
    RowBlock block = blockOf(text, source);
    if (block.rows().isEmpty()) {
      return List.of();
    }
    Optional<RowBlock.Line> heading =
        block.headings(ALONG.or(HEIGHT)).stream()
            .filter(
                line ->
                    !block.namesIn(line).names().stream()
                        .allMatch(name -> name.matches("\\W*(" + LengthUnits.PATTERN + ")\\W*")))
            .reduce((upper, lower) -> lower);
    List<Integer> columns = chosen.isEmpty() ? columnsOf(block, heading) : chosen;
    if (Collections.max(columns) >= block.width()) {
      throw new InputException(
          block.rows().get(0).place(),
          "the table has " + block.width() + " columns, and 'columns' names a later one",
          "Count them from 1.");
    }
    heading.ifPresent(block::requireNoRowUnder);
    heading.ifPresent(
        line ->
            columns.forEach(
                place -> requireALength(block.namesIn(line).names().get(place), line.place())));
    List<String> own =
        heading.stream()
            .flatMap(
                line ->
                    columns.stream()
                        .sorted()
                        .flatMap(
                            place ->
                                TableText.units(block.namesIn(line).names().get(place)).stream()))
            .toList();
    List<String> units = own.size() == 2 ? own : TableText.units(text);
    if (!units.isEmpty()
        && (unit.isEmpty() || units.size() != 2 && !units.stream().allMatch(unit.get()::equals))) {
      throw new InputException(
          new Place(source, 1),
          "the heading names "
              + String.join(" and ", units)
              + (unit.isEmpty()
                  ? ", and the project has no length unit"
                  : ", but not one unit for each column"),
          unit.isEmpty() ? "Add 'length_unit' to the project." : "Write it like 'x (um), z (nm)'.");
    }
    ToDoubleBiFunction<RowBlock.Row, Integer> length =
        (row, place) ->
            units.size() == 2
                ? LengthUnits.convert(
                    row.numbers()[place],
                    units.get(place.equals(Collections.min(columns)) ? 0 : 1),
                    unit.orElseThrow())
                : row.numbers()[place];
    return block.rows().stream()
        .map(
            row ->
                new Parameter.Vertex(
                    length.applyAsDouble(row, columns.get(0)),
                    length.applyAsDouble(row, columns.get(1))))
        .toList();
  }

  /** What stands in brackets after a name is its unit. */
  private static void requireALength(String name, Place place) {
    Matcher unit = BRACKETS.matcher(name);
    if (unit.find() && !unit.group(1).strip().matches("(?iu)(in[ _])?" + LengthUnits.PATTERN)) {
      throw new InputException(
          place,
          "the column '"
              + name.replace('_', ' ')
              + "' is not in "
              + String.join(", ", LengthUnits.NAMES),
          "Convert it to one of those. If it is in the project's own unit, remove the brackets.");
    }
  }

  private static List<Integer> columnsOf(RowBlock block, Optional<RowBlock.Line> heading) {
    int first = block.firstColumn(2);
    if (heading.isEmpty() && block.width() - first == 2) {
      return List.of(first, first + 1);
    }
    Optional<ColumnNames> names = heading.map(block::namesIn);
    List<List<Integer>> places =
        Stream.of(ALONG, HEIGHT)
            .map(
                known ->
                    names.stream()
                        .flatMap(
                            all ->
                                IntStream.range(0, block.width())
                                    .filter(i -> known.test(all.names().get(i)))
                                    .boxed())
                        .toList())
            .toList();
    if (places.stream().anyMatch(own -> own.size() != 1)) {
      throw new InputException(
          heading.map(RowBlock.Line::place).orElse(block.rows().get(0).place()),
          names
              .map(
                  all ->
                      "the table has the columns "
                          + all.listed()
                          + ", and does not clearly name one x and one height")
              .orElse("this row is not two numbers, and no heading says what they are"),
          "Name them like 'x (um), z (nm)', or choose those two with 'columns: [1, 2]'. With decimal commas, separate them by a semicolon.");
    }
    return List.of(places.get(0).get(0), places.get(1).get(0));
  }

  private static RowBlock blockOf(String text, String source) {
    List<RowBlock.Line> above = new ArrayList<>();
    List<RowBlock.Row> rows = new ArrayList<>();
    String separator = "";
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Place place = new Place(source, i + 1);
      List<String> fields = TableText.fields(lines.get(i));
      if (rows.isEmpty()
          && (fields.isEmpty()
              || TableText.isTitle(fields)
              || isFromPandas(fields, lines.subList(i + 1, lines.size())))) {
        above.add(RowBlock.Line.of(lines.get(i), place));
      } else if (!fields.isEmpty()) {
        if (fields.size()
                != (rows.isEmpty() ? Math.max(2, fields.size()) : rows.get(0).numbers().length)
            || !fields.stream().allMatch(TableText.NUMBER.asMatchPredicate())) {
          throw new InputException(
              place,
              "'" + lines.get(i).strip() + "' is not two numbers",
              "Give x and z in each row, in the project's length unit. With decimal commas, separate them by a semicolon.");
        }
        separator = rows.isEmpty() ? TableText.separatorOf(lines.get(i)) : separator;
        rows.add(
            new RowBlock.Row(
                fields.stream().mapToDouble(field -> number(field, place)).toArray(), place));
      }
      if (rows.size() > MOST_POINTS) {
        throw new InputException(
            place, "there are more than " + MOST_POINTS + " points", "Thin the profile out.");
      }
    }
    return new RowBlock(
        above.stream().filter(line -> !line.text().isEmpty()).toList(), rows, separator);
  }

  /**
   * The cells 0 and 1 are a point, unless the profile begins again below them, in decimals as
   * pandas writes them.
   */
  private static boolean isFromPandas(List<String> fields, List<String> below) {
    return RowBlock.isAHeadingOfNumbers(fields)
        && (fields.size() > 2
            || below.stream()
                .limit(1)
                .anyMatch(line -> line.matches("(0\\.0|-\\d+\\.\\d+)[,;\\s].*")));
  }

  private static double number(String field, Place place) {
    double value = Double.parseDouble(field);
    if (Math.abs(value) > 1e30) {
      throw new InputException(place, field + " is too large", "Check the row.");
    }
    return value;
  }
}
