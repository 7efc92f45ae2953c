package org.siegert.project.tables;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.siegert.core.input.InputException;
import org.siegert.core.support.SpectralUnit;
import org.siegert.core.support.SpectralUnit.Quantity;
import org.siegert.files.RowNumbers;
import org.siegert.project.tables.ColumnNames.Content;
import org.siegert.project.tables.RowBlock.Line;

/**
 * What the lines above some rows of a material's table say about them. The names of the columns
 * count first, then a line that is only a unit or a kind, as ellipsometers write them, and then
 * remarks.
 *
 * @param chosen the columns that the project names, from 0, if it does
 */
record TableHeading(RowBlock block, List<Integer> chosen) {

  /**
   * Where a row has its numbers.
   *
   * @param abscissa the column of the wavelength, or of what stands for it
   * @param real that of n or ε₁
   * @param imaginary that of k or ε₂
   * @param permittivity whether they are ε₁ and ε₂
   */
  record Layout(int abscissa, OptionalInt real, OptionalInt imaginary, boolean permittivity) {}

  private static final Pattern INDEX =
      SpectralUnit.word("nk|n\\W+(?:and\\W+)?i?k|refractive\\W+index");
  private static final Pattern BOTH_PARTS =
      SpectralUnit.word("(?:e|[εϵ]|eps|epsilon)_?[1₁]\\W*(?:and\\W+)?(?:e|[εϵ]|eps|epsilon)_?[2₂]");
  private static final Pattern PERMITTIVITY =
      SpectralUnit.word(
          "permittivity|dielectric\\W+(?:function|constant)s?|(?:[εϵ]|eps|epsilon)[12]?");
  private static final Pattern NO_SUCH_UNIT =
      SpectralUnit.word("(?<![\\d.])(?<!\\d )(?:omega|ω|rad|cm|pm|[kmp]hz|ry|hartree)");

  private List<Line> lines() {
    return block.above().stream().filter(Line::hasWords).toList();
  }

  private int width() {
    return block.width();
  }

  /**
   * The line that names the columns: the nearest to the rows, and a remark only if there is no
   * other. One with unknown names counts last.
   */
  Optional<Line> names() {
    return lines().stream()
        .filter(line -> block.namesIn(line).heads(width()))
        .reduce((upper, lower) -> lower.remark() && !upper.remark() ? upper : lower)
        .or(() -> block.headings(name -> Content.of(name) != Content.UNKNOWN).stream().findFirst());
  }

  private Optional<Line> abscissa() {
    return names()
        .flatMap(
            line -> {
              ColumnNames columns = block.namesIn(line);
              int place = chosen.stream().findFirst().or(columns::abscissa).orElse(columns.first());
              return columns.names().stream()
                  .skip(place)
                  .findFirst()
                  .map(name -> new Line(name, line.remark(), false, line.place()));
            });
  }

  /** What the abscissa is, if its column's name or a line that is no remark says so. */
  Optional<Quantity> quantity() {
    return Stream.concat(
            abscissa().stream(),
            lines().stream()
                .filter(
                    line ->
                        names().isEmpty() && ColumnNames.of(line.text()).names().size() <= width()))
        .flatMap(
            line ->
                line.text().matches("(?i)e")
                    ? Stream.of(Quantity.ENERGY)
                    : line.text().matches("(?iu)f|v|ν|nu")
                        ? Stream.of(Quantity.FREQUENCY)
                        : Quantity.namedIn(line.text()).stream())
        .findFirst();
  }

  /** The unit in the name of the abscissa's column. */
  Optional<SpectralUnit> ownUnit() {
    return abscissa().flatMap(line -> SpectralUnit.namedIn(line.text()).stream().findFirst());
  }

  /** The abscissa's unit, if any line names one. Two that are equally well placed are refused. */
  Optional<SpectralUnit> unit() {
    List<List<Line>> ranks =
        List.of(
            abscissa().stream().toList(),
            lines().stream().filter(TableHeading::namesOnlyUnits).toList(),
            lines().stream().filter(line -> !Quantity.namedIn(line.text()).isEmpty()).toList(),
            lines().stream()
                .filter(
                    line -> !line.text().matches("(?i).*(thick|rough|period|size|rate|depth).*"))
                .toList());
    for (List<Line> rank : ranks) {
      List<SpectralUnit> units =
          rank.stream()
              .flatMap(line -> SpectralUnit.namedIn(line.text()).stream())
              .filter(
                  unit ->
                      ranks.indexOf(rank) < 2
                          || quantity().stream().allMatch(unit.quantity()::equals))
              .distinct()
              .toList();
      if (units.size() > 1) {
        throw new InputException(
            rank.get(0).place(),
            "the heading names both " + units.get(0).key() + " and " + units.get(1).key(),
            "Say which the first column is in, with 'unit' beside the material's 'file'.");
      }
      if (units.size() == 1) {
        return Optional.of(units.get(0));
      }
    }
    return Optional.empty();
  }

  private static boolean namesOnlyUnits(Line line) {
    return ColumnNames.of(line.text().replaceFirst("(?i)^.*\\bunits?\\b[\\s:=]*", ""))
        .names()
        .stream()
        .allMatch(
            name ->
                name.matches("\\P{L}*")
                    || SpectralUnit.of(name.replaceAll("[()\\[\\]]|_+$", "")).isPresent());
  }

  /** Refuses an abscissa that is said to be no wavelength in µm, when no unit is known for it. */
  void requireWavelengths() {
    Optional<Line> other =
        quantity().filter(quantity -> quantity != Quantity.WAVELENGTH).isPresent()
            ? names()
                .or(
                    () ->
                        lines().stream()
                            .filter(line -> !Quantity.namedIn(line.text()).isEmpty())
                            .findFirst())
            : abscissa()
                .filter(line -> NO_SUCH_UNIT.matcher(line.text()).find())
                .flatMap(any -> names());
    if (other.isPresent()) {
      throw new InputException(
          other.get().place(),
          "the heading '" + other.get().text() + "' does not give its first column in a known unit",
          "Name one there, or with 'unit' beside the material's 'file': "
              + String.join(", ", SpectralUnit.KEYS)
              + ".");
    }
  }

  /**
   * Takes whether the project says that the values are ε, if it does; whether it gives the
   * abscissa's unit; and whether a lone value is k.
   */
  Layout layout(Optional<Boolean> permittivity, boolean hasAUnit, boolean ofExtinction) {
    if (!chosen.isEmpty()) {
      return ofTheChosen(permittivity);
    }
    if (names().isEmpty()) {
      return byPosition(permittivity, ofExtinction);
    }
    Line line = names().orElseThrow();
    block.requireNoRowUnder(line);
    ColumnNames columns =
        new ColumnNames(block.namesIn(line).names().stream().limit(width()).toList());
    boolean eps = !columns.has(Content.N) && columns.has(Content.EPS_REAL);
    List<Integer> real = columns.placesOf(eps ? Content.EPS_REAL : Content.N);
    List<Integer> imaginary = columns.placesOf(eps ? Content.EPS_IMAGINARY : Content.K);
    int values = width() - columns.first() - Math.max(1, columns.placesOf(Content.ABSCISSA).size());
    if (real.isEmpty() && (values > 1 || imaginary.isEmpty())) {
      throw unclear("it names neither n nor the real part of eps");
    }
    if (real.size() > 1 || imaginary.size() > 1) {
      throw unclear("it has several of one quantity, as for two rays or two samples");
    }
    if (values > 1 && imaginary.isEmpty()) {
      throw unclear("it does not say that a third column is " + (eps ? "eps2" : "k"));
    }
    if (real.stream()
        .anyMatch(one -> imaginary.stream().anyMatch(other -> standApart(columns, one, other)))) {
      throw unclear("its two quantities are at wavelengths of their own");
    }
    if (columns.abscissa().isEmpty()
        && !(hasAUnit && Content.of(columns.names().get(columns.first())) == Content.UNKNOWN)) {
      throw unclear("it names no wavelength, energy, wave number or frequency");
    }
    if (permittivity.filter(said -> said != eps).isPresent()) {
      throw new InputException(
          line.place(),
          "the heading '" + line.text() + "' contradicts the material's 'values'",
          "Remove 'values'.");
    }
    return new Layout(
        columns.abscissa().orElse(columns.first()),
        real.stream().mapToInt(place -> place).findFirst(),
        imaginary.stream().mapToInt(place -> place).findFirst(),
        eps);
  }

  /** Whether a further column of wavelengths stands between two columns. */
  private static boolean standApart(ColumnNames columns, int one, int other) {
    List<Integer> abscissas = columns.placesOf(Content.ABSCISSA);
    return abscissas.size() > 1
        && abscissas.stream()
            .anyMatch(place -> place > Math.min(one, other) && place < Math.max(one, other));
  }

  private InputException unclear(String why) {
    Line line = names().orElseThrow();
    return new InputException(
        line.place(),
        "the heading has the columns " + block.namesIn(line).listed() + ", and " + why,
        "Name them like 'wavelength (nm),n,k', or choose those three with 'columns: [1, 2, 3]' beside the material's 'file'. The values must have no factor or offset. For a crystal, make a material of each ray.");
  }

  private Layout ofTheChosen(Optional<Boolean> permittivity) {
    if (Collections.max(chosen) >= width()) {
      throw new InputException(
          block.rows().get(0).place(),
          "the table has " + width() + " columns, and the material's 'columns' names a later one",
          "Count them from 1.");
    }
    return new Layout(
        chosen.get(0),
        OptionalInt.of(chosen.get(1)),
        chosen.stream().skip(2).mapToInt(place -> place).findFirst(),
        permittivity.orElseGet(
            () ->
                names()
                    .map(
                        line ->
                            block.namesIn(line).placesOf(Content.EPS_REAL).contains(chosen.get(1)))
                    .orElseGet(this::speaksOfPermittivity)));
  }

  private Layout byPosition(Optional<Boolean> permittivity, boolean ofExtinction) {
    int first = block.firstColumn(3);
    boolean numbered =
        first == 0
            && width() == 3
            && block.rows().size() > 2
            && RowNumbers.count(block.column(0))
            && RowBlock.isMonotonic(block.column(1))
            && Arrays.stream(block.column(2)).allMatch(value -> value > 0);
    if (width() - first > 3 || numbered) {
      throw new InputException(
          block.rows().get(0).place(),
          numbered
              ? "the first column may be row numbers or wavelengths, and no heading says which"
              : "the rows have " + width() + " numbers, and no heading says what they are",
          "Name the columns like 'wavelength (nm),n,k', or choose those three with 'columns: [1, 2, 3]' beside the material's 'file'. With decimal commas, separate them by semicolons.");
    }
    boolean lone = width() - first == 2;
    return new Layout(
        first,
        lone && ofExtinction ? OptionalInt.empty() : OptionalInt.of(first + 1),
        lone && !ofExtinction ? OptionalInt.empty() : OptionalInt.of(width() - 1),
        permittivity.orElseGet(this::speaksOfPermittivity));
  }

  private boolean speaksOfPermittivity() {
    for (Line line : lines()) {
      if (BOTH_PARTS.matcher(line.text()).matches() || line.text().equalsIgnoreCase("nk")) {
        return !line.text().equalsIgnoreCase("nk");
      }
    }
    Function<Pattern, Optional<Line>> first =
        words -> lines().stream().filter(line -> words.matcher(line.text()).find()).findFirst();
    Optional<Line> eps = first.apply(BOTH_PARTS).or(() -> first.apply(PERMITTIVITY));
    if (eps.isPresent() && (first.apply(INDEX).isPresent() || first.apply(BOTH_PARTS).isEmpty())) {
      throw new InputException(
          eps.get().place(),
          "'"
              + eps.get().text()
              + "' mentions the permittivity, and no heading says whether the columns hold eps, or n and k",
          "Add 'values: eps' or 'values: nk' beside the material's 'file'.");
    }
    return eps.isPresent();
  }
}
