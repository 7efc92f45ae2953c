package org.siegert.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Table;
import org.siegert.core.model.TableResult;
import org.siegert.files.Csv;
import org.siegert.plots.Numbers;
import org.siegert.plots.Plot;
import org.siegert.plots.TablePlots;
import org.siegert.plots.TableRows;

/**
 * The format of a result that is tables.
 *
 * @param plots makes its figures, the most telling first
 * @param brief the columns that the terminal shows, or none for all
 * @param others adds the files that are no tables
 * @param fields gives the field of a row of the first table, if those rows are modes
 */
public record TableFormat(
    String task,
    Function<TablePlots, List<Plot>> plots,
    List<String> brief,
    BiConsumer<RunResult, ResultFiles> others,
    boolean showsTheStructure,
    Optional<FieldSource> fields)
    implements ResultFormat<TableResult> {
  private static final Pattern NUMBER = Pattern.compile("-?(\\d+(\\.\\d+)?(e-?\\d+)?|inf)|nan");

  private static final String FILTER = "error < 1e-6";

  /** The terminal shows no more rows than this. */
  private static final int MOST_ROWS = 200;

  public TableFormat(String task, Function<TablePlots, List<Plot>> plots) {
    this(task, plots, List.of());
  }

  public TableFormat(String task, Function<TablePlots, List<Plot>> plots, List<String> brief) {
    this(task, plots, brief, (run, files) -> {}, true, Optional.empty());
  }

  /**
   * With further files. Takes whether the run's own structure is still the one that the result is
   * about.
   */
  public TableFormat with(BiConsumer<RunResult, ResultFiles> more, boolean sameStructure) {
    return new TableFormat(task, plots, brief, more, sameStructure, fields);
  }

  /** For a result whose first table has a mode in each row. */
  public TableFormat withFields(FieldSource source) {
    return new TableFormat(task, plots, brief, others, showsTheStructure, Optional.of(source));
  }

  @Override
  public Class<TableResult> type() {
    return TableResult.class;
  }

  private static Rows<Integer> rows(Table table, int most) {
    return new Rows<>(
        table.name(),
        table.columns().stream().map(column -> column(table, column)).toList(),
        TableRows.of(table).where(row -> row < most).numbers());
  }

  private static Column<Integer> column(Table table, Table.Column column) {
    String name = column.name();
    int width = Math.max(10, name.length() + 1);
    if (!(column instanceof Table.Quantities numbers)) {
      return Column.<Integer>word(name, row -> table.word(name, row))
          .shown(name, "%" + width + "s");
    }
    ToDoubleFunction<Integer> value = numbers.values()::get;
    boolean rough = name.contains("error");
    return new Column<Integer>(
            name,
            row -> Csv.number(value.applyAsDouble(row)).replaceFirst("\\.0$", ""),
            Optional.of(value),
            Optional.empty(),
            Optional.empty())
        .inTerminal(
            name,
            width,
            row ->
                Numbers.rounded(
                    value.applyAsDouble(row), rough || name.contains("exponent") ? 3 : 6))
        .onScreen(name, rough ? 2 : 6);
  }

  @Override
  public void write(TableResult result, RunResult run, JsonGenerator json, ResultFiles files)
      throws IOException {
    result.tables().forEach(table -> rows(table, table.size()).addTo(files));
    others.accept(run, files);
    RunJson.writeWords("tables", result.tables().stream().map(Table::name).toList(), json);
    RunJson.writeWords("swept", result.swept(), json);
    json.writeBooleanField("complete", result.isSound());
    json.writeStringField("verdict", result.verdict());
    RunJson.writeNotes(result.notes(), json);
    if (result.window().isPresent()) {
      RunJson.writeWindow(result.window().get(), json);
    }
  }

  @Override
  public TableResult read(SavedFiles files) {
    JsonValue json = files.record();
    return new TableResult(
        json.get("tables").texts().stream().map(name -> table(name, files)).toList(),
        json.get("complete").flag(),
        json.get("verdict").text(),
        json.get("notes").texts(),
        json.get("swept").texts(),
        json.find("window").map(any -> RunJson.window(json)));
  }

  private static Table table(String name, SavedFiles files) {
    String text = new String(files.bytes(name + ".csv"), StandardCharsets.UTF_8);
    List<Csv.Row> rows = Csv.rows(text);
    return new Table(
        name,
        Stream.of(text.lines().findFirst().orElse("").split(","))
            .<Table.Column>map(
                heading -> {
                  List<String> cells = rows.stream().map(row -> row.text(heading)).toList();
                  return cells.stream().allMatch(NUMBER.asMatchPredicate())
                      ? new Table.Quantities(heading, cells.stream().map(Csv::parse).toList())
                      : new Table.Labels(heading, cells);
                })
            .toList());
  }

  @Override
  public String method(TableResult result, String solver) {
    return "task " + task;
  }

  @Override
  public List<String> lines(TableResult result, Layout layout) {
    Table whole = result.tables().get(0);
    Table first =
        new Table(
            whole.name(),
            whole.columns().stream()
                .filter(
                    column ->
                        brief.isEmpty()
                            || brief.contains(column.name())
                            || result.swept().contains(column.name()))
                .toList());
    List<String> lines = new ArrayList<>(rows(first, MOST_ROWS).lines());
    if (first.size() > MOST_ROWS) {
      lines.add(first.name() + ".csv has all " + first.size() + " rows.");
    }
    return lines;
  }

  @Override
  public String truncationNote(TableResult result, int harmonics) {
    return "The errors do not include the effect of keeping only " + harmonics + " harmonics.";
  }

  @Override
  public List<Plot> figures(NamedResult named) {
    return plots.apply(new TablePlots(named));
  }

  @Override
  public Views views() {
    Function<List<NamedResult>, List<Rows<?>>> all =
        results ->
            type().cast(results.get(0).result()).tables().stream()
                .<Rows<?>>map(table -> rows(table, table.size()))
                .toList();
    // A sweep that has found nothing lacks the table of modes.
    ToIntFunction<List<Rows<?>>> modes =
        tables ->
            fields.isPresent()
                    && tables.get(0).columns().stream()
                        .anyMatch(column -> column.name().equals("wavelength"))
                ? 1
                : 0;
    List<Views.Tables> tabs = new ArrayList<>();
    if (fields.isPresent()) {
      tabs.add(
          new Views.Tables(
              "Modes",
              all.andThen(tables -> tables.subList(0, modes.applyAsInt(tables))),
              "No mode was found.",
              FILTER,
              Optional.empty()));
    }
    tabs.add(
        new Views.Tables(
            "Tables",
            all.andThen(tables -> tables.subList(modes.applyAsInt(tables), tables.size())),
            "This result has no other tables.",
            FILTER,
            Optional.of((result, row) -> Optional.empty())));
    String whyNone = "This result has no plots. The Geometry view shows its structure.";
    Views.Plots figures = Views.Plots.several("Plots", results -> figures(results.get(0)), whyNone);
    return new Views(List.of(figures), fields, tabs);
  }
}
