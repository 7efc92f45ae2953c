package org.siegert.task.modes;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeKind;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Parity;
import org.siegert.core.model.Polarization;
import org.siegert.core.support.Indices;
import org.siegert.core.support.Words;
import org.siegert.files.Csv;
import org.siegert.output.Column;
import org.siegert.output.Layout;
import org.siegert.output.Rows;
import org.siegert.plots.Numbers;

/**
 * The columns of a mode. A new one is one more entry in the list: it goes into modes.csv, a sweep's
 * too, and with inTerminal and onScreen it is shown.
 */
public final class ModeTable {
  public static final String NAME = "modes";

  /** An example of a filter for any table of modes. */
  public static final String FILTER = "q > 100 TE odd";

  /** The workbench puts these first. */
  private static final List<String> LEADING = List.of("wavelength", "q");

  private ModeTable() {}

  /** Takes the modes, since only those of a lattice show their species. */
  public static List<Column<Mode>> columns(List<Mode> modes, Layout layout) {
    boolean onALattice = modes.stream().anyMatch(mode -> !mode.symmetry().species().isEmpty());
    Stream<Column<Mode>> always =
        Stream.of(
            number("omega_re", mode -> mode.omega().re())
                .inTerminal("Re omega", "%17.12g")
                .onScreen("Re ω", 7),
            number("omega_im", mode -> mode.omega().im())
                .inTerminal(
                    "Im omega",
                    13,
                    mode -> mode.omega().im() == 0 ? "0" : Words.format("%.5e", mode.omega().im()))
                .onScreen("Im ω", 4),
            number("wavelength", Mode::wavelength)
                .inTerminal(layout.wavelength(), "%15.9g")
                .onScreen(Numbers.length("λ", layout.unit()), 6),
            number("q", mode -> mode.quality().value())
                .inTerminal("Q", 11, ModeTable::quality)
                .onScreen("Q", mode -> Numbers.quality(mode.quality())),
            number("error", Mode::error),
            number("", Mode::totalError)
                .inTerminal(
                    "error",
                    8,
                    mode ->
                        mode.totalError() >= 1
                            ? "unknown"
                            : Words.format("%.0e", mode.totalError()))
                .onScreen(
                    "Error",
                    mode -> (mode.converged() ? "" : "! ") + Numbers.rounded(mode.totalError(), 1)),
            word("kind", Mode::kind).inTerminal("kind", "%-12s").onScreen("Kind", 0),
            word("polarization", mode -> mode.symmetry().polarization())
                .inTerminal("pol", "%-5s")
                .onScreen("Pol.", 0),
            parity("z", Mode.Symmetry::zParity),
            parity("x", Mode.Symmetry::xParity),
            word("q_is_lower_bound", mode -> mode.quality().lowerBound()),
            word("converged", Mode::converged),
            parity("y", Mode.Symmetry::yParity).shownIf(onALattice),
            word("species", mode -> mode.symmetry().species())
                .inTerminal("species", "%-1s")
                .onScreen("Species", 0)
                .shownIf(onALattice));
    return Stream.of(
            always,
            Column.truncationError(layout, Mode::truncationError),
            Measure.columns(modes, layout).map(Column::notInTerminal))
        .flatMap(part -> part)
        .toList();
  }

  /** Reads a row back. A column that is worked out from the others needs nothing here. */
  public static Mode mode(Csv.Row row) {
    return new Mode(
        row.complex("omega"),
        row.number("error"),
        new Mode.Quality(row.number("q"), row.flag("q_is_lower_bound")),
        Words.parse(ModeKind.class, row.text("kind")),
        new Mode.Symmetry(
            Words.parse(Polarization.class, row.text("polarization")),
            Words.parse(Parity.class, row.text("z_parity")),
            Words.parse(Parity.class, row.text("x_parity")),
            Words.parse(Parity.class, row.text("y_parity")),
            row.text("species")),
        row.flag("converged"),
        row.find("truncation_error"),
        Measure.read(row));
  }

  /** The modes, each known by its place in the list. */
  static Rows<Integer> numbered(List<Mode> modes, Layout layout) {
    return numbered(modes, columns(modes, layout).stream(), Indices.below(modes.size()));
  }

  /** Some of them, under some columns. */
  static Rows<Integer> numbered(
      List<Mode> modes, Stream<Column<Mode>> columns, List<Integer> rows) {
    Column<Integer> number = Column.<Integer>counting("", place -> place).shown("#", "%4s");
    Stream<Column<Integer>> own = columns.map(column -> column.from(modes::get));
    return new Rows<>(NAME, Stream.concat(Stream.of(number), own).toList(), rows);
  }

  /** The wavelength and Q, or the other columns. */
  public static Stream<Column<Mode>> part(boolean leading, List<Mode> modes, NamedResult named) {
    return columns(modes, Layout.of(named)).stream()
        .filter(column -> LEADING.contains(column.name()) == leading);
  }

  private static Column<Mode> number(String name, ToDoubleFunction<Mode> value) {
    return Column.number(name, value);
  }

  private static Column<Mode> word(String name, Function<Mode, Object> value) {
    return Column.word(name, value);
  }

  private static Column<Mode> parity(String axis, Function<Mode.Symmetry, Parity> parity) {
    Function<Mode, String> word = mode -> Words.of(parity.apply(mode.symmetry()));
    return word(axis + "_parity", word::apply)
        .inTerminal(axis, -4, word.andThen(text -> text.replace("none", "-")))
        .onScreen(axis, word.andThen(text -> text.replace("none", "")));
  }

  private static String quality(Mode mode) {
    double q = mode.quality().value();
    return Double.isInfinite(q)
        ? "inf"
        : Words.format(mode.quality().lowerBound() ? ">%.0e" : "%.5g", q);
  }
}
