package org.siegert.project.internal.results;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;

/** The file modes.csv. */
final class ModesCsv {
  private record Column(String name, Function<Mode, String> text) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("omega_re", mode -> number(mode.omega().re())),
          new Column("omega_im", mode -> number(mode.omega().im())),
          new Column("wavelength", mode -> number(mode.wavelength())),
          new Column("q", mode -> number(mode.quality().value())),
          new Column("error", mode -> number(mode.error())),
          new Column("kind", mode -> Words.of(mode.kind())),
          new Column("polarization", mode -> Words.of(mode.symmetry().polarization())),
          new Column("z_parity", mode -> Words.of(mode.symmetry().zParity())),
          new Column("x_parity", mode -> Words.of(mode.symmetry().xParity())),
          new Column("q_is_lower_bound", mode -> String.valueOf(mode.quality().lowerBound())),
          new Column("converged", mode -> String.valueOf(mode.converged())));

  private ModesCsv() {}

  static String of(List<Mode> modes) {
    return Stream.concat(
            Stream.of(row(Column::name)),
            modes.stream().map(mode -> row(column -> column.text().apply(mode))))
        .collect(Collectors.joining());
  }

  private static String row(Function<Column, String> cell) {
    return COLUMNS.stream().map(cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String number(double value) {
    return String.valueOf(value).replace("Infinity", "inf").replace('E', 'e');
  }
}
