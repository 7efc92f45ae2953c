package org.siegert.task.modes.bands;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.siegert.core.model.Grid;
import org.siegert.core.model.KPath;
import org.siegert.core.model.NamedResult;
import org.siegert.core.model.SweepResult;
import org.siegert.core.model.SweepResult.BandMode;
import org.siegert.core.model.SweepResult.Event;
import org.siegert.core.model.SweepResult.Outcome;
import org.siegert.core.model.SweepResult.Station;
import org.siegert.core.model.WaveVector;
import org.siegert.core.support.Words;
import org.siegert.files.Csv;
import org.siegert.output.JsonValue;
import org.siegert.output.Layout;
import org.siegert.output.Report;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFormat;
import org.siegert.output.RunJson;
import org.siegert.output.RunResult;
import org.siegert.output.SavedFiles;
import org.siegert.output.Views;
import org.siegert.plots.Plot;
import org.siegert.task.modes.ModeTable;
import org.siegert.task.modes.PickedField;

/**
 * How a sweep with bands is stored, printed and drawn. A task that adds to such a sweep extends it.
 */
public class BandFormat implements ResultFormat<SweepResult> {
  protected static final Views.Tables MODES =
      new Views.Tables(
          "Modes",
          results -> {
            SweepTables tables = new SweepTables((SweepResult) results.get(0).result());
            return List.of(
                tables.bands(
                    Stream.of(true, false)
                        .flatMap(
                            leading -> ModeTable.part(leading, tables.modes(), results.get(0)))));
          },
          "",
          "q > 1e4  band < 5",
          Optional.empty());

  protected static final List<Views.Plots> PLOTS =
      List.of(
          Views.Plots.one("Bands", results -> new SweepFigures(results).bands()),
          Views.Plots.one("Q", results -> new SweepFigures(results).quality()),
          Views.Plots.one("Complex plane", results -> new SweepFigures(results).paths()),
          Views.Plots.one("Decay", results -> new SweepFigures(results).decay()),
          Views.Plots.one("Shifts", results -> ShiftFigure.of(results.get(0))),
          Views.Plots.several(
              "Waveguide",
              WaveguideFigures::of,
              "Tick 'Group index and loss' in the run's form, and run it again."));

  @Override
  public Class<SweepResult> type() {
    return SweepResult.class;
  }

  @Override
  public void write(SweepResult result, RunResult run, JsonGenerator json, ResultFiles files)
      throws IOException {
    SweepTables tables = new SweepTables(result);
    tables.points().addTo(files);
    if (run.solver().isPresent()) {
      tables.bands(ModeTable.columns(tables.modes(), run.layout()).stream()).addTo(files);
      tables.events().addTo(files);
    }
    RunJson.writeWords("sweep", result.names(), json);
    if (result.path().isPresent()) {
      json.writeArrayFieldStart("path");
      for (KPath.Corner corner : result.path().get().corners()) {
        json.writeStartObject();
        json.writeStringField("name", corner.name());
        json.writeNumberField("kx", corner.k().x());
        json.writeNumberField("ky", corner.k().y());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeNumberField("found", result.bands().size());
    RunJson.writeCounted(result.counted(), json);
    json.writeBooleanField("complete", result.isComplete());
    json.writeBooleanField("converged", result.isConverged());
    json.writeNumberField(
        "harmonics", result.outcomes().mapToInt(Outcome::harmonics).max().orElse(0));
    json.writeNumberField(
        "basis_size", result.outcomes().mapToInt(Outcome::basisSize).max().orElse(0));
    RunJson.writeNotes(result.remarks(), json);
  }

  @Override
  public SweepResult read(SavedFiles files) {
    List<String> names = files.record().get("sweep").texts();
    return new SweepResult(
        names,
        files.record().find("path").map(BandFormat::path),
        files.table(SweepTables.POINTS).stream()
            .map(
                row ->
                    new Station(names.stream().map(row::number).toList(), SweepTables.outcome(row)))
            .toList(),
        files.tableIfAny(ModeTable.NAME).stream()
            .map(row -> new BandMode(row.index("point"), row.index("band"), ModeTable.mode(row)))
            .toList(),
        readings(files),
        files.tableIfAny(SweepTables.EVENTS).stream().map(BandFormat::event).toList(),
        boundStates(files, names),
        files.record().get("notes").texts());
  }

  protected List<SweepResult.Reading> readings(SavedFiles files) {
    return List.of();
  }

  protected Optional<List<SweepResult.BoundState>> boundStates(
      SavedFiles files, List<String> names) {
    return Optional.empty();
  }

  @Override
  public String method(SweepResult result, String solver) {
    return "solver "
        + solver
        + ", "
        + result.outcomes().mapToInt(Outcome::harmonics).max().orElse(0)
        + " harmonics";
  }

  /** Some of the points, and as far as there is room all that are not sound. */
  @Override
  public List<String> lines(SweepResult sweep, Layout layout) {
    List<String> lines = new ArrayList<>();
    Grid grid = new Grid(sweep.names(), List.of());
    int stride = 1 + (sweep.stations().size() - 1) / Report.MOST_ROWS;
    for (int i = 0; i < sweep.stations().size(); i++) {
      SweepResult.Station station = sweep.stations().get(i);
      boolean sound =
          station
              .outcome()
              .filter(outcome -> outcome.complete() && outcome.converged())
              .isPresent();
      if (i % stride == 0 || !sound && lines.size() < 2 * Report.MOST_ROWS) {
        String state = station.outcome().map(outcome -> describe(outcome, sweep)).orElse("MISSING");
        lines.add(Words.format("  %-32s %s", grid.describe(station.values()), state));
      }
    }
    return lines;
  }

  private static String describe(SweepResult.Outcome outcome, SweepResult sweep) {
    boolean onlySpectra = sweep.bands().isEmpty() && !sweep.spectra().isEmpty();
    String modes =
        onlySpectra ? "" : outcome.found() + (outcome.found() == 1 ? " mode at " : " modes at ");
    String flaws = (outcome.complete() ? "" : ", INCOMPLETE") + (outcome.converged() ? "" : " !");
    return modes + outcome.harmonics() + " harmonics" + flaws;
  }

  @Override
  public String truncationNote(SweepResult sweep, int harmonics) {
    double worst =
        DoubleStream.concat(
                sweep.bands().stream().mapToDouble(band -> band.mode().totalError()),
                sweep.spectra().stream().mapToDouble(reading -> reading.point().totalError()))
            .max()
            .orElse(0);
    return Words.format(
        "The truncation at %d harmonics leaves errors of up to %.0e, as truncation_error gives them.",
        harmonics, worst);
  }

  @Override
  public List<Plot> figures(NamedResult named) {
    return type().cast(named.result()).bands().isEmpty()
        ? List.of()
        : PLOTS.stream()
            .flatMap(view -> view.maker().apply(List.of(named), OptionalInt.empty()).stream())
            .toList();
  }

  @Override
  public Views views() {
    return new Views(PLOTS, Optional.of(PickedField::inASweep), List.of(MODES));
  }

  private static KPath path(JsonValue saved) {
    List<KPath.Corner> corners = new ArrayList<>();
    for (JsonValue corner : saved.items()) {
      WaveVector k = new WaveVector(corner.get("kx").number(), corner.get("ky").number());
      corners.add(new KPath.Corner(corner.get("name").text(), k));
    }
    return new KPath(corners);
  }

  private static Event event(Csv.Row row) {
    SweepResult.Change change = Words.parse(SweepResult.Change.class, row.text("event"));
    return new Event(row.index("point"), row.index("band"), change);
  }
}
