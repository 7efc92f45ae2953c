package org.siegert.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.siegert.core.support.Words;
import org.siegert.files.Csv;

/**
 * A table of a result: some rows under some {@link Column}s.
 *
 * @param name its file's name, less the extension
 * @param columns in their order
 * @param rows in their order
 */
public record Rows<T>(String name, List<Column<T>> columns, List<T> rows) {
  /** A column of this name that says false marks its row in the terminal. */
  private static final String CONVERGED = "converged";

  static final String MARK = " !";

  public void addTo(ResultFiles files) {
    files.add(
        name + ".csv",
        Csv.of(
            columns.stream()
                .filter(column -> !column.name().isEmpty())
                .map(column -> new Csv.Column<>(column.name(), column.cell()))
                .toList(),
            rows));
  }

  /** The lines for the terminal, under their headings. */
  public List<String> lines() {
    Optional<Column<T>> converged =
        columns.stream().filter(column -> column.name().equals(CONVERGED)).findFirst();
    List<String> lines = new ArrayList<>(List.of(line(Column.Look::heading)));
    for (T row : rows) {
      boolean doubtful = converged.isPresent() && converged.get().cell().apply(row).equals("false");
      lines.add(line(look -> look.text().apply(row)) + (doubtful ? MARK : ""));
    }
    return lines.stream().map(String::stripTrailing).toList();
  }

  private String line(Function<Column.Look<T>, String> text) {
    return columns.stream()
        .flatMap(column -> column.terminal().stream())
        .map(look -> Words.format("%" + look.width() + "s", text.apply(look)))
        .collect(Collectors.joining(" "));
  }
}
