package org.siegert.task.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.siegert.core.model.Jones;
import org.siegert.core.model.Point;
import org.siegert.core.model.Table;
import org.siegert.core.spi.Arguments;
import org.siegert.core.spi.Keys;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.RefusalException;
import org.siegert.core.support.Indices;
import org.siegert.core.support.RangeText;
import org.siegert.task.modes.tuning.Bounds;

/**
 * The points that are fitted, as fractions of the power, by rising wavelength.
 *
 * @param quantity R, T or A
 * @param polarization that of the rows, if the file says
 * @param notes how the file was understood
 */
record MeasuredSpectrum(
    String quantity,
    Optional<Jones> polarization,
    double[] wavelengths,
    double[] values,
    List<String> notes) {
  static final Parameter<Table> DATA =
      Keys.spectrumFile("data", "the measured spectrum, as the spectrometer saved it");
  static final Parameter<String> QUANTITY =
      Keys.choice("quantity", List.of("R", "T", "A"), "what was measured");
  static final Parameter<String> UNIT =
      Parameter.text(
              "data_unit",
              "the unit of the file's first column, such as nm, eV or omega, if its heading does not say")
          .optional();
  static final Parameter<Integer> COLUMN =
      Parameter.integer(
              "column",
              Parameter.Range.between(1, 1000),
              "the file's column with the values, if it has several")
          .optional();
  static final Parameter<Boolean> PERCENT =
      Parameter.flag(
              "percent",
              "whether the values are in percent, if neither their heading nor their size says")
          .optional();
  static final Parameter<Point> RANGE =
      Parameter.pair(
              "range",
              Parameter.Range.POSITIVE,
              "only the points between these wavelengths are fitted")
          .optional();

  /** No fraction is larger than this, however badly it was calibrated. */
  private static final double LARGEST_FRACTION = 1.5;

  private static final int MOST_POINTS = 20_000;
  private static final String POLARIZATION = "polarization";
  private static final String LOGARITHMIC = "abs|absorbance|od|db";

  private static final Map<String, String> HEADINGS =
      Map.of("R", "r|refl\\p{L}*", "T", "t|trans\\p{L}*", "A", "a|absorpt\\p{L}*");

  /** Headings that say nothing against any quantity. */
  private static final String PLAIN =
      "(?i)\\d+[\\s_\\W]*(y|values?|data|measured|signal|fraction|percent|y.?(axis.?)?units?.*)?[\\s_\\W]*";

  private static final Map<String, Jones> LINEAR =
      Map.of("TE", Jones.TE, "S", Jones.TE, "TM", Jones.TM, "P", Jones.TM);

  static MeasuredSpectrum of(Arguments keys) {
    Table table = keys.get(DATA);
    String quantity = keys.get(QUANTITY);
    String column = columnOf(table, quantity, keys.find(COLUMN));
    Optional<Jones> light = lightOf(table, keys.find(Keys.INCIDENT_POLARIZATION));
    IntToDoubleFunction wavelength = row -> 2 * Math.PI / table.number("omega", row);
    List<Integer> inRange =
        IntStream.range(0, table.size())
            .filter(row -> light.stream().allMatch(own -> own.equals(lightIn(table, row))))
            .filter(
                row ->
                    keys.find(RANGE).stream()
                        .allMatch(
                            range ->
                                (wavelength.applyAsDouble(row) - range.x())
                                        * (wavelength.applyAsDouble(row) - range.y())
                                    <= 0))
            .boxed()
            .toList();
    requireOneSpectrum(table, inRange);
    List<Integer> rows =
        inRange.stream()
            .filter(row -> Double.isFinite(table.number(column, row)))
            .sorted(Comparator.comparingDouble(wavelength::applyAsDouble))
            .toList();
    int fewest = keys.get(Bounds.VARY).size() + 2;
    if (rows.size() < fewest || rows.size() > MOST_POINTS) {
      throw new RefusalException(
          keys.find(RANGE).isPresent() ? "range" : "data",
          "there are " + rows.size() + " points to fit",
          "Give from "
              + fewest
              + " to "
              + MOST_POINTS
              + ". The key 'range' picks those between two wavelengths.");
    }
    double[] values = rows.stream().mapToDouble(row -> table.number(column, row)).toArray();
    // A spike from a dead pixel must not turn fractions into percent.
    double high =
        Arrays.stream(values).sorted().skip(values.length * 97L / 100).findFirst().orElseThrow();
    boolean percent = keys.find(PERCENT).orElse(column.contains("%") || high > LARGEST_FRACTION);
    if (has(column, LOGARITHMIC) || high > (percent ? 100 : 1) * LARGEST_FRACTION) {
      throw new RefusalException(
          "data",
          "the column '"
              + column.substring(column.indexOf(' ') + 1)
              + "' is not a fraction of the power: it is logarithmic, or reaches "
              + RangeText.rounded(high, 3),
          "Divide by the reference, and save " + quantity + " as a fraction or in percent.");
    }
    List<String> notes = new ArrayList<>();
    if (percent) {
      notes.add("The data were read in percent.");
    }
    if (rows.size() < inRange.size()) {
      notes.add(
          inRange.size()
              - rows.size()
              + " rows have no value in the column '"
              + column
              + "', and are passed over.");
    }
    return new MeasuredSpectrum(
        quantity,
        light,
        rows.stream().mapToDouble(wavelength::applyAsDouble).toArray(),
        Arrays.stream(values).map(value -> percent ? value / 100 : value).toArray(),
        notes);
  }

  private static @Nullable Jones lightIn(Table table, int row) {
    return LINEAR.get(table.word(POLARIZATION, row).toUpperCase(Locale.ROOT));
  }

  /** Where the file says which light each row is for, that of the rows to fit. */
  private static Optional<Jones> lightOf(Table table, Optional<Jones> asked) {
    if (!table.has(POLARIZATION)) {
      return Optional.empty();
    }
    List<Integer> rows = Indices.below(table.size());
    List<String> names =
        rows.stream().map(row -> table.word(POLARIZATION, row)).distinct().toList();
    Optional<Jones> light =
        asked.isPresent()
            ? asked.filter(own -> rows.stream().anyMatch(row -> own.equals(lightIn(table, row))))
            : Optional.ofNullable(names.size() == 1 ? lightIn(table, 0) : null);
    // The rows of one Jones vector do not say which it was, so the run must.
    boolean byItsNumbers = names.equals(List.of("jones")) && asked.isPresent();
    if (light.isEmpty() && !byItsNumbers) {
      throw new RefusalException(
          "polarization",
          "the file has rows for "
              + String.join(" and ", names)
              + ", and the run chooses none of them",
          "Give 'polarization: TE' or 'polarization: TM', as the file has it.");
    }
    return light;
  }

  /**
   * An instrument may round neighbouring wavelengths to the same number. Any other repetition is a
   * second spectrum.
   */
  private static void requireOneSpectrum(Table table, List<Integer> rows) {
    double[] omega = rows.stream().mapToDouble(row -> table.number("omega", row)).toArray();
    long turns =
        IntStream.range(1, omega.length)
            .mapToDouble(i -> Math.signum(omega[i] - omega[i - 1]))
            .filter(sign -> sign != 0)
            .distinct()
            .count();
    if (Arrays.stream(omega).distinct().count() < 0.9 * omega.length
        && (turns > 1 || table.columns().size() > 2)) {
      throw new RefusalException(
          "data",
          "the file has several rows at each wavelength, as for several angles, samples or polarisations",
          "Keep the rows of one spectrum.");
    }
  }

  private static boolean has(String heading, String words) {
    return Pattern.compile("(?i)(?<!\\p{L})(" + words + ")(?!\\p{L})").matcher(heading).find();
  }

  private static String columnOf(Table table, String quantity, Optional<Integer> number) {
    List<String> all =
        table.columns().stream()
            .skip(1)
            .map(Table.Column::name)
            .filter(name -> !name.equals(POLARIZATION))
            .toList();
    List<String> exact =
        all.stream().filter(heading -> heading.matches("\\d+ " + quantity)).toList();
    List<String> chosen =
        number.isPresent()
            ? all.stream().filter(heading -> heading.matches(number.get() + "( .*)?")).toList()
            : exact.size() == 1
                ? exact
                : all.stream()
                    .filter(
                        heading ->
                            has(heading, HEADINGS.getOrDefault(quantity, ""))
                                || all.size() == 1
                                    && (has(heading, LOGARITHMIC)
                                        || heading.matches(PLAIN)
                                            && HEADINGS.values().stream()
                                                .noneMatch(words -> has(heading, words))))
                    .toList();
    if (chosen.size() != 1) {
      throw new RefusalException(
          number.isPresent() ? "column" : "data",
          "the file has the columns "
              + String.join("; ", all)
              + ", and not one of them is clearly "
              + quantity,
          "Check 'quantity', or give the column's number with 'column'.");
    }
    return chosen.get(0);
  }

  double rms(double[] model) {
    return Math.sqrt(Indices.mean(values.length, i -> Math.pow(values[i] - model[i], 2)));
  }
}
