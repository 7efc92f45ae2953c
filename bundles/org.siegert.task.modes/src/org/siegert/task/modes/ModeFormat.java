package org.siegert.task.modes;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.siegert.core.model.FieldMaps;
import org.siegert.core.model.Mode;
import org.siegert.core.model.ModeResult;
import org.siegert.core.model.ModeSet;
import org.siegert.core.model.NamedResult;
import org.siegert.core.spi.Keys;
import org.siegert.core.support.Words;
import org.siegert.numerics.Complex;
import org.siegert.output.FieldFormat;
import org.siegert.output.JsonValue;
import org.siegert.output.Layout;
import org.siegert.output.ResultFiles;
import org.siegert.output.ResultFormat;
import org.siegert.output.RunJson;
import org.siegert.output.RunResult;
import org.siegert.output.SavedFiles;
import org.siegert.output.Views;
import org.siegert.plots.Plot;

/** How modes are stored, printed and drawn. Results that hold modes use it for those. */
public final class ModeFormat implements ResultFormat<ModeResult> {
  @Override
  public Class<ModeResult> type() {
    return ModeResult.class;
  }

  @Override
  public void write(ModeResult result, RunResult run, JsonGenerator json, ResultFiles files)
      throws IOException {
    Stream.of(
            ModeDetails.ancestors(result),
            ModeDetails.energies(result),
            ModeDetails.sensitivities(result, run.layout()))
        .filter(table -> !table.rows().isEmpty())
        .forEach(table -> table.addTo(files));
    FieldFormat.write(result.fields(), files);
    ModeSet set = result.set();
    ModeTable.numbered(set.modes(), run.layout()).addTo(files);
    set.basis()
        .flatMap(ModeSet.BasisUse::composition)
        .ifPresent(composition -> CompositionCsv.write(composition, files));
    json.writeNumberField("found", set.modes().size());
    RunJson.writeCounted(set.count().counted(), json);
    json.writeBooleanField("complete", set.isComplete());
    json.writeBooleanField("converged", result.isConverged());
    json.writeNumberField("recovered", set.count().recovered());
    RunJson.writeNotes(set.notes(), json);
    json.writeNumberField("harmonics", set.harmonics());
    writeGrids(set.grids(), json);
    json.writeNumberField("count_harmonics", set.count().harmonics());
    json.writeNumberField("basis_size", set.basis().map(ModeSet.BasisUse::size).orElse(0));
    if (set.basis().isPresent()) {
      ModeSet.BasisUse basis = set.basis().get();
      json.writeStringField("basis", basis.provider());
      json.writeNumberField("cut_modes", basis.cutModes());
      json.writeNumberField("omega_max", basis.omegaMax());
      json.writeNumberField("basis_harmonics", basis.harmonics());
    }
    writePlane(result, json);
    if (!result.bandEdges().isEmpty()) {
      double[] edges = result.bandEdges().stream().mapToDouble(Double::doubleValue).toArray();
      RunJson.writeNumbers("band_edges", json, edges);
    }
  }

  /** Says which operator has made a result, and on which grids. */
  public static void writeGrids(List<Integer> grids, JsonGenerator json) throws IOException {
    json.writeStringField("operator", grids.isEmpty() ? "fourier-modes" : "grid");
    json.writeFieldName("grids");
    json.writeArray(grids.stream().mapToInt(Integer::intValue).toArray(), 0, grids.size());
  }

  public static List<Integer> grids(JsonValue json) {
    return json.itemsOf("grids").map(JsonValue::integer).toList();
  }

  public static String truncation(int harmonics, List<Integer> grids) {
    return (grids.isEmpty() ? "" : "extrapolated from grids of up to ") + harmonics + " harmonics";
  }

  private static void writePlane(ModeResult result, JsonGenerator json) throws IOException {
    RunJson.writeWindow(result.window(), json);
    json.writeArrayFieldStart("cuts");
    for (ModeResult.Cut cut : result.cuts()) {
      json.writeStartArray();
      for (Complex omega : cut.path()) {
        json.writeArray(new double[] {omega.re(), omega.im()}, 0, 2);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  @Override
  public ModeResult read(SavedFiles files) {
    return read(files.record(), files, FieldFormat.read(files));
  }

  /** Takes the part of run.json that has their keys. */
  public static ModeResult read(JsonValue json, SavedFiles files, FieldMaps fields) {
    List<Mode> modes = files.table(ModeTable.NAME).stream().map(ModeTable::mode).toList();
    ModeSet set =
        new ModeSet(
            modes,
            new ModeSet.Count(
                json.find("counted").stream().mapToInt(JsonValue::integer).findFirst(),
                json.get("complete").flag(),
                json.get("count_harmonics").integer(),
                json.get("recovered").integer()),
            json.get("harmonics").integer(),
            json.find("basis")
                .map(
                    provider ->
                        new ModeSet.BasisUse(
                            provider.text(),
                            json.get("basis_size").integer(),
                            json.get("cut_modes").integer(),
                            json.get("omega_max").number(),
                            json.get("basis_harmonics").integer(),
                            CompositionCsv.read(files, modes.size()))),
            json.get("notes").texts(),
            grids(json));
    return new ModeResult(
        set,
        RunJson.window(json),
        json.get("cuts").items().stream()
            .map(cut -> new ModeResult.Cut(cut.items().stream().map(JsonValue::complex).toList()))
            .toList(),
        fields,
        ModeDetails.energies(files),
        ModeDetails.sensitivities(files),
        ModeDetails.ancestors(files),
        json.itemsOf("band_edges").map(JsonValue::number).toList());
  }

  @Override
  public String method(ModeResult result, String solver) {
    ModeSet set = result.set();
    String basis =
        set.basis()
            .map(use -> ", " + use.size() + " " + use.provider() + " states")
            .orElse(
                Keys.SOLVER.defaultValue().equals(Optional.of(solver)) ? " with no expansion" : "");
    return Words.format("solver %s%s, %s", solver, basis, truncation(set.harmonics(), set.grids()))
        + (set.count().harmonics() == set.harmonics()
            ? ""
            : " (counted at " + set.count().harmonics() + ")");
  }

  @Override
  public List<String> lines(ModeResult result, Layout layout) {
    return Stream.of(
            ModeTable.numbered(result.set().modes(), layout),
            Measure.table(result.set().modes(), layout),
            ModeDetails.sensitivities(result, layout),
            ModeDetails.ancestors(result))
        .filter(table -> !table.rows().isEmpty())
        .flatMap(table -> table.lines().stream())
        .toList();
  }

  @Override
  public String truncationNote(ModeResult result, int harmonics) {
    return truncationNote(harmonics)
        + (result.sensitivities().isEmpty() ? "" : " The slopes' errors do not include it.");
  }

  public static String truncationNote(int harmonics) {
    return "The errors include the effect of keeping only "
        + harmonics
        + " harmonics. That part is not held to the tolerance.";
  }

  /** None, for a result that holds no modes. */
  @Override
  public List<Plot> figures(NamedResult named) {
    List<Plot> plots = new ArrayList<>();
    named
        .result()
        .modes()
        .ifPresent(
            found -> {
              ModeFigures figures = new ModeFigures(List.of(named));
              plots.addAll(List.of(figures.plane(), figures.quality()));
              IntStream.range(0, found.set().modes().size())
                  .forEach(mode -> figures.contributions(mode).ifPresent(plots::add));
            });
    return plots;
  }

  @Override
  public Views views() {
    return new Views(
        List.of(ModeViews.PLANE, ModeViews.QUALITY, ModeViews.CONTRIBUTIONS),
        Optional.of(PickedField::inAWindow),
        List.of(ModeViews.MODES, ModeViews.ENERGY, ModeViews.SENSITIVITIES));
  }
}
