package org.siegert.project.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.Place;

/**
 * A table of wavelengths with n, k or both. Its rows are written as in a {@link TableText}. A
 * heading such as "wl,k" begins a block of k alone.
 *
 * @param n the index by wavelength
 * @param k the extinction by wavelength
 */
public record OpticalTable(NavigableMap<Double, Double> n, NavigableMap<Double, Double> k) {
  private static final List<Pattern> COLUMNS =
      Stream.of(
              "(?iu)(w|l|λ).*",
              "(?i)n(?![a-z]).*|.*index.*",
              "(?iu)(k|κ)(?![a-z]).*|kappa|extinction.*")
          .map(Pattern::compile)
          .toList();

  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "(?iu)(?<![a-z])(ev|[gt]?hz|cm|å|energy|freq[a-z]*|omega|wavenumber|angstroms?|eps[a-z]*|ε|e[12]|permittivity)(?![a-z])");

  public OpticalTable() {
    this(new TreeMap<>(), new TreeMap<>());
  }

  /** Of the wavelengths: micrometres, unless a heading says otherwise. */
  public static String unitOf(String text) {
    return TableText.units(text).stream().findFirst().orElse("um");
  }

  /**
   * Adds the rows of a text.
   *
   * @param places the place of each line, from 1
   * @param unit converts a wavelength to the project's unit
   * @param ofExtinction whether a second column is k, until a heading says otherwise
   */
  public void add(
      String text, IntFunction<Place> places, DoubleUnaryOperator unit, boolean ofExtinction) {
    List<String> lines = text.lines().toList();
    boolean extinction = ofExtinction;
    int width = 0;
    int[] order =
        order(
            TableText.headings(text).stream()
                .map(TableText::fields)
                .filter(names -> order(names).length > 0)
                .findFirst()
                .orElse(List.of()));
    for (int i = 0; i < lines.size(); i++) {
      List<String> fields = TableText.fields(lines.get(i));
      if (fields.isEmpty()) {
        continue;
      }
      long numbers = fields.stream().filter(TableText.NUMBER.asMatchPredicate()).count();
      boolean heading = fields.size() > 1 && numbers == 0;
      if (heading || width == 0 && TableText.isTitle(fields)) {
        if (heading && OTHER_QUANTITY.matcher(lines.get(i)).find()) {
          throw new InputException(
              places.apply(i + 1),
              "the heading '"
                  + lines.get(i).strip()
                  + "' names a quantity other than the wavelength in um or nm, n and k",
              "Convert the table to those.");
        }
        order = order(fields).length > 0 ? order(fields) : order;
        extinction =
            order(fields).length > 0
                ? order.length == 2
                    && fields.stream().limit(2).anyMatch(COLUMNS.get(2).asMatchPredicate())
                : extinction;
        width = 0;
        continue;
      }
      width = width == 0 ? fields.size() : width;
      if (numbers != fields.size() || fields.size() != width || width < 2 || width > 3) {
        throw new InputException(
            places.apply(i + 1),
            "'" + lines.get(i).strip() + "' is not a row of the table",
            "Give the wavelength, n and optionally k in each row. With decimal commas, separate them by semicolons.");
      }
      if (order.length == 2 && width == 3) {
        throw new InputException(
            places.apply(i + 1),
            "the heading does not say what the third column is",
            "Name the columns 'wavelength,n,k', or remove that one.");
      }
      addRow(
          (order.length == width ? Arrays.stream(order).mapToObj(fields::get) : fields.stream())
              .mapToDouble(Double::parseDouble)
              .toArray(),
          unit,
          extinction,
          places.apply(i + 1));
    }
  }

  private void addRow(double[] row, DoubleUnaryOperator unit, boolean extinction, Place place) {
    if (!(row[0] > 0) || Arrays.stream(row).anyMatch(value -> value < 0 || value > 1e30)) {
      throw new InputException(
          place,
          "this row has a value that is negative or too large, or no wavelength",
          "Check it. An absorbing material has a positive k: time goes as exp(-i omega t).");
    }
    for (int column = 1; column < row.length; column++) {
      (extinction || column == 2 ? k : n)
          .merge(
              unit.applyAsDouble(row[0]),
              row[column],
              (first, second) -> {
                // Published tables repeat a wavelength where two measurements meet.
                if (Math.abs(first - second) > 0.05 * Math.max(1, first)) {
                  throw new InputException(
                      place,
                      "the wavelength " + row[0] + " is given twice, with different values",
                      "Keep one of the rows.");
                }
                return (first + second) / 2;
              });
    }
  }

  /**
   * The places of the wavelength, n and k in a heading that begins with two or three of them; else
   * none.
   */
  private static int[] order(List<String> names) {
    int[] places =
        COLUMNS.stream()
            .flatMapToInt(
                column ->
                    IntStream.range(0, names.size())
                        .filter(i -> column.matcher(names.get(i)).matches())
                        .limit(1))
            .distinct()
            .toArray();
    return Arrays.stream(places).allMatch(place -> place < places.length)
            && places.length > 1
            && COLUMNS.get(0).matcher(names.get(places[0])).matches()
        ? places
        : new int[0];
  }
}
