package org.siegert.project.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.input.InputException;
import org.siegert.core.input.Place;
import org.siegert.core.input.Warning;
import org.siegert.core.support.SpectralUnit;
import org.siegert.core.support.Words;
import org.siegert.numerics.Complex;

/**
 * Reads the rows of a material's table, written as in a {@link TableText}, under a {@link
 * TableHeading}. A further heading, such as "wl,k", begins a further block.
 *
 * @param unit of the abscissa, if the project names it
 * @param permittivity whether the values are ε₁ and ε₂, if the project says
 * @param choice the part of the table to read
 * @param clipsK whether a slightly negative k is noise, and is taken as zero
 * @param warnings takes what had to be assumed
 */
public record OpticalTable(
    Optional<SpectralUnit> unit,
    Optional<Boolean> permittivity,
    Choice choice,
    boolean clipsK,
    Consumer<Warning> warnings) {
  /**
   * What the project chooses, all counted from 0.
   *
   * @param columns the abscissa's, that of n or ε₁, and perhaps that of k or ε₂; or none
   * @param blocks or none, for all
   */
  public record Choice(List<Integer> columns, List<Integer> blocks) {
    public static final Choice NONE = new Choice(List.of(), List.of());
  }

  /**
   * One value of n or of k.
   *
   * @param microns the wavelength in µm
   * @param extinction whether it is k
   * @param value which may be negative
   */
  public record Entry(double microns, boolean extinction, double value, Place place) {}

  private static final double LARGEST = 1e30;

  /**
   * A negative k beyond this share of the index, or of 1, is another convention of signs and no
   * noise.
   */
  private static final double NOISE = 0.05;

  /**
   * Reads the rows of a file of refractiveindex.info, whose tables may overlap where measurements
   * meet.
   */
  public List<Entry> readPublished(String text, IntFunction<Place> places, boolean ofExtinction) {
    return entriesOf(blocks(text, places), ofExtinction).stream().flatMap(List::stream).toList();
  }

  /**
   * Reads a user's table, which must have one n and one k at each wavelength. Takes the place of
   * each line, from 1.
   */
  public List<Entry> read(String text, IntFunction<Place> places) {
    List<RowBlock> all = blocks(text, places).stream().flatMap(this::scans).toList();
    if (choice.blocks().stream().anyMatch(number -> number >= all.size())) {
      throw new InputException(
          places.apply(1),
          "the table has "
              + all.size()
              + " blocks of rows, and the material's 'blocks' names a later one",
          "Count them from 1.");
    }
    List<List<Entry>> parts =
        entriesOf(
            choice.blocks().isEmpty() ? all : choice.blocks().stream().map(all::get).toList(),
            false);
    for (boolean extinction : List.of(false, true)) {
      requireOneOfEach(
          parts.stream()
              .map(part -> part.stream().filter(entry -> entry.extinction() == extinction).toList())
              .filter(part -> !part.isEmpty())
              .toList());
    }
    return parts.stream().flatMap(List::stream).toList();
  }

  private List<List<Entry>> entriesOf(List<RowBlock> blocks, boolean ofExtinction) {
    List<List<Entry>> parts = new ArrayList<>();
    Optional<SpectralUnit> before = Optional.empty();
    for (RowBlock block : blocks) {
      TableHeading heading = new TableHeading(block, choice.columns());
      TableHeading.Layout layout = heading.layout(permittivity, unit.isPresent(), ofExtinction);
      SpectralUnit own = unitOf(heading, before, block.rows().get(0).place());
      List<Entry> entries = new ArrayList<>();
      block.rows().forEach(row -> add(row, own, layout, entries));
      parts.add(entries);
      before = Optional.of(own);
    }
    return parts;
  }

  /** A block is cut where its wavelengths begin again. Rows in no order at all are one table. */
  private Stream<RowBlock> scans(RowBlock block) {
    double[] x =
        block.column(
            new TableHeading(block, choice.columns())
                .layout(permittivity, unit.isPresent(), false)
                .abscissa());
    List<Integer> ends =
        IntStream.rangeClosed(0, x.length)
            .filter(i -> i == 0 || i == x.length || (x[i] - x[i - 1]) * (x[1] - x[0]) < 0)
            .boxed()
            .toList();
    List<RowBlock> scans =
        IntStream.range(1, ends.size())
            .mapToObj(
                i ->
                    new RowBlock(
                        block.above(),
                        block.rows().subList(ends.get(i - 1), ends.get(i)),
                        block.separator()))
            .toList();
    boolean repeats = Arrays.stream(x).distinct().count() < x.length;
    return scans.stream().allMatch(scan -> scan.rows().size() >= (repeats ? 2 : 4))
        ? scans.stream()
        : Stream.of(block);
  }

  /**
   * Two tables may meet end to end. Over one range they are two rays or two samples, and their mean
   * is neither.
   */
  private static void requireOneOfEach(List<List<Entry>> parts) {
    List<DoubleSummaryStatistics> ranges =
        parts.stream()
            .map(
                part ->
                    part.stream()
                        .mapToDouble(entry -> Math.log(entry.microns()))
                        .summaryStatistics())
            .toList();
    for (int i = 0; i < parts.size(); i++) {
      List<Entry> part = parts.get(i);
      DoubleSummaryStatistics own = ranges.get(i);
      String quantity = part.get(0).extinction() ? "k" : "n";
      if (ranges.stream()
          .limit(i)
          .anyMatch(
              other ->
                  2
                          * (Math.min(own.getMax(), other.getMax())
                              - Math.max(own.getMin(), other.getMin()))
                      > Math.min(own.getMax() - own.getMin(), other.getMax() - other.getMin()))) {
        throw new InputException(
            part.get(0).place(),
            "a second block of rows gives "
                + quantity
                + " over the same wavelengths, as for two rays or two samples",
            "Choose one with 'blocks: 1' or 'blocks: 2' beside the material's 'file'. For a crystal, make a material of each ray, and name them as 'ordinary' and 'extraordinary'.");
      }
      if (part.size() > 3
          && 2 * part.stream().map(Entry::microns).distinct().count() <= part.size()) {
        throw new InputException(
            part.get(0).place(),
            "the table gives "
                + quantity
                + " several times at each wavelength, as for two rays or two samples",
            "Keep the rows of one of them.");
      }
    }
  }

  private static List<RowBlock> blocks(String text, IntFunction<Place> places) {
    List<RowBlock> blocks = new ArrayList<>();
    List<RowBlock.Line> above = new ArrayList<>();
    int width = 0;
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Place place = places.apply(i + 1);
      List<String> fields = TableText.fields(lines.get(i));
      long numbers = fields.stream().filter(TableText.NUMBER.asMatchPredicate()).count();
      boolean words =
          numbers == 0
              && !fields.stream().allMatch(TableText::isNoValue)
              && (fields.size() > 1 || SpectralUnit.of(fields.get(0)).isPresent());
      if (fields.isEmpty()
          || words
          || width == 0 && (RowBlock.isAHeadingOfNumbers(fields) || TableText.isTitle(fields))) {
        RowBlock.Line line = RowBlock.Line.of(lines.get(i), place);
        if (words || width == 0 || ColumnNames.of(line.text()).heads(width)) {
          above.add(line);
          width = 0;
        }
        continue;
      }
      if (width == 0) {
        width = fields.size();
        blocks.add(
            new RowBlock(
                above.stream().filter(line -> !line.text().isEmpty()).toList(),
                new ArrayList<>(),
                TableText.separatorOf(lines.get(i))));
        above.clear();
      }
      if (numbers != fields.size() || fields.size() != width || width < 2) {
        throw new InputException(
            place,
            "'" + lines.get(i).strip() + "' is not a row of the table",
            "Give the wavelength, n and optionally k in each row. With decimal commas, separate them by semicolons.");
      }
      blocks
          .get(blocks.size() - 1)
          .rows()
          .add(new RowBlock.Row(fields.stream().mapToDouble(Double::parseDouble).toArray(), place));
    }
    return blocks;
  }

  /** Takes the unit of the block before. */
  private SpectralUnit unitOf(TableHeading heading, Optional<SpectralUnit> before, Place firstRow) {
    Optional<SpectralUnit> said = unit.or(heading::unit);
    Place place = heading.names().map(RowBlock.Line::place).orElse(firstRow);
    Predicate<SpectralUnit> fits =
        one -> heading.quantity().stream().allMatch(one.quantity()::equals);
    Optional<SpectralUnit> own = heading.ownUnit();
    if (unit.isPresent() && own.isPresent() && own.get() != unit.get()) {
      String advice =
          "the heading says %s, and the table is read in %s as the material's 'unit' says. Remove that if the heading is right.";
      warnings.accept(new Warning(place, Words.format(advice, own.get().key(), unit.get().key())));
    }
    if (said.isPresent() && !fits.test(said.get())) {
      throw new InputException(
          place,
          "the first column is named as "
              + heading.quantity().orElseThrow().name().toLowerCase(Locale.ROOT)
              + ", and "
              + said.get().key()
              + " is no unit of that",
          "Mend the heading, or the material's 'unit'.");
    }
    Optional<SpectralUnit> known = said.or(() -> before.filter(fits));
    if (known.isEmpty()) {
      heading.requireWavelengths();
    }
    if (known.isEmpty() && heading.quantity().isEmpty()) {
      warnings.accept(
          new Warning(
              place,
              "nothing says what this table's first column is, and it is read as the wavelength in um. Say so, or name another, with 'unit' beside the material's 'file'."));
    }
    return known.orElse(SpectralUnit.MICROMETRE);
  }

  private void add(
      RowBlock.Row row, SpectralUnit unit, TableHeading.Layout layout, List<Entry> entries) {
    double abscissa = row.numbers()[layout.abscissa()];
    if (abscissa == 0 && unit.quantity() != SpectralUnit.Quantity.WAVELENGTH) {
      // A table of energies may begin with the static limit, which has no wavelength.
      return;
    }
    if (!(abscissa > 1 / LARGEST)
        || Arrays.stream(row.numbers()).anyMatch(value -> Math.abs(value) > LARGEST)) {
      throw new InputException(
          row.place(),
          "this row has a value that is too large, or no wavelength above zero",
          "Check it.");
    }
    ToDoubleFunction<OptionalInt> column =
        place -> place.isPresent() ? row.numbers()[place.getAsInt()] : 0;
    Complex given =
        new Complex(
            column.applyAsDouble(layout.real()), column.applyAsDouble(layout.imaginary()) + 0.0);
    // The noise goes before the root is taken, or a metal's whole k would go with it.
    boolean noise =
        clipsK && given.im() < 0 && -given.im() < NOISE * Math.max(1, Math.abs(given.re()));
    Complex cleaned = noise ? Complex.of(given.re()) : given;
    Complex index = layout.permittivity() ? cleaned.sqrt() : cleaned;
    if (layout.real().isPresent()) {
      entries.add(new Entry(unit.microns(abscissa), false, index.re(), row.place()));
    }
    if (layout.imaginary().isPresent() || layout.permittivity()) {
      entries.add(new Entry(unit.microns(abscissa), true, index.im(), row.place()));
    }
  }
}
