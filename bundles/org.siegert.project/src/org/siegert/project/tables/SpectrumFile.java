package org.siegert.project.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.input.Warning;
import org.siegert.core.model.Table;
import org.siegert.core.support.Indices;
import org.siegert.core.support.LengthUnits;
import org.siegert.core.support.SpectralUnit;
import org.siegert.files.RowNumbers;

/**
 * Reads a spectrum as spectrometers save it: one block of rows, between any heading and any
 * trailer.
 */
public final class SpectrumFile {
  private static final String OMEGA = "omega";

  /** What the first column may be said to be in. */
  public static final List<String> UNITS =
      Stream.concat(SpectralUnit.KEYS.stream(), Stream.of(OMEGA)).toList();

  private static final int MOST_ROWS = 200_000;
  private static final int FEWEST_ROWS = 3;
  private static final Pattern IN_OMEGA = SpectralUnit.word("omega|ω");

  /** The name of the column that says which light each row is for, as in our own results. */
  public static final String POLARIZATION = "polarization";

  private static final Predicate<String> KNOWN =
      name -> ColumnNames.Content.of(name) != ColumnNames.Content.UNKNOWN || name.contains("%");

  private SpectrumFile() {}

  /**
   * Gives the column omega, and then the others under their numbers and their headings. Where those
   * are unknown, the lines above stand for the heading of a single column.
   *
   * @param lengthUnit the project's
   * @param said one of {@link #UNITS}, if the run says which
   * @param wanted the column that the run names, from 0, since each sample may have wavelengths of
   *     its own
   */
  public static Table parse(
      String text,
      String source,
      Optional<String> lengthUnit,
      Optional<String> said,
      Optional<Integer> wanted,
      Consumer<Warning> warnings) {
    List<String> lines = text.lines().toList();
    List<Place> strays = new ArrayList<>();
    RowBlock block = blockOf(lines, source, strays);
    List<String> above =
        new ArrayList<>(
            block.above().stream()
                .filter(RowBlock.Line::hasWords)
                .map(RowBlock.Line::text)
                .toList());
    Collections.reverse(above);
    List<RowBlock.Line> named =
        block.headings(KNOWN).stream()
            .filter(
                line ->
                    above.indexOf(line.text()) < 2
                        && !line.text().matches("(?i)[xy].?(axis.?)?units?\\W.*"))
            .toList();
    named.forEach(block::requireNoRowUnder);
    Optional<ColumnNames> columns =
        named.stream().map(block::namesIn).reduce(SpectrumFile::stacked);
    Place place =
        named.stream().map(RowBlock.Line::place).findFirst().orElse(block.rows().get(0).place());
    int abscissa = abscissaOf(block, columns, said.isPresent(), wanted, place);
    DoubleUnaryOperator frequency =
        toFrequency(
            columns.map(all -> all.names().get(abscissa)).orElse(""),
            above,
            lengthUnit,
            said,
            place);
    List<Integer> others =
        IntStream.range(columns.map(ColumnNames::first).orElse(abscissa), block.width())
            .filter(
                i ->
                    i != abscissa
                        && columns.stream()
                            .noneMatch(
                                all -> all.placesOf(ColumnNames.Content.ABSCISSA).contains(i)))
            .boxed()
            .toList();

    Table.Builder<RowBlock.Row> table =
        Table.of(usableRows(block, abscissa, others, strays, warnings))
            .number(OMEGA, row -> frequency.applyAsDouble(row.numbers()[abscissa]));
    String unitLine =
        above.stream()
            .filter(line -> line.matches("(?i)y.?(axis.?)?units?\\W.*|%[RTA]"))
            .findFirst()
            .orElse("");
    for (int column : others) {
      String name = columns.map(all -> all.names().get(column)).orElse(unitLine);
      if (name.matches("(?i)pol(ari[sz]ation)?")) {
        table.word(
            POLARIZATION,
            row ->
                TableText.fields(lines.get(row.place().line() - 1)).stream()
                    .skip(column)
                    .findFirst()
                    .orElse("")
                    .replaceAll("\\W", ""));
      } else {
        table.number(
            (column + 1 + " " + name).replaceAll("[,\"]", " ").strip(),
            row -> row.numbers()[column]);
      }
    }
    return table.named("data");
  }

  /** A heading of two lines, such as the quantities over their units. */
  private static ColumnNames stacked(ColumnNames upper, ColumnNames lower) {
    return new ColumnNames(
        Indices.list(
            upper.names().size(),
            i ->
                i < upper.first()
                    ? upper.names().get(i)
                    : upper.names().get(i) + " " + lower.names().get(i)));
  }

  /** Those with an abscissa and some value. It warns of the others, and of the strays. */
  private static List<RowBlock.Row> usableRows(
      RowBlock block,
      int abscissa,
      List<Integer> others,
      List<Place> strays,
      Consumer<Warning> warnings) {
    Map<Boolean, List<RowBlock.Row>> usable =
        block.rows().stream()
            .collect(
                Collectors.partitioningBy(
                    row ->
                        Double.isFinite(row.numbers()[abscissa])
                            && others.stream().anyMatch(i -> Double.isFinite(row.numbers()[i]))));
    usable.getOrDefault(false, List.of()).forEach(row -> strays.add(row.place()));
    strays.stream()
        .min(Comparator.comparingInt(Place::line))
        .ifPresent(
            first ->
                warnings.accept(
                    new Warning(
                        first,
                        strays.size()
                            + " rows have no value or stand apart from the spectrum, from this one on, and are passed over.")));
    List<RowBlock.Row> rows = usable.getOrDefault(true, List.of());
    for (RowBlock.Row row : rows) {
      if (row.numbers()[abscissa] <= 0) {
        throw new InputException(
            row.place(),
            "the column " + (abscissa + 1) + " is not positive",
            "Give a wavelength, an energy or a frequency there.");
      }
    }
    return rows;
  }

  /**
   * The column of the wavelength, or of what stands for it. Takes whether the run gives its unit.
   */
  private static int abscissaOf(
      RowBlock block,
      Optional<ColumnNames> columns,
      boolean hasAUnit,
      Optional<Integer> wanted,
      Place place) {
    int first = columns.map(ColumnNames::first).orElseGet(() -> block.firstColumn(2));
    List<Integer> known =
        columns.map(all -> all.placesOf(ColumnNames.Content.ABSCISSA)).orElse(List.of());
    if (known.isEmpty()) {
      if (!hasAUnit && (columns.isPresent() || RowNumbers.count(block.column(first)))) {
        throw new InputException(
            place,
            columns
                .map(
                    all ->
                        "the file has the columns "
                            + all.listed()
                            + ", and none is named as a wavelength, an energy or a frequency")
                .orElse("the first column is row numbers, and no column has the wavelengths"),
            "If the column "
                + (first + 1)
                + " is one, name its unit with 'data_unit': "
                + String.join(", ", UNITS)
                + ".");
      }
      return first;
    }
    // Of the same rows in several units the first is taken. Those of a further sample follow some
    // values.
    return known.stream()
        .filter(i -> wanted.filter(own -> i < own).isPresent() && !known.contains(i - 1))
        .reduce((left, right) -> right)
        .orElse(
            IN_OMEGA.matcher(columns.orElseThrow().names().get(known.get(0))).find() || hasAUnit
                ? known.get(0)
                : columns.orElseThrow().abscissa().orElseThrow());
  }

  /**
   * The runs of rows that are long enough for a spectrum. A row with a spoilt value does not end
   * one.
   */
  private static List<List<RowBlock.Row>> blocksOf(List<List<String>> cells, String source) {
    List<List<RowBlock.Row>> blocks = new ArrayList<>(List.of(new ArrayList<>()));
    for (int i = 0; i < cells.size(); i++) {
      List<RowBlock.Row> open = blocks.get(blocks.size() - 1);
      Place place = new Place(source, i + 1);
      double[] numbers =
          cells.get(i).stream()
              .map(field -> field.replaceFirst(" ?%$", ""))
              .mapToDouble(
                  field ->
                      TableText.NUMBER.matcher(field).matches()
                          ? Double.parseDouble(field)
                          : Double.NaN)
              .toArray();
      if (numbers.length > 0
          && !open.isEmpty()
          && !TableText.isTitle(cells.get(i))
          && (open.size() >= FEWEST_ROWS || numbers.length == open.get(0).numbers().length)) {
        open.add(
            new RowBlock.Row(
                Indices.array(
                    open.get(0).numbers().length,
                    column -> column < numbers.length ? numbers[column] : Double.NaN),
                place));
      } else if (numbers.length > 0) {
        boolean begins =
            Double.isFinite(numbers[0])
                && Arrays.stream(numbers).filter(Double::isFinite).count() > 1
                && !RowBlock.isAHeadingOfNumbers(cells.get(i));
        blocks.add(new ArrayList<>(begins ? List.of(new RowBlock.Row(numbers, place)) : List.of()));
      }
    }
    return blocks.stream().filter(block -> block.size() >= FEWEST_ROWS).toList();
  }

  /** Takes a list for the places of the lines outside the block that look like its rows. */
  private static RowBlock blockOf(List<String> lines, String source, List<Place> strays) {
    if (lines.size() > MOST_ROWS) {
      throw new InputException(
          new Place(source, MOST_ROWS),
          "the file has more than " + MOST_ROWS + " lines",
          "Thin the spectrum out.");
    }
    List<List<String>> cells = lines.stream().map(TableText::fields).toList();
    List<List<RowBlock.Row>> found = blocksOf(cells, source);
    if (found.size() != 1) {
      throw new InputException(
          found.isEmpty() ? new Place(source, 1) : found.get(1).get(0).place(),
          found.isEmpty()
              ? "the file needs at least three rows of two or more numbers"
              : "a second block of rows begins here, after a line that is not a row of numbers",
          found.isEmpty()
              ? "Save the spectrum as text, with the wavelength in the first column."
              : "Keep one spectrum in the file, or mend the line before.");
    }
    List<RowBlock.Row> rows = found.get(0);
    int first = rows.get(0).place().line() - 1;
    int last = rows.get(rows.size() - 1).place().line() - 1;
    IntPredicate stray =
        i ->
            (i < first || i > last)
                && !cells.get(i).isEmpty()
                && !TableText.isTitle(cells.get(i))
                && !RowBlock.isAHeadingOfNumbers(cells.get(i))
                && (cells.get(i).size() == rows.get(0).numbers().length
                    || i == first - 1 && lines.get(i).matches(".*[,;\t]\\s*"));
    IntStream.range(0, lines.size())
        .filter(stray)
        .forEach(i -> strays.add(new Place(source, i + 1)));
    return new RowBlock(
        IntStream.range(0, first)
            .filter(stray.negate())
            .mapToObj(i -> RowBlock.Line.of(lines.get(i), new Place(source, i + 1)))
            .filter(line -> !line.text().isEmpty())
            .toList(),
        rows,
        TableText.separatorOf(lines.get(first)));
  }

  /**
   * The unit is the one that the run gives, or else the column's own, or else the one that a line
   * about the x axis names, or else the project's.
   */
  private static DoubleUnaryOperator toFrequency(
      String heading,
      List<String> above,
      Optional<String> lengthUnit,
      Optional<String> said,
      Place place) {
    if (said.map(OMEGA::equals).orElseGet(() -> IN_OMEGA.matcher(heading).find())) {
      return omega -> omega;
    }
    Optional<SpectralUnit> unit =
        said.flatMap(SpectralUnit::of)
            .or(
                () ->
                    Stream.concat(
                            Stream.of(heading),
                            above.stream()
                                .filter(
                                    line ->
                                        line.matches(
                                            "(?i)x.?(axis.?)?units?\\W.*|nm|cm-1|.*wave.?(length|number).*[(\\[].*"))
                                .map(line -> line.replace('_', ' ').toLowerCase(Locale.ROOT)))
                        .flatMap(line -> SpectralUnit.namedIn(line).stream())
                        .findFirst());
    if (unit.isEmpty()
        && SpectralUnit.Quantity.namedIn(heading).stream()
            .anyMatch(quantity -> quantity != SpectralUnit.Quantity.WAVELENGTH)) {
      throw new InputException(
          place,
          "the heading '" + heading + "' does not give its unit",
          "Name it with 'data_unit': " + String.join(", ", UNITS) + ".");
    }
    if (unit.isEmpty()) {
      return wavelength -> 2 * Math.PI / wavelength;
    }
    String own =
        lengthUnit.orElseThrow(
            () ->
                new InputException(
                    place,
                    "the spectrum is in "
                        + unit.get().key()
                        + ", and the project has no length unit",
                    "Add 'length_unit' to the project."));
    return value -> 2 * Math.PI / LengthUnits.convert(unit.get().microns(value), "um", own);
  }
}
