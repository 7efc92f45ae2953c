package org.siegert.task.design;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.Result;
import org.siegert.core.spi.Parameter;
import org.siegert.core.spi.Run;
import org.siegert.core.support.RangeText;
import org.siegert.engine.run.RunContext;
import org.siegert.files.Csv;
import org.siegert.output.Column;
import org.siegert.output.FieldFormat;
import org.siegert.output.FieldSource;
import org.siegert.output.JsonValue;
import org.siegert.output.Layout;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFormat;
import org.siegert.output.Rows;
import org.siegert.output.RunJson;
import org.siegert.output.RunResult;
import org.siegert.output.SavedFiles;
import org.siegert.output.Views;
import org.siegert.plots.Plot;
import org.siegert.task.design.OptimizationResult.Trial;
import org.siegert.task.modes.ModeFormat;
import org.siegert.task.modes.ModeViews;
import org.siegert.task.modes.PickedField;

/** How an optimisation is stored, printed and drawn. */
final class OptimizationFormat implements ResultFormat<OptimizationResult> {
  private static final String HISTORY = "history";

  private final ModeFormat modes = new ModeFormat();

  @Override
  public Class<OptimizationResult> type() {
    return OptimizationResult.class;
  }

  @Override
  public void write(OptimizationResult result, RunResult run, JsonGenerator json, ResultFiles files)
      throws IOException {
    List<Column<Trial>> columns = new ArrayList<>();
    IntStream.range(0, result.names().size())
        .forEach(
            i -> columns.add(Column.number(result.names().get(i), trial -> trial.values().get(i))));
    columns.addAll(
        List.of(
            Column.number("omega_re", trial -> trial.omega().re()),
            Column.number("omega_im", trial -> trial.omega().im()),
            Column.number("wavelength", trial -> 2 * Math.PI / trial.omega().re()),
            Column.number("q", trial -> Mode.Quality.of(trial.omega()).value()),
            Column.number("sensitivity", Trial::sensitivity),
            Column.number("miss", Trial::miss)));
    new Rows<>(HISTORY, columns, result.history()).addTo(files);
    files.add(BestDesign.FILE, design(result, run));
    json.writeBooleanField("reached", result.reached());
    json.writeNumberField("best_trial", result.best() + 1);
    RunJson.writeValues("best", result.bestValues(), json);
    json.writeNumberField("harmonics", result.confirmation().set().harmonics());
    json.writeNumberField(
        "basis_size", result.confirmation().set().basis().map(ModeSet.BasisUse::size).orElse(0));
    RunJson.writeNotes(result.remarks(), json);
    json.writeObjectFieldStart("modes");
    modes.write(result.confirmation(), run, json, files);
    json.writeEndObject();
  }

  /** The best design as a project, whose one run is the plain one that confirmed it. */
  private static String design(OptimizationResult result, RunResult run) {
    Map<String, String> keys = new TreeMap<>(Map.of("task", "modes"));
    OptimizeTask.ownTolerance(run.executed().run())
        .ifPresent(tolerance -> keys.put("tolerance", RangeText.of(tolerance)));
    List<String> own = OptimizeTask.OWN_KEYS.stream().map(Parameter::name).toList();
    return run.input().variant(result.bestValues(), own, keys);
  }

  @Override
  public OptimizationResult read(SavedFiles files) {
    JsonValue json = files.record();
    List<String> names = json.get("best").node().steps();

    return new OptimizationResult(
        names,
        files.table(HISTORY).stream()
            .map(
                row ->
                    new Trial(
                        row.cells().stream().limit(names.size()).map(Csv::parse).toList(),
                        row.complex("omega"),
                        row.number("sensitivity"),
                        row.number("miss")))
            .toList(),
        json.get("best_trial").integer() - 1,
        ModeFormat.read(json.get("modes"), files, FieldFormat.read(files)),
        json.get("reached").flag(),
        json.get("notes").texts());
  }

  @Override
  public String method(OptimizationResult result, String solver) {
    return modes.method(result.confirmation(), solver);
  }

  @Override
  public List<String> lines(OptimizationResult result, Layout layout) {
    return modes.lines(result.confirmation(), layout);
  }

  @Override
  public String truncationNote(OptimizationResult result, int harmonics) {
    return modes.truncationNote(result.confirmation(), harmonics);
  }

  @Override
  public List<Plot> figures(NamedResult named) {
    return Stream.concat(Stream.of(HistoryFigure.of(named)), modes.figures(named).stream())
        .toList();
  }

  /** The run's structure is that at the start, which the search has left behind. */
  @Override
  public boolean showsTheStructure() {
    return false;
  }

  @Override
  public Views views() {
    return new Views(
        List.of(
            Views.Plots.one("History", results -> HistoryFigure.of(results.get(0))),
            ModeViews.PLANE),
        Optional.of(OptimizationFormat::fieldOf),
        List.of(ModeViews.MODES));
  }

  private static Optional<FieldSource.Found> fieldOf(
      Run run, Result result, int item, RunContext context) {
    Run best = run.at(((OptimizationResult) result).bestValues());
    return PickedField.among(context.problem(best), result, item, context);
  }
}
