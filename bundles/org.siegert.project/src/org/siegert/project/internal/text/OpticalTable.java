package org.siegert.project.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.siegert.project.internal.InputException;
import org.siegert.project.internal.Place;

/**
 * A table of wavelengths with n, k or both. Its rows are written as in a {@link PointFile}. A
 * heading such as "wl,k" begins a block of k alone.
 *
 * @param n the index by wavelength
 * @param k the extinction by wavelength
 */
public record OpticalTable(NavigableMap<Double, Double> n, NavigableMap<Double, Double> k) {
  private static final Pattern NANOMETRES = Pattern.compile("(?i)(?<![a-z])nm(?![a-z])");

  private static final Pattern OTHER_QUANTITY =
      Pattern.compile(
          "(?iu)(?<![a-z])(ev|[gt]?hz|cm|mm|å|energy|freq[a-z]*|omega|wavenumber|angstroms?|eps[a-z]*|ε|e[12]|permittivity)(?![a-z])");

  public OpticalTable() {
    this(new TreeMap<>(), new TreeMap<>());
  }

  /** Whether a heading says that the wavelengths are in nanometres. */
  public static boolean isInNanometres(String text) {
    return text.lines()
        .anyMatch(
            line ->
                !line.startsWith("#")
                    && PointFile.fields(line).size() > 1
                    && NANOMETRES.matcher(line).find());
  }

  /**
   * Adds the rows of a text.
   *
   * @param places the place of each line, from 1
   * @param unit the length of its wavelengths' unit in the project's
   * @param ofExtinction whether a second column is k, until a heading says otherwise
   */
  public void add(String text, IntFunction<Place> places, double unit, boolean ofExtinction) {
    List<String> lines = text.lines().toList();
    boolean extinction = ofExtinction;
    int width = 0;
    for (int i = 0; i < lines.size(); i++) {
      List<String> fields = PointFile.fields(lines.get(i));
      if (fields.isEmpty()) {
        continue;
      }
      long numbers = fields.stream().filter(PointFile.NUMBER.asMatchPredicate()).count();
      boolean heading = fields.size() > 1 && numbers == 0;
      if (heading || width == 0 && PointFile.isTitle(fields)) {
        if (heading && OTHER_QUANTITY.matcher(lines.get(i)).find()) {
          throw new InputException(
              places.apply(i + 1),
              "the heading '"
                  + lines.get(i).strip()
                  + "' names a quantity other than the wavelength in um or nm, n and k",
              "Convert the table to those.");
        }
        extinction = fields.size() == 2 && fields.get(1).equalsIgnoreCase("k");
        width = 0;
        continue;
      }
      width = width == 0 ? fields.size() : width;
      if (numbers != fields.size() || fields.size() != width || width < 2 || width > 3) {
        throw new InputException(
            places.apply(i + 1),
            "'" + lines.get(i).strip() + "' is not a row of the table",
            "Give the wavelength, n and optionally k in each row.");
      }
      addRow(
          fields.stream().mapToDouble(Double::parseDouble).toArray(),
          unit,
          extinction,
          places.apply(i + 1));
    }
  }

  private void addRow(double[] row, double unit, boolean extinction, Place place) {
    if (!(row[0] > 0) || Arrays.stream(row).anyMatch(value -> value < 0 || value > 1e30)) {
      throw new InputException(
          place,
          "this row has a value that is negative or too large, or no wavelength",
          "Check it. An absorbing material has a positive k: time goes as exp(-i omega t).");
    }
    for (int column = 1; column < row.length; column++) {
      (extinction || column == 2 ? k : n)
          .merge(
              row[0] * unit,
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
}
