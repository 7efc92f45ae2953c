package org.siegert.task.spectrum;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.SpectrumResult;
import org.siegert.core.model.SpectrumResult.Fano;
import org.siegert.core.model.SpectrumResult.Order;
import org.siegert.core.model.SpectrumResult.Point;
import org.siegert.files.Csv;
import org.siegert.output.Column;
import org.siegert.output.FieldFormat;
import org.siegert.output.JsonValue;
import org.siegert.output.Layout;
import org.siegert.output.Report;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFormat;
import org.siegert.output.Rows;
import org.siegert.output.RunJson;
import org.siegert.output.RunResult;
import org.siegert.output.SavedFiles;
import org.siegert.output.Views;
import org.siegert.plots.Plot;
import org.siegert.task.modes.ModeFormat;
import org.siegert.task.modes.ModeViews;
import org.siegert.task.modes.PickedField;

/** How a spectrum is stored, printed and drawn. */
final class SpectrumFormat implements ResultFormat<SpectrumResult> {
  private static final String BETWEEN_ORDERS = SpectrumTables.BETWEEN + "-" + SpectrumTables.ORDERS;

  private final ModeFormat modes = new ModeFormat();

  @Override
  public Class<SpectrumResult> type() {
    return SpectrumResult.class;
  }

  private static Rows<Point> table(List<Point> points, Layout layout) {
    return new Rows<>(
        SpectrumTables.SPECTRUM, SpectrumTables.columns(points.get(0), layout), points);
  }

  @Override
  public void write(SpectrumResult result, RunResult run, JsonGenerator json, ResultFiles files)
      throws IOException {
    List<Point> points = result.points();
    table(points, run.layout()).addTo(files);
    SpectrumTables.orders(points, SpectrumTables.ORDERS).addTo(files);
    if (!result.between().isEmpty()) {
      new Rows<>(
              SpectrumTables.BETWEEN,
              SpectrumTables.columns(result.between().get(0), run.layout()),
              result.between())
          .addTo(files);
      SpectrumTables.orders(result.between(), BETWEEN_ORDERS).addTo(files);
    }
    if (!Polarimetry.of(points).isEmpty()) {
      new Rows<>(Polarimetry.NAME, Polarimetry.columns(), Polarimetry.of(points)).addTo(files);
    }
    if (!result.slopes().isEmpty()) {
      SpectrumSlopes.table(result).addTo(files);
    }
    FieldFormat.write(result.fields(), files);
    json.writeNumberField("points", points.size());
    json.writeBooleanField("converged", points.stream().allMatch(Point::converged));
    json.writeNumberField("harmonics", result.harmonics());
    ModeFormat.writeGrids(result.grids(), json);
    json.writeNumberField(
        "basis_size",
        result.modes().flatMap(modes -> modes.set().basis()).map(ModeSet.BasisUse::size).orElse(0));
    RunJson.writeNotes(result.remarks(), json);
    if (result.modes().isPresent()) {
      SpectrumTables.lines(result.lines()).addTo(files);
      json.writeObjectFieldStart("modes");
      modes.write(result.modes().get(), run, json, files);
      json.writeEndObject();
    }
  }

  static List<Point> points(List<Csv.Row> rows, List<Csv.Row> ofOrders) {
    Map<Integer, List<Order>> orders =
        ofOrders.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.index("row"),
                    Collectors.mapping(SpectrumTables::order, Collectors.toList())));
    return IntStream.range(0, rows.size())
        .mapToObj(i -> SpectrumTables.point(rows.get(i), orders.getOrDefault(i, List.of())))
        .toList();
  }

  @Override
  public SpectrumResult read(SavedFiles files) {
    JsonValue json = files.record();
    return new SpectrumResult(
        points(files.table(SpectrumTables.SPECTRUM), files.table(SpectrumTables.ORDERS)),
        json.get("harmonics").integer(),
        json.find("modes").map(found -> ModeFormat.read(found, files, FieldMaps.NONE)),
        files.tableIfAny(SpectrumTables.LINES).stream().map(SpectrumTables::line).toList(),
        FieldFormat.read(files),
        json.get("notes").texts(),
        ModeFormat.grids(json),
        files.tableIfAny(SpectrumSlopes.NAME).stream().map(SpectrumSlopes::slope).toList(),
        points(files.tableIfAny(SpectrumTables.BETWEEN), files.tableIfAny(BETWEEN_ORDERS)));
  }

  @Override
  public String method(SpectrumResult result, String solver) {
    return (result.grids().isEmpty() ? "scattering matrix, " : "")
        + ModeFormat.truncation(result.harmonics(), result.grids());
  }

  @Override
  public List<String> lines(SpectrumResult result, Layout layout) {
    List<Point> points = result.points();
    int polarizations = (int) points.stream().map(Point::polarization).distinct().count();
    int stride = 1 + (points.size() - 1) / Report.MOST_ROWS;
    List<String> lines =
        new ArrayList<>(
            table(
                    IntStream.range(0, points.size())
                        .filter(i -> i / polarizations % stride == 0)
                        .mapToObj(points::get)
                        .toList(),
                    layout)
                .lines());
    if (stride > 1) {
      lines.add("One point in " + stride + " is shown; spectrum.csv has them all.");
    }
    result.modes().ifPresent(found -> lines.addAll(modes.lines(found, layout)));
    return lines;
  }

  @Override
  public String truncationNote(SpectrumResult result, int harmonics) {
    return ModeFormat.truncationNote(harmonics);
  }

  @Override
  public List<Plot> figures(NamedResult named) {
    SpectrumFigures figures = new SpectrumFigures(List.of(named));
    return Stream.of(
            List.of(figures.spectrum(OptionalInt.empty()), figures.orders()),
            figures.details(),
            SpectrumSlopes.figures(named),
            modes.figures(named))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Views views() {
    Views.Plots spectrum =
        new Views.Plots(
            "Spectrum",
            (results, mode) -> List.of(new SpectrumFigures(results).spectrum(mode)),
            true,
            (result, mode) -> "");
    Views.Plots orders =
        Views.Plots.one("Orders", results -> new SpectrumFigures(results).orders());
    Views.Tables lines =
        ModeViews.table(
            "Lines",
            (found, results) -> lineColumns(type().cast(results.get(0).result())),
            "No mode makes a line here. Modes are sought if the run has a lowest Q.");
    Views.Plots details =
        Views.Plots.several(
            "Details",
            results ->
                Stream.concat(
                        new SpectrumFigures(results).details().stream(),
                        SpectrumSlopes.figures(results.get(0)).stream())
                    .toList(),
            "Absorption, the Jones matrix and slopes are under 'Also work out' in the run's form.");
    return new Views(
        List.of(spectrum, orders, details),
        Optional.of(
            (run, result, item, context) ->
                PickedField.among(
                    SpectrumRequest.problemOfTheModes(run, context), result, item, context)),
        List.of(ModeViews.MODES, lines));
  }

  private static List<Column<Integer>> lineColumns(SpectrumResult result) {
    Map<String, List<Fano>> groups = new TreeMap<>();
    for (Fano line : result.lines()) {
      String key = ", " + SpectrumTables.quantity(line.transmitted()) + " " + line.polarization();
      groups.computeIfAbsent(key, any -> new ArrayList<>()).add(line);
    }
    return groups.entrySet().stream()
        .flatMap(
            group ->
                ModeViews.byMode(
                    SpectrumTables.lines(group.getValue()), Fano::mode, group.getKey()))
        .toList();
  }
}
